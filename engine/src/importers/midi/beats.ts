import { Rational } from '../../base/index.ts';
import { MOST_BARS, meterLength } from '../builders.ts';
import type { Bar, Meter } from '../model.ts';
import { ImportError } from '../report.ts';
import type { Performance } from './performance.ts';

/** Its times are in whole notes from the start of the piece. */
export interface Beat {
  readonly bar: number;
  readonly barStart: Rational;
  readonly start: Rational;
  readonly length: Rational;
}

const QUARTER = Rational.of(1, 4);
/** A time signature is taken to stand on a multiple of this part of a whole note. */
const FINEST = 32;

/** The index of the last of some ascending numbers that is at most a given one, or 0. */
export function indexAtOrBefore(numbers: readonly number[], wanted: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle] <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A beat is a quarter note, or three of a shorter unit where the bar counts those in threes. */
function beatOf({ terms: [[count, unit]] }: Meter): Rational {
  return unit > 4 && count % 3 === 0 ? Rational.of(3, unit) : QUARTER;
}

/** The bars and beats of a piece, to one bar past its last note. */
export class Pulse {
  readonly bars: Bar[] = [];
  readonly beats: Beat[] = [];
  readonly meters = new Map<number, Meter>();
  /** In quarter notes. */
  private readonly starts: number[];

  constructor({ events, players }: Performance) {
    const end = players
      .flatMap(({ notes }) => notes)
      .reduce((last, note) => Math.max(last, note.end), 0);
    const changes = events
      .filter((event) => event.type === 'timeSignature')
      .filter(({ numerator, denominator }) => numerator > 0 && denominator > 0 && denominator <= 64)
      .map(({ time, numerator, denominator }) => ({
        start: Rational.of(Math.round((time / 4) * FINEST), FINEST),
        meter: { terms: [[numerator, denominator]] },
      }))
      .reverse();
    let meter: Meter = { terms: [[4, 4]], style: 'symbol' };
    for (let start = Rational.ZERO, spare = 1; spare >= 0;) {
      if (this.bars.length > MOST_BARS)
        throw new ImportError(`the piece has more than ${MOST_BARS} bars`);
      const isDue = (): boolean => (changes.at(-1)?.start.compare(start) ?? 1) <= 0;
      while (isDue()) meter = changes.pop()?.meter ?? meter;
      const room = changes.at(-1)?.start.minus(start) ?? Rational.INFINITY;
      const length = room.compare(meterLength(meter)) < 0 ? room : meterLength(meter);
      this.addBar(start, length, meter);
      start = start.plus(length);
      if (start.toNumber() * 4 > end) spare--;
    }
    this.starts = this.beats.map(({ start }) => start.toNumber() * 4);
    this.findUpbeat();
  }

  /** The index of the beat that holds a time in quarter notes. */
  beatAt(time: number): number {
    return indexAtOrBefore(this.starts, time);
  }

  barAt(time: number): Bar {
    return this.bars[Math.min(this.bars.length - 1, this.beats[this.beatAt(time)].bar)];
  }

  private addBar(barStart: Rational, length: Rational, meter: Meter): void {
    const bar = this.bars.length;
    this.bars.push({ label: `${bar + 1}`, length });
    this.meters.set(bar, meter);
    for (let at = Rational.ZERO; at.compare(length) < 0; at = at.plus(beatOf(meter))) {
      const left = length.minus(at);
      this.beats.push({
        bar,
        barStart,
        start: barStart.plus(at),
        length: left.compare(beatOf(meter)) < 0 ? left : beatOf(meter),
      });
    }
  }

  /** MIDI has no upbeat, so programs give the first bar a short time signature of its own. */
  private findUpbeat(): void {
    const meter = this.meters.get(1);
    if (!meter || this.bars[0].length.times(2).compare(meterLength(meter)) > 0) return;
    this.meters.set(0, meter);
    for (const [index, bar] of this.bars.entries()) bar.label = `${index}`;
  }
}
