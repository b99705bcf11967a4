import {
  type Axis,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  X,
  otherAxis,
} from '../base/index.ts';
import { WHITE } from './color.ts';
import type { Color } from './ink.ts';
import { bowStencil, circleStencil, ellipseStencil, ovalStencil } from './paths.ts';
import { boxStencil } from './shapes.ts';
import { Stencil } from './stencil.ts';

/** The four sides of a rectangle, drawn outside these extents. */
export function frameStencil(x: Interval, y: Interval, thickness: number): Stencil {
  const outside = (extent: Interval, side: number): Interval =>
    Interval.between(extent.at(side), extent.at(side) + side * thickness);
  return Stencil.combine([
    ...SIDES.map((side) => boxStencil(x.widened(thickness), outside(y, side))),
    ...SIDES.map((side) => boxStencil(outside(x, side), y)),
  ]);
}

function padded(extent: Interval, padding: number): Interval {
  return extent.widened(padding).or(Interval.ZERO);
}

export function boxed(stencil: Stencil, thickness: number, padding: number): Stencil {
  const frame = frameStencil(padded(stencil.x, padding), padded(stencil.y, padding), thickness);
  return frame.plus(stencil);
}

/** The box is white inside, and so hides what lies beneath it. */
export function roundBoxed(
  stencil: Stencil,
  thickness: number,
  padding: number,
  blot: number,
): Stencil {
  const x = padded(stencil.x, padding);
  const y = padded(stencil.y, padding);
  const corner = Math.min(blot, Math.min(x.length, y.length) / 2);
  return Stencil.combine([
    boxStencil(x.widened(thickness), y.widened(thickness), corner),
    boxStencil(x, y, Math.max(0, corner - thickness)).colored(WHITE),
    stencil,
  ]);
}

function around(stencil: Stencil, ring: Stencil): Stencil {
  return stencil.plus(ring.moved(padded(stencil.x, 0).center, padded(stencil.y, 0).center));
}

export function circled(
  stencil: Stencil,
  thickness: number,
  padding: number,
  enclosesCorners: boolean = false,
): Stencil {
  const diameter = (enclosesCorners ? Math.hypot : Math.max)(stencil.x.length, stencil.y.length);
  const radius = diameter / 2 + padding + thickness;
  return around(stencil, circleStencil(radius, thickness, false));
}

/** The ellipse through the corners of a box is larger than the box by the root of two. */
function radiiAround(
  stencil: Stencil,
  thickness: number,
  xPadding: number,
  yPadding: number,
): Point {
  const radius = (length: number): number => (length + thickness) * Math.SQRT1_2;
  return { x: radius(stencil.x.length + xPadding), y: radius(stencil.y.length + yPadding) };
}

export function ellipsed(
  stencil: Stencil,
  thickness: number,
  xPadding: number,
  yPadding: number,
): Stencil {
  const radii = radiiAround(stencil, thickness, xPadding, yPadding);
  return around(stencil, ellipseStencil(radii, thickness, false));
}

export function ovalled(
  stencil: Stencil,
  thickness: number,
  xPadding: number,
  yPadding: number,
): Stencil {
  const radii = radiiAround(stencil, thickness, xPadding, yPadding);
  return around(stencil, ovalStencil(radii, thickness, false));
}

/** A square bracket along an axis, whose tips reach `protrusion` past its back. */
export function squareBracket(
  axis: Axis,
  extent: Interval,
  thickness: number,
  protrusion: number,
): Stencil {
  const box = (along: Interval, across: Interval): Stencil =>
    axis === X
      ? boxStencil(along, across, 0.95 * thickness)
      : boxStencil(across, along, 0.95 * thickness);
  const back = new Interval(-thickness / 2, thickness / 2);
  const tip = back.union(back.shifted(protrusion));
  return Stencil.combine([
    box(extent, back),
    box(new Interval(extent.lo, extent.lo + thickness), tip),
    box(new Interval(extent.hi - thickness, extent.hi), tip),
  ]);
}

/** Between two square brackets that run along the axis. */
export function bracketed(
  stencil: Stencil,
  axis: Axis,
  thickness: number,
  protrusion: number,
  padding: number,
): Stencil {
  const extent = padded(stencil.extent(axis), 0);
  return SIDES.reduce(
    (inner, side) =>
      inner.beside(
        otherAxis(axis),
        side,
        squareBracket(axis, extent, thickness, -side * protrusion),
        padding,
      ),
    stencil,
  );
}

export interface ParenthesisShape {
  readonly thickness: number;
  readonly width: number;
  readonly angularity: number;
  readonly penWidth: number;
}

export function parenthesized(stencil: Stencil, shape: ParenthesisShape, padding: number): Stencil {
  const { lo, hi } = padded(stencil.y, 0);
  const bow = (side: number): Stencil => {
    const curve = bowStencil(
      { x: 0, y: lo },
      { x: 0, y: hi },
      { ...shape, height: -side * shape.width },
    );
    return curve.withExtents(curve.x.widened(shape.penWidth / 2), curve.y);
  };
  return stencil.beside(X, LEFT, bow(LEFT), padding).beside(X, RIGHT, bow(RIGHT), padding);
}

const OUTLINE_COPIES = 16;

/** Copies of the ink all round it, which together are the ink grown by `margin`. */
function halo(stencil: Stencil, margin: number): Stencil {
  const copies = Array.from({ length: OUTLINE_COPIES }, (_, i) => {
    const angle = (2 * Math.PI * i) / OUTLINE_COPIES;
    return stencil.moved(margin * Math.cos(angle), margin * Math.sin(angle));
  });
  return Stencil.combine(copies).withExtents(stencil.x, stencil.y);
}

/**
 * On a white ground, whose `style` is `box`, `rounded-box` or `outline`. The ground's margin is
 * `thickness` staff lines; if that is not given, none for a box and three lines otherwise.
 */
export function whitedOut(
  stencil: Stencil,
  style: string | undefined,
  thickness: number | undefined,
  lineThickness: number,
  color: Color = WHITE,
): Stencil {
  const isShaped = style === 'outline' || style === 'rounded-box';
  const margin = (thickness ?? (isShaped ? 3 : 0)) * lineThickness;
  const ground =
    style === 'outline'
      ? halo(stencil, margin)
      : boxStencil(stencil.x.widened(margin), stencil.y.widened(margin), isShaped ? 2 * margin : 0);
  return ground.colored(color).plus(stencil);
}
