import { expect, test } from 'vitest';
import { marksOf, printedBy, textsOf } from '../../../testing.ts';

function count(grob: string, first: string, second: string): number {
  return marksOf(`\\partCombine { ${first} } { ${second} }`, grob).length;
}

test('notes share a stem unless they cross or lie more than a ninth apart', () => {
  expect(count('Stem', "d''4", "c'4")).toBe(1);
  expect(count('Stem', "e''4", "c'4")).toBe(2);
  expect(count('Stem', "c'4", "e'4")).toBe(2);
});

test('a unison has one head', () => {
  expect(count('NoteHead', "g'4", "g'4")).toBe(1);
});

test('a crossing under a slur parts the voices from the start of the slur', () => {
  expect(count('Slur', "b'4( c'' d'')", "g'4( a' b')")).toBe(1);
  expect(count('Stem', "b'4( c'' g')", "g'4( a' b')")).toBe(6);
});

test('a text is printed at each change of player, but not again after rests', () => {
  const parts = "\\partCombine { g'2 r | g' r | r1 | g' } { R1*2 | e'1 | g' }";
  expect(textsOf(parts, 'CombineTextScript')).toEqual(['Solo', 'Solo II', 'a2']);
});

test('parts are combined after their repeats are unfolded', () => {
  const parts = "\\unfoldRepeats \\partCombine { \\repeat volta 2 { g'4 b' } } { g'4 g' g' g' }";
  expect(marksOf(parts, 'NoteHead')).toHaveLength(6);
});

test('one rest stands for both parts only if it says all that the other would', () => {
  expect(count('Rest', 'r2 r', 'r2 r')).toBe(2);
  expect(count('Rest', 'r2 r', 'r1')).toBe(3);
  expect(count('MultiMeasureRest', 'r2 r', 'R1')).toBe(0);
  expect(count('MultiMeasureRest', 'R1*2', 'R1 R1')).toBe(2);
});

test('parts with different rhythms or slurs keep their own stems', () => {
  expect(count('Stem', "b'2", "g'4 g'")).toBe(3);
  expect(count('Stem', "b'4( c'')", "g'4 a'")).toBe(4);
});

test('determine-split-list gives the texture at each moment', () => {
  const source = `#(define (heard part)
      (reverse (cdar (recording-group-emulate (context-spec-music part 'Voice) partCombineListener))))
    #(display (map cdr (list-head (determine-split-list
      (heard #{ { e'4 e' c' r r g' c'2 } #}) (heard #{ { c'4 c' c' d' r r d'4 e' } #}) '(0 . 8)) 7)))`;
  expect(printedBy(source)).toBe('(chords chords unisono solo2 unisilence solo1 apart)');
});
