import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

describe('keys', () => {
  it.each([
    ['e \\major', 4, 'sharp'],
    ['c \\minor', 3, 'flat'],
    ['a \\dorian', 1, 'sharp'],
    ['c \\locrian', 5, 'flat'],
  ])('gives %s its accidentals', (key, count, sign) => {
    expect(glyphsOf(`{ \\key ${key} s1 }`, 'KeySignature')).toEqual(
      Array(count).fill(`accidentals.${sign}`),
    );
  });

  it('cancels only what the new key drops', () => {
    expect(glyphsOf('{ \\key b \\major s1 \\key d \\major s1 }', 'KeyCancellation')).toHaveLength(
      3,
    );
    expect(glyphsOf('{ \\key d \\major s1 \\key b \\major s1 }', 'KeyCancellation')).toEqual([]);
  });

  it('shows a change to C major even when cancellations are off', () => {
    const change = (key: string): string =>
      `{ \\set Staff.printKeyCancellation = ##f \\key d \\major s1 \\key ${key} \\major s1 }`;
    expect(glyphsOf(change('c'), 'KeyCancellation')).toHaveLength(2);
    expect(glyphsOf(change('f'), 'KeyCancellation')).toHaveLength(0);
  });

  it('repeats the key on each line, but not its cancellation', () => {
    const source = '{ \\key f \\major s1 \\break \\key g \\major s1 \\break s1 }';
    expect(marksOf(source, 'KeySignature').map(({ system }) => system)).toEqual([0, 0, 1, 2]);
    expect(marksOf(source, 'KeyCancellation').map(({ system }) => system)).toEqual([0]);
  });
});
