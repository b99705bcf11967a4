// A default stands once, in its grob or its context, and a neutral value once, in its key.
import { expect, test } from 'vitest';
import { sources } from './sources.ts';

/** A property of something that is sure to be there, with a bare number in case it is unset. */
const FALLBACK = /(?<!\?\.[\w.]*)(?<!\?)\.get\([^()]*\b[PCM]\.\w+\)\s*\?\?\s*(-?\d|-?Infinity)/gu;

test.each([
  ['stem.get(P.length) ?? 3.5', true],
  ['this.get(isLow ? C.low : C.high) ??\n -1', true],
  ['stem?.get(P.length) ?? 0', false],
  ['stem.get(P.length) ?? other.number(P.length)', false],
])('%j has a fallback: %s', (code, isFound) => {
  expect(code.search(FALLBACK) >= 0).toBe(isFound);
});

test('no read of a property carries a number of its own: use `number` or `numberOrDefault`', () => {
  const found = [...sources()].flatMap(([path, text]) =>
    [...text.matchAll(FALLBACK)].map(([code]) => `${path}: ${code}`),
  );
  expect(found).toEqual([]);
});
