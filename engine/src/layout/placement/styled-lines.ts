import { type Axis, Interval, type Point, SIDES, X, Y, point } from '../../base/index.ts';
import { Stencil, inkExtent, lineStencil, polygonStencil } from '../../drawing/index.ts';
import { type Grob, P } from '../../interpret/index.ts';
import { lineThickness, staffSpace } from './staff.ts';
import { grobGlyph } from './text.ts';

/** Any grob may be given a style of line. These measures serve those whose type has none for it. */
const USUAL = {
  dashFraction: 0.4,
  arrowLength: 1.3,
  arrowWidth: 0.5,
};

/** The most repetitions of a pattern in one line; past it, the pattern is finer than ink. */
const MAX_REPEATS = 10_000;

function penOf(grob: Grob): number {
  return lineThickness(grob) * grob.number(P.thickness);
}

function lengthOf(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The point `along` the way from one point to another, and `across` to its left, as lengths. */
function beside(from: Point, to: Point, along: number, across: number = 0): Point {
  const length = lengthOf(from, to) || 1;
  const cos = (to.x - from.x) / length;
  const sin = (to.y - from.y) / length;
  return point(from.x + along * cos - across * sin, from.y + along * sin + across * cos);
}

/** The period is adjusted so that the line starts and ends with a whole dash. */
function dashedLine(grob: Grob, from: Point, to: Point, pen: number, isDotted: boolean): Stencil {
  const fraction = isDotted
    ? 0
    : Math.min(1, Math.max(0, grob.get(P.dashFraction) ?? USUAL.dashFraction));
  const wanted = staffSpace(grob) * grob.number(P.dashPeriod);
  if (wanted <= 0) return Stencil.EMPTY;
  const length = lengthOf(from, to);
  const gaps = Math.round(length / wanted - fraction);
  const period = gaps > 0 ? length / (gaps + fraction) : wanted;
  const dash = { on: fraction * period, off: (1 - fraction) * period, phase: 0 };
  return lineStencil(from, to, pen, dash);
}

function zigzagLine(grob: Grob, from: Point, to: Point, pen: number): Stencil {
  const length = lengthOf(from, to);
  const wanted = grob.number(P.zigzagWidth) * staffSpace(grob);
  const count = Math.min(MAX_REPEATS, Math.ceil(length / wanted));
  const width = length / count;
  const stroke = grob.number(P.zigzagLength) * width;
  const height = Math.sqrt(Math.max(0, stroke ** 2 - (width / 2) ** 2));
  const corner = (i: number): Point => beside(from, to, (i * width) / 2, ((i % 2) - 0.5) * height);
  return Stencil.combine(
    Array.from({ length: 2 * count }, (_, i) => lineStencil(corner(i), corner(i + 1), pen)),
  );
}

function trillLine(grob: Grob, from: Point, to: Point): Stencil {
  const wave = grobGlyph(grob, 'scripts.trill_element').aligned(Y, 0);
  const step = wave.x.length;
  if (step <= 0) return Stencil.EMPTY;
  // Each wave overlaps the next, so the last one reaches further than a step.
  const ink = inkExtent(wave, X).or(wave.x);
  const count = Math.min(
    MAX_REPEATS,
    1 + Math.max(0, Math.floor((lengthOf(from, to) - ink.length) / step)),
  );
  const whole = wave.withExtents(ink, wave.y);
  const waves = Array.from({ length: count }, (_, i) => whole.moved(i * step - ink.lo, 0));
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const line = Stencil.combine(waves);
  return (degrees === 0 ? line : line.rotated(degrees, point(0, 0))).moved(from.x, from.y);
}

/** A line in the grob's `style`, and in its `thickness` unless a pen is given. */
export function styledLine(grob: Grob, from: Point, to: Point, pen: number = penOf(grob)): Stencil {
  const style = grob.get(P.style);
  switch (style) {
    case 'none':
      return Stencil.EMPTY;
    case 'zigzag':
      return zigzagLine(grob, from, to, pen);
    case 'trill':
      return trillLine(grob, from, to);
    case 'dashed-line':
    case 'dotted-line':
      return dashedLine(grob, from, to, pen, style === 'dotted-line');
    default:
      return lineStencil(from, to, pen);
  }
}

/** Arrow heads for the ends of a line. */
export function arrows(
  grob: Grob,
  from: Point,
  to: Point,
  atStart: boolean,
  atEnd: boolean,
): Stencil {
  const length = (grob.get(P.arrowLength) ?? USUAL.arrowLength) * staffSpace(grob);
  const width = (grob.get(P.arrowWidth) ?? USUAL.arrowWidth) * staffSpace(grob);
  const head = (tip: Point, tail: Point): Stencil => {
    const corners = [tip, beside(tip, tail, length, width), beside(tip, tail, length, -width)];
    return polygonStencil(corners, penOf(grob));
  };
  return Stencil.combine([
    atEnd ? head(to, from) : Stencil.EMPTY,
    atStart ? head(from, to) : Stencil.EMPTY,
  ]);
}

/** A bracket from the origin. Each pair holds the value for its start and for its end. */
export interface BracketShape {
  readonly end: Point;
  /** The axis along which its edges stand out; `Y` if not given. */
  readonly edgeAxis?: Axis;
  readonly edgeHeight: Interval;
  /** An opening, as lengths from its middle. */
  readonly gap?: Interval;
  readonly flare?: Interval;
  readonly shorten?: Interval;
}

/** A bracket in the grob's line style. A dashed one has solid edges unless `dashed-edge` is set. */
export function bracket(grob: Grob, shape: BracketShape): Stencil {
  const { end, edgeAxis = Y, edgeHeight, gap = Interval.EMPTY } = shape;
  const { flare = Interval.ZERO, shorten = Interval.ZERO } = shape;
  const origin = point(0, 0);
  const length = lengthOf(origin, end);
  const isSolidEdge = grob.get(P.style) === 'dashed-line' && !grob.get(P.dashedEdge);
  const edges: Stencil[] = [];
  const [first, last] = SIDES.map((side) => {
    const along = (side < 0 ? 0 : length) - side * shorten.at(side);
    const corner = beside(origin, end, along - side * flare.at(side));
    const foot = beside(origin, end, along);
    const rise = edgeHeight.at(side);
    const tip = edgeAxis === X ? point(foot.x + rise, foot.y) : point(foot.x, foot.y + rise);
    edges.push(isSolidEdge ? lineStencil(corner, tip, penOf(grob)) : styledLine(grob, corner, tip));
    return corner;
  });
  if (gap.isEmpty) return Stencil.combine([styledLine(grob, first, last), ...edges]);
  return Stencil.combine([
    styledLine(grob, first, beside(origin, end, length / 2 + gap.lo)),
    styledLine(grob, last, beside(origin, end, length / 2 + gap.hi)),
    ...edges,
  ]);
}
