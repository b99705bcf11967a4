import { type Direction, LEFT, RIGHT, Rational, Sided } from '../../../base/index.ts';
import type { Context, Grob } from '../../../interpret/index.ts';
import { M, Moment } from '../../../music/index.ts';
import { isInvisibleStem, plainBeaming, stemLog } from '../stems/index.ts';
import { C, P } from './words.ts';

/** A stem under a beam, with its place in the measure in which the beam starts. */
export interface BeamedStem {
  readonly stem: Grob;
  readonly position: Moment;
}

/** The beats that decide where beamlets point and where beams are subdivided. */
export interface Meter {
  readonly measure: Rational;
  readonly base: Rational;
  readonly beats: readonly number[];
  readonly subdivides: boolean;
  readonly isStrict: boolean;
}

const QUARTER = Rational.of(1, 4);
/** Less is stronger. Weaker places count as the denominator of their share of the base moment. */
const BEAT_WEIGHT = -2;
const BASE_WEIGHT = -1;

export function meterOf(context: Context): Meter {
  return {
    measure: context.get(C.measureLength)?.main ?? Rational.ONE,
    base: context.get(C.baseMoment)?.main ?? QUARTER,
    beats: context.get(C.beatStructure) ?? [],
    subdivides: context.get(C.subdivideBeams) ?? false,
    isStrict: context.get(C.strictBeatBeaming) ?? false,
  };
}

function startsBeat(position: Rational, { base, beats, measure }: Meter): boolean {
  const count = position.modulo(measure).over(base).toNumber();
  let start = 0;
  for (let i = 0; start < count; i++) start += Math.max(1, beats[i] ?? beats.at(-1) ?? 1);
  return start === count;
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
    if (inBases.den === 1) return startsBeat(time, meter) ? BEAT_WEIGHT : BASE_WEIGHT;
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
  if (stems.length < 3 || (!meter.subdivides && counts.every((count) => count === counts[0]))) {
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
  return pattern;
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
