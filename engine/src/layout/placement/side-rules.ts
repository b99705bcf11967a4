import { type Axis, type Direction, Skyline, X, Y, furthestOf } from '../../base/index.ts';
import { type Grob, type Hindrance, O, P } from '../../interpret/index.ts';
import { oncePerPile } from './piles.ts';
import { isOnLine, lineSpan, staffPosition, staffSpace, staffSymbolOf } from './staff.ts';
import type { Viewpoint } from './viewpoint.ts';

/** A position that is whole but for rounding is not moved on to the next. */
const ROUNDING = 1e-9;

/** A grob that looks for its place, and what it finds there. Outward is toward its `side`. */
class Surroundings {
  readonly supports: Grob[] = [];
  /** Those of the supports that count as a level. */
  readonly levels: Grob[] = [];
  readonly staff: Grob | undefined;
  private readonly frameX: Grob;
  private readonly frameY: Grob;

  constructor(
    readonly grob: Grob,
    readonly axis: Axis,
    readonly side: Direction,
    private readonly view: Viewpoint,
    /** The offset that it has been given already. */
    readonly given: number | undefined,
  ) {
    for (const support of grob.list(O.sideSupportElements)) {
      const hindrance = support.isLive ? this.hindranceOf(support) : 'none';
      if (hindrance !== 'none') this.supports.push(support);
      if (hindrance === 'level') this.levels.push(support);
    }
    this.staff = axis === Y ? staffSymbolOf(grob) : undefined;
    this.frameX = grob.common(X, this.supports);
    this.frameY = grob.common(Y, this.supports).common(Y, [this.staff, grob.yParent]);
  }

  /** The staff, if the grob must stay outside it. */
  get barredStaff(): Grob | undefined {
    const { grob, staff } = this;
    const isBarred = staff && grob.get(P.staffPadding) !== undefined;
    return isBarred && !grob.get(P.quantizePosition) ? staff : undefined;
  }

  /** The height from which the grob's offset counts. */
  get baseY(): number {
    const { yParent } = this.grob;
    return yParent ? this.y(yParent) : 0;
  }

  y(grob: Grob): number {
    return this.view.y(grob, this.frameY);
  }

  /** How far out the staff's last line lies. */
  staffEdge(staff: Grob): number {
    return this.side * this.view.height(staff, this.frameY).at(this.side);
  }

  /** The side of a support that faces the grob. */
  faceOf(support: Grob): Skyline {
    return this.outline(support, this.side, this.x(support), this.y(support));
  }

  /** The side of the grob that faces its supports, before it has any offset. */
  ownFace(): Skyline {
    const { grob, side, frameX } = this;
    if (this.axis === Y && !this.view.isEstimate)
      return this.outline(grob, -side, this.x(grob), this.baseY);
    // An estimate is made without the grob's own move across, too.
    const x = grob === frameX ? 0 : (grob.xParent?.relative(frameX, X) ?? 0);
    if (this.axis === Y) return this.outline(grob, -side, x, this.baseY);
    return this.outline(grob, -side, x, this.y(grob));
  }

  private hindranceOf(support: Grob): Hindrance {
    const { grob, view } = this;
    if (this.axis === X) return 'outline';
    // What reaches into another staff has no height until the staves have their places.
    if (support.get(P.crossStaff) && (view.isEstimate || !grob.get(P.crossStaff))) return 'none';
    if (view.isEstimate && isEndedStaff(support, grob)) return 'none';
    return support.type.about.asSupport?.(support, grob, this.side) ?? 'outline';
  }

  private outline(grob: Grob, side: Direction, x: number, y: number): Skyline {
    const key = this.axis === X ? P.horizontalSkylines : P.verticalSkylines;
    const skyline = this.view.skylines(grob, key)?.at(side) ?? new Skyline(side);
    return this.axis === X ? skyline.moved(y, x) : skyline.moved(x, y);
  }

  /** A spanner has no horizontal place of its own until lines are broken. */
  private x(grob: Grob): number {
    const placed = this.view.isEstimate && grob.isSpanner ? grob.xParent : grob;
    return grob === this.frameX ? 0 : (placed?.relative(this.frameX, X) ?? 0);
  }
}

function isEndedStaff(support: Grob, grob: Grob): boolean {
  return (
    support.isSpanner && support.has('staff-symbol-interface') && support.ranks.hi < grob.ranks.lo
  );
}

/**
 * All that is in the way: the outlines of the supports, standing on the outermost level. The edge
 * of a staff is a level too. With nothing else in the way, there is the origin of the frame.
 */
function ground(around: Surroundings): Skyline {
  const { side, supports, levels } = around;
  const faces = Skyline.merge(
    supports.map((support) => around.faceOf(support)),
    side,
  );
  const staff = around.barredStaff;
  let level = staff ? around.staffEdge(staff) : -Infinity;
  for (const support of levels) level = Math.max(level, side * around.faceOf(support).peak);
  if (level > -Infinity) return faces.withFloor(side * level);
  return faces.isEmpty ? faces.withFloor(0) : faces;
}

const outwardDistance = furthestOf<Surroundings>({
  'its outline keeps `padding` from all that is in its way': (around) => {
    const { grob } = around;
    const overlap = ground(around).distance(around.ownFace(), grob.get(P.horizonPadding));
    const padding =
      (around.axis === X ? grob.get(P.XPadding) : undefined) ?? grob.number(P.padding);
    return (Number.isFinite(overlap) ? overlap : 0) + staffSpace(grob) * padding;
  },

  'it goes at least `minimum-space`': ({ grob, axis }) => {
    const least = (axis === X ? grob.get(P.minimumXSpace) : undefined) ?? grob.get(P.minimumSpace);
    return least !== undefined && least >= 0 ? least * staffSpace(grob) : undefined;
  },

  'it does not come back from where it has been put': ({ given, side }) =>
    given === undefined ? undefined : side * given,

  'its reference point keeps `staff-padding` from the staff, so that a row of them is level': (
    around,
  ) => {
    const staff = around.barredStaff;
    if (!staff) return undefined;
    const padding = around.grob.number(P.staffPadding) * staffSpace(staff);
    return around.staffEdge(staff) - around.side * around.baseY + padding;
  },
});

/** Whether there are lines about a position: the staff's, or the ledger lines of the grob's parent. */
function isAmongLines(grob: Grob, staff: Grob, position: number): boolean {
  if (lineSpan(staff).widened(1).contains(position)) return true;
  const { xParent } = grob;
  if (!xParent?.has('ledgered-interface')) return false;
  return Math.sign(position) * staffPosition(xParent) > Math.abs(position);
}

/** Among lines, a small sign goes on outward to the middle of the next space. */
function stepIntoSpace(around: Surroundings, staff: Grob, offset: number): number {
  const { grob, side } = around;
  const halfSpace = staffSpace(staff) / 2;
  const position = (around.baseY + offset - around.y(staff)) / halfSpace;
  if (!isAmongLines(grob, staff, position)) return 0;
  const next = side * Math.ceil(side * position - ROUNDING);
  return (next - position + (isOnLine(staff, next) ? side : 0)) * halfSpace;
}

/** The offset that sets the grob beside its supports, and no nearer than `given`. */
export function sideOffset(grob: Grob, axis: Axis, view: Viewpoint, given?: number): number {
  if (axis === X || !view.columns) return findOffset(grob, axis, view, given);
  return oncePerPile(grob, view.columns, given, () => findOffset(grob, axis, view, given));
}

function findOffset(grob: Grob, axis: Axis, view: Viewpoint, given: number | undefined): number {
  const side = grob.get(P.direction);
  if (!side) return given ?? 0;
  const around = new Surroundings(grob, axis, side, view, given);
  const offset = side * outwardDistance(around);
  const { staff } = around;
  if (!staff || !grob.get(P.quantizePosition)) return offset;
  return offset + stepIntoSpace(around, staff, offset);
}
