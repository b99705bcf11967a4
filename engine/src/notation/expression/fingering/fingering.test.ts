import { describe, expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

describe('fingering', () => {
  it('follows the order of the pitches, not that of the input', () => {
    const fingers = marksOf("{ <g'-5 c'-1 e'-3>1 }", 'Fingering').sort((a, b) => a.top - b.top);
    expect(fingers.map(({ text }) => text)).toEqual(['5', '3', '1']);
  });

  it('stands left of an accidental', () => {
    const source = "{ \\set fingeringOrientations = #'(left) <fis'-2>1 }";
    expect(marksOf(source, 'Fingering')[0].right).toBeLessThan(
      marksOf(source, 'Accidental')[0].left,
    );
  });

  it('spreads beside a close chord so that no two touch', () => {
    const source = "{ \\set fingeringOrientations = #'(right) <f'-1 a'-2 c''-4>1 }";
    const [top, middle, bottom] = marksOf(source, 'Fingering').sort((a, b) => a.top - b.top);
    expect(middle.top - top.bottom).toBeCloseTo(0.2);
    expect(bottom.top - middle.bottom).toBeCloseTo(0.2);
  });
});
