import { X, Y } from '../../base/index.ts';
import {
  grobType,
  horizontalSkylinesFromExtents,
  stencilHeight,
  stencilWidth,
  verticalSkylinesFromExtents,
} from '../../interpret/index.ts';
import { type Definition, T, define, primitive } from '../../scheme/index.ts';
import { setSpacingRods } from '../horizontal/column-links.ts';
import { BREAK_VISIBILITIES } from './break-visibility.ts';
import { addElement } from './groups.ts';
import * as outlines from './outlines.ts';
import * as selfAlignment from './self-alignment.ts';
import { setSideAxis, xAlignedSide, yAlignedSide } from './side-position.ts';
import { lineThickness, staffPosition, staffRadius, staffSpace } from './staff.ts';

const STAFF_MEASURES = {
  'ly:staff-symbol-staff-space': staffSpace,
  'ly:staff-symbol-line-thickness': lineThickness,
  'ly:staff-symbol-staff-radius': staffRadius,
  'ly:grob-staff-position': staffPosition,
};

/** The general callbacks, which a file may give to any grob, and the measures of a staff. */
export const PLACEMENT_DEFINITIONS: readonly Definition[] = [
  ...Object.entries(BREAK_VISIBILITIES).map(([name, value]) => define(name, () => [...value])),
  ...Object.entries(STAFF_MEASURES).map(([name, measure]) =>
    primitive(name, [grobType], measure === staffPosition ? T.number : T.real, (_cx, grob) =>
      measure(grob),
    ),
  ),
  primitive('ly:axis-group-interface::add-element', [grobType, grobType], T.void, (_cx, a, b) =>
    addElement(a, b),
  ),
  primitive('ly:side-position-interface::set-axis!', [grobType, T.index], T.void, (_cx, g, axis) =>
    setSideAxis(g, axis === X ? X : Y),
  ),
  ...Object.values(selfAlignment),
  outlines.heightFromStencil,
  outlines.verticalSkylinesFromStencil,
  outlines.alwaysVerticalSkylinesFromStencil,
  outlines.horizontalSkylinesFromStencil,
  outlines.alwaysHorizontalSkylinesFromStencil,
  outlines.verticalSkylinesFromElementStencils,
  outlines.horizontalSkylinesFromElementStencils,
  define('grob::unpure-vertical-skylines-from-stencil', () => outlines.verticalSkylinesFromStencil),
  define(
    'grob::unpure-horizontal-skylines-from-stencil',
    () => outlines.horizontalSkylinesFromStencil,
  ),
  define('grob::unpure-Y-extent-from-stencil', () => stencilHeight),
  define('side-position-interface::y-aligned-side', () => yAlignedSide),
  define('self-alignment-interface::y-aligned-on-self', () => selfAlignment.yAlignedOnSelf),
  stencilHeight,
  stencilWidth,
  horizontalSkylinesFromExtents,
  verticalSkylinesFromExtents,
  setSpacingRods,
  xAlignedSide,
  yAlignedSide,
];
