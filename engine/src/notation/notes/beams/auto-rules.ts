import { type Direction, Rational, START } from '../../../base/index.ts';
import { type Context, contextType } from '../../../interpret/index.ts';
import { type Moment, momentType } from '../../../music/index.ts';
import {
  Pair,
  type Primitive,
  type Scm,
  T,
  as,
  lookup,
  primitive,
  toArray,
} from '../../../scheme/index.ts';
import { C } from './words.ts';

/** Beams end after each of `groups` times the `unit`. */
interface Grouping {
  readonly unit: Rational;
  readonly groups: readonly number[];
}

const NO_GROUPINGS: readonly Grouping[] = [];
const EIGHTH = Rational.of(1, 8);
const QUARTER = Rational.of(1, 4);

function decodedExceptions(): WeakMap<object, readonly Grouping[]> {
  return new WeakMap();
}

function groupingOf(rule: Scm): Grouping[] {
  if (!(rule instanceof Pair)) return [];
  const fraction = as(T.fraction, rule.car);
  const unit = fraction ? Rational.of(...fraction) : as(T.rational, rule.car);
  const groups = as(T.numbers, rule.cdr);
  return unit && groups ? [{ unit, groups }] : [];
}

/** The context's `beamExceptions`, the shortest note value first. */
function exceptionsOf(context: Context): readonly Grouping[] {
  const rules = context.get(C.beamExceptions);
  if (!(rules instanceof Pair)) return NO_GROUPINGS;
  const cache = context.interpretation.sheet.use(decodedExceptions);
  let groupings = cache.get(rules);
  if (!groupings) {
    const all = toArray(lookup(rules, 'end')).flatMap(groupingOf);
    groupings = all.toSorted((a, b) => a.unit.compare(b.unit));
    cache.set(rules, groupings);
  }
  return groupings;
}

function endsGroup(position: Rational, unit: Rational, groups: readonly number[]): boolean {
  const count = (position.num * unit.den) / (position.den * unit.num);
  let end = 0;
  for (let i = 0; end < count && i < groups.length; i++) end += groups[i];
  return end === count;
}

/** Three eighths from the middle of a 3/4 measure would look like 6/8. */
function looksCompound(context: Context, position: Rational, length: Rational): boolean {
  if (context.get(C.beamHalfMeasure) || !length.equals(EIGHTH)) return false;
  const [beats, unit] = context.get(C.timeSignatureFraction) ?? [];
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
  const position =
    at.main.sign < 0 || at.main.compare(measure) >= 0 ? at.main.modulo(measure) : at.main;
  if (side === START) return !looksCompound(context, position, length.main);
  const exception = exceptionsOf(context).find(({ unit }) => unit.compare(length.main) >= 0);
  if (exception) return endsGroup(position, exception.unit, exception.groups);
  const base = context.get(C.baseMoment)?.main ?? QUARTER;
  return endsGroup(position, base, context.get(C.beatStructure) ?? []);
}

export const defaultAutoBeamCheck: Primitive = primitive(
  'default-auto-beam-check',
  [contextType, T.direction, momentType, momentType],
  T.boolean,
  (_cx, context, side, position, length) => checkAutoBeam(context, side, position, length),
);
