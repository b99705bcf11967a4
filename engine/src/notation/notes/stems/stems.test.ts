import { expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

/** The height of the stem's tip above the middle line, in staff spaces. */
function tip(note: string): number {
  const marks = marksOf(`{ ${note} }`);
  const [staff, head, stem] = ['StaffSymbol', 'NoteHead', 'Stem'].flatMap((name) =>
    marks.filter(({ grob }) => grob === name),
  );
  return (staff.top + staff.bottom) / 2 - (stem.top < head.top ? stem.top : stem.bottom);
}

it('makes stems an octave long, pointing across the middle line', () => {
  expect(tip("f'4")).toBeCloseTo(2);
  expect(tip("e''4")).toBeCloseTo(-2);
});

it('draws stems out to the middle line', () => {
  expect(tip('e4')).toBeCloseTo(0);
});

it('shortens a stem that points away from the staff', () => {
  expect(tip("\\stemUp a''4")).toBeCloseTo(3 + 2.5);
});

it('gives a whole note no stem', () => {
  expect(marksOf("{ g'1 }", 'Stem')).toEqual([]);
});

it('chooses the flag by direction and duration', () => {
  expect(glyphsOf("{ f'8 r e''32 r }", 'Flag')).toEqual(['flags.u3', 'flags.d5']);
});

it('puts the upper head of a second across an upward stem', () => {
  const [lower, upper] = marksOf("{ <f' g'>4 }", 'NoteHead').toSorted((a, b) => b.top - a.top);
  expect(upper.left).toBeGreaterThan(lower.right - 0.15);
});
