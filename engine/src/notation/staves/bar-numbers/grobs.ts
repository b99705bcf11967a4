import { CENTER, Interval, LEFT, RIGHT, UP, Y } from '../../../base/index.ts';
import { type GrobType, callback, defineGrob, P } from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_VISIBLE,
  groupHeight,
  groupWidth,
  heightFromStencil,
  moveToExtremalStaff,
  printText,
  verticalSkylinesFromElementStencils,
  yAlignedSide,
} from '../../../layout/index.ts';
import { alignedOnAnchor, centeredBetweenSigns } from '../../frame/break-alignment/index.ts';

export const BarNumber: GrobType = defineGrob({
  name: 'BarNumber',
  description: 'The number of a bar, over its bar line or the start of its system.',
  kind: 'item',
  interfaces: [
    'bar-number-interface',
    'break-alignable-interface',
    'font-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    afterLineBreaking: moveToExtremalStaff,
    breakAlignSymbols: ['left-edge', 'staff-bar'],
    breakVisibility: BEGIN_OF_LINE_VISIBLE,
    direction: UP,
    extraSpacingWidth: Interval.EMPTY,
    fontFamily: 'roman',
    fontSize: -2,
    horizonPadding: 0.05,
    nonMusical: true,
    outsideStaffPriority: 100,
    padding: 1,
    selfAlignmentX: callback('bar-number::calc-self-alignment-X', P.selfAlignmentX, (number) =>
      number.breakStatus === RIGHT ? RIGHT : LEFT,
    ),
    sideAxis: Y,
    stencil: printText,
    XOffset: alignedOnAnchor,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  }),
});

export const CenteredBarNumber: GrobType = defineGrob({
  name: 'CenteredBarNumber',
  description: 'The number of a bar, over its middle.',
  kind: 'spanner',
  interfaces: [
    'bar-number-interface',
    'centered-bar-number-interface',
    'centered-spanner-interface',
    'font-interface',
    'text-interface',
  ],
  defaults: () => ({
    extraSpacingWidth: Interval.EMPTY,
    fontFamily: 'roman',
    fontSize: 0,
    selfAlignmentX: CENTER,
    stencil: printText,
    XOffset: centeredBetweenSigns,
  }),
});

export const CenteredBarNumberLineSpanner: GrobType = defineGrob({
  name: 'CenteredBarNumberLineSpanner',
  description: 'Keeps the centred bar numbers of a system at one height.',
  kind: 'spanner',
  interfaces: [
    'axis-group-interface',
    'bar-number-interface',
    'centered-bar-number-line-spanner-interface',
    'outside-staff-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    afterLineBreaking: moveToExtremalStaff,
    axes: [Y],
    direction: UP,
    outsideStaffPriority: 1200,
    padding: 4,
    sideAxis: Y,
    verticalSkylines: verticalSkylinesFromElementStencils,
    XExtent: groupWidth,
    YExtent: groupHeight,
    YOffset: yAlignedSide,
  }),
});
