import { expect, test } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

test('a bar check that fails says where in the bar it stands, once', () => {
  expect(messagesOf("{ c'2. | c'1 | c'4 }")).toEqual(['barcheck failed at: 3/4']);
});

test('an upbeat and a cadenza leave the bar checks true', () => {
  const source = String.raw`{ \partial 4 c'4 | c'2 \cadenzaOn c'1 c' \cadenzaOff c'2 | c'1 }`;
  expect(messagesOf(source)).toEqual([]);
  expect(marksOf(source, 'BarLine')).toHaveLength(3);
});

test('a bar line falls within a note that is longer than its bar', () => {
  expect(marksOf(String.raw`{ \time 2/4 c'1 }`, 'BarLine')).toHaveLength(2);
});
