import { expect, test } from 'vitest';
import { engraveText } from '../testing.ts';

test('skyline steps grow with the music, and do not depend on the glyphs that a process has met', () => {
  const steps = (bars) =>
    engraveText(`\\repeat unfold ${bars} { c'1^"ǽǿ"_\\sfz }`).profile.counters.skylineSteps;
  const cold = steps(2);
  expect(steps(2)).toBe(cold);
  expect(steps(4)).toBeGreaterThan(1.5 * cold);
});
