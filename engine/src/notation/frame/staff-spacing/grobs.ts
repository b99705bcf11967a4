import { DOWN, Y } from '../../../base/index.ts';
import { type GrobType, defineGrob } from '../../../interpret/index.ts';
import {
  alignToIdealDistances,
  combinedSkylines,
  groupHeight,
  groupWidth,
  hideEmptyStaff,
  spacingAlist,
  staffHeight,
  staffSkylines,
  staffStaffSpacing,
} from '../../../layout/index.ts';

export const VerticalAxisGroup: GrobType = defineGrob({
  name: 'VerticalAxisGroup',
  description: 'All that is on one staff, or on one line of lyrics or chord names.',
  kind: 'spanner',
  interfaces: [
    'axis-group-interface',
    'hara-kiri-group-spanner-interface',
    'outside-staff-axis-group-interface',
  ],
  defaults: () => ({
    axes: [Y],
    defaultStaffStaffSpacing: spacingAlist({ basic: 9, minimum: 8, padding: 1 }),
    nonstaffUnrelatedstaffSpacing: spacingAlist({ padding: 0.5 }),
    outsideStaffPlacementDirective: 'left-to-right-polite',
    skylineHorizontalPadding: 0.1,
    staffStaffSpacing,
    verticalSkylines: staffSkylines,
    XExtent: groupWidth,
    YExtent: staffHeight,
    YOffset: hideEmptyStaff,
  }),
});

export const VerticalAlignment: GrobType = defineGrob({
  name: 'VerticalAlignment',
  description: 'Stacks the staves and other lines of a system.',
  kind: 'spanner',
  interfaces: ['align-interface', 'axis-group-interface'],
  defaults: () => ({
    axes: [Y],
    positioningDone: alignToIdealDistances,
    stackingDir: DOWN,
    verticalSkylines: combinedSkylines,
    XExtent: groupWidth,
    YExtent: groupHeight,
  }),
});

export const StaffGrouper: GrobType = defineGrob({
  name: 'StaffGrouper',
  description: 'Holds the distances within a group of staves and after it.',
  kind: 'spanner',
  interfaces: ['staff-grouper-interface'],
  defaults: () => ({
    staffStaffSpacing: spacingAlist({ basic: 9, minimum: 7, padding: 1, stretch: 5 }),
    staffgroupStaffSpacing: spacingAlist({ basic: 10.5, minimum: 8, padding: 1, stretch: 9 }),
  }),
});
