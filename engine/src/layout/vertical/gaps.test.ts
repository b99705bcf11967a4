import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chainLength, chainPositions, forceToSpan, gapFor, rigidGap } from './gaps.ts';

describe('a chain of vertical gaps', () => {
  it('shares spare room in proportion to stretchability', () => {
    const gaps = [gapFor({ basic: 10, stretch: 1 }, 0), gapFor({ basic: 10, stretch: 3 }, 0)];
    expect(chainPositions(gaps, forceToSpan(gaps, 28))).toEqual([12, 28]);
  });

  it('leaves a gap that a collision has widened until the others catch up', () => {
    const gaps = [gapFor({ basic: 10, stretch: 1 }, 15), gapFor({ basic: 10, stretch: 1 }, 0)];
    expect(chainPositions(gaps, forceToSpan(gaps, 28))).toEqual([15, 28]);
    expect(chainPositions(gaps, forceToSpan(gaps, 40))).toEqual([20, 40]);
  });

  it('cannot be pressed below its minimum distances', () => {
    const gaps = [gapFor({ basic: 12, minimum: 8 }, 0), rigidGap(5)];
    expect(chainLength(gaps, forceToSpan(gaps, 14))).toBeCloseTo(14);
    expect(forceToSpan(gaps, 12.9)).toBe(-Infinity);
  });

  it('reaches any length that is not below its least', () => {
    const length = fc.integer({ min: 1, max: 20 });
    const gap = fc
      .tuple(length, length, length, length)
      .map(([basic, minimum, stretch, clearance]) =>
        gapFor({ basic, minimum, stretch }, clearance),
      );
    fc.assert(
      fc.property(fc.array(gap, { minLength: 1 }), fc.nat(200), (gaps, extra) => {
        const wanted = chainLength(gaps, -Infinity) + extra + 0.01;
        expect(chainLength(gaps, forceToSpan(gaps, wanted))).toBeCloseTo(wanted);
      }),
    );
  });
});
