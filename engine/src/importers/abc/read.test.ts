import { expect, test } from 'vitest';
import { engraveText } from '../../testing.ts';
import { imported, played } from '../testing.ts';

const tune = (body, header = 'M:4/4\nL:1/4\nK:C') =>
  imported('abc', `X:1\n${header}\n${body}\n`, { isAbsolute: true });

test('an accidental holds to the end of its bar, and across a tie', () => {
  expect(tune('F =F f ^C-|C C F2|', 'M:4/4\nL:1/4\nK:Ador').bars).toEqual([
    "fis'4 f' f'' cis'~",
    "cis'4 c' fis'2",
  ]);
  expect(tune('^F f F2|', '%%propagate-accidentals octave\nL:1/4\nK:C').bars).toEqual([
    "fis'4 f'' fis'2",
  ]);
});

test('lengths, broken rhythm, tuplets and beams', () => {
  const { bars } = tune('A>B c/d/ (3efg z|A5 z|(5ABcde x3|', 'M:6/8\nK:C');
  expect(bars).toEqual([
    "a'8.[ b'16] c''[ d''] \\tuplet 3/2 { e''8[ f'' g''] } r",
    "a'2~ a'8 r",
    "\\tuplet 5/3 { a'8[ b' c'' d'' e''] } s4.",
  ]);
});

test('each voice keeps its own key, length and clef, however its lines are dealt', () => {
  const { text, messages } = tune(
    '[V:a] [K:D][L:1/2] F2|\nV:b clef=treble-8\nF4|F4|\nV:a\nF2 & z A|',
    'M:4/4\nL:1/4\n%%score {a b}\nK:C',
  );
  expect(played(text)).toEqual(['53@0+4', '66@0+4', '53@4+4', '66@4+4', '69@6+2']);
  expect([messages, text.includes('PianoStaff')]).toEqual([[], true]);
});

test('a repeat without its first sign goes back to the last one', () => {
  const { text } = tune('C|D4|E3:|F|G4|1 A3:|2 B3|]');
  expect(text.match(/\\(repeat volta|volta) \d/g)).toEqual([
    '\\repeat volta 2',
    '\\repeat volta 2',
    '\\volta 1',
    '\\volta 2',
  ]);
  expect(played(text)).toHaveLength(7);
});

test('verses pass over rests, and hold, skip and wait for a bar line', () => {
  const { text } = tune("C z D E|F G A B|c4|\nw:caf\\'e x-y_ * z|end\nw:two");
  expect(text).toContain('café x -- y __ _ "" z \\skip 1 end');
  expect(text).toMatch(/VerseTwo = [^}]*two\n/);
});

test('chord names are chords, and other words in quotes are text', () => {
  const { bars } = tune('"Bbm7/F"C2 "F#7sus4"C2|"Gently"C4|');
  expect(bars).toEqual(["c'2 c'", 'c\'1^"Gently"', 'bes2:m7/f fis2:7sus4', 's1']);
});

test("several tunes share the file's header, and one can be chosen", () => {
  const book =
    'L:1/2\r\nC:Trad.\r\n\r\nX:1\r\nT:One\r\nK:C\r\nCD|\r\n\r\nX:7\r\nT:One\r\nK:G\r\nF2|\r\n';
  const { text, bars } = imported('abc', book);
  expect([bars, text.match(/^\w+(?= =)/gm)]).toEqual([
    ['c2 d', 'fis1'],
    ['onePart', 'oneTwoPart'],
  ]);
  expect(engraveText(text).signature.pages[0].text).toBe('One Trad. One Trad.');
  expect(imported('abc', book, { tune: 7 }).bars).toEqual(['fis1']);
  expect(imported('abc', book, { tune: 2 }).messages).toEqual(['there is no tune X:2']);
});

test('what is lost is named, and no directive reaches the .ly', () => {
  const { text, messages } = tune(
    '%%LY voices #(display 1)\nC4|!slide!D4|!odd!E4|\nW:" #(display 2)',
  );
  expect(messages).toEqual([
    "not imported: the directive `LY'",
    "2: not imported: the decoration `slide'",
    '3: not understood: Unknown decoration: odd',
  ]);
  expect(engraveText(text)).toMatchObject({ log: '', printed: '' });
  expect(tune('Z99999999|').messages).toEqual(['a tune has more than 20000 bars']);
});

test('a heading that is too long for the page is set in lines', () => {
  const { text } = imported('abc', `X:1\nT:${'long '.repeat(30)}end\nK:C\nC8|]`);
  expect(text).toContain(
    `\\center-column { "${'long '.repeat(17)}long" "${'long '.repeat(12)}end" }`,
  );
});
