import { expect, test } from 'vitest';
import { playedNotes } from '../midi/testing.ts';

const INCLUDE = '\\include "swing.ly"';

test('quavers are played as two to one, and a syncopation starts late', () => {
  expect(playedNotes("\\tripletFeel 8 { c'8 d'4 e'8 }", INCLUDE)).toEqual([
    '60 0-256',
    '62 256-640',
    '64 640-768',
  ]);
});

test('shorter notes are left as they are', () => {
  expect(playedNotes("\\tripletFeel 8 { c'16 d' e'8 }", INCLUDE)).toEqual([
    '60 0-96',
    '62 96-192',
    '64 192-384',
  ]);
});
