// What stands outside a staff is set in tiers, and each thing goes to the nearest place that is
// free. The order is that of LilyPond's manual, under "Vertical collision avoidance".
import { type Direction, Interval, type SkylinePair } from '../../base/index.ts';

/** A thing that waits for its place. */
export interface Claim {
  readonly side: Direction;
  readonly width: Interval;
  readonly sidePadding: number;
}

/** Splits claims into those that make up a tier, as none begins under the one before, and the rest. */
function tierOf<Each extends Claim>(claims: readonly Each[]): [tier: Each[], rest: Each[]] {
  const ends = new Map<Direction, number>();
  const tier: Each[] = [];
  const rest: Each[] = [];
  for (const claim of claims) {
    const { lo, hi } = claim.width.widened(claim.sidePadding);
    const isCovered = lo <= (ends.get(claim.side) ?? NaN);
    if (!isCovered) ends.set(claim.side, hi);
    (isCovered ? rest : tier).push(claim);
  }
  return [tier, rest];
}

/**
 * Claims of one priority go by their left ends, in the direction that the directive names. If it is
 * polite, one that begins under the one before is left for the next tier, so that a row of long
 * texts takes two tiers and not a staircase. From the right, the tiers take turns at the two ends.
 */
export function inTiers<Each extends Claim>(claims: readonly Each[], directive: string): Each[] {
  const isFromRight = directive.startsWith('right');
  const order: Each[] = [];
  let rest = claims.toSorted((a, b) => (a.width.lo === b.width.lo ? 0 : a.width.lo - b.width.lo));
  while (rest.length > 0) {
    if (isFromRight) rest.reverse();
    const [tier, later] = directive.endsWith('polite') ? tierOf(rest) : [rest, []];
    for (const claim of tier) order.push(claim);
    rest = later;
  }
  return order;
}

/** Something that has its place, or is being given one. */
export interface Obstacle {
  readonly outline: SkylinePair;
  readonly span: Interval;
  readonly padding: number;
  readonly sidePadding: number;
}

/** The shifts at which two things come closer than the greater of their paddings. */
function blockedShifts(moving: Obstacle, fixed: Obstacle): Interval {
  const sidePadding = Math.max(moving.sidePadding, fixed.sidePadding);
  if (!moving.span.widened(2 * sidePadding).overlaps(fixed.span)) return Interval.EMPTY;
  const padding = Math.max(moving.padding, fixed.padding);
  return new Interval(
    -moving.outline.hi.distance(fixed.outline.lo, sidePadding) - padding,
    moving.outline.lo.distance(fixed.outline.hi, sidePadding) + padding,
  );
}

/** All that stands on one side of a staff, with the staff itself first. */
export class Pile {
  readonly obstacles: Obstacle[];

  constructor(
    private readonly side: Direction,
    staff: SkylinePair,
  ) {
    this.obstacles = [{ outline: staff, span: staff.span, padding: 0, sidePadding: 0 }];
  }

  /** Gives the shortest move outward to a free place, which may lie between earlier things. */
  put(moving: Obstacle): number {
    const { obstacles, side } = this;
    const blocked = obstacles
      .map((other) => blockedShifts(moving, other).scaled(side))
      .filter((range) => !range.isEmpty)
      .sort((a, b) => a.lo - b.lo);
    let way = 0;
    for (const { lo, hi } of blocked) if (lo <= way) way = Math.max(way, hi);
    obstacles.push({ ...moving, outline: moving.outline.moved(0, side * way) });
    return side * way;
  }
}
