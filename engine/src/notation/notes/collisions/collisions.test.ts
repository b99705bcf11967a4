import { expect, it } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

/** How far the lower voice's head stands right of the upper one's, in head widths. */
function shift(upper: string, lower: string): number {
  const source = `\\new Staff { << { ${upper} } \\\\\n{ ${lower} } >> }`;
  const [first, second] = marksOf(source, 'NoteHead').toSorted(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );
  return (second.left - first.left) / (first.right - first.left);
}

it('leaves voices a third apart in line', () => {
  expect(shift("c''4", "a'4")).toBeCloseTo(0);
});

it('moves the lower voice of a second to the right', () => {
  expect(shift("c''4", "b'4")).toBeCloseTo(1);
});

it('merges equal heads, but not whole notes', () => {
  expect(shift("a'4", "a'4")).toBeCloseTo(0);
  expect(Math.abs(shift("a'1", "a'1"))).toBeCloseTo(1);
});

it('merges differently dotted heads only on request', () => {
  expect(shift("a'4.", "a'4")).toBeCloseTo(-1);
  const merged = "\\new Staff { \\mergeDifferentlyDottedOn << a'4. \\\\ a'4 >> }";
  expect(marksOf(merged, 'NoteHead')).toHaveLength(1);
  expect(marksOf(merged, 'Dots')).toHaveLength(1);
});

it('keeps a rest clear of a note that is still sounding', () => {
  const source = "<< { s4 r4 } \\\\ { a''2 } >>";
  expect(marksOf(source, 'Rest')[0].bottom).toBeLessThan(marksOf(source, 'NoteHead')[0].top);
});

it('stacks the rests of two voices without a message', () => {
  const source = '<< r4 \\\\ r4 >>';
  const [upper, lower] = marksOf(source, 'Rest');
  expect(upper.bottom).toBeLessThan(lower.top);
  expect(messagesOf(`\\version "2.24.0" ${source}`)).toEqual([]);
});

/** How far the first rest stands above the middle line's usual one, in staff spaces. */
function rise(source: string): number {
  const [moved, plain] = [source, '{ r4 }'].map((each) => {
    const [staff, rest] = ['StaffSymbol', 'Rest'].map((name) => marksOf(each, name)[0]);
    return staff.top - rest.top;
  });
  return moved - plain;
}

it('moves a rest by whole spaces near the staff, and by halves beyond it', () => {
  const rises = ["g'", "a'", "b'", "a''", "b''"].map((note) => rise(`<< r4 \\\\ ${note}4 >>`));
  for (const near of rises.slice(0, 2)) expect(near).toBeCloseTo(Math.round(near));
  expect(rises[4] - rises[3]).toBeCloseTo(0.5);
});

it('leaves a rest where it has been put', () => {
  expect(rise("<< b'4\\rest \\\\ b'4 >>")).toBeCloseTo(0);
});

it('piles up the rests of four voices clear of each other', () => {
  const rests = marksOf('<< r4 \\\\ r4 \\\\ r4 \\\\ r4 >>', 'Rest').toSorted(
    (a, b) => a.top - b.top,
  );
  expect(rests).toHaveLength(4);
  for (let i = 1; i < 4; i++) expect(rests[i].top).toBeGreaterThanOrEqual(rests[i - 1].bottom);
});
