import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

describe('drums', () => {
  it('gives each drum its head', () => {
    expect(glyphsOf('\\drums { sn4 hh cymc }', 'NoteHead').toSorted()).toEqual([
      'noteheads.s2',
      'noteheads.s2cross',
      'noteheads.s2xcircle',
    ]);
  });

  it('puts the bass drum two spaces under the snare, or as another kit says', () => {
    const distance = (settings: string): number => {
      const [a, b] = marksOf(
        `\\new DrumStaff \\with { ${settings} } \\drummode { sn bd }`,
        'NoteHead',
      );
      return Math.abs(a.top - b.top);
    };
    expect(distance('')).toBeCloseTo(2);
    expect(distance('drumStyleTable = #agostini-drums-style')).toBeCloseTo(2.5);
  });

  it('marks open and closed hi-hats', () => {
    const signs = glyphsOf('\\drums { hho4 hhc hh }', 'Script');
    expect(signs.toSorted()).toEqual(['scripts.open', 'scripts.stopped']);
  });
});
