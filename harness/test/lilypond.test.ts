// Against the real GNU LilyPond.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { memoryMbOf } from '../src/adapters/child.ts';
import { decodePng } from '../src/snapshot/picture.ts';
import { need, until, Workshop } from './workshop.ts';

const LILYPOND = { engine: 'lilypond' };
const ly = (text: string): string => `\\version "2.24.0"\n${text}\n`;

test('gives pages, signature, log and MIDI, the same in any batch, and explains a change', async (context) => {
  need(context, 'lilypond');
  const shop = new Workshop(
    {
      'é ü/stems': ly(`\\include "style.ily"\n{ \\stemUp e'4 f'8 r }`),
      rests: ly('{ r1 \\pageBreak r1 }'),
      played: ly(`\\score { { c'1 } \\layout { } \\midi { } }`),
      warns: ly(`{ c'4 | d'2. } % expect warning: barcheck failed`),
      broken: ly('{ \\nonsense }'),
    },
    LILYPOND,
  );
  shop.write('cases/é ü/style.ily', '');
  await shop.settle();
  expect(shop.case('broken').summary).toMatch(/^line 2: error: unknown (escaped string|command)/);
  expect(shop.case('rests').pages).toHaveLength(2);
  expect(shop.read('baselines/played.baseline.json')).toContain('noteOn channel=0 noteNumber=60');
  const baselines = shop
    .list('baselines')
    .filter((name) => name.endsWith('.baseline.json'))
    .map((name) => shop.read(`baselines/${name}`));
  expect(baselines.join()).not.toMatch(/2\.2\d\.\d|engraving by|Füße/);

  shop.write('cases/é ü/style.ily', '\\layout { \\override Stem.details.lengths = #(list 3.75) }');
  shop.remove('cases/broken.ly');
  await shop.farm('run', '--no-cache', '--jobs', '1');
  expect(shop.statuses()).toEqual({
    'é ü/stems': 'changed',
    rests: 'passed',
    played: 'passed',
    warns: 'passed',
  });
  expect(shop.case('é ü/stems').explanation?.changes.slice(0, 2)).toMatchObject([
    { subject: 'Stem', verb: 'longer', amount: 0.25, bar: 1, line: 3 },
    { subject: 'Stem', verb: 'longer', followers: { Flag: 1 } },
  ]);
});

test('a file that ends the process, or hangs it, fails alone', async (context) => {
  need(context, 'lilypond');
  const shop = new Workshop(
    {
      a: ly('#(display "no newline")'),
      b: ly('#(primitive-exit 7)'),
      c: ly('#(display "nor here")'),
    },
    LILYPOND,
  );
  await shop.farm('run', '--jobs', '1');
  expect(shop.statuses()).toEqual({ a: 'new', b: 'failed', c: 'new' });
  shop.write('cases/b.ly', ly('#(sleep 1000)'));
  await shop.farm('run', '--timeout', '3', '--filter', 'b');
  expect(shop.case('b').summary).toBe('over the time limit of 3 s');
});

test('PostScript that fails, or redefines operators, leaves the next pictures alone', async (context) => {
  need(context, 'lilypond');
  const postscript = (code: string): string => ly(`\\markup { a \\postscript "${code}" }`);
  const shop = new Workshop({ plain: ly(`{ c'4 }`), last: ly(`{ d'4 }`) }, LILYPOND);
  await shop.settle();
  const padding = `% ${'first, for it is the longest '.repeat(40)}\n`;
  shop.write('cases/fails.ly', padding + postscript('nonsense'));
  shop.write('cases/meddles.ly', padding + postscript('userdict /glyphshow { pop } put'));
  await shop.farm('run', '--no-cache', '--jobs', '1');
  expect(shop.statuses()).toEqual({
    fails: 'failed',
    meddles: 'new',
    plain: 'passed',
    last: 'passed',
  });
});

test('a run that is killed leaves no LilyPond behind', async (context) => {
  need(context, 'lilypond');
  context.skip(process.platform !== 'linux', 'it looks for the process in /proc');
  const shop = new Workshop({}, LILYPOND);
  const report = `#(let ((port (open-output-file "${shop.path('pid')}"))) (display (getpid) port) (close-port port))`;
  shop.write('cases/a.ly', ly(`${report}\n#(sleep 1000)`));
  const run = shop.farm('run');
  await until(() => shop.has('pid') && shop.read('pid'));
  const isAlive = (): boolean => memoryMbOf(Number(shop.read('pid')), 'VmRSS') !== undefined;
  expect(isAlive()).toBe(true);
  run.kill('SIGKILL');
  await expect.poll(isAlive, { timeout: 30_000 }).toBe(false);
});

test('builds a library in every format, with its MIDI', async (context) => {
  need(context, 'lilypond');
  const shop = new Workshop(
    {
      'air/air': ly('\\include "notes.ly"\n\\score { \\tune \\layout { } \\midi { } }'),
      'air/notes': `tune = { c'1 }`,
    },
    LILYPOND,
  );
  expect((await shop.farm('build', 'cases', '--formats', 'pdf,png,svg')).exitCode).toBe(0);
  expect(shop.list('out/air')).toEqual(['air.midi', 'air.pdf', 'air.png', 'air.svg']);
  expect(shop.read('out/air/air.pdf')).toMatch(/^%PDF/);
});

test('keeps colours in pictures and marks, and grey pages grey', async (context) => {
  need(context, 'lilypond');
  const tinted = (colour: string): string => ly(`{ \\tweak color #${colour} c'4 }`);
  const shop = new Workshop({ head: tinted('red') }, { ...LILYPOND, jobs: 1 });
  await shop.settle();
  shop.write('cases/head.ly', tinted('blue'));
  shop.write('cases/plain.ly', tinted('black'));
  await shop.farm('run');
  expect(shop.case('head').explanation?.changes).toMatchObject([
    { subject: 'NoteHead', verb: 'red → blue', bar: 1 },
  ]);
  const picture = (id: string) =>
    decodePng(readFileSync(shop.path(`out/snapshots/new/${id}.1.png`)));
  expect(Buffer.from(picture('head').rgb ?? []).includes(Buffer.of(0, 0, 255, 0, 0, 255))).toBe(
    true,
  );
  expect(picture('plain').rgb).toBeUndefined();
});
