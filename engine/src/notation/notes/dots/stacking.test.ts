import { expect, it } from 'vitest';
import { Counters } from '../../../base/index.ts';
import { stackDots } from './stacking.ts';

function stacked(positions: readonly number[], direction: number = 0): readonly number[] {
  const wishes = positions.map((position) => ({ position, direction, avoidsLines: true }));
  return stackDots(wishes, (position) => position % 2 === 0, new Counters());
}

it('leaves a dot in its space', () => {
  expect(stacked([1])).toEqual([1]);
});

it('moves a dot off a line: up, unless it wants to go down', () => {
  expect(stacked([2])).toEqual([3]);
  expect(stacked([2], -1)).toEqual([1]);
});

it('sends the lower dot of a second down when the space above is taken', () => {
  expect(stacked([0, 1])).toEqual([-1, 1]);
});

it('gives every dot of a cluster a space of its own', () => {
  const places = stacked([-2, -1, 0, 1, 2]);
  expect(new Set(places).size).toBe(5);
  expect(places.filter((place) => place % 2 === 0)).toEqual([]);
});
