import { expect, it } from 'vitest';
import { marksOf, printedBy, textsOf } from '../../../testing.ts';

it('scales the notes, whatever the length of its groups', () => {
  const source = '#(display (ly:music-length #{ \\tuplet 3/2 4 { c8 c c c c c } #}))';
  expect(printedBy(source)).toBe('#<Mom 1/2>');
});

it('cuts a long tuplet into groups', () => {
  expect(textsOf("{ \\tuplet 3/2 4 { g'8 g' g' g' g' g' } }", 'TupletNumber')).toEqual(['3', '3']);
});

it('leaves out the bracket only where a beam spans just the tuplet', () => {
  const brackets = (notes: string): number => marksOf(`{ ${notes} }`, 'TupletBracket').length;
  expect(brackets("\\tuplet 3/2 { g'8 g' g' }")).toBe(0);
  expect(brackets("\\tuplet 3/2 { g'4 g'8 }")).toBe(1);
  expect(brackets("g'8[ \\tuplet 3/2 { g'16 g' g'] }")).toBe(1);
});

it('puts an outer bracket beyond an inner one', () => {
  const source = "{ \\tuplet 3/2 { g'2 \\tuplet 3/2 { g'4 g' g' } g'2 } }";
  const [outer, inner] = marksOf(source, 'TupletBracket').toSorted((a, b) => a.left - b.left);
  expect(outer.bottom).toBeLessThan(inner.top);
});
