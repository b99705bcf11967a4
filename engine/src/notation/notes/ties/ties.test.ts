import { expect, test } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

test('only the notes that recur are tied', () => {
  const source = "{ <c' e' g'>2~ <c' f' g'> }";
  expect(marksOf(source, 'Tie')).toHaveLength(2);
  expect(messagesOf(source)).toEqual([]);
});

test('a tie lies on the side away from the stems', () => {
  const source = "{ f'2~ f' e''~ e'' }";
  const [low, high] = marksOf(source, 'Tie');
  const heads = marksOf(source, 'NoteHead');
  expect(low.bottom).toBeGreaterThan(heads[0].bottom);
  expect(high.top).toBeLessThan(heads[2].top);
});

test('a tie to another pitch warns', () => {
  expect(messagesOf("{ c'2~ d' }")).toEqual(['unterminated tie']);
});
