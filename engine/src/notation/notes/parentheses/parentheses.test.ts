import { describe, expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

describe('parentheses', () => {
  it("enclose a note's accidental and dot", () => {
    const source = "{ \\parenthesize fis'2. }";
    const [pair] = marksOf(source, 'Parentheses');
    expect(pair.left).toBeLessThan(marksOf(source, 'Accidental')[0].left);
    expect(pair.right).toBeGreaterThan(marksOf(source, 'Dots')[0].right);
  });

  it('come in one pair for a chord, and one for each note marked by itself', () => {
    expect(marksOf("{ \\parenthesize <c' g'>1 }", 'Parentheses')).toHaveLength(1);
    expect(marksOf("{ <\\parenthesize c' \\parenthesize g'>1 }", 'Parentheses')).toHaveLength(2);
  });
});
