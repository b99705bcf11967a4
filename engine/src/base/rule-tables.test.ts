import { expect, it } from 'vitest';
import { firstOf, furthestOf } from './rule-tables.ts';

const TABLE = {
  'nothing for small ones': (n) => (n < 5 ? 0 : undefined),
  'itself for even ones': (n) => (n % 2 === 0 ? n : undefined),
};

it('meets the furthest of the demands that are made', () => {
  expect([4, 3, 7].map(furthestOf(TABLE))).toEqual([4, 0, -Infinity]);
});

it('lets the first rule that has a say decide, even with a zero', () => {
  expect([4, 6, 7].map(firstOf(TABLE, -1))).toEqual([0, 6, -1]);
});
