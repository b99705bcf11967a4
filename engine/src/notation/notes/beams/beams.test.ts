import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf, messagesOf, printedBy } from '../../../testing.ts';

/** Prints a value for each beam, in the order of the music. */
function perBeam(expression: string, notes: string): string[] {
  const report = `#(lambda (beam) (format #t "~a\\n" ${expression}))`;
  const printed = printedBy(`{ \\override Beam.after-line-breaking = ${report} ${notes} }`);
  return printed.trim().split('\n');
}

function groups(notes: string): number[] {
  return perBeam("(ly:grob-array-length (ly:grob-object beam 'stems))", notes).map(Number);
}

function positions(notes: string): number[] {
  const [pair] = perBeam("(ly:grob-property beam 'positions)", notes);
  return pair.slice(1, -1).split(' . ').map(Number);
}

describe('automatic beams', () => {
  it.each([
    ['4/4', '\\repeat unfold 8 g8', [4, 4]],
    ['4/4', '\\repeat unfold 8 g16 r2', [4, 4]],
    ['3/4', '\\repeat unfold 6 g8', [6]],
    ['6/8', '\\repeat unfold 6 g8', [3, 3]],
    ['4/4', 'g8 g g g16 g r2', [2, 3]],
    ['3/4', 'g8 g g g g g16 g', [2, 2, 3]],
    ['3/4', 'g4. g8 g g', [3]],
    ['3/4', '\\set Timing.beamHalfMeasure = ##f g4. g8 g g', [2]],
  ])('in %s, %s', (meter, notes, expected) => {
    expect(groups(`\\time ${meter} ${notes}`)).toEqual(expected);
  });

  it('take in the first note after a bar line, and remove its flag', () => {
    expect(glyphsOf("{ g'1 g'8 g' g' g' r2 }", 'Flag')).toEqual([]);
  });

  it('stop at a rest', () => {
    expect(groups('g8 g r g g g g g')).toEqual([2, 4]);
  });
});

describe('beam positions', () => {
  it('put each end on, across, under or between the staff lines', () => {
    for (const notes of ["c'8[ d']", "e'16[ b']", "a''8[ c'']", "f'32[ g' a']"]) {
      for (const y of positions(notes)) {
        expect([0, 0.19, 0.5, 0.81]).toContain(Number((y - Math.floor(y)).toFixed(2)));
      }
    }
  });

  it('slope with the notes, but less', () => {
    const [left, right] = positions("e'8[ b']");
    expect(right - left).toBeGreaterThan(0);
    expect(right - left).toBeLessThan(2);
  });

  it('are level over a concave group', () => {
    const [left, right] = positions("e'8[ b' f']");
    expect(right).toBe(left);
  });

  it('reach the middle line from far outside the staff', () => {
    expect(positions('e8[ e]')).toEqual([0, 0]);
  });

  it('make a knee across a wide gap', () => {
    const notes = "{ g8[ d'''] }";
    const [low, high] = marksOf(notes, 'NoteHead');
    const [beam] = marksOf(notes, 'Beam');
    expect(beam.bottom).toBeLessThan(low.top);
    expect(beam.top).toBeGreaterThan(high.bottom);
  });
});

describe('beamlets', () => {
  const beamlet = (notes: string): string =>
    perBeam(
      "(ly:grob-property (ly:grob-array-ref (ly:grob-object beam 'stems) 1) 'beaming)",
      notes,
    )[0];

  it('point to the note with which they share a beat', () => {
    expect(beamlet('g8.[ g16 g8]')).toBe('((0 1) 0)');
    expect(beamlet('g8[ g16 g8.]')).toBe('((0) 0 1)');
  });
});

it('warns of a beam that never ends, and of a note too long for one', () => {
  expect(messagesOf("{ g'8[ g' }")).toContain('unterminated beam');
  expect(messagesOf("{ g'8[ g'4 g'8] }")).toContain('stem does not fit in beam');
});
