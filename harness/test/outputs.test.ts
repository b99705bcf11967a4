// The files that a user gets: what the baseline keeps of them, and what is said when they change.
import { deflateSync, inflateSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { describeChange, describePlace } from '../../reports/src/index.ts';
import type { Engraving } from '../src/adapters/adapter.ts';
import { explain } from '../src/explain/explain.ts';
import { proofOf } from '../src/explain/proofs.ts';
import { sameOutput } from '../src/explain/sameness.ts';
import { formatManifest } from '../src/snapshot/manifest.ts';
import { decodePng } from '../src/snapshot/picture.ts';
import type { Snapshot } from '../src/snapshot/snapshot.ts';
import { RESOLUTION, snapshotOf } from './engraving.ts';
import { need } from './workshop.ts';

const MUSIC = `{ \\tweak color #red c'4. d'8 e'2 }`;
const DRAWING = { resolution: RESOLUTION, timeoutSeconds: 100 };

function account(old: Snapshot, next: Snapshot): string[] {
  return explain({ old, new: next, workTolerance: 1000 }).explanation.changes.map(describeChange);
}

async function edited(text: string, from: string, to: string): Promise<string[]> {
  return account(await snapshotOf(text), await snapshotOf(text.replace(from, to)));
}

function rewriting(extension: string, rewrite: (text: string) => string) {
  return ({ documents = [] }: Engraving): void => {
    for (const file of documents.filter(({ name }) => name.endsWith(extension)))
      file.bytes = Buffer.from(rewrite(Buffer.from(file.bytes).toString('latin1')), 'latin1');
  };
}

async function drawn(extension: string, rewrite: (text: string) => string, text: string = MUSIC) {
  const [old, next] = [
    await snapshotOf(MUSIC),
    await snapshotOf(text, rewriting(extension, rewrite)),
  ];
  expect(sameOutput(old, next)).toBe(false);
  const { explanation, proofs } = explain({
    old,
    new: next,
    workTolerance: 1000,
    drawing: DRAWING,
  });
  return { phrases: explanation.traits.map(({ phrase }) => phrase), proofs };
}

/** A PDF's table of objects stays right as long as nothing changes its length. */
const blanked = (text: string): string => ' '.repeat(text.length);

test('links, metadata, bookmarks and names are said in words', async () => {
  const [a, b] = ['https://example.org/a', 'https://example.org/b'];
  expect(await edited(`\\markup \\with-url "${a}" here`, a, b)).toEqual(
    ['PDF', 'SVG', 'PostScript'].map((kind) => `${kind} links changed: ${a} → ${b}`),
  );
  expect(await edited(`\\header { pdftitle = "Füße (1)" } ${MUSIC}`, '(1)', '(2)')).toEqual(
    ['PDF', 'PostScript'].map(
      (kind) => `${kind} metadata changed: Title: Füße (1) → Title: Füße (2)`,
    ),
  );
  expect(await edited(`{ \\tocItem \\markup "Air" c'1 }`, 'Air', 'Jig')).toEqual([
    'PDF bookmarks changed: Air, to page 1 → Jig, to page 1',
  ]);
  expect(await edited(`\\book { \\bookOutputName "one" ${MUSIC} }`, 'one', 'two')).toEqual([
    'PDF renamed: one.pdf → two.pdf',
    'SVG renamed: one.svg → two.svg',
    'PostScript renamed: one.ps → two.ps',
  ]);
});

test('a baseline holds no path and no version', async () => {
  const text = `\\pointAndClickOn ${MUSIC}`;
  const newer = (engraving: Engraving): void => {
    for (const extension of ['.pdf', '.ps'])
      rewriting(extension, (file) =>
        file.replace(/(?<=Burin )\d+\.[\d.]*/g, (old) => '9'.repeat(old.length)),
      )(engraving);
  };
  const one = await snapshotOf(text);
  const { version } = await import('../../package.json');
  expect(formatManifest(await snapshotOf(text, newer, '9'.repeat(version.length)))).toBe(
    formatManifest(one),
  );
  expect(one.files?.map(({ facts }) => facts.links?.[0])).toEqual(
    Array(3).fill(expect.stringMatching(/^textedit:\/\/case\.ly:2:\d+:\d+$/)),
  );
});

test('a PDF that another zlib packed is the same PDF', async () => {
  const text = `{ \\repeat unfold 100 c'8 }`;
  let repacked = 0;
  const repack = (pdf: string): string =>
    pdf.replace(/(?<=FlateDecode\/Length \d+>>\nstream\n)[^]*?(?=\nendstream)/g, (stream) => {
      const packed = deflateSync(inflateSync(Buffer.from(stream, 'latin1')), { level: 9 });
      repacked++;
      return packed.toString('latin1').padEnd(stream.length);
    });
  expect(
    sameOutput(await snapshotOf(text), await snapshotOf(text, rewriting('.pdf', repack))),
  ).toBe(true);
  expect(repacked).toBeGreaterThan(0);
});

test.for([
  ['.pdf', 'PDF is blank', / cm\n[^]*?(?=\nendstream)/, blanked],
  ['.pdf', 'PDF is malformed', /\n%/, () => '\n%%'],
  ['.pdf', 'PDF lacks ink that the page has', /^BT \d.*ET$/m, blanked],
  ['.pdf', 'PDF has other colours than the page', '1 0 0 rg', () => '0 0 1 rg'],
  ['.pdf', 'PDF rewritten, and looks alike', ' cm\n', () => ' cm '],
  ['.svg', 'SVG is malformed', '</svg>', () => ''],
  ['.svg', 'SVG is blank', 'fill="currentColor" s', () => 'opacity="0" s'],
  ['.svg', 'SVG rewritten, and looks alike', '</svg>', () => '<!-- end --></svg>'],
  ['.ps', 'PostScript cannot be drawn', '/Tm {', () => '/Tn {'],
  ['.ps', 'PostScript rewritten, and looks alike', '%%Trailer', () => '%%Trailer\n'],
] as const)('%s: %s', async ([extension, phrase, find, put], context) => {
  if (extension !== '.svg') need(context, extension === '.pdf' ? 'pdftoppm' : 'gs');
  const { phrases, proofs } = await drawn(extension, (text) => text.replace(find, put));
  expect(phrases).toEqual([phrase]);
  expect(proofs).toHaveLength(1);
  if (phrase.includes('alike'))
    expect(proofs[0]).toMatchObject({ agrees: true, drawn: [{ page: 0 }] });
});

test('files that change with their page are drawn, and a fault in one is still named', async (context) => {
  for (const program of ['pdftoppm', 'gs']) need(context, program);
  const longer = `\\layout { \\override Stem.details.lengths = #'(3.75) } ${MUSIC}`;
  const { phrases, proofs } = await drawn(
    '.svg',
    (text) => text.replace(/^<use(?![^]*<use).*\n/m, ''),
    longer,
  );
  expect(phrases.slice(0, 2)).toEqual(['SVG lacks ink that the page has', 'Stem longer']);
  expect(proofs.map(({ renderer, agrees }) => [renderer, agrees])).toEqual([
    ['pdftoppm', true],
    ['resvg', false],
    ['Ghostscript', true],
  ]);
});

test('without the renderer, it says so', async () => {
  vi.stubEnv('PATH', '/nowhere');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { phrases, proofs } = await drawn('.pdf', (text) => text.replace(' cm\n', ' cm '));
  expect(phrases).toEqual(['PDF rewritten']);
  expect(proofs).toMatchObject([{ note: 'not drawn, as pdftoppm is not installed', drawn: [] }]);
});

test('pictures and marks keep their colour, and a grey page stays grey', async () => {
  const [red, blue, black] = await Promise.all(
    ['red', 'blue', 'black'].map((colour) => snapshotOf(MUSIC.replace('red', colour))),
  );
  const { changes } = explain({ old: red, new: blue, workTolerance: 1000 }).explanation;
  expect(changes.map((change) => [describeChange(change), change.bar])).toEqual([
    ['NoteHead red → blue', 1],
  ]);
  const rgbOf = ({ pages }: Snapshot) => decodePng(Buffer.from(pages[0].png, 'base64')).rgb;
  expect(Buffer.from(rgbOf(red) ?? []).includes(Buffer.of(255, 0, 0, 255, 0, 0))).toBe(true);
  expect(rgbOf(black)).toBeUndefined();
});

test('pixels that no mark explains are a change, even beside other changes', async () => {
  const smudge = ({ pages: [page] }: Engraving): void => void (page.grey[page.grey.length - 1] = 0);
  const old = await snapshotOf(`{ c'4 r2. }`);
  expect(account(old, await snapshotOf(`{ \\tweak Stem.thickness 3 c'4 r2. }`, smudge))).toContain(
    'Pixels changed where no mark did: 1 pixel on page 1',
  );
});

test('a removed mark points to its old source', async () => {
  const [old, next] = [await snapshotOf(`{ c'2\nd'2-> }`), await snapshotOf(`{ c'2 d'2\n} % gone`)];
  const { changes } = explain({ old, new: next, workTolerance: 1000 }).explanation;
  expect(changes).toMatchObject([
    { subject: 'Script', verb: 'removed', oldSource: { text: `d'2-> }` } },
  ]);
  expect(describePlace(changes[0])).toBe('bar 1, line 3 of the old source');
});

test.each([
  [`d'4`, `dis'4`, 'MIDI notes higher: 1 of 2, by 1 semitone'],
  [`d'4`, `r4`, 'MIDI notes lost: keys 62'],
  ['= 60', '= 120', 'MIDI tempo changed: microsecondsPerBeat=1000000 → microsecondsPerBeat=500000'],
  ['\\p', '\\f', expect.stringMatching(/^MIDI notes louder: 2 of 2, by \d+ steps$/)],
])('MIDI with %s made %s', async (from, to, words) => {
  expect(await edited(`\\score { { c'4\\p d'4 } \\midi { \\tempo 4 = 60 } }`, from, to)).toEqual([
    words,
  ]);
});

test("ink that runs out of its mark's box moves with that mark", async () => {
  const choir = (distance: number): string =>
    `\\new ChoirStaff \\with { \\override StaffGrouper.staff-staff-spacing.basic-distance = ${distance} } << { b'1 } { b'1 } >>`;
  expect(account(await snapshotOf(choir(9)), await snapshotOf(choir(9.5)))).toEqual([
    'Staves further apart by 0.5',
  ]);
});

test('hairlines that a renderer thickens are no fault, wherever they fall among the pixels', async (context) => {
  for (const program of ['pdftoppm', 'gs']) need(context, program);
  const { files = [], pages } = await snapshotOf(
    `{ \\repeat unfold 12 { <e' g' b'>2. <c''' e'''>4 } }`,
  );
  expect(files.map((file) => proofOf(file, pages, [], DRAWING)?.agrees)).toEqual([
    true,
    true,
    true,
  ]);
});
