import { expect, test } from 'vitest';
import { messagesOf } from '../../../testing.ts';
import { actionOf, readCommand } from './fingering.ts';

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
