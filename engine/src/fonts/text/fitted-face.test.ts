import { expect, test } from 'vitest';
import { marksOf } from '../../testing.ts';

function heightOf(markup: string): number {
  const [{ top, bottom }] = marksOf(`{ c'1^\\markup ${markup} }`, 'TextScript');
  return bottom - top;
}

// The heights are those that GNU LilyPond 2.24.1 gives.
test.each([
  ['\\sans Hx', 1.604],
  ['\\sans \\italic (Q)', 2.099],
  ['\\sans 123', 1.641],
  ['\\typewriter x', 0.922],
  ['\\typewriter gly', 1.738],
  ['\\typewriter \\bold Allegro', 1.758],
])('%s is as tall as in Nimbus', (markup, height) => {
  expect(Math.abs(heightOf(markup) - height)).toBeLessThan(0.02);
});

test('a font that is asked for by its own name keeps its heights', () => {
  expect(heightOf(`\\override #'(font-name . "Cousine") x`)).toBeCloseTo(1.162, 2);
});
