// Plain shapes for the signs that are drawn to measure. Lengths are in staff spaces.
import type { Box } from '../../base/index.ts';
import { Pen, joinOutlines } from '../outline.ts';
import { Figure } from '../smufl/figure.ts';

/** How far a control point lies along the tangent of a quarter circle, in radii. */
const ROUNDNESS = 0.5523;
const CURVE_STEPS = 16;

export function oval({ x, y }: Box): Figure {
  const pen = new Pen();
  pen.moveTo(1, 0);
  for (const [u, v] of [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ]) {
    const [s, t] = [-v, u];
    pen.curveTo(u + ROUNDNESS * s, v + ROUNDNESS * t, s + ROUNDNESS * u, t + ROUNDNESS * v, s, t);
  }
  return new Figure(pen.finish()).fitted(x.lo, x.hi, y.lo, y.hi);
}

export function inset({ x, y }: Box, across: number, up: number): Box {
  return { x: x.widened(-across), y: y.widened(-up) };
}

/** A figure with another cut out of it. */
export function pierced(figure: Figure, hole: Figure): Figure {
  return new Figure(joinOutlines([figure.plus().outline, hole.plus().reversed().outline]));
}

/** An oval ring, with the thickness of its sides and that of its top and bottom. */
export function ring(box: Box, sides: number, ends: number): Figure {
  return pierced(oval(box), oval(inset(box, sides, ends)));
}

/** A Bézier curve, given as x and y of its four points, that swells from its ends to its middle. */
export function curve(controls: readonly number[], ends: number, middle: number = ends): Figure {
  const [left, right]: number[][][] = [[], []];
  for (let step = 0; step <= CURVE_STEPS; step++) {
    const t = step / CURVE_STEPS;
    const s = 1 - t;
    const along = (weights: number[]): number[] =>
      [0, 1].map((axis) => weights.reduce((sum, w, i) => sum + w * controls[2 * i + axis], 0));
    const [x, y] = along([s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3]);
    const [dx, dy] = along([-s * s, s * s - 2 * s * t, 2 * s * t - t * t, t * t]);
    const half = (ends + (middle - ends) * 4 * s * t) / 2 / Math.hypot(dx, dy);
    left.push([x - dy * half, y + dx * half]);
    right.unshift([x + dy * half, y - dx * half]);
  }
  return Figure.polygon(...[...left, ...right].flat());
}

/** An upside-down V that fills the box, with the widths of its left and right legs at the foot. */
export function gable({ x, y }: Box, left: number, right: number): Figure {
  const slope = y.length / (x.length / 2);
  const crotch = [x.center + (left - right) / 2, y.hi - (slope * (left + right)) / 2];
  return Figure.polygon(
    x.lo,
    y.lo,
    x.lo + left,
    y.lo,
    ...crotch,
    x.hi - right,
    y.lo,
    x.hi,
    y.lo,
    x.center,
    y.hi,
  );
}
