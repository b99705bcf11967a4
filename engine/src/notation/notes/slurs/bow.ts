import { Bezier, type Point, X, Y, point } from '../../../base/index.ts';
import { Stencil, crescentStencil } from '../../../drawing/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { lineThickness } from '../../../layout/index.ts';
import { type Scm, T, as, toArray } from '../../../scheme/index.ts';
import { P } from './words.ts';

/** The control points of a bow lie at most this share of its width from its ends. */
export const MAX_INDENT: number = 1 / 3.1;
const NEWTON_STEPS = 8;
const MAX_DASHES = 1000;

/** The height of the control points: in proportion to the width at first, and never `limit`. */
export function bowHeight(width: number, limit: number, ratio: number): number {
  return ((2 * limit) / Math.PI) * Math.atan((Math.PI * width * ratio) / (2 * limit));
}

/** How far the control points lie from the ends: a long bow is flat in its middle. */
export function bowIndent(width: number, limit: number): number {
  return (2 * limit * width) / (width + (2 * limit) / MAX_INDENT);
}

/** The height of a curve that runs from left to right; beyond its ends, that of the nearer end. */
export function heightAt(curve: Bezier, x: number): number {
  const { p0, p1, p2, p3 } = curve;
  if (x <= p0.x) return p0.y;
  if (x >= p3.x) return p3.y;
  let t = (x - p0.x) / (p3.x - p0.x);
  for (let step = 0; step < NEWTON_STEPS && t >= 0 && t <= 1; step++) {
    const error = curve.coordinate(t, X) - x;
    if (Math.abs(error) < 1e-7) return curve.coordinate(t, Y);
    const u = 1 - t;
    t -= error / (3 * (u * u * (p1.x - p0.x) + 2 * u * t * (p2.x - p1.x) + t * t * (p3.x - p2.x)));
  }
  return curve.coordinate(curve.solve(X, x)[0] ?? 0, Y);
}

/** 1 at no distance or less, falling steeply to 0 at `threshold`; `sharpness` is a share of that. */
export function closeness(distance: number, threshold: number, sharpness: number = 0.1): number {
  if (distance < 0) return 1;
  if (distance >= threshold) return 0;
  return (sharpness * (threshold - distance)) / (distance + sharpness * threshold);
}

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
  const pen = unit * (grob.get(P.lineThickness) ?? 1);
  const swell = (unit * (grob.get(P.thickness) ?? 1)) / 2;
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
