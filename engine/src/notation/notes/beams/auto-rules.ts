// For each note value, a bar is divided into groups. No automatic beam crosses from one to the next.
import { type Direction, Rational, START, byDialect, firstOf } from '../../../base/index.ts';
import { type Context, contextType } from '../../../interpret/index.ts';
import { type Moment, metreFraction, momentType, total } from '../../../music/index.ts';
import { Pair, type Primitive, T, primitive } from '../../../scheme/index.ts';
import { type BeamGrouping, beamGroupings, metreScaleOf } from '../../frame/timing/index.ts';
import { C } from './words.ts';

const NO_GROUPINGS: readonly BeamGrouping[] = [];
/** Thirds of a beat do not add up exactly. */
const ROUNDING = 1e-9;
const EIGHTH = Rational.of(1, 8);
const QUARTER = Rational.of(1, 4);
const HALF_OF_THREE_QUARTERS = Rational.of(3, 8);

function decodedExceptions(): WeakMap<object, [changes: number, readonly BeamGrouping[]]> {
  return new WeakMap();
}

/** The context's `beamExceptions`, the shortest note value first. */
function exceptionsOf(context: Context): readonly BeamGrouping[] {
  const rules = context.get(C.beamExceptions);
  if (!(rules instanceof Pair)) return NO_GROUPINGS;
  const cache = context.interpretation.sheet.use(decodedExceptions);
  const known = cache.get(rules);
  if (known?.[0] === context.cx.schemeChanges) return known[1];
  const groupings = beamGroupings(rules);
  cache.set(rules, [context.cx.schemeChanges, groupings]);
  return groupings;
}

/** Whether beats that do not fill the bar start over; if not, its rest is one beam. */
const repeatsBeats = byDialect({ '2.24': false, '2.26': true });

/** A note of some value at some place in the bar, both as they are written. */
interface Spot {
  readonly context: Context;
  readonly place: Rational;
  readonly value: Rational;
}

function spotOf(context: Context, { main: at }: Moment, { main: length }: Moment): Spot {
  const bar = context.get(C.measureLength)?.main ?? Rational.ONE;
  const place = at.sign < 0 || at.compare(bar) >= 0 ? at.modulo(bar) : at;
  const scale = metreScaleOf(context);
  if (scale.equals(Rational.ONE)) return { context, place, value: length };
  return { context, place: place.over(scale), value: length.over(scale) };
}

function beatsOf(context: Context): BeamGrouping {
  const unit = context.get(C.beatBase)?.main ?? QUARTER;
  return { unit, groups: context.get(C.beatStructure) ?? [] };
}

const divisionFor = firstOf<Spot, BeamGrouping | undefined>(
  {
    'notes are grouped by the exception for their value, or else for the next longer one': ({
      context,
      value,
    }) => exceptionsOf(context).find(({ unit }) => unit.compare(value) >= 0),

    'without one they are grouped by the beats, if there are any': ({ context }) => {
      const beats = beatsOf(context);
      return beats.unit.isFinite ? beats : undefined;
    },
  },
  undefined,
);

/** The place counts from where the beats last started over. */
function sinceFirstBeat({ context, place }: Spot): Rational {
  if (!repeatsBeats(context.cx)) return place;
  const { unit, groups } = beatsOf(context);
  return groups.length > 0 ? place.modulo(total(groups).times(unit)) : place;
}

/** Whether whole groups, and nothing more, lie before the spot. */
function isSeam(spot: Spot): boolean {
  const division = divisionFor(spot);
  if (!division) return false;
  const place = sinceFirstBeat(spot);
  let units = (place.num * division.unit.den) / (place.den * division.unit.num);
  for (const group of division.groups) if (units > ROUNDING) units -= group.toNumber();
  return Math.abs(units) < ROUNDING;
}

const mayStart = firstOf<Spot, boolean>(
  {
    'grace notes are not beamed by the metre': ({ context }) =>
      context.now.isGrace ? false : undefined,

    'three eighths from the middle of a 3/4 bar would look like 6/8': (spot) => {
      const { context, place, value } = spot;
      if (!value.equals(EIGHTH) || !place.equals(HALF_OF_THREE_QUARTERS)) return undefined;
      const [beats, unit] = metreFraction(context.get(C.timeSignature) ?? []) ?? [];
      return beats === 3 && unit === 4 ? (context.get(C.beamHalfMeasure) ?? false) : undefined;
    },
  },
  true,
);

/** Whether a beam whose shortest note has that length may start, or must end, at a place in the bar. */
export function checkAutoBeam(
  context: Context,
  side: Direction,
  at: Moment,
  length: Moment,
): boolean {
  const spot = spotOf(context, at, length);
  return side === START ? mayStart(spot) : isSeam(spot);
}

export const defaultAutoBeamCheck: Primitive = primitive(
  'default-auto-beam-check',
  [contextType, T.direction, momentType, momentType],
  T.boolean,
  (_cx, context, side, position, length) => checkAutoBeam(context, side, position, length),
);
