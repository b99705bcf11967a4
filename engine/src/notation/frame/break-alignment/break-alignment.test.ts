import { describe, expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

const SIGNS = ['Clef', 'BarLine', 'KeyCancellation', 'KeySignature', 'TimeSignature'];

describe('break alignment', () => {
  it('orders the signs at a bar line', () => {
    const marks = marksOf('{ \\key g \\major s1 \\clef bass \\key f \\major \\time 3/4 s2. }');
    expect(
      marks
        .map(({ grob }) => grob)
        .filter((grob) => SIGNS.includes(grob))
        .slice(3, 8),
    ).toEqual(SIGNS);
  });

  it('lines up time signatures after the widest key', () => {
    const source = '<< \\new Staff { \\key b \\major s1 } \\new Staff { s1 } >>';
    const [key] = marksOf(source, 'KeySignature');
    const lefts = marksOf(source, 'TimeSignature').map(({ left }) => left - key.right);
    expect(lefts).toEqual([expect.closeTo(1.15), expect.closeTo(1.15)]);
  });
});

describe('the row of signs', () => {
  function clefAndTime(kind: string, size: number): { stride: number; white: number } {
    const source = `{ \\override Staff.Clef.space-alist.time-signature = #'(${kind} . ${size}) s1 }`;
    const [[clef], [time]] = [marksOf(source, 'Clef'), marksOf(source, 'TimeSignature')];
    return { stride: time.left - clef.left, white: time.left - clef.right };
  }

  it('counts a minimum space from the start of a sign, and any other from its end', () => {
    expect(clefAndTime('minimum-space', 6).stride).toBeCloseTo(6);
    expect(clefAndTime('minimum-space', 1).white).toBeCloseTo(0);
    expect(clefAndTime('fixed-space', 6).white).toBeCloseTo(6);
  });

  it('ends a line with the margin of its last sign', () => {
    const source =
      "{ \\override Staff.TimeSignature.space-alist.right-edge = #'(extra-space . 3) s1 \\break \\time 3/4 s2. }";
    const [staff] = marksOf(source, 'StaffSymbol');
    expect(staff.right - marksOf(source, 'TimeSignature')[1].right).toBeCloseTo(3, 0);
  });
});
