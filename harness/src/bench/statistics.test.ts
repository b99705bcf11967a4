import { expect, test } from 'vitest';
import { SCORE_KINDS, seededScore } from './scores.ts';
import { estimate, growthExponent, pairedRatio } from './statistics.ts';

test('one slow sample moves neither the median nor its spread', () => {
  expect(estimate([10, 12, 11, 9, 500])).toEqual({ median: 11, spread: 1 });
});

test('pairing cancels a drift that both sides share, and noise widens the interval', () => {
  expect(pairedRatio([20, 40, 80], [10, 20, 40]).interval).toEqual([
    expect.closeTo(2),
    expect.closeTo(2),
  ]);
  // The logarithms are 0, 1 and 2: their mean is 1, give or take 4.303 / √3.
  const { interval = [] } = pairedRatio([1, Math.E, Math.E ** 2], [1, 1, 1]);
  expect(interval.map(Math.log)).toEqual([expect.closeTo(-1.484), expect.closeTo(3.484)]);
});

test('growth is read from the two longest scores', () => {
  expect(
    growthExponent([
      [10, 90],
      [100, 100],
      [1000, 10_000],
    ]),
  ).toBeCloseTo(2);
  expect(growthExponent([[10, 90]])).toBeUndefined();
});

test.each(SCORE_KINDS)(
  'the seeded %s is the same every time, with all its bars in each staff',
  (kind) => {
    const score = seededScore(kind, 7);
    expect(seededScore(kind, 7)).toBe(score);
    expect(score.match(/ \|$/gm)).toHaveLength(7 * (score.split('\\new Staff ').length - 1));
  },
);
