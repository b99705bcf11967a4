import { Interval, type Point, X, Y } from '../../../base/index.ts';
import { Stencil, stencilType } from '../../../drawing/index.ts';
import { magnification } from '../../../fonts/index.ts';
import { type Callback, type Grob, P, callback } from '../../../interpret/index.ts';
import { arrows, staffSpace, styledLine } from '../../../layout/index.ts';
import { type Scm, T, entry, lookup } from '../../../scheme/index.ts';

/** In staff spaces: a line stops this short of the tip of an arrow at its start and at its end. */
const ARROW_ROOM = { start: 1.4, end: 0.55 };

/** The ends of one piece of a spanner, relative to it. The pieces share the rise by length. */
export function lineEnds(spanner: Grob): [Point, Point] {
  const origin = spanner.relative(spanner.system, X);
  const [left, right] = [P.leftBoundInfo, P.rightBoundInfo].map((key) => ({
    x: (entry(spanner.get(key), 'X', T.number) ?? origin) - origin,
    y: entry(spanner.get(key), 'Y', T.number) ?? 0,
  }));
  const share = spanner.get(P.normalizedEndpoints) ?? new Interval(0, 1);
  const rise = right.y - left.y;
  return [
    { x: left.x, y: left.y + share.lo * rise },
    { x: right.x, y: left.y + share.hi * rise },
  ];
}

interface End {
  readonly padding: number;
  readonly hasArrow: boolean;
  /** Aligned and offset, but not yet moved to the end of the line. */
  readonly sign: Stencil;
  /** The width of the sign before its offset, which the line keeps clear of. */
  readonly width: Interval;
}

function endOf(details: Scm | undefined, size: number): End {
  const stencil = entry(details, 'stencil', stencilType) ?? Stencil.EMPTY;
  const alignment = entry(details, 'stencil-align-dir-y', T.number);
  const offset = entry(details, 'stencil-offset', T.point) ?? { x: 0, y: 0 };
  const aligned = alignment === undefined ? stencil : stencil.aligned(Y, alignment);
  return {
    padding: size * (entry(details, 'padding', T.number) ?? 0),
    hasArrow: lookup(details, 'arrow') === true,
    sign: aligned.moved(size * offset.x, size * offset.y),
    width: stencil.x.or(Interval.ZERO),
  };
}

function print(spanner: Grob): Stencil | undefined {
  const size = magnification(spanner.number(P.fontSize));
  const left = endOf(spanner.get(P.leftBoundInfo), size);
  const right = endOf(spanner.get(P.rightBoundInfo), size);
  const [from, to] = lineEnds(spanner);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if ((left.padding + right.padding) / size > length) return undefined;
  const [cos, sin] = length > 0 ? [(to.x - from.x) / length, (to.y - from.y) / length] : [1, 0];
  const at = (along: number): Point => ({ x: from.x + along * cos, y: from.y + along * sin });
  const placed = (sign: Stencil, { x, y }: Point): Stencil => sign.moved(x, y);
  const signs = [
    placed(left.sign, at(left.padding)),
    placed(right.sign, at(length - right.padding)),
  ];

  const start = left.padding + left.width.hi / (cos || 1);
  const end = length - right.padding + right.width.lo / (cos || 1);
  const space = staffSpace(spanner);
  const lineStart = at(start + (left.hasArrow ? ARROW_ROOM.start * space : 0));
  const lineEnd = at(end - (right.hasArrow ? ARROW_ROOM.end * space : 0));
  if (lineEnd.x <= lineStart.x) return Stencil.combine(signs);
  return Stencil.combine([
    ...signs,
    styledLine(spanner, lineStart, lineEnd),
    arrows(spanner, at(start), at(end), left.hasArrow, right.hasArrow),
  ]);
}

/** A line between the spanner's bounds, with the texts and arrows of its `bound-details`. */
export const printLine: Callback<Stencil> = callback('ly:line-spanner::print', P.stencil, print);
