// Every hairpin is a profile, drawn from its narrow end to its wide one and most often mirrored. A
// plain wedge is the profile of one stroke.
import {
  DOWN,
  type Direction,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  byDialect,
  point,
} from '../../../base/index.ts';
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
  penWidth,
  setSpacingRods,
  styledLine,
  verticalSkylinesFromStencil,
  yAlignedOnSelf,
} from '../../../layout/index.ts';
import { killZeroSpannedTime } from '../line-spanners/index.ts';
import { FIGURES, continues, heightOf, spanBarPadding, spanOf } from './hairpin-ends.ts';
import { P } from './words.ts';

/** The room that a hairpin's profile is drawn in. */
interface Frame {
  readonly hairpin: Grob;
  /** The way from the narrow end to the wide one. */
  readonly opening: Direction;
  readonly narrow: number;
  readonly wide: number;
  readonly hasTip: boolean;
  /** Of the circle of "niente", which takes its room from the strokes; 0 without one. */
  readonly radius: number;
}

function frameOf(hairpin: Grob): Frame | undefined {
  const opening = hairpin.get(P.growDirection);
  if (!opening) return undefined;
  const span = spanOf(hairpin);
  const hasTip = !continues(hairpin, -opening);
  const radius = hasTip && hairpin.get(P.circledTip) ? FIGURES.circleRadius * heightOf(hairpin) : 0;
  const narrow = span.at(-opening) + opening * 2 * radius;
  return { hairpin, opening, narrow, wide: span.at(opening), hasTip, radius };
}

/** The strokes through some corners, once for each side of the axis, and the circle at the tip. */
function draw(frame: Frame, corners: readonly Point[], sides: readonly number[]): Stencil {
  const { hairpin, opening, narrow, radius } = frame;
  const strokes = sides.flatMap((side) => {
    const points = corners.map(({ x, y }) => point(x, side * y));
    return points.slice(1).map((to, i) => styledLine(hairpin, points[i], to));
  });
  const profile = Stencil.combine(strokes);
  if (radius === 0) return profile;
  const circle = circleStencil(radius, penWidth(hairpin), false);
  return profile.plus(circle.moved(narrow - opening * radius, 0));
}

/** The pieces of a broken wedge are partly open at the break, so that each still shows the change. */
function wedge(frame: Frame): Stencil {
  const { hairpin, opening } = frame;
  const { resumed, brokenOff } = FIGURES.openings;
  const height = heightOf(hairpin);
  const narrow = point(frame.narrow, frame.hasTip ? 0 : resumed * height);
  const wide = point(frame.wide, continues(hairpin, opening) ? brokenOff * height : height);
  return draw(frame, opening > 0 ? [narrow, wide] : [wide, narrow], SIDES);
}

function print(hairpin: Grob): Stencil | undefined {
  const frame = frameOf(hairpin);
  return frame && wedge(frame);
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

const circlesAnyProfile = byDialect({ '2.24': false, '2.26': true });

function withoutCircle(frame: Frame): Frame {
  return { ...frame, narrow: frame.narrow - frame.opening * 2 * frame.radius, radius: 0 };
}

/**
 * A hairpin whose profile is given in shares of the plain wedge's length and height. One that is not
 * mirrored turns towards its staff.
 */
export function elbowedHairpin(
  name: string,
  profile: readonly Point[],
  isMirrored: boolean,
): Callback<Stencil> {
  return callback(name, P.stencil, (hairpin) => {
    const whole = frameOf(hairpin);
    if (!whole) return undefined;
    const plain = wedge(whole);
    if (plain.isEmpty) return plain;
    const frame = circlesAnyProfile(hairpin.cx) ? whole : withoutCircle(whole);
    const { narrow, wide } = frame;
    const corners = profile.map(({ x, y }) =>
      point(narrow + x * (wide - narrow), (y * plain.y.length) / 2),
    );
    const toStaff = -(hairpin.yParent?.get(P.direction) ?? DOWN);
    return draw(frame, corners, isMirrored ? SIDES : [toStaff]);
  });
}
