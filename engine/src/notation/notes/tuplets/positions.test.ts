import { expect, it } from 'vitest';
import { printedBy } from '../../../testing.ts';

/** The heights of the ends of a triplet's bracket, in staff spaces above the middle line. */
function ends(notes, settings = '') {
  const show = "#(lambda (grob) (display (ly:grob-property grob 'positions)))";
  const printed = printedBy(`{ \\override TupletBracket.after-line-breaking = ${show}
    \\override TupletBracket.bracket-visibility = ##t ${settings} \\tuplet 3/2 { ${notes} } }`);
  return printed.slice(1, -1).split(' . ').map(Number);
}

const UP = '\\stemUp \\tupletUp';
const FREE = '\\override TupletBracket.staff-padding = ##f';

it.each([
  ['rises with the melody', "a'4 b' d''", 1],
  ['falls with it', "d''4 b' a'", -1],
  ['is level if the chords open out', "a'4 b' <f' d''>", 0],
  ['is level while the stems end within the staff', "c'4 d' e'", 0],
  ['gives a rest no say', "r4 d'' d''", 0],
  ['follows a beam, even within the staff', "c'8 d' e'", 1],
])('%s', (_name, notes, way) => {
  const [left, right] = ends(notes, UP);
  expect(Math.sign(right - left)).toBe(way);
});

it('rests on the furthest stem, and is lifted by its padding', () => {
  expect(ends("f'4 c''' f'", UP)[0]).toBeCloseTo(4 + 2.5 + 1.1);
});

it('rests on the staff where no note stands out', () => {
  expect(ends("c'4 c' c'", UP)[0]).toBeCloseTo(2.05 + 0.25 + 1.1);
});

it('lies in a space if it is level within the staff', () => {
  expect(ends('b4 b b', `${UP} ${FREE}`)).toEqual([1.5, 1.5]);
});

it('passes scripts, unless it is told not to', () => {
  const notes = "a'4 a'^> a'";
  const [under] = ends(notes, `${UP} \\override TupletBracket.avoid-scripts = ##f`);
  expect(ends(notes, UP)[0]).toBeGreaterThan(under + 0.5);
});
