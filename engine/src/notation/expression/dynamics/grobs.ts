import { DOWN, Interval, LEFT, RIGHT, Y } from '../../../base/index.ts';
import { magnification } from '../../../fonts/index.ts';
import {
  type Grob,
  type GrobType,
  P,
  action,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  alwaysVerticalSkylinesFromStencil,
  groupHeight,
  groupWidth,
  heightFromStencil,
  printText,
  setSpacingRods,
  sideCrossStaff,
  verticalSkylinesFromElementStencils,
  verticalSkylinesFromStencil,
  yAlignedSide,
} from '../../../layout/index.ts';
import { T, cons, entry, lookup, withEntry } from '../../../scheme/index.ts';
import { LEVEL_BOUNDS, boundDetails, printLine } from '../line-spanners/index.ts';
import { attachToHead, scriptDirection } from '../scripts/index.ts';

/** Half the height of an `m`, in staff spaces: hairpins point at the middle of the letters. */
const LETTER_MIDDLE = 0.6;

export const DYNAMIC_TEXT: GrobType = defineGrob({
  name: 'DynamicText',
  description: 'A dynamic mark such as "mf".',
  kind: 'item',
  interfaces: [
    'dynamic-interface',
    'dynamic-text-interface',
    'font-interface',
    'outside-staff-interface',
    'script-interface',
    'self-alignment-interface',
    'text-interface',
  ],
  defaults: () => ({
    direction: scriptDirection,
    extraSpacingWidth: Interval.EMPTY,
    fontEncoding: 'fetaText',
    fontSeries: 'bold',
    fontShape: 'italic',
    parentAlignmentX: 0,
    positioningDone: attachToHead,
    rightPadding: 0.5,
    selfAlignmentX: 0,
    stencil: printText,
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    XAlignOnMainNoteheads: true,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
    YOffset: pureCallback(
      'dynamic-text::calc-y-offset',
      P.YOffset,
      (text) => -LETTER_MIDDLE * magnification(text.number(P.fontSize)),
    ),
  }),
});

/** After a dynamic mark, the text starts to the right of the mark instead of under the note. */
function makeRoomForMark(spanner: Grob): void {
  const mark = spanner.bound(LEFT);
  if (!mark?.has('dynamic-text-interface')) return;
  const details = spanner.get(P.boundDetails);
  const own = entry(lookup(details, 'left'), 'padding', T.number) ?? 0;
  const padded = withEntry(details, ['left', 'padding'], own + mark.number(P.rightPadding));
  spanner.set(P.boundDetails, withEntry(padded, ['left', 'attach-dir'], RIGHT));
}

export const DYNAMIC_TEXT_SPANNER: GrobType = defineGrob({
  name: 'DynamicTextSpanner',
  description: 'A crescendo or decrescendo in words, with a dashed line.',
  kind: 'spanner',
  interfaces: [
    'dynamic-interface',
    'dynamic-text-spanner-interface',
    'font-interface',
    'horizontal-line-spanner-interface',
    'line-interface',
    'line-spanner-interface',
    'text-interface',
  ],
  defaults: () => ({
    beforeLineBreaking: action('dynamic-text-spanner::before-line-breaking', makeRoomForMark),
    boundDetails: boundDetails({
      left: { 'attach-dir': LEFT, 'stencil-offset': cons(-0.75, -0.5), padding: 0.75 },
      'left-broken': { 'attach-dir': RIGHT },
      right: { 'attach-dir': LEFT, padding: 0.75 },
      'right-broken': { 'attach-dir': RIGHT, padding: 0 },
    }),
    dashFraction: 0.2,
    dashPeriod: 3,
    fontShape: 'italic',
    fontSize: 1,
    leftBoundInfo: LEVEL_BOUNDS.leftWithText,
    minimumLength: 2,
    minimumYExtent: new Interval(-1, 1),
    rightBoundInfo: LEVEL_BOUNDS.right,
    skylineHorizontalPadding: 0.2,
    springsAndRods: setSpacingRods,
    stencil: printLine,
    style: 'dashed-line',
    verticalSkylines: verticalSkylinesFromStencil,
  }),
});

export const DYNAMIC_LINE_SPANNER: GrobType = defineGrob({
  name: 'DynamicLineSpanner',
  description: 'The unseen line on which a run of dynamics stands.',
  kind: 'spanner',
  interfaces: [
    'axis-group-interface',
    'dynamic-interface',
    'dynamic-line-spanner-interface',
    'outside-staff-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    axes: [Y],
    crossStaff: sideCrossStaff,
    direction: DOWN,
    minimumSpace: 1.2,
    outsideStaffPriority: 250,
    padding: 0.6,
    sideAxis: Y,
    slurPadding: 0.3,
    staffPadding: 0.1,
    verticalSkylines: verticalSkylinesFromElementStencils,
    XExtent: groupWidth,
    YExtent: groupHeight,
    YOffset: yAlignedSide,
  }),
});
