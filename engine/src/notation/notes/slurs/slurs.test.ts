import { expect, test } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

test('a slur clears the highest note under it', () => {
  const source = "{ c''4( g'' b'' c'') }";
  const [slur] = marksOf(source, 'Slur');
  expect(slur.top).toBeLessThan(Math.min(...marksOf(source, 'NoteHead').map(({ top }) => top)));
});

test('a broken slur has a piece on each line', () => {
  expect(marksOf(String.raw`{ c''1( \break d'' \break e'') }`, 'Slur')).toHaveLength(3);
});

test('unmatched parentheses warn', () => {
  expect(messagesOf("{ c''2) d''( }")).toEqual(['cannot end slur', 'unterminated slur']);
});
