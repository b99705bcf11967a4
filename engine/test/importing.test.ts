import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { IMPORT_FLAGS } from '../src/cli/import-arguments.ts';
import { engraveFile } from '../src/node/index.ts';
import { Desk, ROOT, VERSION_LINE, commandPath, need } from './desk.ts';

const TUNE = `X:1
T:Trial
M:3/4
L:1/8
K:Bb
|:"Bb"{/c}B2 (3cde !p!!<(!f2|1 (ed) c2 !<)!z2 & F6:|
w:la la-la la
[2 !slide!B6|]
`;
const SCORE = `<score-partwise><part-list/><part id="P">
<measure number="7"><note><pitch><step>C</step><octave>5</octave></pitch><duration>4</duration>
<notations><slide type="start"/></notations></note></measure></part></score-partwise>`;
const LOST = "a.abc:8:1: warning: bar 3: not imported: the decoration `slide'";

test('a .ly file loads no importer, and another file does', async () => {
  const desk = new Desk({
    'a.ly': `${VERSION_LINE}{ c'4 }`,
    'a.abc': TUNE,
    'watch.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join()));
process.argv.splice(1, 1);
require(process.argv[1]);`,
  });
  const loadedBy = async (file) =>
    (await desk.run(process.execPath, ['watch.cjs', commandPath('burin'), file])).stdout;
  expect(await loadedBy('a.ly')).not.toMatch(/importers|abcjs|saxes/);
  expect(await loadedBy('a.abc')).toMatch(/importers\.cjs/);
  const hasReader = (name) =>
    readFileSync(`${ROOT}/engine/dist/${name}`, 'utf8').includes('a slur that leaves its voice');
  expect(['commands.js', 'node.js', 'importers.cjs'].map(hasReader)).toEqual([false, false, true]);
});

test("messages name the source's line and bar, also those of the engraver", async () => {
  const desk = new Desk({ 'a.abc': TUNE, 'b.XML': SCORE, 'c.mid': 'no' });
  const results = await Promise.all(
    ['a.abc', 'b.XML', 'c.mid'].map((file) => engraveFile(file, { folder: desk.path('.') })),
  );
  expect(results.map(({ ok, pages, log }) => [ok, pages.length, log.trim()])).toEqual([
    [true, 1, LOST],
    [true, 1, 'b.XML:2:1: warning: bar 7: unterminated glissando'],
    [false, 0, 'error: c.mid: not a MIDI file: it does not start with MThd'],
  ]);
});

test('burin does not write over the file that it reads', async () => {
  const desk = new Desk({ 'a.musicxml': SCORE });
  const { exitCode, stderr } = await desk.burin('-f', 'musicxml', 'a.musicxml');
  expect([exitCode, desk.read('a.musicxml')]).toEqual([1, SCORE]);
  expect(stderr).toContain('it is the input file');
});

test('burin-import keeps the file that it replaces, and takes its flags', async () => {
  const desk = new Desk({ 'a.abc': TUNE, 'a.ly': 'mine', 'a.ly~': 'older' });
  const run = (args, input) => desk.command('burin-import', args, { input });
  expect((await run(['--strict', 'a.abc'])).exitCode).toBe(1);
  expect((await run(['a.abc'])).stderr).toContain(LOST);
  expect(['a.ly~', 'a.ly.~1~'].map((name) => desk.read(name))).toEqual(['older', 'mine']);
  expect(desk.read('a.ly')).toContain('es8[( d)]');
  const { stdout } = await run(['-ael', 'english', '--nb', '--transpose=bf,', '-'], TUNE);
  expect(stdout).toMatch(/\\language "english"[^]*ef''8\( d''8\)[^]*\\transpose c bf,/);
  expect((await run(['-l', 'none', 'a.abc'])).exitCode).toBe(2);
});

test('GNU LilyPond takes what is written', async (context) => {
  const lilypond = need(context, 'lilypond');
  const desk = new Desk({ 'a.abc': TUNE });
  await desk.command('burin-import', ['a.abc']);
  const { exitCode, stderr } = await desk.run(lilypond, ['-lWARN', '-dno-print-pages', 'a.ly']);
  expect([exitCode, stderr]).toEqual([0, '']);
});

test('the manual names every flag', () => {
  const manual = readFileSync(`${ROOT}/docs/importing.md`, 'utf8');
  expect(Object.keys(IMPORT_FLAGS).filter((name) => !manual.includes(`--${name}`))).toEqual([]);
});
