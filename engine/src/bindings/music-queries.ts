import { Rational } from '../base/index.ts';
import {
  ContextMod,
  Duration,
  M,
  Moment,
  type Music,
  Pitch,
  contextModType,
  durationType,
  elementsOf,
  momentType,
  music,
  musicType,
  pitchListType,
  pitchType,
  settingsIn,
} from '../music/index.ts';
import {
  type Definition,
  Pair,
  type Primitive,
  type Scm,
  T,
  as,
  compareNumbers,
  cons,
  define,
  isEqual,
  isNumber,
  optional,
  orFalse,
  primitive,
  toNumber,
} from '../scheme/index.ts';

const SEMITONES_PER_OCTAVE = 12;

/** What a tweak on some music goes to: the notes of a chord, or what a wrapper holds. */
function tweakable(source: Music): readonly Music[] {
  const inner = source.is('music-wrapper-music') ? source.get(M.element) : undefined;
  if (inner) return tweakable(inner);
  if (source.name !== 'EventChord') return [source];
  return elementsOf(source).filter((each) => each.is('rhythmic-event'));
}

/** Spells a count of semitones with the pitches of a scale; `#f` where it has none. */
function speller(scale: readonly Pitch[]): Primitive {
  return primitive('semitone->pitch', [T.integer], orFalse(pitchType), (_cx, semitones) => {
    const octavesTo = (pitch: Pitch): number =>
      (semitones - pitch.semitones) / SEMITONES_PER_OCTAVE;
    const found = scale.find((pitch) => Number.isInteger(octavesTo(pitch)));
    return found?.transposed(new Pitch(octavesTo(found), 0));
  });
}

function entryFor(
  signature: readonly Scm[],
  pitch: Pitch,
  isGlobal: boolean,
  isLocal: boolean,
): Scm {
  const place = cons(pitch.octave, pitch.step);
  const fits = (each: Scm): boolean =>
    each instanceof Pair &&
    ((isGlobal && each.car === pitch.step) || (isLocal && isEqual(each.car, place)));
  return signature.find(fits) ?? false;
}

/** Rhythmic locations are ordered by bar, then by the place in the bar. */
function compareLocations(a: Pair, b: Pair): number {
  const placeOf = (location: Pair): Moment => as(momentType, location.cdr) ?? Moment.ZERO;
  return compareNumbers(a.car, b.car) || placeOf(a).compare(placeOf(b));
}

const ORDERS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '=': (order) => order === 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

export const MUSIC_QUERY_BINDINGS: readonly Definition[] = [
  define('ZERO-DURATION', () => new Duration(0, 0, Rational.ZERO)),
  ...Object.entries({ FIVE: 5, SEVEN: 7 }).flatMap(([name, halves]) => [
    define(`${name}-HALF-SHARP`, () => Rational.of(halves, 2)),
    define(`${name}-HALF-FLAT`, () => Rational.of(-halves, 2)),
  ]),
  ...Object.entries(ORDERS).map(([sign, holds]) =>
    primitive(`rhythmic-location${sign}?`, [T.pair, T.pair], T.boolean, (_cx, a, b) =>
      holds(compareLocations(a, b)),
    ),
  ),
  primitive('make-graceless-rhythmic-location', [T.pair], T.pair, (_cx, { car, cdr }) =>
    cons(car, new Moment(as(momentType, cdr)?.main ?? Rational.ZERO)),
  ),
  primitive('alterations-in-key', [T.array], T.integer, (_cx, signature) =>
    signature
      .map((each) => (each instanceof Pair && isNumber(each.cdr) ? 2 * toNumber(each.cdr) : 0))
      .reduce((sum, each) => sum + each, 0),
  ),
  primitive('find-pitch-entry', [T.array, pitchType, T.boolean, T.boolean], T.any, (_cx, ...args) =>
    entryFor(...args),
  ),
  primitive('make-semitone->pitch', [pitchListType], T.procedure, (_cx, scale) => speller(scale)),
  primitive('duration-of-note', [musicType], orFalse(durationType), (_cx, chord) =>
    elementsOf(chord)
      .find((each) => each.get(M.duration))
      ?.get(M.duration),
  ),
  primitive('pitch-of-note', [musicType], orFalse(pitchType), (_cx, chord) =>
    elementsOf(chord)
      .find((each) => each.is('note-event'))
      ?.get(M.pitch),
  ),
  primitive(
    'duration-or-music?',
    [T.any],
    T.boolean,
    (_cx, value) => durationType.test(value) || musicType.test(value),
  ),
  primitive('get-tweakable-music', [musicType], T.array, (_cx, source) => tweakable(source)),
  primitive('make-multi-measure-rest', [T.any, optional(T.any)], musicType, (cx, length) => {
    const duration = as(durationType, length) ?? new Duration(0, 0, as(momentType, length)?.main);
    return music('MultiMeasureRestMusic', M.duration.is(duration)).at(cx.location);
  }),
  primitive(
    'context-mod-from-music',
    [musicType],
    contextModType,
    (_cx, source) => new ContextMod(settingsIn(source).map(({ operation }) => operation)),
  ),
];
