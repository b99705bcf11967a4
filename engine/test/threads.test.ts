// Other threads change no byte and no message.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { compile } from '../src/engrave.ts';
import { FileHost } from '../src/node/file-host.ts';
import { Desk, ROOT, VERSION_LINE } from './desk.ts';

const SHARED = ['-dthread-count=3', '-dwait-for-threads'];
const PAPER = String.raw`\paper { #(set-paper-size "a6") }`;

/** Each kind of ink that can be sent. */
const INKED = String.raw`{
  \slurDashed c'8(\p d') \tweak color #red e'4 \tweak rotation #'(20 0 0) f'4 \break
  \tweak output-attributes #'((id . "tune")) g'4 | \label #'here
  a'1^\markup { \whiteout "Übung" \scale #'(2 . 1) wide \with-url "https://example.org" link
    \with-outline \vspace #1 x }
} \addlyrics { la -- la }`;

const BOOKS = String.raw`${VERSION_LINE}${PAPER}
\book {
  \score { { c'1 \break \override Hairpin.bound-padding = #30 c'2\ff\< c'\fff \break c'1 } }
  \score { { c'4 d' e' | f'1 } }
  \bookpart { \score { ${INKED} } \include "song.ily" }
  \bookpart {
    \score { { \footnote #'(1 . 1) "A note." c'4 } }
    \score { \new PianoStaff << { \repeat unfold 160 { c''8[ d''] } } { \clef bass c1 } >> }
    \score { { c'1^\markup \page-ref #'here "8" "?" } }
  }
}
\book { \score { { e'1 \bar "|." } \layout { } \layout { indent = 0 } } }`;

/** The title changes the colour of the music after it. */
const CHANGING = String.raw`${VERSION_LINE}
#(define-markup-command (raising layout props) ()
   (set-car! shade 1)
   (interpret-markup layout props "raised"))
shade = #(list 0 0 0)
\markup \raising
{ #(make-grob-property-override 'NoteHead 'color shade) d'1 }`;

async function engraved(desk: Desk, folder: string, flags: readonly string[]) {
  const formats = ['-fpdf,png,svg', '-ddump-signatures', '-ddump-profile', '-dresolution=40'];
  const { all } = await desk.burin(...formats, ...flags, '-o', `${folder}/`, 'book.ly');
  const names = desk.outputs(folder).filter((name) => name !== 'book.profile.json');
  const files = names.map((name) => [name, desk.bytes(`${folder}/${name}`).toString('base64')]);
  const { counters } = JSON.parse(desk.read(`${folder}/book.profile.json`));
  return { output: { log: all.replaceAll(`${folder}/`, ''), files }, counters };
}

async function compared(source: string) {
  const desk = new Desk({ 'book.ly': source, 'song.ily': String.raw`\score { { g'2( a') } }` });
  const [alone, shared] = await Promise.all([
    engraved(desk, 'alone', ['-dthread-count=1']),
    engraved(desk, 'shared', SHARED),
  ]);
  expect(alone.counters.sharedPages + alone.counters.sharedScores).toBe(0);
  expect(shared.output).toEqual(alone.output);
  return { ...shared.counters, log: shared.output.log };
}

test('books are the same with other threads, which take what is safe', async () => {
  const { log, sharedScores, sharedSystems, sharedPages } = await compared(BOOKS);
  expect(log).toMatch(/bar ?check failed[^]*crescendo too small/u);
  // All but those with a warning, the footnote and the page reference.
  expect(sharedScores).toBe(5);
  expect(sharedSystems).toBeGreaterThan(10);
  expect(sharedPages).toBeGreaterThan(5);
});

test("no score is taken from another thread once the file's Scheme has run", async () => {
  expect((await compared(CHANGING)).sharedScores).toBe(0);
});

/** Ends each of a compilation's threads at its third answer. */
const SABOTAGE = `
  const { workerData } = require('node:worker_threads');
  if (workerData?.duty) {
    const send = workerData.port.postMessage;
    let count = 0;
    workerData.port.postMessage = function (...args) {
      if (++count === 3) throw new Error('cut off');
      send.apply(this, args);
    };
  }`;

const LIBRARY_USER = `
  const { engrave } = await import(process.argv[1]);
  const pagesWith = async (options) => {
    const { log, pages } = await engrave(process.argv[2], { options });
    return { log, pages: pages.map(({ svg }) => svg) };
  };
  const shared = await pagesWith({ 'thread-count': 3, 'wait-for-threads': true });
  console.log(JSON.stringify([await pagesWith({}), shared]));`;

test('the work of a thread that fails is done all the same, and the log says so', async () => {
  const desk = new Desk({ 'sabotage.cjs': SABOTAGE });
  const library = pathToFileURL(join(ROOT, 'engine', 'dist', 'node.js')).href;
  const source = String.raw`${VERSION_LINE}{ c'1 \pageBreak d'1 \pageBreak e'1 }`;
  const { stdout } = await desk.run(
    process.execPath,
    ['--input-type=module', '--eval', LIBRARY_USER, library, source],
    { env: { NODE_OPTIONS: '--require ./sabotage.cjs' } },
  );
  const [alone, shared] = JSON.parse(stdout);
  expect(alone.pages).toHaveLength(3);
  expect(shared.pages).toEqual(alone.pages);
  expect(shared.log).toBe('warning: a thread has failed (cut off); the main one did its work\n');
});

describe('threads are started', () => {
  /** With threads that never come up, and must not be waited for. */
  function dutiesFor(source: string, spare: number, resolution = 101) {
    const duties: string[] = [];
    const threads = {
      get spare() {
        return spare - duties.length;
      },
      start(duty: string) {
        duties.push(duty);
        return { send() {}, poll: () => undefined, receive: () => expect.unreachable() };
      },
      stop: () => [],
    };
    const host = Object.assign(new FileHost({}), { threads });
    const request = { formats: ['png' as const], options: { resolution } };
    expect(compile(VERSION_LINE + source, request, host).log).toBe('');
    return duties;
  }

  const pages = String.raw`\markup x \pageBreak `.repeat(12);
  /** Music that counts as large, and takes no time. */
  const large = String.raw`$(make-sequential-music (map (lambda (i) (make-music 'Music)) (iota 30000)))`;
  const book = `{ c'1 ${large} }`.repeat(2);

  test('for no short file', () => {
    expect(dutiesFor('{ c4 } { d4 }', 8)).toEqual([]);
    expect(dutiesFor(pages, 8, 10)).toEqual([]);
  });

  test('for many pages and for large scores, if any are spare', () => {
    expect(dutiesFor(pages, 8)).toEqual(['pages']);
    expect(dutiesFor(book, 8)).toEqual(['scores']);
    expect(dutiesFor(pages, 0)).toEqual([]);
    expect(dutiesFor(pages + book, 1), 'two cores need far more').toEqual([]);
  });

  test('by no library call unasked, in no safe mode, and on no core that a job needs', () => {
    const spareWith = (options = {}) => new FileHost({ options }).threads?.spare ?? 0;
    expect(spareWith({ 'thread-count': 4 })).toBe(3);
    expect(spareWith()).toBe(0);
    expect(spareWith({ 'thread-count': 4, safe: true })).toBe(0);
    expect(spareWith({ 'thread-count': true, 'job-count': 1000 })).toBe(0);
  });
});
