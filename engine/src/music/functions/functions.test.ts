import { expect, it } from 'vitest';
import { messagesOf, printedBy } from '../../testing.ts';

function result(music: string, definitions: string = ''): string {
  return printedBy(`${definitions} \\void \\displayLilyMusic ${music}`).trim();
}

it.each([
  ["\\relative c' { f b, <e g c> d }", "\\absolute { f'4 b4 < e' g' c'' >4 d'4 }"],
  ['\\relative { g, a }', '\\absolute { g,4 a,4 }'],
  ["\\fixed c' { b \\absolute c }", "\\absolute { b'4 \\absolute c4 }"],
  ['\\transpose c fis { \\key f \\minor b }', "{ \\key b \\minor eis'4 }"],
  ["\\inversion c' g' { c' e' }", "{ g'4 ees'4 }"],
  ['\\modalTranspose c d { c d e g a } { e a }', "{ g4 c'4 }"],
  ['\\modalInversion e e { c d e g a } { g a }', '{ d4 c4 }'],
  ['\\retrograde { c(\\< d~ d)\\! }', '{ d4(\\> ~ d4 c4)\\! }'],
  ['\\invertChords 1 <c e g>', "< c' e g >4"],
  ['\\scaleDurations 2/3 { c4 }', '{ c4*2/3 }'],
  ['\\shiftDurations 1 1 { c4 }', '{ c8. }'],
  ['\\featherDurations 1/2 { c4 c }', '{ c4*4/3 c4*2/3 }'],
  ['\\removeWithTag x { c \\tag x,y d e-\\tag x -. }', '{ c4 e4 }'],
  ['\\chordRepeats { <c-1 e>-. d q8 }', '{ < c-1 e >4-. d4 < c e >8 }'],
  ['\\undo { \\set Staff.x = 1 \\hide Stem }', '{ \\unset Staff.x \\revert Stem.transparent }'],
  ['\\single \\omit Stem c', '\\tweak Stem.stencil ##f c4'],
])('%s', (music, expected) => {
  expect(result(music)).toBe(expected);
});

it('keeps the tags of other groups', () => {
  const music = '\\keepWithTag one { \\tag one c \\tag two d \\tag other e }';
  expect(result(music, '\\tagGroup one,two')).toBe("{ \\tag #'(one) c4 \\tag #'(other) e4 }");
});

it('deals parallel bars out through repeats', () => {
  const definition = '\\parallelMusic one,two { c1 | d1 | \\repeat volta 2 { e1 | f1 | } }';
  expect(result('\\two', definition)).toBe('{ d1 | \\repeat volta 2 { f1 } }');
});

it('warns of parallel bars that differ in length', () => {
  expect(messagesOf('\\parallelMusic one,two { c1 | d2 | }')).toEqual([
    expect.stringContaining('same length'),
  ]);
});
