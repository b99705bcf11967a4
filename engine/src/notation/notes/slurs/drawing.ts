import { Bezier, type Point, point } from '../../../base/index.ts';
import { Stencil, crescentStencil } from '../../../drawing/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { lineThickness } from '../../../layout/index.ts';
import { type Scm, T, as, toArray } from '../../../scheme/index.ts';
import { P } from './words.ts';

const MAX_DASHES = 1000;

export function curveOf(grob: Grob): Bezier | undefined {
  const points = grob.get(P.controlPoints);
  return points && points.length >= 4
    ? new Bezier(points[0], points[1], points[2], points[3])
    : undefined;
}

/** The curve with its middle control points moved across its chord. */
function swollen({ p0, p1, p2, p3 }: Bezier, amount: number): Bezier {
  const length = Math.hypot(p3.x - p0.x, p3.y - p0.y) || 1;
  const shift = ({ x, y }: Point): Point =>
    point(x - (amount * (p3.y - p0.y)) / length, y + (amount * (p3.x - p0.x)) / length);
  return new Bezier(p0, shift(p1), shift(p2), p3);
}

/** The drawn stretches of a curve, as parameters, from `(start stop fraction period)` lists. */
function dashes(definition: Scm, length: number): [number, number][] {
  return toArray(definition).flatMap((part): [number, number][] => {
    const [start = 0, stop = 1, fraction = 1, period = 1] = as(T.numbers, part) ?? [];
    if (fraction >= 1 || period <= 0) return [[start, stop]];
    const gaps = Math.min(MAX_DASHES, Math.round(((stop - start) * length) / period));
    const step = (stop - start) / (gaps + fraction);
    return Array.from({ length: gaps + 1 }, (_, i) => [
      start + i * step,
      start + (i + fraction) * step,
    ]);
  });
}

/** Draws a slur or a tie: thin at its ends and `thickness` thicker in its middle. */
export function drawBow(grob: Grob): Stencil | undefined {
  const curve = curveOf(grob);
  return curve && drawCurve(grob, curve);
}

/** Any curve in the manner of a slur, with the grob's thickness and dashes. */
export function drawCurve(grob: Grob, curve: Bezier): Stencil {
  const unit = lineThickness(grob);
  const pen = unit * grob.number(P.lineThickness);
  const swell = (unit * grob.number(P.thickness)) / 2;
  const outer = swollen(curve, swell);
  const inner = swollen(curve, -swell);
  const definition = grob.get(P.dashDefinition);
  if (!definition) return crescentStencil(outer, inner, pen);
  const length = Math.hypot(curve.p3.x - curve.p0.x, curve.p3.y - curve.p0.y);
  return Stencil.combine(
    dashes(definition, length).map(([from, to]) =>
      crescentStencil(outer.slice(from, to), inner.slice(from, to), pen),
    ),
  );
}
