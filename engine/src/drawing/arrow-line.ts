import type { Point } from '../base/index.ts';
import { lineStencil, polygonStencil } from './shapes.ts';
import { Stencil } from './stencil.ts';

/** In staff spaces. */
const SHAFT_THICKNESS = 0.1;

/** A line from the origin with arrowheads, each at most `size` and a third of the line long. */
export function arrowLine(to: Point, size: number, atStart: boolean, atEnd: boolean): Stencil {
  const length = Math.hypot(to.x, to.y);
  if (length === 0) return Stencil.EMPTY;
  const head = Math.min(size, length / 3);
  const flare = head / 4;
  const at = (along: number, across: number = 0): Point => ({
    x: (to.x * along - to.y * across) / length,
    y: (to.y * along + to.x * across) / length,
  });
  const tip = (point: number, base: number): Stencil =>
    polygonStencil([at(base, flare), at(point), at(base, -flare)], 0);
  return Stencil.combine([
    lineStencil(at(atStart ? flare : 0), at(length - (atEnd ? flare : 0)), SHAFT_THICKNESS),
    atStart ? tip(0, head) : Stencil.EMPTY,
    atEnd ? tip(length, length - head) : Stencil.EMPTY,
  ]);
}
