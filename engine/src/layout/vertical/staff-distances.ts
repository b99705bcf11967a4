import { DOWN, LEFT, UP } from '../../base/index.ts';
import { Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import { type Scm, lookup, toArray } from '../../scheme/index.ts';
import { isHiddenOnLine } from './empty-staves.ts';
import { type FlexibleSpace, readSpace } from './flexible-space.ts';
import type { LineRange } from './ranks.ts';

/** A line does not cling to a staff that it is not related to, and still less to the page. */
const UNRELATED_STRETCH = 1e6;
export const UNATTACHED: FlexibleSpace = { stretch: 1e8 };

/** Staves share out a page's room; lyrics and other lines then find their place between them. */
export function isSpaceable(line: Grob): boolean {
  return line.get(P.staffAffinity) === undefined;
}

function isFollowedInGroup(staff: Grob, grouper: Grob, range: LineRange | undefined): boolean {
  const members = grouper.list(O.elements);
  const isShown = (line: Grob): boolean =>
    line.isLive && isSpaceable(line) && !(range && isHiddenOnLine(line, range.start, range.end));
  const next = members.slice(members.indexOf(staff) + 1).find(isShown);
  return next?.get(O.staffGrouper) === grouper;
}

/** A staff that sets any part of its own spacing no longer takes the rest from its group. */
function isPartlyOverridden(staff: Grob): boolean {
  const spacing = staff.defaults[P.staffStaffSpacing.id];
  return spacing instanceof Callback && spacing !== staffStaffSpacing && !spacing.source;
}

function groupedSpacing(staff: Grob, range?: LineRange): Scm | undefined {
  const grouper = staff.get(O.staffGrouper);
  if (isPartlyOverridden(staff)) return undefined;
  if (!grouper) return staff.get(P.defaultStaffStaffSpacing);
  const isWithin = isFollowedInGroup(staff, grouper, range);
  return grouper.get(isWithin ? P.staffStaffSpacing : P.staffgroupStaffSpacing);
}

export const staffStaffSpacing: Callback<Scm> = callback(
  'ly:axis-group-interface::calc-staff-staff-spacing',
  P.staffStaffSpacing,
  (staff) => groupedSpacing(staff),
  (staff, start, end) => groupedSpacing(staff, { start, end }),
);

function spaceBelowStaff(staff: Grob, range: LineRange | undefined): FlexibleSpace {
  const key = P.staffStaffSpacing;
  return readSpace(range ? staff.pure(key, range.start, range.end) : staff.get(key));
}

function unrelatedSpace(line: Grob): FlexibleSpace {
  return { stretch: UNRELATED_STRETCH, ...readSpace(line.get(P.nonstaffUnrelatedstaffSpacing)) };
}

function spaceToStaff(line: Grob, side: number): FlexibleSpace {
  if (line.get(P.staffAffinity) === -side) return unrelatedSpace(line);
  return readSpace(line.get(P.nonstaffRelatedstaffSpacing));
}

/** The space between two lines, on a line of music that is being tried if `range` is given. */
export function spaceBetween(
  upper: Grob | undefined,
  lower: Grob | undefined,
  range?: LineRange,
): FlexibleSpace {
  if (!upper || !lower) return UNATTACHED;
  const [upperAffinity, lowerAffinity] = [upper.get(P.staffAffinity), lower.get(P.staffAffinity)];
  if (upperAffinity === undefined) {
    return lowerAffinity === undefined ? spaceBelowStaff(upper, range) : spaceToStaff(lower, UP);
  }
  if (lowerAffinity === undefined) return spaceToStaff(upper, DOWN);
  if (lowerAffinity > upperAffinity && !range) upper.warn('staff-affinities should only decrease');
  if (upperAffinity === UP && lowerAffinity === DOWN) return unrelatedSpace(upper);
  return readSpace(upper.get(P.nonstaffNonstaffSpacing));
}

/** An entry of the `line-break-system-details` at the start of a system or of a tried line. */
export function systemDetail(grob: Grob, name: string, range?: LineRange): Scm | undefined {
  const whole = range && grob.sheet.whole.columns[range.start];
  const column = whole ? (whole.pieces[1] ?? whole) : grob.system?.bound(LEFT);
  return lookup(column?.get(P.lineBreakSystemDetails), name);
}

/** The distances that the file sets between the staves of a system; any but a number is free. */
export function fixedDistances(grob: Grob, range?: LineRange): Scm[] {
  return toArray(systemDetail(grob, 'alignment-distances', range));
}
