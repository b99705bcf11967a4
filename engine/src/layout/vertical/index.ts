export {
  addAligned,
  alignToIdealDistances,
  alignToMinimumDistances,
  axisGroupSkylines,
  combinedSkylines,
  hideEmptyStaff,
  staffHeight,
  staffSkylines,
  systemHeight,
  systemSkylines,
} from './callbacks.ts';
export { isShownBeyond, liveStaves } from './empty-staves.ts';
export { spacingAlist } from './flexible-space.ts';
export { isSpaceable, spaceBetween, staffStaffSpacing } from './staff-distances.ts';
export { type LineRange, firstAtLeast } from './ranks.ts';
