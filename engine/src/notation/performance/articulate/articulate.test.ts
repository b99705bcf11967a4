import { expect, test } from 'vitest';
import { midiEventsOf, playedNotes } from '../midi/testing.ts';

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

test('a dot under a slur is a portato', () => {
  expect(played("c'4( d'-. e')")[1]).toBe('62 384-672');
});

test('a grace note takes the silence after a note before it takes the sound', () => {
  expect(played("c'2 \\grace d'8 e'2")[0]).toBe('60 0-672');
  expect(played("c'2-- \\grace d'4*10/9 e'2")[0]).toBe('60 0-672');
});

test('words change the tempo, and "a tempo" takes the last change back', () => {
  const music = `\\articulate { \\tempo 4 = 100 c'1 d'^"Rit." e'^"a tempo" f'^"poco rall." }`;
  const tempos = midiEventsOf(music, '\\include "articulate.ly"')
    .filter(({ type }) => type === 'setTempo')
    .map(({ microsecondsPerBeat }) => Math.round(60e6 / microsecondsPerBeat));
  expect(tempos).toEqual([100, 60, 100, 90]);
});
