import { Rational } from '../base/index.ts';
import { Pair, type Scm, T, type Type, isNumber, toNumber } from '../scheme/index.ts';
import { Duration } from './duration.ts';
import { Moment } from './moment.ts';
import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { walkMusic } from './traversal.ts';

function decodeScale(value: Scm): Rational {
  if (value instanceof Moment) return value.main;
  if (value instanceof Pair) return Rational.of(toNumber(value.car), toNumber(value.cdr));
  return T.rational.decode(value);
}

/** A factor for durations, in any of the forms in which one may be written. */
export const scaleType: Type<Rational> = {
  name: 'scale?',
  description: 'non-negative rational, fraction, or moment',
  test: (value) =>
    value instanceof Moment ||
    (T.fraction.test(value) && T.fraction.decode(value)[1] > 0) ||
    (isNumber(value) && toNumber(value) >= 0),
  decode: decodeScale,
  encode: (value) => T.rational.encode(value),
};

function changeDurations(music: Music, change: (duration: Duration) => Duration): Music {
  walkMusic(music, (each) => {
    const duration = each.get(M.duration);
    if (duration) each.set(M.duration, change(duration));
    each.set(M.length, undefined);
  });
  return music;
}

/** Multiplies, in place, the length of every note; their written values stay. */
export function scaleDurations(music: Music, factor: Rational): Music {
  return changeDurations(music, (duration) => duration.scaled(factor));
}

/** Halves every written value `log` times and adds dots, in place. */
export function shiftDurations(music: Music, log: number, dots: number): Music {
  return changeDurations(
    music,
    (duration) =>
      new Duration(duration.log + log, Math.max(0, duration.dots + dots), duration.factor),
  );
}
