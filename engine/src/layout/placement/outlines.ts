import { type Axis, type Direction, Interval, SkylinePair, X, Y, point } from '../../base/index.ts';
import { type Stencil, stencilSkylines } from '../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  O,
  P,
  callback,
  horizontalSkylinesFromExtents,
  pureCallback,
  verticalSkylinesFromExtents,
} from '../../interpret/index.ts';
import { FINAL, type Viewpoint, estimated } from './viewpoint.ts';

/** The height of a grob whose stencil does not depend on the line breaks. */
export const heightFromStencil: Callback<Interval> = pureCallback(
  'grob::always-Y-extent-from-stencil',
  P.YExtent,
  (grob) => grob.get(P.stencil)?.y ?? Interval.EMPTY,
);

/** The stencil turned by the grob's `rotation`: an angle, and a point within its extents. */
export function rotatedStencil(grob: Grob, stencil: Stencil): Stencil {
  const rotation = grob.get(P.rotation);
  if (!rotation || rotation.length === 0 || stencil.isEmpty) return stencil;
  const [degrees, x = 0, y = 0] = rotation;
  return stencil.rotated(degrees, point(stencil.x.interpolate(x), stencil.y.interpolate(y)));
}

/** The outline of what a grob draws; with a `side`, the other side may be left out. */
export function tracedSkylines(grob: Grob, horizon: Axis, side?: Direction): SkylinePair {
  const stencil = grob.get(P.stencil);
  if (!stencil) return SkylinePair.EMPTY;
  const padding = grob.get(horizon === X ? P.skylineHorizontalPadding : P.skylineVerticalPadding);
  return stencilSkylines(rotatedStencil(grob, stencil), horizon, side, padding);
}

export const verticalSkylinesFromStencil: Callback<SkylinePair> = callback(
  'ly:grob::vertical-skylines-from-stencil',
  P.verticalSkylines,
  (grob) => tracedSkylines(grob, X),
  (grob, start, end) => verticalSkylinesFromExtents.estimate?.(grob, start, end),
);

export const alwaysVerticalSkylinesFromStencil: Callback<SkylinePair> = pureCallback(
  'grob::always-vertical-skylines-from-stencil',
  P.verticalSkylines,
  (grob) => tracedSkylines(grob, X),
);

export const horizontalSkylinesFromStencil: Callback<SkylinePair> = callback(
  'ly:grob::horizontal-skylines-from-stencil',
  P.horizontalSkylines,
  (grob) => tracedSkylines(grob, Y),
  (grob, start, end) => horizontalSkylinesFromExtents.estimate?.(grob, start, end),
);

export const alwaysHorizontalSkylinesFromStencil: Callback<SkylinePair> = pureCallback(
  'grob::always-horizontal-skylines-from-stencil',
  P.horizontalSkylines,
  (grob) => tracedSkylines(grob, Y),
);

function ofElements(group: Grob, horizon: Axis, view: Viewpoint): SkylinePair {
  const elements = group.list(O.elements).filter((element) => element.isLive);
  const commonX = group.common(X, elements);
  const commonY = group.common(Y, elements);
  const key = horizon === X ? P.verticalSkylines : P.horizontalSkylines;
  const xOf = (grob: Grob): number =>
    view.isEstimate && grob.isSpanner ? 0 : grob.relative(commonX, X);
  const placed = elements.map((element) => {
    const pair = view.skylines(element, key) ?? SkylinePair.EMPTY;
    const x = xOf(element) - xOf(group);
    const y = view.y(element, commonY) - view.y(group, commonY);
    return horizon === X ? pair.moved(x, y) : pair.moved(y, x);
  });
  return SkylinePair.merge(placed);
}

export const verticalSkylinesFromElementStencils: Callback<SkylinePair> = callback(
  'ly:grob::vertical-skylines-from-element-stencils',
  P.verticalSkylines,
  (group) => ofElements(group, X, FINAL),
  (group, start, end) => ofElements(group, X, estimated(start, end)),
);

export const horizontalSkylinesFromElementStencils: Callback<SkylinePair> = callback(
  'ly:grob::horizontal-skylines-from-element-stencils',
  P.horizontalSkylines,
  (group) => ofElements(group, Y, FINAL),
  (group, start, end) => ofElements(group, Y, estimated(start, end)),
);
