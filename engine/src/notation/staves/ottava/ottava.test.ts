import { describe, expect, it } from 'vitest';
import { marksOf, textsOf } from '../../../testing.ts';

describe('ottava', () => {
  it('writes notes an octave lower until it is cancelled', () => {
    const heads = marksOf("{ \\ottava 1 b''2 \\ottava 0 b' }", 'NoteHead');
    expect(heads[0].top).toBeCloseTo(heads[1].top);
  });

  it('names the interval, and repeats it on each line', () => {
    expect(textsOf("{ \\ottava 2 b'''1 \\break b''' }", 'OttavaBracket')).toEqual(['15', '15']);
  });
});
