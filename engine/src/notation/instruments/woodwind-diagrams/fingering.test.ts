import { expect, test } from 'vitest';
import { messagesOf } from '../../../testing.ts';
import { actionOf, readCommand } from './fingering.ts';
import { instrumentNamed } from './instruments.ts';

test('a key without an ending is closed, and one with a fraction partly so', () => {
  expect(actionOf('')).toEqual({ closure: 1 });
  expect(actionOf('3q')).toEqual({ closure: 0.75 });
});

test('a trill runs between the closures on either side of its T', () => {
  expect(actionOf('T')).toEqual({ closure: 0, trill: 1 });
  expect(actionOf('1qT3q')).toEqual({ closure: 0.25, trill: 0.75 });
  expect(actionOf('RT')).toEqual({ closure: 0, trill: 'ring' });
  expect(actionOf('TR')).toEqual({ closure: 'ring', trill: 1 });
});

test('a command names the longest key that fits, even one that looks like an ending', () => {
  expect(readCommand('III', ['I', 'II', 'III'])?.[0]).toBe('III');
  expect(readCommand('RT', ['R'])).toEqual(['R', { closure: 0, trill: 1 }]);
});

test('a key that the instrument lacks is named in a warning', () => {
  const source = String.raw`\markup \woodwind-diagram #'flute #'((lh . (banana)))`;
  expect(messagesOf(source).join()).toContain('banana');
});

test('keys stand where their names say', () => {
  const place = (instrument: string, hand: string, name: string) =>
    instrumentNamed(instrument)
      ?.groups.flatMap((group) => (group.hand === hand ? group.keys : []))
      .find(([key]) => key === name)
      ?.slice(1, 3)
      .map((length) => Math.round(Number(length)));
  // As on GNU LilyPond's pages, in radii of a hole.
  expect(place('oboe', 'rh', 'd')).toEqual([1, 6]);
  expect(place('oboe', 'rh', 'a')).toEqual([-2, 10]);
  expect(place('oboe', 'lh', 'low-b')).toEqual([3, 9]);
  expect(place('clarinet', 'rh', 'one')).toEqual([-1, 10]);
  expect(place('saxophone', 'lh', 'bes')).toEqual([0, 16]);
});
