import { expect, test } from 'vitest';
import { marksOf } from '../../../testing.ts';
import { playedNotes } from '../../performance/midi/testing.ts';

const HORN = `\\addQuote "horn" { \\transposition f g'4( a') b' c'' }`;

test('a quote takes the notes of its own time, at their sounding pitch', () => {
  const quoting = `{ \\transposition bes r4 \\quoteDuring "horn" s2 }`;
  expect(playedNotes(quoting, HORN)).toEqual(['62 384-768', '64 768-1152']);
});

test('a quote brings its slurs, and a cue does not', () => {
  expect(marksOf(`${HORN} \\new Voice \\quoteDuring "horn" s1`, 'Slur')).toHaveLength(1);
  expect(marksOf(`${HORN} \\new Voice \\cueDuring "horn" #UP R1`, 'Slur')).toHaveLength(0);
});

test('a transposed cue prints middle C as the given pitch', () => {
  const top = (music: string): number =>
    marksOf(`${HORN} \\new Voice ${music} s4`, 'NoteHead')[0].top -
    marksOf(`${HORN} \\new Voice ${music} s4`, 'StaffSymbol')[0].top;
  expect(top('\\cueDuring "horn" #UP') - top(`\\transposedCueDuring "horn" #UP g'`)).toBeCloseTo(
    2,
    1,
  );
});
