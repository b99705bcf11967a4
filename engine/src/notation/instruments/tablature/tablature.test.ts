import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

const STRING_DISTANCE = 1.5;

/** Each head as `string:fret`, in time and then from the first string down. */
function stops(music: string): string {
  const marks = marksOf(`\\new TabStaff { ${music} }`);
  const top = marks.find(({ grob }) => grob === 'StaffSymbol')?.top ?? 0;
  return marks
    .filter(({ grob }) => grob === 'TabNoteHead')
    .map((head) => ({
      x: Math.round((head.left + head.right) / 2),
      string: 1 + Math.round(((head.top + head.bottom) / 2 - top) / STRING_DISTANCE),
      fret: head.text,
    }))
    .toSorted((a, b) => a.x - b.x || a.string - b.string)
    .map(({ string, fret }) => `${string}:${fret}`)
    .join(' ');
}

describe('tablature', () => {
  it.each([
    ['the highest string that has the note', "e, c e' g'", '6:0 5:3 1:0 1:3'],
    ['a string for each note of a chord', "<c e g c'>", '2:1 3:0 4:2 5:3'],
    ['the string that is asked for', "e'\\3", '3:9'],
    ['strings written after a chord', "<a cis'>\\5\\4", '4:11 5:12'],
    ['an open string under the minimum fret', "\\set minimumFret = 5 c' e'", '3:5 1:0'],
    [
      'no open string if restrained',
      "\\set minimumFret = 5 \\set restrainOpenStrings = ##t e'",
      '2:5',
    ],
    ['a named string before a higher note', "\\set maximumFretStretch = 6 <c'\\2 d'>", '2:1 3:7'],
    ['a fret within reach of the others', "<c' c''>", '1:8 3:5'],
    ['the fret to touch for a harmonic', '\\harmonicByRatio #3/7 a,\\5', '5:9.7'],
    ['only the first of two tied notes', 'a2~ a', '3:2'],
  ])('takes %s', (_rule, music, expected) => {
    expect(stops(music)).toBe(expected);
  });

  it('draws one staff, with a line for each string', () => {
    const source = '\\new TabStaff \\with { stringTunings = #bass-tuning } { c, }';
    const staves = marksOf(source, 'StaffSymbol');
    expect(staves.map(({ top, bottom }) => Math.round((bottom - top) / STRING_DISTANCE))).toEqual([
      3,
    ]);
  });

  it('warns of a note that no string has, and of a string that is not there', () => {
    expect(messagesOf('\\new TabStaff { c, }').join()).toContain('No string for pitch');
    expect(messagesOf('\\new TabStaff { c\\9 }').join()).toContain('no string 9');
  });

  it('shows stems only in full notation, and two for a half note', () => {
    expect(marksOf('\\new TabStaff { c2 c4 }', 'Stem')).toEqual([]);
    const stems = marksOf('\\new TabStaff { \\tabFullNotation c2 c4 }', 'Stem');
    const [narrow, wide] = stems.map(({ left, right }) => right - left).toSorted((a, b) => a - b);
    expect(wide - narrow).toBeCloseTo(0.5);
  });
});
