import { type Axis, Interval, X, Y } from '../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import { membersNear } from './long-spanners.ts';

/** Makes the grob one of a group's elements, and its child on each axis where it has no parent. */
export function addElement(group: Grob, element: Grob): void {
  for (const axis of group.get(P.axes) ?? []) {
    if (axis === X) element.xParent ??= group;
    else element.yParent ??= group;
    element.set(axis === X ? O.axisGroupParentX : O.axisGroupParentY, group);
  }
  group.add(O.elements, element);
}

/** The joint extent of some grobs. Cross-staff ones have no shape until staves are placed. */
export function groupExtent(grobs: readonly Grob[], common: Grob, axis: Axis): Interval {
  let lo = Infinity;
  let hi = -Infinity;
  for (const grob of grobs) {
    if (!grob.isLive || (axis === Y && grob.get(P.crossStaff))) continue;
    const extent = grob.extent(common, axis);
    if (extent.isEmpty) continue;
    lo = Math.min(lo, extent.lo);
    hi = Math.max(hi, extent.hi);
  }
  return lo > hi ? Interval.EMPTY : new Interval(lo, hi);
}

function ownExtent(group: Grob, axis: Axis): Interval {
  const elements = group.list(O.elements);
  const common = group.common(axis, elements);
  return groupExtent(elements, common, axis).shifted(-group.relative(common, axis));
}

function estimateHeight(group: Grob, start: number, end: number): Interval {
  const elements = membersNear(group, group.list(O.elements), start, end);
  const common = group.common(Y, elements);
  let all = Interval.EMPTY;
  for (const element of elements) {
    if (!element.isLive) continue;
    if (element.get(P.crossStaff)) continue;
    if (group.isSpanner && (element.ranks.hi < start || element.ranks.lo > end)) continue;
    const height = element.pureHeight(common, start, end);
    if (!height.isEmpty) all = all.union(height);
  }
  return all.shifted(-group.pureY(common, start, end));
}

export const groupWidth: Callback<Interval> = callback(
  'ly:axis-group-interface::width',
  P.XExtent,
  (group) => ownExtent(group, X),
);

export const groupHeight: Callback<Interval> = callback(
  'ly:axis-group-interface::height',
  P.YExtent,
  (group) => ownExtent(group, Y),
  estimateHeight,
);

function membersOfKind(column: Grob, interfaces: readonly string[]): Grob[] {
  return column
    .list(O.elements)
    .filter(
      (element) => element.isLive && interfaces.some((name) => element.type.interfaces.has(name)),
    );
}

/** The width of those elements of a column that have one of the interfaces. */
export function widthOfKind(column: Grob, interfaces: readonly string[], common: Grob): Interval {
  return groupExtent(membersOfKind(column, interfaces), common, X);
}

/** The width by which a spanner's bound counts: of a column, only its notes or its signatures. */
export function boundWidth(bound: Grob, common: Grob): Interval {
  const interfaces = bound.get(P.boundAlignmentInterfaces);
  const point = Interval.ZERO.shifted(bound.relative(common, X));
  return (interfaces ? coreWidth(bound, interfaces, common) : bound.extent(common, X)).or(point);
}

/** Its members count as they would if they were the bound, so a flag never does. */
function coreWidth(column: Grob, interfaces: readonly string[], common: Grob): Interval {
  return membersOfKind(column, interfaces).reduce((all, member) => {
    const own = member.get(P.boundAlignmentInterfaces);
    return all.union(own ? coreWidth(member, own, common) : member.extent(common, X));
  }, Interval.EMPTY);
}
