import { DOWN, type Direction, Interval, LEFT, RIGHT, SIDES, X } from '../../../base/index.ts';
import { Stencil, circleStencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  boundWidth,
  isNonMusical,
  liveStaves,
  penWidth,
  setSpacingRods,
  staffSpace,
  styledLine,
  verticalGroupOf,
  verticalSkylinesFromStencil,
  yAlignedOnSelf,
} from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';
import { isSeenOnNextLine, killZeroSpannedTime } from '../line-spanners/index.ts';
import { O, P } from './words.ts';

/** The radius of the circle of "niente", as a part of the hairpin's `height`. */
const CIRCLE_RATIO = 0.525;

/** Half of its widest opening. */
function heightOf(hairpin: Grob): number {
  return hairpin.number(P.height) * staffSpace(hairpin);
}

/** Whether it goes on in the system before or after. */
function continues(hairpin: Grob, side: Direction): boolean {
  if (!hairpin.bound(side)?.breakStatus) return false;
  return side < 0 || isSeenOnNextLine(hairpin);
}

/** At the end of a line, it keeps off a bar line that runs on to the staff beyond it. */
function spanBarPadding(hairpin: Grob): number {
  const own = verticalGroupOf(hairpin);
  if (!own || !hairpin.system) return 0;
  const end = hairpin.bound(RIGHT)?.column;
  const spanOn = (staff: Grob | undefined, side: Direction): Scm => {
    const bar = staff
      ?.list(O.elements)
      .findLast((grob) => grob.has('bar-line-interface') && grob.column === end);
    const spans = bar?.get(P.hasSpanBar);
    return (side < 0 ? spans?.car : spans?.cdr) ?? false;
  };
  const side = hairpin.yParent?.get(P.direction) ?? DOWN;
  const span = spanOn(own, side);
  if (!span) return 0;
  const staves = liveStaves(hairpin.system);
  const beyond =
    side < 0 ? staves.slice(staves.indexOf(own) + 1) : staves.slice(0, staves.indexOf(own));
  return beyond.some((staff) => spanOn(staff, -side) === span)
    ? hairpin.number(P.boundPadding) / 2
    : 0;
}

function brokenEnd(hairpin: Grob, bound: Grob, side: Direction, common: Grob): number {
  if (side < 0) return boundWidth(bound, common).hi + hairpin.number(P.boundPadding);
  const alongside = hairpin.list(O.concurrentHairpins).filter((each) => continues(each, RIGHT));
  const paddings = [hairpin, ...alongside].map((each) => each.number(P.brokenBoundPadding));
  return bound.relative(common, X) - Math.max(...paddings);
}

/** The hairpin or the words that start where it ends, or end where it starts. */
function neighborOf(hairpin: Grob, side: Direction): Grob | undefined {
  const column = hairpin.bound(side)?.column;
  return hairpin.list(O.adjacentSpanners).find((each) => each.bound(-side)?.column === column);
}

function sharesCircle(hairpin: Grob, side: Direction): boolean {
  const isTip = hairpin.get(P.circledTip) === true && hairpin.get(P.growDirection) !== side;
  return isTip && (neighborOf(hairpin, side)?.has('hairpin-interface') ?? false);
}

function endOf(hairpin: Grob, bound: Grob, side: Direction, common: Grob): number {
  const padding = hairpin.number(P.boundPadding);
  const width = boundWidth(bound, common);
  if (bound.has('text-interface')) return width.at(-side) - side * padding;
  const neighbor = neighborOf(hairpin, side);
  if (neighbor?.has('hairpin-interface')) {
    const radius = CIRCLE_RATIO * heightOf(hairpin);
    return (
      width.center +
      side * (sharesCircle(hairpin, side) ? radius - penWidth(hairpin) / 2 : -padding / 3)
    );
  }
  if (neighbor && side > 0) return width.lo - padding;
  if (side > 0 && bound.get(O.rest)) return width.lo;
  const x = width.interpolate(hairpin.get(P.endpointAlignments)?.at(side) ?? side);
  return isNonMusical(bound) ? x - side * padding : x;
}

/** From its start to its end, relative to itself. */
function spanOf(hairpin: Grob): Interval {
  const common = hairpin.common(X, [hairpin.bound(LEFT), hairpin.bound(RIGHT)]);
  const [start, end] = SIDES.map((side) => {
    const bound = hairpin.bound(side) ?? common;
    const x = (continues(hairpin, side) ? brokenEnd : endOf)(hairpin, bound, side, common);
    // A circle that two hairpins share stays where it is.
    const isFixed = sharesCircle(hairpin, side);
    return isFixed ? x : x - side * (hairpin.get(P.shortenPair)?.at(side) ?? 0);
  });
  if (end < start)
    hairpin.warn(`${hairpin.get(P.growDirection) === LEFT ? 'de' : ''}crescendo too small`);
  return new Interval(start, Math.max(start, end)).shifted(-hairpin.relative(common, X));
}

function print(hairpin: Grob): Stencil | undefined {
  const opening = hairpin.get(P.growDirection);
  if (!opening) return undefined;
  const span = spanOf(hairpin);
  const height = heightOf(hairpin);
  const hasTip = !continues(hairpin, -opening);
  const radius = hasTip && hairpin.get(P.circledTip) ? CIRCLE_RATIO * height : 0;
  // The pieces of a broken hairpin open in thirds.
  const narrow = { x: span.at(-opening) + opening * 2 * radius, y: hasTip ? 0 : height / 3 };
  const wide = { x: span.at(opening), y: continues(hairpin, opening) ? (2 * height) / 3 : height };
  const [left, right] = opening > 0 ? [narrow, wide] : [wide, narrow];
  const lines = SIDES.map((side) =>
    styledLine(hairpin, { x: left.x, y: side * left.y }, { x: right.x, y: side * right.y }),
  );
  const wedge = Stencil.combine(lines);
  if (radius === 0) return wedge;
  return wedge.plus(
    circleStencil(radius, penWidth(hairpin), false).moved(narrow.x - opening * radius, 0),
  );
}

const printHairpin: Callback<Stencil> = callback('ly:hairpin::print', P.stencil, print);

export const HAIRPIN: GrobType = defineGrob({
  name: 'Hairpin',
  description: 'A crescendo or decrescendo drawn as a wedge.',
  kind: 'spanner',
  interfaces: [
    'dynamic-interface',
    'hairpin-interface',
    'line-interface',
    'outside-staff-interface',
    'self-alignment-interface',
  ],
  defaults: () => ({
    afterLineBreaking: killZeroSpannedTime,
    boundPadding: 1,
    brokenBoundPadding: callback(
      'ly:hairpin::broken-bound-padding',
      P.brokenBoundPadding,
      spanBarPadding,
    ),
    circledTip: false,
    endpointAlignments: new Interval(LEFT, RIGHT),
    growDirection: pureCallback('hairpin::calc-grow-direction', P.growDirection, (hairpin) =>
      hairpin.event?.is('decrescendo-event') ? LEFT : RIGHT,
    ),
    height: 0.6666,
    minimumLength: 2,
    selfAlignmentY: 0,
    springsAndRods: setSpacingRods,
    stencil: printHairpin,
    thickness: 1,
    toBarline: true,
    verticalSkylines: verticalSkylinesFromStencil,
    YExtent: callback(
      'ly:hairpin::pure-height',
      P.YExtent,
      (hairpin) => hairpin.get(P.stencil)?.y ?? Interval.EMPTY,
      (hairpin) => Interval.ZERO.widened(heightOf(hairpin) + penWidth(hairpin) / 2),
    ),
    YOffset: yAlignedOnSelf,
  }),
});

/** A hairpin of straight strokes through points given as parts of its length and its height. */
export function elbowedHairpin(
  name: string,
  corners: readonly { x: number; y: number }[],
  isMirrored: boolean,
): Callback<Stencil> {
  return callback(name, P.stencil, (hairpin) => {
    const plain = print(hairpin);
    if (!plain || plain.isEmpty) return plain;
    const opening = hairpin.get(P.growDirection) ?? RIGHT;
    const span = spanOf(hairpin);
    const toStaff = -(hairpin.yParent?.get(P.direction) ?? DOWN);
    const strokes = (isMirrored ? SIDES : [toStaff]).flatMap((side) => {
      const points = corners.map(({ x, y }) => ({
        x: span.at(-opening) + opening * x * span.length,
        y: (side * y * plain.y.length) / 2,
      }));
      return points.slice(1).map((to, i) => styledLine(hairpin, points[i], to));
    });
    return Stencil.combine(strokes);
  });
}
