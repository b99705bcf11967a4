import { type Bezier, Interval, type Point } from '../base/index.ts';
import type { MusicFont, Outline, ShapedText } from '../fonts/index.ts';
import type { Stroke } from './ink.ts';
import { Stencil } from './stencil.ts';

export function roundStroke(width: number): Stroke {
  return { width, cap: 'round', join: 'round' };
}

/** A music glyph at the origin, or nothing if the font has none of that name. */
export function glyphStencil(font: MusicFont, name: string): Stencil | undefined {
  const glyph = font.glyph(name);
  if (!glyph) return undefined;
  const { scale } = font;
  return new Stencil(
    { kind: 'glyph', glyph, scale },
    glyph.box.x.scaled(scale),
    glyph.box.y.scaled(scale),
  );
}

export function textStencil(text: ShapedText): Stencil {
  return new Stencil({ kind: 'text', text }, text.x, text.y);
}

/** A filled rectangle whose corners are rounded with the diameter `blot`. */
export function boxStencil(x: Interval, y: Interval, blot: number = 0): Stencil {
  if (x.isEmpty || y.isEmpty) return new Stencil(undefined, x, y);
  const box = { x, y };
  return new Stencil({ kind: 'box', box, blot: Math.min(blot, x.length, y.length) }, x, y);
}

function strokedPoints(
  points: readonly Point[],
  verbs: string,
  isFilled: boolean,
  stroke: Stroke,
): Stencil {
  const coordinates = new Array<number>(2 * points.length);
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const { x, y } = points[i];
    coordinates[2 * i] = x;
    coordinates[2 * i + 1] = y;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  const outline: Outline = { verbs, coordinates };
  const radius = stroke.width / 2;
  return new Stencil(
    { kind: 'path', outline, isFilled, stroke: stroke.width > 0 ? stroke : undefined },
    new Interval(left - radius, right + radius),
    new Interval(bottom - radius, top + radius),
  );
}

/** A straight line with round ends. */
export function lineStencil(from: Point, to: Point, width: number, dash?: Stroke['dash']): Stencil {
  return strokedPoints([from, to], 'ML', false, { ...roundStroke(width), dash });
}

/** A polygon traced with a round pen of diameter `blot`, which adds to its size. */
export function polygonStencil(
  points: readonly Point[],
  blot: number,
  isFilled: boolean = true,
): Stencil {
  if (points.length === 0) return Stencil.EMPTY;
  return strokedPoints(points, `M${'L'.repeat(points.length - 1)}Z`, isFilled, roundStroke(blot));
}

/** The area between two curves with the same ends, traced with a round pen: a slur's shape. */
export function crescentStencil(outer: Bezier, inner: Bezier, pen: number): Stencil {
  const points = [...outer.points, inner.p3, inner.p2, inner.p1, inner.p0];
  return strokedPoints(points, 'MCLCZ', true, roundStroke(pen)).withExtents(
    outer
      .extent(0)
      .union(inner.extent(0))
      .widened(pen / 2),
    outer
      .extent(1)
      .union(inner.extent(1))
      .widened(pen / 2),
  );
}
