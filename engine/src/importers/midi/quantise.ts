// Each beat of a staff is divided in the simplest way that its notes fit.
import { Rational } from '../../base/index.ts';
import { groupsOf } from '../builders.ts';
import type { ImportOptions } from '../options.ts';
import { isPowerOfTwo } from '../values.ts';
import { type Pulse, indexAtOrBefore } from './beats.ts';
import type { Played } from './performance.ts';

/** A note whose times can be written, in whole notes from the start of the piece. */
export interface Tone {
  readonly key: number;
  readonly start: Rational;
  end: Rational;
}

/**
 * The units that a beat may be divided in, each with its price: how much nearer, in quarter notes,
 * it must come to the notes than the whole beat does.
 */
const UNITS: readonly (readonly [denominator: number, price: number])[] = [
  [8, 0.01],
  [16, 0.025],
  [12, 0.03],
  [24, 0.055],
  [32, 0.06],
];
/** Notes that a program placed may take finer units, and all prices fall by this factor. */
const FINE_UNITS: typeof UNITS = [
  [20, 0.065],
  [48, 0.075],
  [64, 0.08],
];
const SEQUENCED_DISCOUNT = 0.2;
/** A program rounds or cuts a time to a whole tick. */
const UNDER_A_TICK = 0.99;
const ASKED_PRICE = 0.04;
/** A player's note lasts to the next if it misses that by this share of the distance, and at most an eighth note. */
const LEGATO_SHARE = 0.3;
const LEGATO_GAP = 0.5;
/** A note that ends exactly on a unit is meant to, unless no more than this share is missing. */
const EXACT_SHARE = 1 / 8;
const SHORTEST_REST = Rational.of(1, 16);

export class Quantiser {
  /** The unit of each beat that has notes. */
  private readonly units = new Map<number, Rational>();
  private readonly choices: { unit: Rational; price: number }[];
  private readonly isSequenced: boolean;

  constructor(
    private readonly notes: readonly Played[],
    private readonly pulse: Pulse,
    private readonly tick: number,
    private readonly options: ImportOptions,
  ) {
    const { startQuantum, tuplets = [] } = options;
    const exact = notes.filter(({ start }) =>
      [64, 48, 20].some((unit) => this.isOn(start, unit, UNDER_A_TICK)),
    );
    this.isSequenced = exact.length >= notes.length * 0.8;
    const usual = [...UNITS, ...(this.isSequenced ? FINE_UNITS : [])];
    const offered = startQuantum
      ? [4, 8, 16, 32, 64, 128]
          .filter((unit) => unit <= startQuantum)
          .map((unit) => [unit, unit / 1000])
      : usual;
    const discount = this.isSequenced ? SEQUENCED_DISCOUNT : 1;
    this.choices = [
      ...offered.map(([unit, price]) => ({ unit: Rational.of(1, unit), price: price * discount })),
      ...tuplets.map((length) => ({ unit: Rational.of(...length), price: ASKED_PRICE * discount })),
    ];
  }

  /** `isStruck` says that the notes' lengths mean nothing, as those of drums. */
  tones(isStruck: boolean): Tone[] {
    const { notes, pulse } = this;
    const onsets = [...new Set(notes.map(({ start }) => start))].sort((one, other) => one - other);
    const reached = notes.map((note) => (isStruck ? undefined : this.onsetReached(note, onsets)));
    const exactEnds = notes.flatMap(({ end }, index) =>
      !isStruck && reached[index] === undefined && this.isExact(end) ? [end] : [],
    );
    for (const [beat, times] of groupsOf([...onsets, ...new Set(exactEnds)], (time) =>
      pulse.beatAt(time),
    )) {
      this.units.set(beat, this.unitFor(beat, times));
    }
    const starts = onsets.map((time) => this.startOf(time));
    return notes.map((note, index) => {
      const start = this.startOf(note.start);
      const beat = pulse.beatAt(start.toNumber() * 4);
      if (isStruck) {
        let next = indexAtOrBefore(onsets, note.start);
        while (starts[next]?.compare(start) <= 0) next++;
        const limit = pulse.beats[beat].start.plus(pulse.beats[beat].length);
        return {
          key: note.key,
          start,
          end: starts[next]?.compare(limit) < 0 ? starts[next] : limit,
        };
      }
      const next = reached[index];
      const end =
        next === undefined || this.options.durationQuantum ? this.endOf(note) : this.startOf(next);
      return {
        key: note.key,
        start,
        end: end.compare(start) > 0 ? end : start.plus(this.endUnit(beat, 0)),
      };
    });
  }

  private isOn(time: number, unit: number, ticks: number): boolean {
    const count = (time * unit) / 4;
    return (Math.abs(count - Math.round(count)) * 4) / unit <= ticks * this.tick + 1e-9;
  }

  /** Many programs release a note one tick early. */
  private isExact(end: number): boolean {
    return (
      this.isSequenced &&
      !this.options.durationQuantum &&
      (this.isOn(end, 32, 1) || this.isOn(end, 12, 1))
    );
  }

  private onsetReached({ start, end }: Played, onsets: readonly number[]): number | undefined {
    const before = indexAtOrBefore(onsets, end);
    const [nearest] = onsets
      .slice(before, before + 2)
      .filter((time) => time > start)
      .sort((one, other) => Math.abs(one - end) - Math.abs(other - end));
    const gap = Math.abs(nearest - end);
    const share = this.isExact(end) ? EXACT_SHARE : LEGATO_SHARE;
    return gap <=
      Math.min((nearest - start) * share, this.isExact(end) ? LEGATO_GAP / 2 : LEGATO_GAP)
      ? nearest
      : undefined;
  }

  private unitFor(index: number, times: readonly number[]): Rational {
    const { start, length } = this.pulse.beats[index];
    const isWritable = (unit: Rational): boolean => length.over(unit).den === 1;
    const costOf = ({ unit, price }: { unit: Rational; price: number }): number => {
      const size = unit.toNumber() * 4;
      const counts = times.map((time) => (time - start.toNumber() * 4) / size);
      const squares = counts.reduce((sum, count) => sum + (count - Math.round(count)) ** 2, 0);
      return Math.sqrt(squares / times.length) * size + price;
    };
    // Triplets of eighths do not belong in a beat of three eighths.
    const fitting = this.choices.filter(
      ({ unit }) =>
        isWritable(unit) && (length.num === 1 || isPowerOfTwo(unit.den) || unit.den > 12),
    );
    return [{ unit: length, price: 0 }, ...fitting].sort(
      (one, other) => costOf(one) - costOf(other),
    )[0].unit;
  }

  private rounded(time: number, index: number, unit: Rational, bias: number): Rational {
    const { start } = this.pulse.beats[index];
    return start.plus(
      unit.times(Math.round((time / 4 - start.toNumber()) / unit.toNumber() + bias)),
    );
  }

  private startOf(time: number): Rational {
    const beat = this.pulse.beatAt(time);
    return this.rounded(time, beat, this.units.get(beat) ?? this.pulse.beats[beat].length, 0);
  }

  /** The longer a note is, the less exactly its end is meant. */
  private endUnit(index: number, held: number): Rational {
    const { length } = this.pulse.beats[index];
    const own = this.units.get(index) ?? length;
    if (!isPowerOfTwo(own.den)) return own;
    const { durationQuantum, startQuantum } = this.options;
    const asked = durationQuantum ?? startQuantum;
    const wanted = asked
      ? Rational.of(1, asked)
      : SHORTEST_REST.times(held >= 2.5 ? 4 : held >= 0.7 ? 2 : 1);
    const unit = length.over(wanted).den === 1 ? wanted : Rational.of(1, length.den);
    return own.compare(unit) < 0 && !durationQuantum ? own : unit;
  }

  /** Notes are released early more often than late. */
  private endOf({ start, end }: Played): Rational {
    if (this.isExact(end)) return this.startOf(end);
    const beat = this.pulse.beatAt(end);
    return this.rounded(end, beat, this.endUnit(beat, end - start), 0.2);
  }
}
