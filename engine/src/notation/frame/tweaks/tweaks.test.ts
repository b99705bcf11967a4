import { expect, it } from 'vitest';
import { type Mark, marksOf, messagesOf } from '../../../testing.ts';

const width = ({ left, right }: Mark): number => right - left;
const height = ({ top, bottom }: Mark): number => bottom - top;

it('offsets the value beneath, also one that an outer context has set', () => {
  const source = "{ \\override Staff.Stem.thickness = 4 g'4 \\offset thickness 2 Stem g' }";
  const [plain, offset] = marksOf(source, 'Stem');
  expect(width(offset) / width(plain)).toBeCloseTo(6 / 4, 1);
});

it('offsets a computed value', () => {
  const [plain, offset] = marksOf("{ g'2 \\offset length 2 Stem g' }", 'Stem');
  expect(height(offset) - height(plain)).toBeCloseTo(1);
});

it('gives each piece of a broken spanner its own value', () => {
  const source = "{ g'1-\\alterBroken height #'(0.5 2) \\< \\break g' g'\\! }";
  const [first, second] = marksOf(source, 'Hairpin');
  expect(height(first)).toBeLessThan(1.2);
  expect(height(second)).toBeGreaterThan(4);
});

it('magnifies music, and goes back to the size before', () => {
  const [before, small, after] = marksOf("{ g'4 \\magnifyMusic 0.5 g' g' }", 'NoteHead');
  expect(height(small) / height(before)).toBeCloseTo(0.5, 1);
  expect(height(after)).toBeCloseTo(height(before));
});

it('suggests the property that a tweak misspells', () => {
  expect(messagesOf("{ \\tweak colour #red g' }")).toEqual([
    expect.stringContaining("did you mean `color'?"),
  ]);
});
