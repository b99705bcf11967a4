import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

describe('trills', () => {
  it('end before the sign of the next', () => {
    const [first, second] = marksOf(
      "{ c''2\\startTrillSpan d''\\startTrillSpan e''1\\stopTrillSpan }",
      'TrillSpanner',
    );
    expect(first.right).toBeLessThanOrEqual(second.left);
  });

  it("show their pitch's accidental unless it has stood earlier in the bar", () => {
    const after = (note: string): string[] =>
      glyphsOf(`{ ${note}2 \\pitchedTrill e''\\startTrillSpan fis'' }`, 'TrillPitchAccidental');
    expect(after("g''")).toEqual(['accidentals.sharp']);
    expect(after("fis''")).toEqual([]);
  });
});
