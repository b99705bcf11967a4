import {
  type Axis,
  DOWN,
  type Direction,
  Interval,
  RIGHT,
  X,
  Y,
  otherAxis,
} from '../base/index.ts';
import { Stencil } from './stencil.ts';

/** Unlike an empty extent, a reversed one, such as a negative space has, still has two ends. */
export function hasEnds(extent: Interval): boolean {
  return extent.lo !== Infinity || extent.hi !== -Infinity;
}

/** True of a stencil that is not even a space. */
export function isNothing(stencil: Stencil): boolean {
  return !hasEnds(stencil.x) && !hasEnds(stencil.y);
}

/** A space has a length along the axis, and nothing across it. */
export function isSpace(stencil: Stencil, axis: Axis): boolean {
  return hasEnds(stencil.extent(axis)) && !hasEnds(stencil.extent(otherAxis(axis)));
}

function resized(stencil: Stencil, axis: Axis, extent: Interval): Stencil {
  return stencil.withExtents(axis === X ? extent : stencil.x, axis === X ? stencil.y : extent);
}

/**
 * Sets `second` after `first`, as words follow each other on a line. What `second` has behind its
 * reference point pushes it on, and a gap there is kept. Reference points are at least
 * `minimumDistance` apart. Neither that nor the padding applies next to a space.
 */
export function stackPair(
  first: Stencil,
  axis: Axis,
  direction: Direction,
  second: Stencil,
  padding: number,
  minimumDistance: number = -Infinity,
): Stencil {
  if (isNothing(first)) return second;
  if (isNothing(second)) return first;
  const here = first.extent(axis);
  const there = second.extent(axis);
  if (!hasEnds(here) || !hasEnds(there)) return first.plus(second);
  if (isSpace(first, axis) && !isSpace(second, axis)) {
    // A space moves what follows but not its near edge, and so adds to the usual distance.
    const shifted = second.movedAlong(axis, direction * here.hi);
    const both = first.ink ? first.plus(shifted) : shifted;
    return resized(both, axis, shifted.extent(axis).withEnd(-direction, there.at(-direction)));
  }
  const overhang = Math.max(0, -direction * there.at(-direction));
  let distance = direction * here.at(direction) + overhang;
  if (!isSpace(first, axis) && !isSpace(second, axis)) {
    distance = Math.max(distance + padding, minimumDistance);
  }
  const moved = second.movedAlong(axis, direction * distance);
  const both = first.plus(moved);
  const start = here.at(-direction);
  const end = moved.extent(axis).at(direction);
  const along = direction > 0 ? new Interval(start, end) : new Interval(end, start);
  return resized(both, axis, along);
}

/** Stencils one after another in a direction; the first keeps its place. */
export function stackStencils(
  stencils: readonly Stencil[],
  axis: Axis,
  direction: Direction,
  padding: number,
  minimumDistance: number = -Infinity,
): Stencil {
  return stencils.reduceRight(
    (rest, stencil) => stackPair(stencil, axis, direction, rest, padding, minimumDistance),
    Stencil.EMPTY,
  );
}

/** Words on a line, `space` apart. */
export function stackLine(stencils: readonly Stencil[], space: number): Stencil {
  return stackStencils(stencils, X, RIGHT, space);
}

/** Lines of text, their baselines at least `baselineSkip` apart. */
export function stackLines(
  stencils: readonly Stencil[],
  baselineSkip: number,
  direction: Direction = DOWN,
  padding: number = 0,
): Stencil {
  const lines = stencils.map((line) =>
    isSpace(line, X) ? line.withExtents(line.x, Interval.ZERO) : line,
  );
  return stackStencils(lines, Y, direction, padding, baselineSkip);
}
