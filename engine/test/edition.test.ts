import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { Edition, type FileOptions, type FileResult, engrave } from '../src/node/index.ts';
import { EditedBook, diceOf } from './edited-book.ts';

const folder = mkdtempSync(join(tmpdir(), 'burin-edition-'));
afterAll(() => rmSync(folder, { recursive: true }));

const OPTIONS: FileOptions = {
  folder,
  formats: ['pdf', 'svg'],
  options: { 'dump-signatures': true },
};

function outputOf({ files, log }: FileResult) {
  const hashOf = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('hex');
  return { log, files: files.map(({ name, bytes }) => `${name} ${hashOf(bytes)}`) };
}

/** Engraves texts in turn, each as a fresh run does, and gives the work done for the last. */
async function workFor(texts: string[], options = OPTIONS, before?: (i: number) => void) {
  const edition = new Edition(options);
  let last;
  for (const [i, text] of texts.entries()) {
    before?.(i);
    last = await edition.engrave(text);
    if (i > 0) expect(outputOf(last)).toEqual(outputOf(await engrave(text, options)));
  }
  const { counters, quality } = last!.profile;
  return { ...counters, systems: quality.lineBars.length, pages: quality.pages };
}

test.each([1, 2, 3])('random edits give the bytes of a fresh run, with seed %i', async (seed) => {
  const book = new EditedBook(diceOf(Number(process.env.BURIN_SEED ?? 0) + seed));
  const edition = new Edition(OPTIONS);
  let kept = 0;
  for (let step = 0; step < 12; step++, book.edit()) {
    writeFileSync(join(folder, 'lower.ily'), book.included);
    const result = await edition.engrave(book.text);
    expect(result.ok, result.log).toBe(true);
    expect(outputOf(result), `step ${step}`).toEqual(outputOf(await engrave(book.text, OPTIONS)));
    kept += result.profile.counters.keptSystems;
  }
  expect(kept).toBeGreaterThan(0);
});

describe('an edit costs what it touches', () => {
  const page = (note: string) => `{ c'8( d') r e' ${note}2-. \\break f'1\\p \\pageBreak }`;
  const tune = (note: string) =>
    `\\version "2.24.0" { ${['e', note, 'g', 'a'].map(page).join('\n')} }`;
  const book = (note: string) =>
    `\\version "2.24.0"\n${['e', note, 'g'].map(page).join('\n\\pageBreak\n')}`;

  test('in one score, only the system and the page of a changed note are made again', async () => {
    const work = await workFor([tune('f'), tune('b')], { formats: ['pdf'] });
    expect(work).toMatchObject({ systems: 8, keptSystems: 7, pages: 4, paintedPages: 1 });
  });

  test('the other scores of a book are not interpreted', async () => {
    expect(await workFor([book('f'), book('b')])).toMatchObject({ keptScores: 2 });
  });

  test('lines added above cost no layout and no painting, and the links follow', async () => {
    const work = await workFor([book('f'), `% a\n\n${book('f')}`], { formats: ['pdf', 'png'] });
    expect(work).toMatchObject({ grobs: 0, systemGrobs: 0, paintedPages: 0 });
  });

  test('a text that is broken for a moment loses nothing', async () => {
    expect(await workFor([book('f'), '{ \\oops', book('f')])).toMatchObject({ grobs: 0 });
  });

  test('two scores that are alike each link to their own place', async () => {
    expect(await workFor([book('e'), `\n${book('e')}`])).toMatchObject({ keptScores: 3 });
  });
});

describe('work is done again', () => {
  const afterEach = (texts: string[]) => texts.map((text) => `\\version "2.24.0" ${text}`);

  test('where a procedure of the file is shown grobs', async () => {
    const text = (size: number) =>
      `#(define size ${size}) { \\override NoteHead.font-size = #(lambda (g) size) c'1 }`;
    expect(await workFor(afterEach([text(1), text(3)]))).toMatchObject({ keptSystems: 0 });
  });

  test('where Scheme runs for it', async () => {
    const text = (word: string) => String.raw`#(define-markup-command (own layout props) ()
      (display "ran") (interpret-markup layout props "${word}")) { c'1^\markup \own }`;
    await workFor(afterEach([text('a'), text('b')]));
    const edition = new Edition();
    await edition.engrave(text('a'));
    expect((await edition.engrave(text('a'))).printed).toBe((await engrave(text('a'))).printed);
  });

  test.each([
    [
      'a bar line',
      (x: string) => `\\defineBarLine "x" #'("${x}" "" "") { c'1 \\bar "x" }`,
      '|',
      '.|',
    ],
    [
      'quoted music',
      (x: string) => `\\addQuote "q" { ${x}1 } { \\quoteDuring "q" s1 }`,
      "c'",
      "g'",
    ],
    ['the far end of a tie', (x: string) => `{ b'1~ \\break \\stem${x} b'2 2 }`, 'Up', 'Down'],
    [
      'the far end of a glissando',
      (x: string) => `{ \\override Glissando.breakable = ##t c'1\\glissando \\break ${x}1 }`,
      "g''",
      'g',
    ],
  ])('where %s has changed', async (_, text, one, other) => {
    await workFor(afterEach([text(one), text(other)]));
  });

  test('where it gave a warning, which is given again', async () => {
    await workFor(afterEach(["{ c'2 | c'2 }", "\n{ c'2 | c'2 }"]));
  });

  test('where a font file has changed, but not while it is the same', async () => {
    const options = { ...OPTIONS, options: { 'music-font': 'own.otf' } };
    const install = (name: string) =>
      copyFileSync(`node_modules/@vexflow-fonts/${name}/${name}.otf`, join(folder, 'own.otf'));
    writeFileSync(join(folder, 'own.json'), '{}');
    const texts = afterEach(["{ c'1 } { d'1 }", "{ c'1 } { e'1 }"]);
    expect(await workFor(texts, options, () => install('leland'))).toMatchObject({ keptScores: 1 });
    const work = await workFor(texts, options, (i) => install(['leland', 'bravura'][i]));
    expect(work).toMatchObject({ keptScores: 0 });
  });
});
