import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf, textsOf } from '../../../testing.ts';

function names(chords: string): string[] {
  return textsOf(`\\chords { ${chords} }`, 'ChordName').map((text) => text.replaceAll(' ', ''));
}

describe('chord names', () => {
  it.each([
    ['g:m', 'Gm'],
    ['g:aug', 'G+'],
    ['g:dim7', 'G°7'],
    ['g:m7.5-', 'Gø'],
    ['g:m11', 'Gm11'],
    ['g:6', 'G6'],
    ['g:9', 'G9'],
    ['g:6.9', 'G69'],
    ['g:sus2', 'Gsus2'],
    ['g:13', 'G913'],
    ['g:7sus4', 'G7sus4'],
    ['g:5', 'G5'],
    ['g:4', 'G4sus43'],
    ['g:7/d', 'G7/D'],
    ['g/+a', 'G/A'],
    ['\\set additionalPitchPrefix = "add" g:3.5.9', 'Gadd9'],
    ['\\set chordNameLowercaseMinor = ##t g:m7', 'g7'],
    ['\\germanChords b/fis', 'H/fis'],
    ['\\germanChords bes/ees', 'B/es'],
    ['\\frenchChords d:m', 'Rém'],
    ['r', 'N.C.'],
  ])('names %s as %s', (chord, name) => {
    expect(names(chord)).toEqual([name]);
  });

  it('names roots in the language of the input', () => {
    expect(textsOf('\\language italiano \\chords { sol }', 'ChordName')).toEqual(['Sol']);
    expect(textsOf('\\language deutsch \\chords { h }', 'ChordName')).toEqual(['H']);
  });

  it('draws the accidentals of the root and of altered steps', () => {
    const glyphs = glyphsOf('\\chords { fis:7.9- }', 'ChordName');
    expect(glyphs.toSorted()).toEqual(['accidentals.flat', 'accidentals.sharp']);
  });

  it('repeats an unchanged chord only at the start of a line', () => {
    const source = "<< \\chords { \\set chordChanges = ##t a1 a \\break a d } { a'1 a' a' a' } >>";
    const shown = marksOf(source, 'ChordName').map(({ text, system }) => [text, system]);
    expect(shown.map(([text]) => text).toSorted()).toEqual(['A', 'A', 'D']);
    expect(new Set(shown.filter(([text]) => text === 'A').map(([, system]) => system)).size).toBe(
      2,
    );
  });

  it('keeps the name of a chord whose notes are moved by octaves', () => {
    const source = "\\new ChordNames \\dropNote 2 \\dropNote 4 { <g' b' d'' f''> }";
    expect(textsOf(source, 'ChordName')).toEqual(textsOf('\\chords { g:7 }', 'ChordName'));
  });

  it('does not move a note that is dropped from the bottom, or a root put in the bass', () => {
    const tops = (music: string): number[] => marksOf(music, 'NoteHead').map(({ top }) => top);
    expect(tops("\\dropNote 3 { <g' b' d''> }")).toEqual(tops("{ <g' b' d''> }"));
    expect(tops('\\chordmode { g/g }')).toHaveLength(3);
    const heights = tops('\\chordmode { g/g }').toSorted((a, b) => a - b);
    expect(heights[2] - heights[0]).toBeCloseTo(5.5, 1);
  });
});
