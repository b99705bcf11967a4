import { expect, test } from 'vitest';
import { embellishments } from './embellishments.ts';

test('a doubling opens with high G, with high A in its thumb form, and bare in its half form', () => {
  const all = embellishments();
  expect(['dblc', 'tdblc', 'hdblc'].map((name) => all.get(name))).toEqual(['gcd', 'Acd', 'cd']);
});

test('no grace note opens a figure on a note as high as itself', () => {
  const all = embellishments();
  expect(['dblg', 'tdblg', 'tdblA'].map((name) => all.get(name))).toEqual(['gf', 'Agf', 'Ag']);
});
