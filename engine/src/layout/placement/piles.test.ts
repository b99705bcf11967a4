import { expect, test } from 'vitest';
import { engraveText } from '../../testing.ts';

test('the work on a pile of scripts does not double with each', () => {
  const steps = (count) =>
    engraveText(`{ c''1${'^.^1'.repeat(count)} }`).profile.counters.skylineSteps;
  expect(steps(6)).toBeLessThan(4 * steps(3));
});
