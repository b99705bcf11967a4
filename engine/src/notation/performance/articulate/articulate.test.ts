import { expect, test } from 'vitest';
import { playedNotes } from '../midi/testing.ts';

function played(music: string): string[] {
  return playedNotes(`\\articulate { ${music} }`, '\\include "articulate.ly"');
}

test('notes are detached, except within a slur', () => {
  expect(played("c'4 d'( e') f'-.")).toEqual([
    '60 0-336',
    '62 384-768',
    '64 768-1104',
    '65 1152-1344',
  ]);
});

test('a turn takes its neighbours from the key', () => {
  expect(played("\\key d \\major e'4\\turn")).toEqual([
    '66 0-96',
    '64 96-192',
    '62 192-288',
    '64 288-384',
  ]);
});

test('an appoggiatura takes half of its main note, dots aside', () => {
  expect(played("\\appoggiatura d'8 c'2.")).toEqual(['62 0-384', '60 384-1056']);
});
