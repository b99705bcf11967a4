import { expect, test } from 'vitest';
import { IntervalPool } from './interval-pool.ts';
import { Interval } from './interval.ts';

test('equal intervals become one', () => {
  const pool = new IntervalPool();
  const first = pool.shared(new Interval(-0.5, 1.3));
  expect(pool.shared(new Interval(-0.5, 1.3))).toBe(first);
});

test('an interval never comes back with other ends, not even another zero', () => {
  const pool = new IntervalPool();
  const ends = [0, -0, 1e-9, 1, 512, Infinity, -Infinity];
  for (const lo of ends) {
    for (const hi of ends) {
      const shared = pool.shared(new Interval(lo, hi));
      expect([shared.lo, shared.hi]).toEqual([lo, hi]);
    }
  }
});
