import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf, textsOf } from '../../../testing.ts';
import { countInRests } from './counting.ts';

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

describe('counting silent measures', () => {
  const coins = [8, 4, 2, 1, 1 / 2];

  it.each([
    ['the longest rest that a measure holds', 3 / 2, false, 1, [0]],
    ['the next longer one on request', 3 / 2, true, 1, [-1]],
    ['no longer one for a measure that is a note value', 2, true, 1, [-1]],
    ['the shortest for a measure that holds none', 1 / 8, false, 1, [1]],
    ['the fewest rests', 2, false, 9, [-3, -3, -1]],
  ])('takes %s', (_rule, measure, roundsUp, count, logs) => {
    expect(countInRests({ measure, coins, roundsUp }, count)).toEqual(logs);
  });

  it('widens a measure by a space for each doubling of its length', () => {
    const width = (time: string): number => {
      const bars = marksOf(
        `\\compressMMRests { \\time ${time} R1*${time}*32 R1*${time}*32 }`,
        'BarLine',
      );
      return bars[1].left - bars[0].left;
    };
    expect(width('8/4') - width('4/4')).toBeCloseTo(1);
  });
});
