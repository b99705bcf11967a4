import { type Axis, type Direction, Skyline, X, Y } from '../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import {
  isOnLine,
  lineSpan,
  staffPosition,
  staffSpace,
  staffSymbolOf,
  verticalGroupOf,
} from './staff.ts';
import { FINAL, type Viewpoint, estimated } from './viewpoint.ts';

/** Makes the grob keep to one side of the support. */
export function addSupport(grob: Grob, support: Grob): void {
  const supports = grob.list(O.sideSupportElements);
  // A support is nearly always added twice in one moment, so the recent ones are enough to check.
  if (!supports.includes(support, -RECENT_SUPPORTS)) grob.add(O.sideSupportElements, support);
}

const RECENT_SUPPORTS = 16;

function isEndedStaff(support: Grob, grob: Grob): boolean {
  return (
    support.isSpanner && support.has('staff-symbol-interface') && support.ranks.hi < grob.ranks.lo
  );
}

/** Finds the offset that puts a grob beside its supports on one axis. */
class SidePlacement {
  private readonly supports: readonly Grob[];
  private readonly staff: Grob | undefined;
  private readonly commonX: Grob;
  private readonly commonY: Grob;

  constructor(
    private readonly grob: Grob,
    private readonly axis: Axis,
    private readonly side: Direction,
    private readonly view: Viewpoint,
  ) {
    this.supports = grob.list(O.sideSupportElements).filter((each) => this.counts(each));
    this.staff = axis === Y ? staffSymbolOf(grob) : undefined;
    this.commonX = grob.common(X, this.supports);
    this.commonY = grob.common(Y, this.supports).common(Y, [this.staff, grob.yParent]);
  }

  offset(current: number | undefined): number {
    const { grob, side, staff } = this;
    const space = staffSpace(grob);
    const gap = this.obstacles().distance(this.ownEdge(), grob.get(P.horizonPadding));
    let outward = (Number.isFinite(gap) ? gap : 0) + space * (grob.get(P.padding) ?? 0);
    const least = grob.get(P.minimumSpace) ?? -1;
    if (least >= 0) outward = Math.max(outward, least * space);
    if (current !== undefined) outward = Math.max(outward, side * current);
    if (!staff) return side * outward;
    if (grob.get(P.quantizePosition)) return this.inSpace(staff, side * outward);
    return side * Math.max(outward, this.staffClearance(staff));
  }

  private counts(support: Grob): boolean {
    if (!support.isLive) return false;
    if (this.axis === X) return true;
    const isCrossing = support.get(P.crossStaff) ?? false;
    // A staff that has ended is no longer there for a later bar number or mark to clear.
    if (this.view.isEstimate && isEndedStaff(support, this.grob)) return false;
    if (isCrossing && (this.view.isEstimate || !this.grob.get(P.crossStaff))) return false;
    return !support.has('stem-interface') || support.get(P.direction) !== -this.side;
  }

  /** One side of a grob's outline, placed as if it stood at `x` and `y`. */
  private edge(grob: Grob, side: Direction, x: number, y: number): Skyline {
    const key = this.axis === X ? P.horizontalSkylines : P.verticalSkylines;
    const skyline = this.view.skylines(grob, key)?.at(side) ?? new Skyline(side);
    return this.axis === X ? skyline.moved(y, x) : skyline.moved(x, y);
  }

  /** A spanner has no horizontal place of its own until lines are broken. */
  private xOf(grob: Grob): number {
    const placed = this.view.isEstimate && grob.isSpanner ? grob.xParent : grob;
    return grob === this.commonX ? 0 : (placed?.relative(this.commonX, X) ?? 0);
  }

  private get parentY(): number {
    const { yParent } = this.grob;
    return yParent ? this.view.y(yParent, this.commonY) : 0;
  }

  private ownEdge(): Skyline {
    const { grob, side, commonX } = this;
    if (this.axis === Y) return this.edge(grob, -side, this.xOf(grob), this.parentY);
    const x = grob === commonX ? 0 : (grob.xParent?.relative(commonX, X) ?? 0);
    return this.edge(grob, -side, x, this.view.y(grob, this.commonY));
  }

  private obstacles(): Skyline {
    const { grob, side, staff, view, commonY } = this;
    const edges = this.supports.map((support) => {
      const edge = this.edge(support, side, this.xOf(support), view.y(support, commonY));
      const isWall = this.axis === Y && support.has('stem-interface') && !edge.isEmpty;
      return isWall && grob.get(P.addStemSupport) ? edge.withFloor(edge.peak) : edge;
    });
    const all = Skyline.merge(edges, side);
    if (staff && grob.get(P.staffPadding) !== undefined && !grob.get(P.quantizePosition)) {
      const height = view.height(staff, commonY);
      if (!height.isEmpty) return all.withFloor(height.at(side));
    }
    return all.isEmpty ? all.withFloor(0) : all;
  }

  /** The least outward offset at which its reference point keeps `staff-padding` from the staff. */
  private staffClearance(staff: Grob): number {
    const padding = this.grob.get(P.staffPadding);
    if (padding === undefined) return -Infinity;
    const edge = this.view.height(staff, this.commonY).at(this.side);
    return this.side * (edge - this.parentY) + padding * staffSpace(staff);
  }

  /** Among staff lines or ledger lines, moves it outward into a space. */
  private inSpace(staff: Grob, offset: number): number {
    const { grob, side } = this;
    const step = staffSpace(staff) / 2;
    const position = (this.parentY + offset - this.view.y(staff, this.commonY)) / step;
    const head = grob.xParent?.has('note-head-interface') ? grob.xParent : undefined;
    const isAmongLedgers = head && Math.abs(staffPosition(head)) > Math.abs(position);
    if (!lineSpan(staff).widened(1).contains(position) && !isAmongLedgers) return offset;
    const whole = side * Math.ceil(side * position - 1e-9);
    return offset + (whole - position + (isOnLine(staff, whole) ? side : 0)) * step;
  }
}

/** The offset that sets the grob beside its supports, and no nearer than `current`. */
function sideOffset(grob: Grob, axis: Axis, view: Viewpoint, current?: number): number {
  const side = grob.get(P.direction);
  return side ? new SidePlacement(grob, axis, side, view).offset(current) : (current ?? 0);
}

export const xAlignedSide: Callback<number> = callback(
  'ly:side-position-interface::x-aligned-side',
  P.XOffset,
  (grob) => sideOffset(grob, X, estimated()),
);

export const yAlignedSide: Callback<number> = callback(
  'ly:side-position-interface::y-aligned-side',
  P.YOffset,
  (grob) => sideOffset(grob, Y, FINAL),
  (grob, start, end) => sideOffset(grob, Y, estimated(start, end)),
);

export function sideAxis(grob: Grob): Axis | undefined {
  const axis = grob.get(P.sideAxis);
  return axis === undefined ? undefined : axis === X ? X : Y;
}

/** Makes a grob without a `side-axis` keep to the side of its supports on this axis. */
export function setSideAxis(grob: Grob, axis: Axis): void {
  if (sideAxis(grob) !== undefined) return;
  grob.set(P.sideAxis, axis);
  if (axis === X) {
    grob.chain(P.XOffset, (self, inner) => sideOffset(self, X, estimated(), inner));
    return;
  }
  grob.chain(
    P.YOffset,
    (self, inner) => sideOffset(self, Y, FINAL, inner),
    (self, inner, start, end) => sideOffset(self, Y, estimated(start, end), inner),
  );
}

/** A grob is cross-staff if its place depends on something that is, or that is in another staff. */
export const sideCrossStaff: Callback<boolean> = callback(
  'ly:side-position-interface::calc-cross-staff',
  P.crossStaff,
  (grob) => {
    const side = grob.known(P.direction);
    const staff = verticalGroupOf(grob);
    return grob.list(O.sideSupportElements).some((support) => {
      if (!support.isLive) return false;
      if (verticalGroupOf(support) !== staff) return true;
      if (!support.get(P.crossStaff)) return false;
      const supportSide = support.known(P.direction);
      return supportSide === undefined || supportSide === side;
    });
  },
);
