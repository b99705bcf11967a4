import { type Axis, X, Y } from '../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import { onceIfLong } from './long-spanners.ts';
import { sideOffset } from './side-rules.ts';
import { verticalGroupOf } from './staff.ts';
import { FINAL, estimated } from './viewpoint.ts';

/** Makes the grob keep to one side of the support. */
export function addSupport(grob: Grob, support: Grob): void {
  const supports = grob.list(O.sideSupportElements);
  // A support is nearly always added twice in one moment, so the recent ones are enough to check.
  if (!supports.includes(support, -RECENT_SUPPORTS)) grob.add(O.sideSupportElements, support);
}

const RECENT_SUPPORTS = 16;

export const xAlignedSide: Callback<number> = callback(
  'ly:side-position-interface::x-aligned-side',
  P.XOffset,
  (grob) => sideOffset(grob, X, estimated()),
);

export const yAlignedSide: Callback<number> = callback(
  'ly:side-position-interface::y-aligned-side',
  P.YOffset,
  (grob) => sideOffset(grob, Y, FINAL),
  onceIfLong((grob, start, end) => sideOffset(grob, Y, estimated(start, end))),
);

export function sideAxis(grob: Grob): Axis | undefined {
  const axis = grob.get(P.sideAxis);
  return axis === undefined ? undefined : axis === X ? X : Y;
}

function beside(grob: Grob, offset: number | undefined): number {
  return sideOffset(grob, X, estimated(), offset);
}

function aboveOrBelow(grob: Grob, offset: number | undefined): number {
  return sideOffset(grob, Y, FINAL, offset);
}

const estimateBeyond = onceIfLong((grob, inner: number | undefined, start: number, end: number) =>
  sideOffset(grob, Y, estimated(start, end), inner),
);

/** Makes a grob without a `side-axis` keep to the side of its supports on this axis. */
export function setSideAxis(grob: Grob, axis: Axis): void {
  if (sideAxis(grob) !== undefined) return;
  grob.set(P.sideAxis, axis);
  if (axis === X) grob.chain(P.XOffset, beside);
  else grob.chain(P.YOffset, aboveOrBelow, estimateBeyond);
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
