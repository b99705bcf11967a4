import { Interval, SkylinePair, X, Y } from '../../base/index.ts';
import { type Callback, type Grob, O, P, action, callback } from '../../interpret/index.ts';
import { addElement, groupExtent } from '../index.ts';
import { closestOffsets, estimateOffsets, moveTo } from './alignment.ts';
import { hideIfEmpty, isHiddenOnLine, liveMembers } from './empty-staves.ts';
import { estimateShape } from './height-estimates.ts';
import { stackOutsideStaff } from './outside-staff.ts';
import { spaceSystemAlone } from './system-profile.ts';
import { estimateSystem } from './system-estimates.ts';

export const axisGroupSkylines: Callback<SkylinePair> = callback(
  'ly:axis-group-interface::calc-skylines',
  P.verticalSkylines,
  stackOutsideStaff,
);

export const staffSkylines: Callback<SkylinePair> = callback(
  'ly:hara-kiri-group-spanner::calc-skylines',
  P.verticalSkylines,
  (staff) => {
    hideIfEmpty(staff);
    return stackOutsideStaff(staff);
  },
);

export const staffHeight: Callback<Interval> = callback(
  'ly:hara-kiri-group-spanner::y-extent',
  P.YExtent,
  (staff) => {
    staff.get(P.verticalSkylines);
    return groupExtent(staff.list(O.elements), staff, Y);
  },
  (staff, start, end) => {
    if (isHiddenOnLine(staff, start, end)) return Interval.EMPTY;
    const { opening, body } = estimateShape(staff, { start, end });
    return opening.union(body);
  },
);

export const hideEmptyStaff: Callback<number> = callback(
  'ly:hara-kiri-group-spanner::force-hara-kiri-callback',
  P.YOffset,
  (staff) => {
    hideIfEmpty(staff);
    return 0;
  },
);

function outlineOfAll(group: Grob, members: readonly Grob[]): SkylinePair {
  const placed = members.map((member) => {
    const outline = member.get(P.verticalSkylines) ?? SkylinePair.EMPTY;
    const across = member.relative(group.system, X) - group.relative(group.system, X);
    return outline.moved(across, member.relative(group, Y));
  });
  return SkylinePair.merge(placed);
}

export const combinedSkylines: Callback<SkylinePair> = callback(
  'ly:axis-group-interface::combine-skylines',
  P.verticalSkylines,
  (alignment) => outlineOfAll(alignment, liveMembers(alignment)),
);

/** The outline of a system's staves and of the braces and brackets before them. */
export const systemSkylines: Callback<SkylinePair> = callback(
  'ly:system::calc-skylines',
  P.verticalSkylines,
  (system) => {
    const isOutlined = (grob: Grob): boolean =>
      grob.has('system-start-delimiter-interface') || grob.has('align-interface');
    return outlineOfAll(system, system.list(O.elements).filter(isOutlined));
  },
);

export const systemHeight: Callback<Interval> = callback(
  'ly:system::height',
  P.YExtent,
  (system) => groupExtent(system.list(O.elements), system, Y),
  (system, start, end) => {
    const { opening, body } = estimateSystem(system, { start, end });
    return opening.union(body);
  },
);

export const alignToIdealDistances: Callback<boolean> = action(
  'ly:align-interface::align-to-ideal-distances',
  (alignment) => {
    if (alignment.system) spaceSystemAlone(alignment.system);
  },
);

export const alignToMinimumDistances: Callback<boolean> = action(
  'ly:align-interface::align-to-minimum-distances',
  (alignment) => {
    alignment.set(P.positioningDone, true);
    const lines = liveMembers(alignment);
    closestOffsets(alignment, lines).forEach((offset, i) => moveTo(lines[i], offset));
  },
);

const alignedOffset: Callback<number> = callback(
  'ly:align-interface::child-offset',
  P.YOffset,
  (line) => {
    line.yParent?.get(P.positioningDone);
    return 0;
  },
  (line, start, end) => {
    const alignment = line.yParent;
    if (!alignment) return 0;
    return estimateOffsets(alignment, { start, end })[alignment.list(O.elements).indexOf(line)];
  },
);

/** Makes a line the last of those that an alignment stacks. */
export function addAligned(alignment: Grob, line: Grob): void {
  line.set(P.YOffset, alignedOffset);
  addElement(alignment, line);
}
