import { type Direction, Rational, START, byDialect } from '../../../base/index.ts';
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

function decodedExceptions(): WeakMap<object, readonly BeamGrouping[]> {
  return new WeakMap();
}

/** The context's `beamExceptions`, the shortest note value first. */
function exceptionsOf(context: Context): readonly BeamGrouping[] {
  const rules = context.get(C.beamExceptions);
  if (!(rules instanceof Pair)) return NO_GROUPINGS;
  const cache = context.interpretation.sheet.use(decodedExceptions);
  let groupings = cache.get(rules);
  if (!groupings) {
    groupings = beamGroupings(rules);
    cache.set(rules, groupings);
  }
  return groupings;
}

/** Whether beats that do not fill the bar start over; if not, its rest is one beam. */
const repeatsBeats = byDialect({ '2.24': false, '2.26': true });

function endsGroup(position: Rational, unit: Rational, groups: readonly Rational[]): boolean {
  const count = (position.num * unit.den) / (position.den * unit.num);
  let end = 0;
  for (let i = 0; end < count - ROUNDING && i < groups.length; i++) end += groups[i].toNumber();
  return Math.abs(end - count) < ROUNDING;
}

/** Three eighths from the middle of a 3/4 measure would look like 6/8. */
function looksCompound(context: Context, position: Rational, length: Rational): boolean {
  if (context.get(C.beamHalfMeasure) || !length.equals(EIGHTH)) return false;
  const [beats, unit] = metreFraction(context.get(C.timeSignature) ?? []) ?? [];
  return beats === 3 && unit === 4 && position.equals(Rational.of(3, 8));
}

/**
 * Whether a beam whose shortest note has that length may start, or must end, at a place in the
 * measure. The exception for that length, or else for the next longer one, overrules the beats.
 */
export function checkAutoBeam(
  context: Context,
  side: Direction,
  at: Moment,
  length: Moment,
): boolean {
  if (context.now.isGrace && side === START) return false;
  const measure = context.get(C.measureLength)?.main ?? Rational.ONE;
  const inBar =
    at.main.sign < 0 || at.main.compare(measure) >= 0 ? at.main.modulo(measure) : at.main;
  // The rules speak of written values.
  const scale = metreScaleOf(context);
  const [place, shortest] = scale.equals(Rational.ONE)
    ? [inBar, length.main]
    : [inBar.over(scale), length.main.over(scale)];
  if (side === START) return !looksCompound(context, place, shortest);
  const base = context.get(C.beatBase)?.main ?? QUARTER;
  const beats = context.get(C.beatStructure) ?? [];
  const position =
    repeatsBeats(context.cx) && beats.length > 0 ? place.modulo(total(beats).times(base)) : place;
  const exception = exceptionsOf(context).find(({ unit }) => unit.compare(shortest) >= 0);
  if (exception) return endsGroup(position, exception.unit, exception.groups);
  return base.isFinite ? endsGroup(position, base, beats) : false;
}

export const defaultAutoBeamCheck: Primitive = primitive(
  'default-auto-beam-check',
  [contextType, T.direction, momentType, momentType],
  T.boolean,
  (_cx, context, side, position, length) => checkAutoBeam(context, side, position, length),
);
