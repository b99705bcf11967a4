import { expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

/** From the middle of each head to the tip of its upward stem, in staff spaces. */
function lengths(notes) {
  const marks = marksOf(`{ \\autoBeamOff \\cadenzaOn \\stemUp ${notes} }`);
  const heads = marks.filter(({ grob }) => grob === 'NoteHead');
  return marks
    .filter(({ grob }) => grob === 'Stem')
    .map(({ top }, i) => (heads[i].top + heads[i].bottom) / 2 - top);
}

function near(values) {
  return values.map((value) => expect.closeTo(value, 2));
}

it.each([
  ['quarters', "a'4 b' c'' d'' g'' c'''", [3.5, 3.333, 3.167, 3, 2.5, 2.5]],
  ['eighths', "a'8 b' c'' d'' e'' c'''", [3.5, 3.375, 3.25, 3.125, 3, 3]],
  ['sixteenths', "a'16 b' c'' c'''", [3.5, 3.375, 3.25, 3.25]],
])('tapers the stems of %s from the middle line on', (_name, notes, expected) => {
  const whole = lengths(notes);
  // The tip of a flagged stem may stop short within its flag, so only the losses are compared.
  expect(whole.map((length) => length - whole[0] + 3.5)).toEqual(near(expected));
});

it('starts to taper later on a taller staff', () => {
  const tall = "\\override Staff.StaffSymbol.line-count = 9 c''4 e'' f'' g''";
  expect(lengths(tall)).toEqual(near([3.5, 3.5, 3.333, 3.167]));
});

it('scales the tapered length', () => {
  expect(lengths("\\override Stem.length-fraction = 2 f'4 c'''")).toEqual(near([7, 5]));
});

it('reaches the middle line, unless that is turned off', () => {
  expect(lengths('e4 \\override Stem.no-stem-extend = ##t e4')).toEqual(near([5.5, 3.5]));
});

it('makes room for many slashes', () => {
  const [few, many] = lengths("f'4:8 f'4:128");
  expect(few).toBeCloseTo(3.5);
  expect(many).toBeGreaterThan(4.5);
});
