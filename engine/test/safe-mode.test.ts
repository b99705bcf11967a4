import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Desk, VERSION_LINE } from './desk.ts';

const ENDLESS = "{ \\repeat unfold 100000 { c'8 d' } }";

/** The score lies in `work`; what it must not reach lies beside that. */
function deskWith(score: string): Desk {
  const desk = new Desk({
    'work/a.ly': VERSION_LINE + score,
    'work/own.ily': '#(display "own")',
    'library/shared.ily': '#(display "shared")',
    'private/secret.ily': '#(display "secret")',
  });
  symlinkSync('../private', desk.path('work/link'));
  return desk;
}

test('its own folder and the -I folders can be read', async () => {
  const desk = deskWith('\\include "own.ily" \\include "shared.ily"');
  expect((await desk.burin('-dsafe', '-Ilibrary', 'work/a.ly')).stdout).toBe('ownshared');
});

test.each([
  '\\include "../private/secret.ily"',
  '\\include "link/secret.ily"',
  '\\include "private/secret.ily"',
  '\\include "FOLDER/private/secret.ily"',
  '#(display (ly:gulp-file "FOLDER/private/secret.ily"))',
  '#(ly:set-option \'safe #f) \\include "../private/secret.ily"',
])('%s works only without -dsafe', async (score) => {
  const desk = deskWith('');
  desk.write('work/a.ly', VERSION_LINE + score.replace('FOLDER', desk.folder));
  expect((await desk.burin('work/a.ly')).stdout).toContain('secret');
  const { stdout, exitCode } = await desk.burin('-dsafe', 'work/a.ly');
  expect([stdout, exitCode]).toEqual(['', 1]);
});

test('the environment is hidden', async () => {
  const desk = deskWith('#(display (getenv "WORD"))');
  const seen = async (...flags: string[]): Promise<string> =>
    (await desk.command('burin', [...flags, 'work/a.ly'], { env: { WORD: 'secret' } })).stdout;
  expect([await seen(), await seen('-dsafe')]).toEqual(['secret', '#f']);
});

test('only web and mail links are made, and no attribute that could run', async () => {
  const desk =
    deskWith(`\\markup { \\with-url "https://example.org/" a \\with-url "javascript:go()" b }
    { \\tweak output-attributes #'((id . "first") (onclick . "go()")) c'4 }`);
  const found = async (...flags: string[]): Promise<string[]> => {
    await desk.burin('--svg', ...flags, 'work/a.ly');
    const words = ['https://example.org/', 'id="first"', 'javascript:', 'onclick', 'textedit:'];
    return words.filter((word) => desk.read('a.svg').includes(word));
  };
  expect(await found()).toHaveLength(5);
  expect(await found('-dsafe')).toEqual(['https://example.org/', 'id="first"']);
});

test.each([
  '#(system "touch made")',
  '#(call-with-output-file "made" (lambda (port) (display 1 port)))',
  '\\book { \\bookOutputName "../made" { c } }',
  '\\book { \\bookOutputName "link/made" { c } }',
])('even without -dsafe, %s makes nothing', async (score) => {
  const desk = deskWith(score);
  const { stderr } = await desk.burin('-o', 'work', 'work/a.ly');
  expect(stderr).toMatch(/error|warning/u);
  expect(['.', 'work', 'private'].flatMap((folder) => desk.outputs(folder))).toEqual([]);
});

test('a file that takes too long is stopped', async () => {
  const desk = deskWith(ENDLESS);
  const { stderr, exitCode } = await desk.burin('-dsafe', '-dtime-limit=1', 'work/a.ly');
  expect(stderr).toContain('work/a.ly: error: stopped at the time limit of 1 s');
  expect(exitCode).toBe(1);
});

test.each(['', '--max-old-space-size=4000'])(
  'a file that takes too much memory is stopped, with NODE_OPTIONS=%s',
  async (NODE_OPTIONS) => {
    // About 100 MB, which only the limit stops.
    const desk = deskWith('#(define kept (map (lambda (n) (iota 1000)) (iota 2500)))');
    const flags = ['-dsafe', '-dmemory-limit=40', '-dtime-limit=170', 'work/a.ly'];
    const { stderr, exitCode } = await desk.command('burin', flags, { env: { NODE_OPTIONS } });
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('memory limit of 40 MB')]);
  },
);

test('a huge picture is refused', async () => {
  const desk = deskWith("#(ly:set-option 'resolution 2000) { c }");
  expect((await desk.burin('-dsafe', '--png', 'work/a.ly')).stderr).toContain(
    'pixels is too large',
  );
});
