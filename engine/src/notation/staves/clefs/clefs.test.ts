import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf, messagesOf, textsOf } from '../../../testing.ts';

/** The staff position of each note head. */
function positions(source: string): number[] {
  const [staff] = marksOf(source, 'StaffSymbol');
  return marksOf(source, 'NoteHead').map(
    ({ top, bottom }) => Math.round(staff.top + staff.bottom - top - bottom) + 0,
  );
}

describe('clefs', () => {
  it('puts middle C where each clef says', () => {
    expect(positions("{ c'1 \\clef alto c' \\clef tenor c' \\clef bass c' }")).toEqual([
      -6, 0, 2, 6,
    ]);
  });

  it('moves the notes of a transposing clef, and shows its figure', () => {
    const source = '{ \\clef "treble_8" c\'1 \\clef "bass^(15)" c\'\'\' }';
    expect(positions(source)).toEqual([1, 6]);
    expect(textsOf(source, 'ClefModifier')).toEqual(['8', '(15)']);
  });

  it('draws a change small at the end of a line and full size on the next', () => {
    expect(glyphsOf("{ c'1 \\break \\clef bass c1 }", 'Clef')).toEqual([
      'clefs.G',
      'clefs.F_change',
      'clefs.F',
    ]);
  });

  it('does not repeat a clef that has not changed', () => {
    expect(glyphsOf('{ \\clef bass c1 \\clef bass c1 }', 'Clef')).toEqual(['clefs.F']);
  });

  it('goes back to the staff’s clef after cue notes', () => {
    const source = "{ c'1 \\cueClef bass c' \\cueClefUnset c' }";
    expect(positions(source)).toEqual([-6, 6, -6]);
    expect(glyphsOf(source, 'CueEndClef')).toEqual(['clefs.G']);
  });

  it('names an unknown clef', () => {
    expect(messagesOf('{ \\clef trebel c1 }')[0]).toMatch(/^unknown clef type `trebel'/);
  });
});
