import { type Direction, Interval, Sided, once, point } from '../../../base/index.ts';
import { type Stencil, polygonStencil } from '../../../drawing/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { lineThickness, staffSpace } from '../../../layout/index.ts';
import { stemDirection } from './heads.ts';
import { P } from './words.ts';

/** From this many beams on, they stand further apart, so that the staff lines stay clear. */
const MANY_BEAMS = 4;

const PLAIN_RANKS = Array.from({ length: 9 }, (_, count) => ranksUpTo(count));

function ranksUpTo(count: number): readonly number[] {
  return Array.from({ length: count }, (_, rank) => rank);
}

/** The ranks of so many beams, from the outermost inward. */
export function beamRanks(count: number): readonly number[] {
  return PLAIN_RANKS[count] ?? ranksUpTo(count);
}

const plainBeamings = once(() =>
  PLAIN_RANKS.map((left) => PLAIN_RANKS.map((right) => new Sided(left, right))),
);

/** So many beams on each side of a stem. Stems share the usual patterns. */
export function plainBeaming(left: number, right: number): Sided<readonly number[]> {
  return plainBeamings()[left]?.[right] ?? new Sided(ranksUpTo(left), ranksUpTo(right));
}

/** From the lowest to the highest rank on either side of a stem. */
export function rankSpan(stem: Grob): Interval {
  const beaming = stem.get(P.beaming);
  const left = beaming?.left ?? PLAIN_RANKS[0];
  const right = beaming?.right ?? PLAIN_RANKS[0];
  if (left.length + right.length === 0) return Interval.EMPTY;
  let lo = left.length > 0 ? left[0] : right[0];
  let hi = lo;
  for (let i = -left.length; i < right.length; i++) {
    const rank = i < 0 ? left[left.length + i] : right[i];
    if (rank < lo) lo = rank;
    if (rank > hi) hi = rank;
  }
  return new Interval(lo, hi);
}

/** The number of beams that meet a stem. */
export function beamsAtStem(stem: Grob): number {
  return rankSpan(stem).length + 1;
}

/** The most beams at any stem, or at any of those that point one way. */
export function beamCount(beam: Grob, direction?: Direction): number {
  let most = 0;
  for (const stem of beam.list(O.stems)) {
    if (direction === undefined || stemDirection(stem) === direction) {
      most = Math.max(most, beamsAtStem(stem));
    }
  }
  return most;
}

export function beamThickness(beam: Grob): number {
  return beam.number(P.beamThickness) * staffSpace(beam);
}

/** From one beam to the next: three of them span two staff spaces, and four span three. */
export function beamTranslation(beam: Grob): number {
  const spaces = beamCount(beam) < MANY_BEAMS ? 2 : 3;
  const height = (spaces * staffSpace(beam) + lineThickness(beam)) * beam.number(P.lengthFraction);
  return (height - beamThickness(beam)) / spaces;
}

/** Whether some of its stems point up and others down. */
export function isKnee(beam: Grob): boolean {
  const known = beam.get(P.knee);
  if (known !== undefined) return known;
  const stems = beam.list(O.stems);
  const knee = stems.some((stem) => stemDirection(stem) !== stemDirection(stems[0]));
  beam.set(P.knee, knee);
  return knee;
}

/** A sloping stroke with upright ends and rounded corners, from (x0, y0) to (x1, y1). */
export function beamStencil(x: Interval, y: Interval, thickness: number, blot: number): Stencil {
  const pen = Math.min(blot, thickness, x.length);
  const half = (thickness - pen) / 2;
  const left = x.lo + pen / 2;
  const right = x.hi - pen / 2;

  const corners = [
    point(left, y.lo + half),
    point(left, y.lo - half),
    point(right, y.hi - half),
    point(right, y.hi + half),
  ];
  return polygonStencil(corners, pen);
}
