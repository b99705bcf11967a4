import { Rational } from '../../../base/index.ts';
import { Duration, metreLength } from '../../../music/index.ts';
import type { Bar, Bars } from './bars.ts';
import { type Chord, type Tuplet, endOfChord } from './chords.ts';
import type { Voice } from './voices.ts';

/** One `<note>`, or the notes of one chord: a chord, a piece of one, or a gap. */
export interface Slice {
  readonly chord: Chord | undefined;
  readonly start: Rational;
  readonly length: Rational;
  /** As it is written, with no factor. A rest of a whole bar has none, nor has a plain gap. */
  readonly value: Duration | undefined;
  /** From the outermost in. With these, the value comes to the length. */
  tuplets: readonly Tuplet[];
}

const TYPES = 'maxima long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th';
const LONGEST_LOG = -3;
const SHORTEST_LOG = 10;

export function typeOf({ log }: Duration): string {
  return TYPES.split(' ')[Math.min(Math.max(log, LONGEST_LOG), SHORTEST_LOG) - LONGEST_LOG];
}

function ratioOf(tuplets: readonly Tuplet[]): Rational {
  return tuplets.reduce((ratio, each) => ratio.times(each.normal).over(each.actual), Rational.ONE);
}

/** Whether plain note values add up to it. */
function isPlain(length: Rational): boolean {
  return 2 ** SHORTEST_LOG % length.den === 0;
}

/** The longest value within a length, with a dot at most. */
function longestWithin(length: Rational): Duration {
  const log = Math.min(Math.max(-Math.floor(Math.log2(length.toNumber())), -1), SHORTEST_LOG);
  const dotted = new Duration(log, 1);
  return dotted.length.main.compare(length) <= 0 && log < SHORTEST_LOG ? dotted : new Duration(log);
}

/** Writes a stretch of time as values that are scaled alike: by the first of `scales` that works. */
function spell(whole: Omit<Slice, 'value'>, scales: readonly Rational[]): Slice[] {
  const scale = scales.find((each) => isPlain(whole.length.over(each)));
  if (!scale) {
    // In a tuplet, notes are written longer than they last.
    const log = -Math.ceil(Math.log2(whole.length.over(ratioOf(whole.tuplets)).toNumber()));
    return [{ ...whole, value: new Duration(Math.min(Math.max(log, LONGEST_LOG), SHORTEST_LOG)) }];
  }
  const slices: Slice[] = [];
  const end = whole.start.plus(whole.length);
  for (let { start } = whole; start.compare(end) < 0;) {
    const value = longestWithin(end.minus(start).over(scale));
    const length = value.length.main.times(scale);
    slices.push({ ...whole, start, length, value });
    start = start.plus(length);
  }
  return slices;
}

function isFull({ start, end, metre }: Bar): boolean {
  return metre !== undefined && metreLength(metre).equals(end.minus(start));
}

/** The part of a chord that lies in a bar. */
function slicesIn(bar: Bar, chord: Chord): Slice[] {
  const { log, dots, factor } = chord.value;
  const value = new Duration(log, dots);
  if (chord.length.isZero)
    return [{ chord, start: chord.start, length: chord.length, value, tuplets: [] }];
  const start = chord.start.compare(bar.start) > 0 ? chord.start : bar.start;
  const end = endOfChord(chord).compare(bar.end) < 0 ? endOfChord(chord) : bar.end;
  const whole = { chord, start, length: end.minus(start), tuplets: chord.tuplets };
  const ratio = ratioOf(chord.tuplets);
  const isRest = chord.notes.length === 0;
  const isAsWritten = whole.length.equals(value.length.main.times(ratio));
  if (isRest && isFull(bar) && start.equals(bar.start) && end.equals(bar.end)) {
    if (chord.grob.isSpanner || !isAsWritten) return [{ ...whole, value: undefined, tuplets: [] }];
  }
  const hasType = log >= LONGEST_LOG && log <= SHORTEST_LOG;
  const isWhole = whole.length.equals(chord.length) && hasType;
  if (isWhole && (isAsWritten || !isRest)) return [{ ...whole, value }];
  return spell(whole, isRest ? [ratio, factor] : [factor, ratio]);
}

function gap(
  start: Rational,
  end: Rational,
  tuplets: readonly Tuplet[],
  asRests: boolean,
): Slice[] {
  const whole = { chord: undefined, start, length: end.minus(start), tuplets };
  if (whole.length.sign <= 0) return [];
  if (!asRests && tuplets.length === 0 && isPlain(whole.length))
    return [{ ...whole, value: undefined }];
  return spell(whole, [ratioOf(tuplets)]);
}

/**
 * Many readers take a note's time from its value and its tuplets, and not from its duration. So
 * whatever is scaled further stands in a tuplet that is not shown.
 */
function addHiddenTuplets(slices: readonly Slice[]): void {
  let previous: { around: Tuplet | undefined; tuplet: Tuplet } | undefined;
  for (const slice of slices) {
    if (slice.length.isZero) continue;
    const written = slice.value?.length.main.times(ratioOf(slice.tuplets));
    const scale = written ? slice.length.over(written) : Rational.ONE;
    if (
      scale.equals(Rational.ONE) ||
      (slice.chord?.alternates && scale.equals(Rational.of(1, 2)))
    ) {
      previous = undefined;
      continue;
    }
    const around = slice.tuplets.at(-1);
    if (!previous || previous.around !== around || !ratioOf([previous.tuplet]).equals(scale)) {
      const hidden = { showsNumber: false, showsBracket: false };
      previous = { around, tuplet: { actual: scale.den, normal: scale.num, ...hidden } };
    }
    slice.tuplets = [...slice.tuplets, previous.tuplet];
  }
}

/** A voice's notes and rests, bar by bar. What crosses a bar line is cut there. */
export function slicesByBar({ chords }: Voice, bars: Bars): Map<number, Slice[]> {
  const found = new Map<number, Slice[]>();
  for (const chord of chords) {
    const first = bars.indexAt(chord.start, chord.isAfterGrace);
    const last = Math.max(first, bars.indexAt(endOfChord(chord), true));
    for (let i = first; i <= last; i++) {
      const slices = found.get(i) ?? [];
      slices.push(...slicesIn(bars.all[i], chord));
      found.set(i, slices);
    }
  }
  return found;
}

/**
 * Fills the gaps of a voice in one bar. The first voice of a staff goes on to the bar line in
 * invisible rests, which give the bar its length and figures something to stand under.
 */
export function completed(slices: readonly Slice[], bar: Bar, isFirst: boolean): Slice[] {
  const all: Slice[] = [];
  let time = bar.start;
  let open: readonly Tuplet[] = [];
  slices.forEach((slice, i) => {
    if (slice.start.compare(time) > 0) {
      const next = slices.slice(i).find(({ length }) => !length.isZero)?.tuplets ?? [];
      const shared = open.filter((tuplet, depth) => tuplet === next[depth]);
      all.push(...gap(time, slice.start, shared, isFirst));
    }
    all.push(slice);
    time = slice.start.plus(slice.length);
    if (!slice.length.isZero) open = slice.tuplets;
  });
  if (isFirst) all.push(...gap(time, bar.end, [], true));
  addHiddenTuplets(all);
  return all;
}
