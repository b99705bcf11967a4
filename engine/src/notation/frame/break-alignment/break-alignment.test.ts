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
