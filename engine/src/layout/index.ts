export {
  BookSetter,
  type NoteHeights,
  type NotesBeside,
  OPTIMAL_BREAKING,
  PAGE_BREAKERS,
  PAGE_NOTES,
  type Page,
  type PageNotes,
  PageSetter,
  type Performance,
  type TypesetBook,
  breakPages,
  drawVariable,
  formatNumber,
  interpretScore,
  spaceScore,
  unlessKept,
  itemsOf,
  pageStyle,
  PageObject,
  PaperBook,
  PaperSystem,
  drawHead,
  mergeHeaders,
} from './book/index.ts';
export { SpringChain } from './horizontal/chain.ts';
export {
  addRod,
  addSpring,
  breakableBetween,
  isUsed,
  linksOf,
  setSpacingRods,
} from './horizontal/column-links.ts';
export {
  addConditionalItem,
  addSeparationItem,
  conditionalSkyline,
  separationSkylines,
  showOnlyAtLineStart,
  touchingDistance,
} from './horizontal/separation.ts';
export { Spring } from './horizontal/spring.ts';
export { inStaffSpaces, scaleLayout } from './paper/scaling.ts';
export { PAPER_DEFINITIONS, makePaper, unitVariables } from './paper/index.ts';
export {
  ALL_VISIBLE,
  BEGIN_OF_LINE_INVISIBLE,
  BEGIN_OF_LINE_VISIBLE,
  END_OF_LINE_INVISIBLE,
  END_OF_LINE_VISIBLE,
  isBreakVisible,
  isBreakable,
  isNonMusical,
} from './placement/break-visibility.ts';
export { PLACEMENT_DEFINITIONS } from './placement/definitions.ts';
export { detailList, detailReader } from './placement/details.ts';
export { moveToExtremalStaff } from './placement/extremal-staff.ts';
export {
  addElement,
  boundWidth,
  groupExtent,
  groupHeight,
  groupWidth,
  widthOfKind,
} from './placement/groups.ts';
export {
  alwaysVerticalSkylinesFromStencil,
  heightFromStencil,
  horizontalSkylinesFromStencil,
  rotatedStencil,
  verticalSkylinesFromElementStencils,
  verticalSkylinesFromStencil,
} from './placement/outlines.ts';
export {
  alignedOnXParent,
  alignedOnYParent,
  centeredOnXParent,
  xAlignedOnSelf,
  xParentPositioning,
  yAlignedOnSelf,
} from './placement/self-alignment.ts';
export {
  addSupport,
  setSideAxis,
  sideAxis,
  sideCrossStaff,
  xAlignedSide,
  yAlignedSide,
} from './placement/side-position.ts';
export { normalizedEndpoints } from './placement/spanner-share.ts';
export {
  isOnLine,
  isOnStaffLine,
  ledgerPositions,
  ledgersByProperties,
  linePositions,
  lineSpan,
  lineThickness,
  penWidth,
  pureStaffPosition,
  staffPosition,
  staffPositionOffset,
  staffRadius,
  staffSpace,
  staffSymbolOf,
  verticalGroupOf,
} from './placement/staff.ts';
export { arrows, bracket, styledLine } from './placement/styled-lines.ts';
export { grobGlyph, grobMarkup, grobStyle, musicFontOf, printText } from './placement/text.ts';
export {
  type Rule,
  Search,
  annotate,
  annotationOf,
  needsAccount,
  onlyNearest,
  ruleTable,
  withAnnotation,
} from './search/index.ts';
export { Assistant } from './sharing/assistant.ts';
export type { Answer as SharingAnswer, Order as SharingOrder } from './sharing/messages.ts';
export { type Share, Sharing } from './sharing/sharing.ts';
export type { SpacedSheet } from './system/broken-sheet.ts';
export type { System, SystemColumn } from './system/draw-system.ts';
export {
  type LineRange,
  addAligned,
  alignToIdealDistances,
  alignToMinimumDistances,
  axisGroupSkylines,
  combinedSkylines,
  firstAtLeast,
  hideEmptyStaff,
  isShownBeyond,
  isSpaceable,
  spaceBetween,
  liveStaves,
  spacingAlist,
  staffHeight,
  staffSkylines,
  staffStaffSpacing,
  systemHeight,
  systemSkylines,
} from './vertical/index.ts';
export { onceIfLong } from './placement/long-spanners.ts';
