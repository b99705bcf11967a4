import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf, textsOf } from '../../../testing.ts';

describe('multi-measure rests', () => {
  it('adds up to its measures with the longest rests', () => {
    const source = '\\compressMMRests R1*7';
    expect(glyphsOf(source, 'MultiMeasureRest').toSorted()).toEqual([
      'rests.0',
      'rests.M1',
      'rests.M2',
    ]);
    expect(textsOf(source, 'MultiMeasureRestNumber')).toEqual(['7']);
  });

  it('has one unnumbered rest to each measure unless it is compressed', () => {
    expect(glyphsOf('{ \\time 3/8 R4.*3 }', 'MultiMeasureRest')).toEqual(Array(3).fill('rests.0'));
    expect(marksOf('{ R1*3 }', 'MultiMeasureRestNumber')).toEqual([]);
  });

  it('is centred between its bar lines', () => {
    const [rest] = marksOf('{ c1 R1 }', 'MultiMeasureRest');
    const [before, after] = marksOf('{ c1 R1 }', 'BarLine');
    expect(rest.left - before.right).toBeCloseTo(after.left - rest.right);
  });
});
