import { expect, test } from 'vitest';
import { compose } from './compose.ts';

test('the seed and the number decide a score', () => {
  expect(compose(7, 1)).toBe(compose(7, 1));
  expect(new Set([compose(7, 1), compose(7, 2), compose(8, 1)]).size).toBe(3);
});

test('scores mix many notations', () => {
  const scores = Array.from({ length: 200 }, (_, index) => compose(1, index));
  const commands = scores.map((text) => new Set(text.match(/\\[a-zA-Z]+/g)));
  expect(new Set(commands.flatMap((each) => [...each])).size).toBeGreaterThan(70);
  expect(commands.some((each) => each.has('\\tuplet') && each.has('\\grace'))).toBe(true);
});
