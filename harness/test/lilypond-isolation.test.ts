// What GNU LilyPond gives for a case is that case's own, and never stale.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optionFlag } from '../src/adapters/lilypond-call.ts';
import { need, Workshop } from './workshop.ts';

const LILYPOND = { engine: 'lilypond', jobs: 1 };
const ly = (text: string): string => `\\version "2.24.0"\n${text}\n`;

test('no file of a batch reaches the next, and none that reads by other ways is cached', async (context) => {
  need(context, 'lilypond');
  const shop = new Workshop(
    {
      meddles: ly(`% ${'first, as the longest '.repeat(40)}\n#(hashq-set! drums-style 'mine 7)`),
      'new\nline': ly(`#(display (hashq-ref drums-style 'mine "clean"))`),
      scheme: ly('#(include "/dev/null")'),
      errs: ly('expect-error = ##t { c5 }'),
      unmet: ly('#(ly:expect-warning "never")'),
    },
    LILYPOND,
  );
  shop.write('elsewhere/pieces/up.ly', ly('\\include "../word.ily"'));
  shop.write('elsewhere/word.ily', '#(display "one")');
  symlinkSync(shop.path('elsewhere/pieces'), shop.path('cases/linked'));
  await shop.farm('run', '-d', 'paper-size=letter');
  expect(shop.result().cases.filter(({ status, flaky }) => status !== 'new' || flaky)).toEqual([]);
  expect(shop.case('new\nline').log).toMatch(/^Parsing\.\.\.\s*clean$/);
  expect(shop.case('unmet').log).toContain('never');
  shop.write('elsewhere/word.ily', '#(display "two")');
  await shop.farm('run', '-d', 'paper-size=letter');
  const engraved = shop.result().cases.flatMap(({ id, cached }) => (cached ? [] : id));
  expect(engraved.toSorted()).toEqual(['linked/up', 'scheme']);
  expect(shop.case('linked/up').log).toContain('two');
});

test('a case with no signature is judged by its pixels; one with its own page hook has one', async (context) => {
  const program = need(context, 'lilypond');
  const hooked = '\\paper { page-post-process = #(lambda (paper pages) #t) }';
  const shop = new Workshop(
    {
      hooked: ly(`${hooked} { c'1 }`),
      book: ly(`\\include "lilypond-book-preamble.ly" { \\repeat unfold 30 c'1 }`),
    },
    LILYPOND,
  );
  shop.write('small', `#!/bin/sh\nexec '${program}' '-dpaper-size="a6"' "$@"\n`, 0o755);
  const { stdout } = await shop.farm(
    'compare',
    '--old',
    'lilypond',
    '--new',
    './small',
    '--tolerance',
    '1',
  );
  expect(shop.statuses()).toEqual({ hooked: 'changed', book: 'changed' });
  expect(shop.case('hooked').summary).not.toContain('no signature');
  expect(shop.case('book').summary).toContain('no signature');
  expect(stdout).toContain('with no signature, judged by pixels');
});

test('a version that cannot be driven is refused in one line', async () => {
  const shop = new Workshop({ a: '' }, { engine: './old' });
  shop.write('old', `#!/bin/sh\nprintf 'identity\\n2.22.2\\n/nowhere\\n-\\n'\n`, 0o755);
  const { exitCode, all } = await shop.farm('run');
  expect(exitCode).toBe(2);
  expect(all).toMatch(
    /^burin-farm: .* is GNU LilyPond 2\.22\.2, and the farm drives 2\.24 or later$/,
  );
});

test.each([
  ['paper-size', 'letter', '"letter"', 'letter'],
  ['paper-size', '"a4 landscape"', '"a4 landscape"', 'a4 landscape'],
  ['backend', 'cairo', 'cairo', 'cairo'],
  [
    'point-and-click',
    '(note-event rest-event)',
    '(note-event rest-event)',
    '(note-event rest-event)',
  ],
])('-d %s=%s is passed as each version wants it', (name, value, old, recent) => {
  expect(optionFlag(name, value, { quotedOptions: ['paper-size'] })).toBe(`-d${name}=${old}`);
  expect(optionFlag(name, value, {})).toBe(`-d${name}=${recent}`);
});
