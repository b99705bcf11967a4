// Each end of a hairpin meets something. What it meets decides the point that it aims at, and the
// gap that it leaves before that point.
import {
  DOWN,
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  X,
  firstOf,
} from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import {
  boundWidth,
  isNonMusical,
  liveStaves,
  penWidth,
  staffSpace,
  verticalGroupOf,
} from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';
import { isSeenOnNextLine } from '../line-spanners/index.ts';
import { O, P } from './words.ts';

/** These figures are GNU LilyPond's. */
export const FIGURES = {
  /** Shares of `bound-padding`. */
  gaps: { besideHairpin: 1 / 3, beforeSpanBar: 1 / 2 },
  /** Shares of `height`: the circle of "niente", and the opening on either side of a line break. */
  circleRadius: 0.525,
  openings: { resumed: 1 / 3, brokenOff: 2 / 3 },
} as const;

interface End {
  readonly hairpin: Grob;
  readonly side: Direction;
  readonly bound: Grob;
  /** The hairpin or the words that take over at this very moment. */
  readonly neighbor: Grob | undefined;
  readonly padding: number;
}

/** `near` is the edge of the bound that faces the hairpin; `aligned` is by `endpoint-alignments`. */
interface Berth {
  readonly aim: 'near' | 'middle' | 'aligned' | 'column';
  readonly gap: number;
}

/** Half of its widest opening. */
export function heightOf(hairpin: Grob): number {
  return hairpin.number(P.height) * staffSpace(hairpin);
}

/** Whether it goes on in the system before or after. */
export function continues(hairpin: Grob, side: Direction): boolean {
  if (!hairpin.bound(side)?.breakStatus) return false;
  return side < 0 || isSeenOnNextLine(hairpin);
}

function meetsHairpin({ neighbor }: End): boolean {
  return neighbor?.has('hairpin-interface') ?? false;
}

function sharesCircle(end: End): boolean {
  const { hairpin, side } = end;
  const isTip = hairpin.get(P.growDirection) !== side;
  return isTip && hairpin.get(P.circledTip) === true && meetsHairpin(end);
}

const berthOf = firstOf<End, Berth>(
  {
    'a hairpin resumes after the signs that open a line': ({ hairpin, side, padding }) =>
      side === LEFT && continues(hairpin, side) ? { aim: 'near', gap: padding } : undefined,

    'all hairpins that run off a line break off under one another': ({ hairpin, side }) => {
      if (!continues(hairpin, side)) return undefined;
      const others = hairpin.list(O.concurrentHairpins).filter((each) => continues(each, side));
      const gaps = [hairpin, ...others].map((each) => each.number(P.brokenBoundPadding));
      return { aim: 'column', gap: Math.max(...gaps) };
    },

    'it keeps clear of a dynamic mark': ({ bound, padding }) =>
      bound.has('text-interface') ? { aim: 'near', gap: padding } : undefined,

    'tips that meet have one circle, centred on the note': (end) => {
      if (!sharesCircle(end)) return undefined;
      const radius = FIGURES.circleRadius * heightOf(end.hairpin);
      return { aim: 'middle', gap: penWidth(end.hairpin) / 2 - radius };
    },

    'hairpins that meet part at the middle of the note': (end) =>
      meetsHairpin(end)
        ? { aim: 'middle', gap: FIGURES.gaps.besideHairpin * end.padding }
        : undefined,

    'it leaves the note to words that start there': ({ side, neighbor, padding }) =>
      side === RIGHT && neighbor ? { aim: 'near', gap: padding } : undefined,

    'it ends where a rest begins, as nothing sounds there': ({ side, bound }) =>
      side === RIGHT && bound.get(O.rest) ? { aim: 'near', gap: 0 } : undefined,

    'it stands off a bar line': ({ bound, padding }) =>
      isNonMusical(bound) ? { aim: 'aligned', gap: padding } : undefined,
  },
  { aim: 'aligned', gap: 0 },
);

function aimedPoint({ hairpin, side, bound }: End, aim: Berth['aim'], common: Grob): number {
  if (aim === 'column') return bound.relative(common, X);
  const width = boundWidth(bound, common);
  if (aim === 'near') return width.at(-side);
  if (aim === 'middle') return width.center;
  return width.interpolate(hairpin.get(P.endpointAlignments)?.at(side) ?? side);
}

function placeOf(hairpin: Grob, side: Direction, common: Grob): number {
  const bound = hairpin.bound(side) ?? common;
  const neighbor = hairpin
    .list(O.adjacentSpanners)
    .find((each) => each.bound(-side)?.column === bound.column);
  const end = { hairpin, side, bound, neighbor, padding: hairpin.number(P.boundPadding) };
  const { aim, gap } = berthOf(end);
  // To shorten one of two hairpins would pull their circle apart.
  const shortening = sharesCircle(end) ? 0 : (hairpin.get(P.shortenPair)?.at(side) ?? 0);
  return aimedPoint(end, aim, common) - side * gap - side * shortening;
}

/** From its start to its end, relative to itself. */
export function spanOf(hairpin: Grob): Interval {
  const common = hairpin.common(X, [hairpin.bound(LEFT), hairpin.bound(RIGHT)]);
  const [start, end] = SIDES.map((side) => placeOf(hairpin, side, common));
  if (end < start)
    hairpin.warn(`${hairpin.get(P.growDirection) === LEFT ? 'de' : ''}crescendo too small`);
  return new Interval(start, Math.max(start, end)).shifted(-hairpin.relative(common, X));
}

/** The span bar that leaves a staff's bar line in a column, upward or downward. */
function spanBarAt(staff: Grob, column: Grob | undefined, side: Direction): Scm {
  const spans = staff
    .list(O.elements)
    .findLast((grob) => grob.has('bar-line-interface') && grob.column === column)
    ?.get(P.hasSpanBar);
  return (side < 0 ? spans?.car : spans?.cdr) ?? false;
}

/** A hairpin between two staves breaks off before a bar line that joins them. */
export function spanBarPadding(hairpin: Grob): number {
  const own = verticalGroupOf(hairpin);
  if (!own || !hairpin.system) return 0;
  const column = hairpin.bound(RIGHT)?.column;
  const side = hairpin.yParent?.get(P.direction) ?? DOWN;
  const span = spanBarAt(own, column, side);
  if (!span) return 0;
  const staves = liveStaves(hairpin.system);
  const beyond =
    side < 0 ? staves.slice(staves.indexOf(own) + 1) : staves.slice(0, staves.indexOf(own));
  const isJoined = beyond.some((staff) => spanBarAt(staff, column, -side) === span);
  return isJoined ? FIGURES.gaps.beforeSpanBar * hairpin.number(P.boundPadding) : 0;
}
