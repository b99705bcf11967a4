import { type Direction, Interval, SkylinePair, UP, X, Y, appendTo } from '../../base/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { InsideOutline } from './inside-outline.ts';

/** In staff spaces. */
const USUAL_PADDING = 0.46;

/** Something that later grobs must keep clear of. */
interface Obstacle {
  readonly outline: SkylinePair;
  readonly span: Interval;
  readonly padding: number;
  readonly sidePadding: number;
}

export function outsideStaffPadding(grob: Grob): number {
  return grob.get(P.outsideStaffPadding) ?? USUAL_PADDING;
}

function isOutside(grob: Grob): boolean {
  return grob.get(P.outsideStaffPriority) !== undefined;
}

/** The outside-staff grob that carries this one along when it moves. */
function carrierOf(grob: Grob): Grob | undefined {
  let carrier = grob.yParent;
  while (carrier && !isOutside(carrier)) carrier = carrier.yParent;
  return carrier;
}

/** The shifts at which an outline would come too close to an obstacle. */
function blockedShifts(moving: Obstacle, fixed: Obstacle): Interval {
  const sidePadding = Math.max(moving.sidePadding, fixed.sidePadding);
  if (!moving.span.widened(2 * sidePadding).overlaps(fixed.span)) return Interval.EMPTY;
  const padding = Math.max(moving.padding, fixed.padding);
  return new Interval(
    -moving.outline.hi.distance(fixed.outline.lo, sidePadding) - padding,
    moving.outline.lo.distance(fixed.outline.hi, sidePadding) + padding,
  );
}

/** The shortest move in a direction to a free place, which may lie between earlier grobs. */
function shiftToFreePlace(moving: Obstacle, others: readonly Obstacle[], side: Direction): number {
  const blocked = others
    .map((other) => blockedShifts(moving, other).scaled(side))
    .filter((range) => !range.isEmpty)
    .sort((a, b) => a.lo - b.lo);
  let shift = 0;
  for (const { lo, hi } of blocked) if (lo <= shift) shift = Math.max(shift, hi);
  return side * shift;
}

/** Sets the grobs that belong outside a staff around it, in the order of their priorities. */
class Stacking {
  private readonly xCommon: Grob;
  private readonly riders = new Map<Grob, Grob[]>();
  private readonly above: Obstacle[] = [];
  private readonly below: Obstacle[] = [];

  constructor(
    private readonly group: Grob,
    private readonly elements: readonly Grob[],
  ) {
    this.xCommon = group.system ?? group.common(X, elements);
  }

  /** Gives the outline of the whole group. */
  run(): SkylinePair {
    const inside = new InsideOutline(this.xCommon, this.group);
    const lines = this.elements.find((grob) => grob.has('staff-symbol-interface'));
    if (lines) this.collectOutlines(lines, inside);
    const byPriority = new Map<number, Grob[]>();
    for (const grob of this.elements) {
      if (!grob.isLive || grob.get(P.crossStaff)) continue;
      const carrier = carrierOf(grob);
      const priority = grob.get(P.outsideStaffPriority);
      if (carrier && priority !== undefined) {
        grob.warn("Cannot set outside-staff-priority for element and elements' Y parent.");
        grob.set(P.outsideStaffPriority, undefined);
      }
      if (carrier) appendTo(this.riders, carrier, grob);
      else if (priority === undefined) this.collectOutlines(grob, inside);
      else appendTo(byPriority, priority, grob);
    }
    const outline = inside.skylines;
    const staff = { outline, span: outline.span, padding: 0, sidePadding: 0 };
    this.above.push(staff);
    this.below.push(staff);
    for (const [, grobs] of [...byPriority].sort(([a], [b]) => a - b)) this.placeLayer(grobs);
    const placed = [...this.above.slice(1), ...this.below.slice(1)].map((each) => each.outline);
    const whole = outline.merged(SkylinePair.merge(placed));
    return whole.moved(-this.group.relative(this.xCommon, X), 0);
  }

  private outlineOf(grob: Grob): SkylinePair {
    const outline = grob.get(P.verticalSkylines);
    if (!outline || outline.isEmpty) return SkylinePair.EMPTY;
    return outline.moved(grob.relative(this.xCommon, X), grob.relative(this.group, Y));
  }

  private collectOutlines(grob: Grob, outlines: InsideOutline): void {
    const members = grob.has('axis-group-interface') ? grob.get(O.elements) : undefined;
    if (members) for (const member of members) this.collectOutlines(member, outlines);
    else if (grob.isLive && !isOutside(grob) && !grob.get(P.crossStaff)) outlines.add(grob);
  }

  /** A polite grob that overlaps the one before waits until those further on have their places. */
  private placeLayer(grobs: readonly Grob[]): void {
    const directive = this.group.get(P.outsideStaffPlacementDirective) ?? 'left-to-right-polite';
    let waiting = grobs
      .map((grob) => ({ grob, width: grob.extent(this.xCommon, X), side: sideOf(grob) }))
      .sort((a, b) => (a.width.lo === b.width.lo ? 0 : a.width.lo - b.width.lo));
    const isBackward = directive.startsWith('right');
    while (waiting.length > 0) {
      const reached = new Map<Direction, number>();
      const deferred: typeof waiting = [];
      for (const next of isBackward ? waiting.reverse() : waiting) {
        const { lo, hi } = next.width.widened(next.grob.number(P.outsideStaffHorizontalPadding));
        if (directive.endsWith('polite') && lo <= (reached.get(next.side) ?? NaN)) {
          deferred.push(next);
        } else {
          reached.set(next.side, hi);
          this.place(next.grob, next.side);
        }
      }
      waiting = deferred;
    }
  }

  private place(grob: Grob, side: Direction): void {
    const own = this.outlineOf(grob);
    if (own.isEmpty) return;
    const carried = (this.riders.get(grob) ?? []).map((rider) => this.outlineOf(rider));
    const outline = SkylinePair.merge([own, ...carried]);
    const moving = {
      outline,
      span: outline.span,
      padding: outsideStaffPadding(grob),
      sidePadding: grob.number(P.outsideStaffHorizontalPadding),
    };
    const others = side > 0 ? this.above : this.below;
    grob.sheet.counters.obstacleTests += others.length;
    const shift = shiftToFreePlace(moving, others, side);
    grob.translate(Y, shift);
    grob.set(P.outsideStaffPriority, undefined);
    others.push({ ...moving, outline: outline.moved(0, shift) });
  }
}

function sideOf(grob: Grob): Direction {
  const side = grob.get(P.direction);
  if (!side) grob.warn('an outside-staff object should have a direction, defaulting to up');
  return side || UP;
}

/** Places a group's outside-staff grobs, and gives the outline of the group with them. */
export function stackOutsideStaff(group: Grob): SkylinePair {
  return new Stacking(group, group.list(O.elements)).run();
}
