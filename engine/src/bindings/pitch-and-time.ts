import { Rational, Slot } from '../base/index.ts';
import {
  Duration,
  EQUAL_TEMPERAMENT,
  Tuning,
  M,
  Moment,
  Pitch,
  durationType,
  momentType,
  musicType,
  pitchType,
  scaleType,
  shiftDurations,
} from '../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  type Type,
  cons,
  define,
  instanceType,
  isNumber,
  optional,
  outOfRange,
  predicate,
  primitive,
  wrongType,
} from '../scheme/index.ts';

/** Beyond these a duration has no glyph and its length no exact fraction. */
const MAX_LOG = 30;
const MAX_DOTS = 20;

/** Alterations in quarter tones. */
const ALTERATIONS: Readonly<Record<string, number>> = {
  'DOUBLE-FLAT': -4,
  'THREE-Q-FLAT': -3,
  FLAT: -2,
  'SEMI-FLAT': -1,
  NATURAL: 0,
  'SEMI-SHARP': 1,
  SHARP: 2,
  'THREE-Q-SHARP': 3,
  'DOUBLE-SHARP': 4,
};

/** Makes the one-argument procedures that read a part of a value. */
function readers<Value>(
  type: Type<Value>,
): (name: string, read: (value: Value) => Scm) => Definition {
  return (name, read) => primitive(name, [type], T.any, (_cx, value) => read(value));
}

function relations<Value>(
  type: Type<Value>,
): (name: string, combine: (a: Value, b: Value) => Scm) => Definition {
  return (name, combine) => primitive(name, [type, type], T.any, (_cx, a, b) => combine(a, b));
}

const exact = T.rational.encode;
const [ofPitch, ofPitches] = [readers(pitchType), relations(pitchType)];
const ofDuration = readers(durationType);
const [ofMoment, ofMoments] = [readers(momentType), relations(momentType)];
const RATIONAL = optional(T.rational);

const TUNING = instanceType('ly:note-scale?', 'scale', Tuning);
/** The tuning of the pitches that Scheme makes from now on. */
const DEFAULT = new Slot(() => ({ tuning: EQUAL_TEMPERAMENT }), 'setting');

const PITCH_BINDINGS: readonly Definition[] = [
  ...Object.entries(ALTERATIONS).flatMap(([name, quarterTones]) => [
    define(name, () => exact(Rational.of(quarterTones, 4))),
    define(`${name}-QTS`, () => quarterTones),
  ]),
  define('SEMI-TONE', () => Rational.of(1, 2)),
  primitive(
    'ly:make-pitch',
    [T.integer, T.integer, RATIONAL],
    pitchType,
    (cx, octave, step, alteration) => new Pitch(octave, step, alteration, cx.use(DEFAULT).tuning),
  ),
  primitive('ly:make-scale', [T.vector], TUNING, (_cx, tones) => {
    if (tones.length > 0 && tones.every(isNumber)) return new Tuning(tones.map(T.rational.decode));
    throw wrongType('ly:make-scale', 1, 'vector of rationals', tones);
  }),
  predicate(TUNING),
  primitive('ly:default-scale', [], TUNING, (cx) => cx.use(DEFAULT).tuning),
  primitive('ly:set-default-scale', [TUNING], T.void, (cx, tuning) => {
    cx.use(DEFAULT).tuning = tuning;
  }),
  ofPitch('ly:pitch-octave', (pitch) => pitch.octave),
  ofPitch('ly:pitch-notename', (pitch) => pitch.step),
  ofPitch('ly:pitch-alteration', (pitch) => exact(pitch.alteration)),
  ofPitch('ly:pitch-steps', (pitch) => pitch.steps),
  ofPitch('ly:pitch-tones', (pitch) => exact(pitch.tones)),
  ofPitch('ly:pitch-semitones', (pitch) => pitch.semitones),
  ofPitch('ly:pitch-quartertones', (pitch) => Math.round(pitch.tones.toNumber() * 4)),
  ofPitch('ly:pitch-negate', (pitch) => new Pitch(0, 0).minus(pitch)),
  ofPitches('ly:pitch-transpose', (pitch, delta) => pitch.transposed(delta)),
  ofPitches('ly:pitch-diff', (pitch, root) => pitch.minus(root)),
  ofPitches('ly:pitch<?', (a, b) => a.compare(b) < 0),
];

const DURATION_BINDINGS: readonly Definition[] = [
  primitive(
    'ly:make-duration',
    [T.integer, optional(T.index, 0), RATIONAL, RATIONAL],
    durationType,
    (_cx, log, dots, factor, divisor) => {
      if (Math.abs(log) > MAX_LOG || dots > MAX_DOTS)
        throw outOfRange('ly:make-duration', dots > MAX_DOTS ? dots : log);
      return new Duration(log, dots, factor?.over(divisor ?? 1));
    },
  ),
  primitive(
    'make-duration-of-length',
    [momentType],
    durationType,
    (_cx, length) => new Duration(0, 0, length.main),
  ),
  primitive(
    'ly:duration-compress',
    [durationType, scaleType],
    durationType,
    (_cx, duration, factor) => duration.scaled(factor),
  ),
  relations(durationType)('ly:duration<?', (a, b) => a.length.isBefore(b.length)),
  ofDuration('ly:duration-log', (duration) => duration.log),
  ofDuration('ly:duration-dot-count', (duration) => duration.dots),
  ofDuration('ly:duration-factor', ({ factor }) => cons(factor.num, factor.den)),
  ofDuration('ly:duration-scale', ({ factor }) => exact(factor)),
  ofDuration('ly:duration-length', (duration) => duration.length),
  ofDuration('ly:duration->string', String),
  ofDuration('duration-length', (duration) => exact(duration.length.main)),
  ofDuration('duration-visual', ({ log, dots }) => new Duration(log, dots)),
  ofDuration('duration-visual-length', ({ log, dots }) =>
    exact(new Duration(log, dots).length.main),
  ),
  readers(T.integer)('duration-log-factor', (log) => exact(new Duration(log).length.main)),
  readers(T.index)('duration-dot-factor', (dots) => exact(new Duration(0, dots).length.main)),
  readers(T.index)('ly:intlog2', (value) => Math.floor(Math.log2(value))),
  readers(musicType)(
    'ly:music-duration-length',
    (music) => music.get(M.duration)?.length ?? Moment.ZERO,
  ),
  primitive('ly:music-duration-compress', [musicType, scaleType], T.void, (_cx, music, factor) => {
    music.set(M.duration, music.get(M.duration)?.scaled(factor));
  }),
  primitive(
    'shift-one-duration-log',
    [musicType, T.integer, T.integer],
    musicType,
    (_cx, music, log, dots) => (music.get(M.duration) ? shiftDurations(music, log, dots) : music),
  ),
];

/** A positive second argument is a denominator, and any other a grace time. */
function makeMoment(
  main: Rational,
  second?: Rational,
  grace?: Rational,
  graceDivisor?: Rational,
): Moment {
  if (!second) return new Moment(main);
  if (!grace && second.sign <= 0) return new Moment(main, second);
  return new Moment(main.over(second), grace?.over(graceDivisor ?? 1));
}

const MOMENT_BINDINGS: readonly Definition[] = [
  define('ZERO-MOMENT', () => Moment.ZERO),
  define('INF-MOMENT', () => Moment.INFINITY),
  primitive(
    'ly:make-moment',
    [T.rational, RATIONAL, RATIONAL, RATIONAL],
    momentType,
    (_cx, ...args) => makeMoment(...args),
  ),
  ...(['main', 'grace'] as const).flatMap((part) => [
    ofMoment(`ly:moment-${part}`, (moment) => exact(moment[part])),
    ofMoment(`ly:moment-${part}-numerator`, (moment) => moment[part].num),
    ofMoment(`ly:moment-${part}-denominator`, (moment) => moment[part].den),
  ]),
  ofMoments('ly:moment-add', (a, b) => a.plus(b)),
  ofMoments('ly:moment-sub', (a, b) => a.minus(b)),
  ofMoments('ly:moment-mul', (a, b) => a.times(b.main)),
  ofMoments('ly:moment-div', (a, b) => a.times(Rational.ONE.over(b.main))),
  ofMoments(
    'ly:moment-mod',
    (a, b) =>
      new Moment(a.main.modulo(b.main), a.grace.modulo(b.main).isZero ? undefined : a.grace),
  ),
  ofMoments('ly:moment<?', (a, b) => a.isBefore(b)),
  ofMoments('moment<=?', (a, b) => !b.isBefore(a)),
  ofMoments('moment-min', (a, b) => a.min(b)),
  ofMoment('moment->fraction', ({ main }) => cons(main.num, main.den)),
  readers(T.fraction)('fraction->moment', (fraction) => Moment.of(...fraction)),
  readers(scaleType)('scale->factor', exact),
  readers(T.pair)('rhythmic-location-bar-number', (location) => location.car),
  readers(T.pair)('rhythmic-location-measure-position', (location) => location.cdr),
];

export const PITCH_AND_TIME_BINDINGS: readonly Definition[] = [
  ...PITCH_BINDINGS,
  ...DURATION_BINDINGS,
  ...MOMENT_BINDINGS,
];
