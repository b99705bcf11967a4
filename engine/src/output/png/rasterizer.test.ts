import { expect, test } from 'vitest';
import { Interval } from '../../base/index.ts';
import { type Ink, type Stroke, roundStroke } from '../../drawing/index.ts';
import { rasterize } from './rasterizer.ts';

const SIDE = 100;

/** The area that is inked when a unit is a pixel. */
function area(ink: Ink): number {
  const frame = { x: new Interval(0, SIDE), y: new Interval(0, SIDE) };
  const size = { width: SIDE, height: SIDE, isTransparent: false };
  const { data } = rasterize({ ink, frame, scale: 1, number: 1 }, 25.4, size).pixels();
  return data.reduce((sum, grey) => sum + 1 - grey / 255, 0);
}

function path(verbs: string, coordinates: number[], isFilled: boolean, stroke?: Stroke): Ink {
  return { kind: 'path', outline: { verbs, coordinates }, isFilled, stroke };
}

const CLOCKWISE = [20, 20, 20, 60, 60, 60, 60, 20];
const LINE = [10, 10, 70, 90];

test.each<[string, Ink, number]>([
  [
    'a thin box',
    { kind: 'box', box: { x: new Interval(3.3, 3.9), y: new Interval(1.2, 51.2) }, blot: 0 },
    30,
  ],
  ['a triangle', path('MLLZ', [10, 10, 90, 30, 10, 70], true), 2400],
  ['a shape partly off the page', path('MLLLZ', [-50, -50, 10, -50, 10, 20, -50, 20], true), 200],
  ['a ring', path('MLLLZMLLLZ', [...CLOCKWISE, 30, 30, 50, 30, 50, 50, 30, 50], true), 1200],
  ['a fill with its stroke', path('MLLLZ', CLOCKWISE, true, roundStroke(10)), 2400 + 25 * Math.PI],
  [
    'a mitred frame',
    path('MLLLZ', CLOCKWISE, false, { width: 10, cap: 'butt', join: 'miter' }),
    1600,
  ],
  [
    'a bevelled frame',
    path('MLLLZ', CLOCKWISE, false, { width: 10, cap: 'butt', join: 'bevel' }),
    1550,
  ],
  [
    'a line with square ends',
    path('ML', LINE, false, { width: 4, cap: 'square', join: 'round' }),
    416,
  ],
  [
    'a dashed line',
    path('ML', LINE, false, {
      width: 4,
      cap: 'butt',
      join: 'round',
      dash: { on: 3, off: 7, phase: 0 },
    }),
    120,
  ],
])('%s covers its area', (_, ink, expected) => {
  expect(area(ink) / expected).toBeCloseTo(1, 2);
});

test('a shape that is not finite draws nothing', () => {
  expect(area(path('MLLZ', [0, 0, Infinity, 5, NaN, 9], true))).toBe(0);
});
