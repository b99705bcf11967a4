import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf, textsOf } from '../../../testing.ts';

describe('string bends', () => {
  it.each([
    ["gih'", '¼'],
    ["gis'", '½'],
    ["a'", '1'],
    ["bes'", '1½'],
  ])('says how far it is from g to %s', (target, amount) => {
    expect(textsOf(`\\new TabStaff { g'2\\^ ${target} }`, 'BendSpanner')).toEqual([amount]);
  });

  it('hides the fret that is bent to, and shows the one that is released to', () => {
    expect(textsOf("\\new TabStaff { g'2\\^ a'\\^ g' }", 'TabNoteHead')).toEqual(['3', '3']);
  });

  it('goes one level higher for a second bend', () => {
    const bends = marksOf("\\new TabStaff { g'2\\^ a'\\^ b' }", 'BendSpanner');
    const [first, second] = bends.toSorted((a, b) => a.left - b.left);
    expect(first.top - second.top).toBeCloseTo(2.18, 1);
  });

  it('warns of a bend with no note after it', () => {
    expect(messagesOf("\\new TabStaff { g'2\\^ }")).toEqual(['unterminated string bend']);
  });
});
