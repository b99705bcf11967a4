import { expect, test } from 'vitest';
import { M } from './music-properties.ts';
import { music } from './music.ts';

test('a change to a copy, or to the music within it, leaves the original as it was', () => {
  const inner = music('FingeringEvent', M.digit.is(1));
  const original = music('UnfoldedRepeatedMusic', M.repeatCount.is(2), M.element.is(inner));
  const copy = original.clone().set(M.repeatCount, 3);
  copy.get(M.element)?.set(M.digit, undefined);
  expect([original.get(M.repeatCount), inner.get(M.digit)]).toEqual([2, 1]);
  expect([copy.get(M.repeatCount), copy.get(M.element)?.size]).toEqual([3, 0]);
});

test('properties keep the order in which they were first set', () => {
  const event = music('FingeringEvent', M.digit.is(1), M.direction.is(1)).set(M.digit, 2);
  expect(event.entries).toEqual([
    ['digit', 2],
    ['direction', 1],
  ]);
});
