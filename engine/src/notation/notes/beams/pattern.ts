import { type Direction, LEFT, RIGHT, Rational, Sided, byDialect } from '../../../base/index.ts';
import type { Context, Grob } from '../../../interpret/index.ts';
import { M, Moment } from '../../../music/index.ts';
import { beatUnitOf, metreScaleOf } from '../../frame/timing/index.ts';
import { isInvisibleStem, plainBeaming, stemLog } from '../stems/index.ts';
import { type Place, type SubdivisionLimits, beamsThrough } from './subdivision.ts';
import { C, P } from './words.ts';

/** A stem under a beam, with its place in the measure in which the beam starts. */
export interface BeamedStem {
  readonly stem: Grob;
  readonly position: Moment;
  /** Its place in the tuplet that it is within. */
  readonly inTuplet: Place | undefined;
}

/** The beats that decide where beamlets point and where beams are subdivided. */
export interface Meter {
  readonly measure: Rational;
  readonly base: Rational;
  readonly beats: readonly Rational[];
  /** The time that a written whole note takes. */
  readonly scale: Rational;
  /** Whether beams are subdivided at each multiple of the base. */
  readonly subdivides: boolean;
  /** Given if they are subdivided at every level instead. */
  readonly levels: SubdivisionLimits | undefined;
  readonly isStrict: boolean;
}

const subdividesAllLevels = byDialect({ '2.24': false, '2.26': true });

/** Less is stronger. Weaker places count as the denominator of their share of the base moment. */
const BEAT_WEIGHT = -2;
const BASE_WEIGHT = -1;

export function meterOf(context: Context): Meter {
  const subdivides = context.get(C.subdivideBeams) ?? false;
  const hasLevels = subdivides && subdividesAllLevels(context.cx);
  const base = beatUnitOf(context);
  return {
    measure: context.get(C.measureLength)?.main ?? Rational.ONE,
    base: base.isFinite && base.sign > 0 ? base : Rational.ONE,
    beats: context.get(C.beatStructure) ?? [],
    scale: metreScaleOf(context),
    subdivides: subdivides && !hasLevels,
    levels: hasLevels
      ? {
          finest: context.get(C.beamMinimumSubdivision),
          coarsest: context.get(C.beamMaximumSubdivision),
          respectsRemainder: context.get(C.respectIncompleteBeams) ?? false,
        }
      : undefined,
    isStrict: context.get(C.strictBeatBeaming) ?? false,
  };
}

/** The place of a time in its beat. The last beat repeats to the end of the bar. */
function inBeat(time: Rational, { base, beats, measure, scale }: Meter): Place {
  let offset = time.modulo(measure);
  let length = base;
  for (const beat of beats) {
    if (beat.sign > 0) length = base.times(beat);
    if (offset.compare(length) < 0) break;
    offset = offset.minus(length);
  }
  return { offset: offset.modulo(length), length, parts: length.over(scale).num, scale };
}

/** The times of the stems. Grace notes are counted back from the end of a measure. */
function timesOf(stems: readonly BeamedStem[], { measure }: Meter): Rational[] {
  const { isGrace } = stems[0].position;
  const times = stems.map(({ position }) => (isGrace ? position.grace : position.main));
  return times[0].sign < 0 && measure.isFinite ? times.map((time) => time.plus(measure)) : times;
}

/** How strong the place of each stem is. Inside a tuplet, places count from its start. */
function weightsOf(stems: readonly BeamedStem[], times: Rational[], meter: Meter): number[] {
  let tupletStart: Rational | undefined;
  return stems.map(({ stem }, i) => {
    const time = times[i];
    const factor = stem.event?.get(M.duration)?.factor ?? Rational.ONE;
    if (factor.den === 1) tupletStart = undefined;
    else if (!tupletStart || stem.get(P.tupletStart)) tupletStart = time;
    const inBases = time.over(meter.base);
    if (inBases.den === 1) return inBeat(time, meter).offset.isZero ? BEAT_WEIGHT : BASE_WEIGHT;
    return tupletStart ? time.minus(tupletStart).over(factor).over(meter.base).den : inBases.den;
  });
}

/** A rest has no more beams than the notes beside it. */
function beamCountsOf(stems: readonly BeamedStem[]): number[] {
  const counts = stems.map(({ stem }) => Math.max(0, stemLog(stem) - 2));
  stems.forEach(({ stem }, i) => {
    if (i > 0 && isInvisibleStem(stem)) counts[i] = Math.min(counts[i], counts[i - 1]);
  });
  stems.forEach(({ stem }, i) => {
    if (isInvisibleStem(stem)) counts[i] = Math.min(counts[i], counts[i + 1] ?? Infinity);
  });
  return counts;
}

/** The side on which an inner stem keeps all its beams; 0 if it keeps them on both. */
function fullSide(i: number, counts: number[], weights: number[], meter: Meter): Direction {
  if (i === 0 || i === counts.length - 1) return 0;
  if (meter.subdivides && weights[i] < 0) return RIGHT;
  if (meter.subdivides && weights[i + 1] < 0) return LEFT;
  if (counts[i] <= Math.min(counts[i - 1], counts[i + 1])) return 0;
  const busier = meter.isStrict ? 0 : Math.sign(counts[i + 1] - counts[i - 1]);
  // A beamlet never points across the stronger of the two places beside it.
  return busier || (weights[i] < weights[i + 1] ? RIGHT : LEFT);
}

function log2(value: number): number {
  return Math.floor(Math.log2(value));
}

/** The beams that run through a subdivision show the value of its place, or of what is left. */
function subdivisionCount(time: Rational, end: Rational, isLast: boolean): number {
  const left = end.minus(time);
  const ofRemainder = isLast || left.sign <= 0 ? 0 : log2(left.den) - log2(left.num) - 2;
  return Math.max(1, log2(time.den) - 2, ofRemainder);
}

/** The number of beams on the left and on the right of each stem. */
function beamingPattern(stems: readonly BeamedStem[], meter: Meter): Sided<number>[] {
  const counts = beamCountsOf(stems);
  const pattern = counts.map((count) => new Sided(count, count));
  if (
    stems.length < 3 ||
    (!meter.subdivides && !meter.levels && counts.every((count) => count === counts[0]))
  ) {
    return pattern;
  }
  const times = timesOf(stems, meter);
  const weights = weightsOf(stems, times, meter);
  const last = stems.length - 1;
  const lastLength = stems[last].stem.event?.get(M.length) ?? Moment.ZERO;
  const end = times[last].plus(lastLength.main);
  const sides = counts.map((_, i) => fullSide(i, counts, weights, meter));
  for (let i = 1; i < last; i++) {
    if (!sides[i]) sides[i] = sides[i - 1] === LEFT ? RIGHT : sides[i + 1] === RIGHT ? LEFT : 0;
  }
  for (let i = 1; i < last; i++) {
    const cut = -sides[i];
    if (!cut) continue;
    const after = cut > 0 ? i + 1 : i;
    const count =
      meter.subdivides && weights[after] < 0
        ? subdivisionCount(times[after], end, after === last)
        : Math.min(counts[i], pattern[i + cut].at(-cut));
    pattern[i].set(cut, Math.max(1, Math.min(count, counts[i])));
  }
  if (meter.levels) subdivide(pattern, gapLimits(stems, times, end, meter, meter.levels));
  return pattern;
}

/** The most beams through the gap before each stem. The first stem is not cut off to stand alone. */
function gapLimits(
  stems: readonly BeamedStem[],
  times: readonly Rational[],
  end: Rational,
  meter: Meter,
  levels: SubdivisionLimits,
): number[] {
  return stems.map(({ inTuplet, position }, i) => {
    if (i <= 1) return Infinity;
    const time = times[i];
    const place =
      inTuplet && !position.isGrace
        ? { ...inTuplet, scale: inTuplet.scale.times(meter.scale) }
        : inBeat(time, meter);
    return beamsThrough(
      { place, position: time.over(meter.scale), remainder: end.minus(time) },
      levels,
    );
  });
}

/** Each stem keeps all its beams on one side: where it had them, or else toward the weaker gap. */
function subdivide(pattern: readonly Sided<number>[], limits: readonly number[]): void {
  const counts = pattern.map(({ left, right }) => Math.max(left, right));
  for (let i = 1; i < pattern.length - 1; i++) {
    const [count, before, after] = [counts[i], limits[i], limits[i + 1]];
    if (before >= count && after >= count) continue;
    const full =
      before === after ? (pattern[i].left < count ? RIGHT : LEFT) : before < after ? RIGHT : LEFT;
    pattern[i].set(full, count);
    pattern[i].set(-full, Math.max(1, Math.min(before, after, counts[i - full])));
  }
}

/** Gives each stem its beams, on the sides where they were not set by hand. */
export function setBeaming(beam: Grob, stems: readonly BeamedStem[], meter: Meter): void {
  const last = stems.length - 1;
  const isClipped = last > 0 && beam.get(P.clipEdges);
  beamingPattern(stems, meter).forEach(({ left, right }, i) => {
    const { stem } = stems[i];
    const most = i > 0 && i < last && isInvisibleStem(stem) ? Math.min(left, right) : Infinity;
    const stated = stem.get(P.beaming);
    const plain = plainBeaming(
      isClipped && i === 0 ? 0 : Math.min(left, most),
      isClipped && i === last ? 0 : Math.min(right, most),
    );
    const beaming = stated
      ? new Sided(stated.left ?? plain.left, stated.right ?? plain.right)
      : plain;
    stem.set(P.beaming, beaming);
  });
}
