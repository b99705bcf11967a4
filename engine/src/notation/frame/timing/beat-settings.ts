import { type Compilation, Rational, byDialect } from '../../../base/index.ts';
import {
  type Metre,
  type MetreTerm,
  abbreviatedMetre,
  metreFraction,
  metreLength,
  metreType,
  rationalsType,
  scaleType,
  total,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  T,
  type Type,
  alist,
  as,
  cons,
  define,
  entry,
  isEqual,
  list,
  listFrom,
  listType,
  lookup,
  orFalse,
  primitive,
  toArray,
  unionType,
} from '../../../scheme/index.ts';

/** Beams whose shortest note is one `denominator`th end after each of these groups. */
function ending(denominator: number, groups: readonly number[]): Scm {
  return cons(Rational.of(1, denominator), listFrom(groups));
}

function even(count: number, size: number): number[] {
  return Array.from({ length: count }, () => size);
}

const beamsWholeBarOfTwoEighths = byDialect({ '2.24': false, '2.26': true });

/** How the common time signatures depart from beaming by the beat. */
export function defaultTimeSignatureSettings(cx: Compilation): Scm {
  const exceptions = (numerator: number, denominator: number, ...rules: Scm[]): Scm =>
    cons(cons(numerator, denominator), alist({ beamExceptions: alist({ end: listFrom(rules) }) }));
  const beats = (numerator: number, denominator: number, ...groups: number[]): Scm =>
    cons(cons(numerator, denominator), alist({ beatStructure: listFrom(groups) }));
  return list(
    exceptions(2, 2, ending(32, even(4, 8))),
    ...(beamsWholeBarOfTwoEighths(cx) ? [exceptions(2, 8, ending(8, [2]))] : []),
    exceptions(3, 2, ending(32, even(6, 8))),
    exceptions(3, 4, ending(8, [6]), ending(12, even(3, 3))),
    exceptions(3, 8, ending(8, [3])),
    exceptions(4, 2, ending(16, even(8, 4))),
    exceptions(4, 4, ending(8, [4, 4]), ending(12, even(4, 3))),
    beats(4, 8, 2, 2),
    exceptions(6, 4, ending(16, even(6, 4))),
    exceptions(9, 4, ending(32, even(8, 8))),
    exceptions(12, 4, ending(32, even(12, 8))),
    beats(5, 8, 3, 2),
    beats(8, 8, 3, 3, 2),
  );
}

export function isSettingFor(key: Scm, setting: Scm): boolean {
  return setting instanceof Pair && isEqual(setting.car, key);
}

/** The beats of a time signature, for beaming. Both structures are counted in `base`. */
export interface Beats {
  readonly base: Rational;
  readonly structure: readonly Rational[];
  readonly submeasures: readonly Rational[];
  readonly beamExceptions: Scm;
}

/** The most beats that are listed for one bar. */
const MAX_BEATS = 4096;

/** Compound time goes in threes; any other bar has one beat to each unit, and then what is left. */
function plainStructure(count: Rational, unit: Rational, base: Rational): Rational[] {
  const size = count.den === 1 && count.num > 3 && count.num % 3 === 0 ? 3 : 1;
  const whole = Math.min(MAX_BEATS, count.over(size).floor());
  const beats = Array.from({ length: whole }, () => Rational.of(size));
  const rest = count.modulo(Rational.of(size));
  return (rest.isZero ? beats : [...beats, rest]).map((beat) => beat.over(unit).over(base));
}

/** What the settings say of a simple fraction, or of unmeasured music. */
function statedBeats(metre: Metre, settings: Scm | undefined): Beats {
  const key = metreType.encode(metre);
  const setting = toArray(settings).find((each) => isSettingFor(key, each));
  const own = setting instanceof Pair ? setting.cdr : NIL;
  const term = metre.at(0);
  const stated = entry(own, 'beatBase', scaleType) ?? entry(own, 'baseMoment', scaleType);
  const usual = term ? Rational.ONE.over(term.unit) : Rational.INFINITY;
  const base = stated?.sign ? stated : usual;
  const structure = entry(own, 'beatStructure', rationalsType) ?? [];
  return {
    base,
    structure:
      structure.length > 0 || !term ? structure : plainStructure(term.counts[0], term.unit, base),
    submeasures:
      entry(own, 'submeasureStructure', rationalsType) ??
      (term ? [metreLength(metre).over(base)] : []),
    beamExceptions: lookup(own, 'beamExceptions') ?? NIL,
  };
}

/** A numerator that is a sum names its own beats. */
function termBeats(term: MetreTerm, settings: Scm | undefined): Beats {
  const { counts, unit } = term;
  if (counts.length === 1) return statedBeats([term], settings);
  const base = Rational.ONE.over(unit);
  return { base, structure: counts, submeasures: [total(counts)], beamExceptions: NIL };
}

/** Beams end after each of `groups` times the `unit`. */
export interface BeamGrouping {
  readonly unit: Rational;
  readonly groups: readonly Rational[];
}

/** The rules in a value of `beamExceptions`, the shortest note value first. */
export function beamGroupings(exceptions: Scm): BeamGrouping[] {
  const groupings = toArray(lookup(exceptions, 'end')).flatMap((rule) => {
    const unit = rule instanceof Pair && as(scaleType, rule.car);
    const groups = rule instanceof Pair && as(rationalsType, rule.cdr);
    return unit && groups ? [{ unit, groups }] : [];
  });
  return groupings.toSorted((a, b) => a.unit.compare(b.unit));
}

function recounted(groups: readonly Rational[], from: Rational, to: Rational): Rational[] {
  return groups.map((group) => group.times(from).over(to));
}

/** Rules under which each part of the bar is beamed as it would be alone. */
function jointExceptions(parts: readonly Beats[]): Scm {
  const rules = parts.map(({ beamExceptions }) => beamGroupings(beamExceptions));
  const units = new Map(rules.flat().map(({ unit }) => [`${unit}`, unit]));
  const longestFirst = [...units.values()].toSorted((a, b) => b.compare(a));
  const joint = longestFirst.map((unit) => {
    const groups = parts.flatMap(({ base, structure }, i) => {
      const rule = rules[i].find((each) => each.unit.compare(unit) >= 0);
      return recounted(rule?.groups ?? structure, rule?.unit ?? base, unit);
    });
    return cons(T.rational.encode(unit), rationalsType.encode(groups));
  });
  return joint.length > 0 ? alist({ end: listFrom(joint) }) : NIL;
}

export function beatsOf(metre: Metre, settings: Scm | undefined): Beats {
  if (metre.length === 0) return statedBeats(metre, settings);
  const parts = metre.map((term) => termBeats(term, settings));
  if (parts.length === 1) return parts[0];
  const base = parts.map((part) => part.base).reduce((a, b) => (b.compare(a) < 0 ? b : a));
  return {
    base,
    structure: parts.flatMap((part) => recounted(part.structure, part.base, base)),
    submeasures: parts.flatMap((part) => recounted(part.submeasures, part.base, base)),
    beamExceptions: jointExceptions(parts),
  };
}

const groupedBeatsType = listType(rationalsType, 'list?', 'list of number lists');

/** The lengths of beats, which inner lists may group into submeasures. */
export const structureType: Type<Scm> = unionType(
  'optionally-grouped-beat-structure?',
  'a number list or a list of them',
  rationalsType,
  groupedBeatsType,
);

export function statedStructure(value: Scm): Partial<Pick<Beats, 'structure' | 'submeasures'>> {
  if (value === NIL) return {};
  const groups = as(groupedBeatsType, value);
  if (groups) return { structure: groups.flat(), submeasures: groups.map(total) };
  return rationalsType.test(value) ? { structure: rationalsType.decode(value) } : {};
}

export const BEAT_PROCEDURES: readonly Definition[] = [
  define('default-time-signature-settings', defaultTimeSignatureSettings),
  ...['base-length', 'beat-base'].map((name) =>
    primitive(
      name,
      [metreType, T.list],
      T.rational,
      (_cx, time, settings) => beatsOf(time, settings).base,
    ),
  ),
  primitive(
    'beat-structure',
    [T.any, metreType, T.list],
    rationalsType,
    (_cx, _base, time, settings) => beatsOf(time, settings).structure,
  ),
  primitive(
    'calc-submeasure-structure',
    [T.rational, metreType, T.list],
    rationalsType,
    (_cx, unit, time, settings) => {
      const { submeasures, base } = beatsOf(time, settings);
      return recounted(submeasures, base, unit);
    },
  ),
  primitive('calc-measure-length', [metreType], T.rational, (_cx, time) => metreLength(time)),
  primitive('time-signature->fraction', [metreType], orFalse(T.fraction), (_cx, time) =>
    metreFraction(time),
  ),
  primitive('tsig-abbr-expand', [T.any], T.any, (_cx, short) => {
    const metre = short instanceof Pair ? abbreviatedMetre(short) : undefined;
    return metre ? metreType.encode(metre) : false;
  }),
  primitive(
    'optionally-grouped-beat-structure->beat-structure',
    [structureType],
    rationalsType,
    (_cx, value) => statedStructure(value).structure ?? [],
  ),
  primitive(
    'optionally-grouped-beat-structure->submeasure-structure',
    [structureType],
    rationalsType,
    (_cx, value) => statedStructure(value).submeasures ?? [],
  ),
  primitive(
    'beam-exceptions',
    [metreType, T.list],
    T.list,
    (_cx, time, settings) => beatsOf(time, settings).beamExceptions,
  ),
];
