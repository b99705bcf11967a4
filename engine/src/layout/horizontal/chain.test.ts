import { expect, test } from 'vitest';
import { SpringChain } from './chain.ts';
import { Spring } from './spring.ts';

function chainOf(...springs) {
  const chain = new SpringChain();
  for (const spring of springs) chain.add(spring);
  return chain;
}

test('springs share extra length by their stretch', () => {
  const chain = chainOf(new Spring(2, 1, 1), new Spring(2, 1, 3));
  const force = chain.forceFor(8);
  expect([chain.lengthOf(0, force), chain.lengthOf(1, force)]).toEqual([3, 5]);
});

test('a spring at its least length leaves the rest of the squeezing to the others', () => {
  const chain = chainOf(new Spring(3, 2.5, 1, 2), new Spring(3, 1, 1, 2));
  const force = chain.forceFor(4);
  expect(chain.lengthOf(0, force)).toBeCloseTo(2.5);
  expect(chain.lengthOf(1, force)).toBeCloseTo(1.5);
});

test('a rod holds a run of springs apart', () => {
  const chain = chainOf(new Spring(2, 1), new Spring(2, 1), new Spring(2, 1));
  chain.addRod(0, 2, 7);
  expect(chain.length(-1, 0, 2)).toBeCloseTo(7);
  expect(chain.length(chain.forceFor(8.5))).toBeCloseTo(8.5);
});

test('a chain pressed as far as it goes is as long as its springs at their shortest', () => {
  const springs = [new Spring(3, 1), new Spring(3, 1, 1, 0), new Spring(1, 2, 1, 0)];
  const chain = chainOf(...springs);
  expect(springs.map(({ shortest }) => shortest)).toEqual([1, 3, 2]);
  expect(chain.length(-100)).toBe(6);
  expect([6, 6.01].map((length) => chain.isAtLeast(0, 3, length))).toEqual([true, false]);
});
