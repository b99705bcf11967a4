import { describe, expect, it } from 'vitest';
import { Spring } from '../../../layout/index.ts';
import { marksOf } from '../../../testing.ts';
import { compromise } from './compromise.ts';

const UNCORRECTED = [
  'NoteSpacing.stem-spacing-correction',
  'NoteSpacing.same-direction-correction',
  'NoteSpacing.knee-spacing-correction',
  'StaffSpacing.stem-spacing-correction',
]
  .map((name) => `\\override Score.${name} = 0`)
  .join(' ');

function gap(notes, [from, to]) {
  const marks = marksOf(`{ ${notes} }`);
  const first = marks.find(({ grob }) => grob === from);
  return marks.find(({ grob, left }) => grob === to && left > first.right).left - first.left;
}

describe('the optical correction', () => {
  const HEADS = ['NoteHead', 'NoteHead'];

  it.each([
    ['facing stems', "\\stemUp f'4 \\stemDown f''", HEADS, 0.47, 0.05],
    ['stems that stand apart', "\\stemDown f''4 \\stemUp f'", HEADS, -0.47, 0.05],
    ['stems that miss each other', "\\stemUp f''4 \\stemDown f'", HEADS, 0, 0.005],
    ['a flag', "\\stemUp f'8 \\stemDown f''4", HEADS, 0, 0.005],
    ['a leap upward', "d'4 f'", HEADS, 0.25, 0.005],
    ['a leap downward', "f'4 d'", HEADS, -0.25, 0.005],
    ['a step', "d'4 e'", HEADS, 0, 0.005],
    ['a leap to an accidental', "d'4 fis'", HEADS, 0, 0.005],
    ['a knee', "\\stemUp c'8[ \\stemDown c''']", HEADS, 1.1, 0.15],
    ['an upward stem before a bar', "\\partial 4 f'4 r1", ['NoteHead', 'BarLine'], 0.24, 0.02],
    ['a downward stem before a bar', "\\partial 4 e''4 r1", ['NoteHead', 'BarLine'], -0.24, 0.02],
    ['a downward stem after a bar', "r1 e''4 r", ['BarLine', 'NoteHead'], 0.19, 0.02],
    ['an upward stem after a bar', "r1 f'4 r", ['BarLine', 'NoteHead'], 0, 0.005],
  ])('for %s', (_name, notes, ends, added, tolerance) => {
    const correction = gap(notes, ends) - gap(`${UNCORRECTED} ${notes}`, ends);
    expect(Math.abs(correction - added)).toBeLessThan(tolerance);
  });
});

describe('the white after a time signature', () => {
  /** The white and the signature's width, in a line of its natural length or a stretched one. */
  function measure(kind, isRagged) {
    const marks = marksOf(`\\paper { ragged-right = ${isRagged ? '##t' : '##f'} }
      { \\override Staff.TimeSignature.space-alist.first-note = #'(${kind} . 4) f'2 f' }`);
    const [symbol, head] = ['TimeSignature', 'NoteHead'].map((name) =>
      marks.find(({ grob }) => grob === name),
    );
    return { white: head.left - symbol.right, width: symbol.right - symbol.left };
  }

  it.each([
    ['extra-space', false, true],
    ['semi-fixed-space', false, true],
    ['fixed-space', false, false],
    ['shrink-space', false, false],
    ['semi-shrink-space', false, false],
    ['minimum-space', true, true],
    ['minimum-fixed-space', true, false],
  ])('as %s', (kind, includesSymbol, stretches) => {
    const { white, width } = measure(kind, true);
    expect(white + (includesSymbol ? width : 0)).toBeCloseTo(4, 1);
    expect(measure(kind, false).white > white + 0.01).toBe(stretches);
  });
});

it('keeps the same white after a wide head as after a narrow one', () => {
  const [narrow, wide] = ["f'4 f'", "f'1*1/4 f'4"].map((notes) => {
    const [first, second] = marksOf(`{ ${notes} }`, 'NoteHead');
    return second.left - first.right;
  });
  expect(wide).toBeCloseTo(narrow, 1);
});

describe('the compromise between wishes', () => {
  it('gives each a vote, and obeys the most crowded', () => {
    const agreed = compromise([new Spring(4, 1, 1, 1), new Spring(6, 2, 3, 3)]);
    expect(agreed).toEqual(new Spring(5, 2, 2, 1.5));
  });

  it('leaves headroom beyond the point of touching', () => {
    expect(compromise([new Spring(2, 5)]).ideal).toBeCloseTo(5.3);
  });

  it('is rigid if one of them is', () => {
    expect(compromise([new Spring(4, 1, 1, 0), new Spring(4, 1)]).shrink).toBe(0);
  });
});

it('keeps columns apart that have others between them', () => {
  const [first, second] = marksOf(
    `<< \\new Staff { \\textLengthOn c''4^"a very long text, very long" c''^"next" }
        \\new Staff { c'16 c' c' c' c'4 } >>`,
    'TextScript',
  );
  expect(second.left).toBeGreaterThan(first.right);
});
