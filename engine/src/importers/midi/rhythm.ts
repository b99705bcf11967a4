// Cuts a stretch of time into the values that a reader expects: the bar lines and beats stay in view.
import { Rational, appendTo } from '../../base/index.ts';
import { longer } from '../builders.ts';
import type { Note, Tuplet } from '../model.ts';
import { isPowerOfTwo, lengthOf, valueOf, valueWithin, valuesOf } from '../values.ts';
import type { Beat, Pulse } from './beats.ts';

export type Piece = Pick<Note, 'bar' | 'at' | 'length' | 'value' | 'tuplets'>;

interface TupletSpan {
  readonly tuplet: Tuplet;
  readonly end: Rational;
}

function shorter(one: Rational, other: Rational): Rational {
  return longer(one, other) === one ? other : one;
}

function endOfBeat({ start, length }: Beat): Rational {
  return start.plus(length);
}

/** The rhythm of one voice. */
export class Rhythm {
  private readonly tuplets = new Map<number, TupletSpan>();

  /** `times` are all at which the voice's notes start or end. */
  constructor(
    private readonly pulse: Pulse,
    times: readonly Rational[],
  ) {
    const inner = new Map<number, Rational[]>();
    for (const time of times) appendTo(inner, this.beatAt(time), time);
    for (const [index, own] of inner) {
      const beat = pulse.beats[index];
      const odd = Math.max(...own.map(({ den }) => den / (den & -den)));
      if (odd === 1 || this.tuplets.has(index)) continue;
      const next = pulse.beats.at(index + 1);
      // Three even notes across two beats are one triplet.
      const isPair =
        next?.bar === beat.bar &&
        next.length.equals(beat.length) &&
        inner.get(index + 1)?.some(({ den }) => den % 3 === 0) &&
        [...own, ...(inner.get(index + 1) ?? [])].every(
          (time) => time.minus(beat.start).over(beat.length).times(Rational.of(3, 2)).den === 1,
        );
      const span = {
        tuplet: { actual: odd, normal: 2 ** Math.floor(Math.log2(odd)) },
        end: endOfBeat(isPair ? next : beat),
      };
      this.tuplets.set(index, span);
      if (isPair) this.tuplets.set(index + 1, span);
    }
  }

  cut(from: Rational, to: Rational, isRest: boolean): Piece[] {
    const pieces: Piece[] = [];
    for (let start = from; start.compare(to) < 0;) {
      const index = this.beatAt(start);
      const { bar, barStart } = this.pulse.beats[index];
      const span = this.tuplets.get(index);
      const length = span
        ? shorter(to, span.end).minus(start)
        : this.plainLength(start, to, index, isRest);
      const scale = span ? Rational.of(span.tuplet.normal, span.tuplet.actual) : Rational.ONE;
      const values = valuesOf(length.over(scale));
      for (const value of values.length > 0 ? values : [valueWithin(length)]) {
        const own = values.length > 0 ? lengthOf(value).times(scale) : length;
        pieces.push({
          bar,
          at: start.minus(barStart),
          length: own,
          value,
          tuplets: span ? [span.tuplet] : [],
        });
        start = start.plus(own);
      }
    }
    return pieces;
  }

  private beatAt(time: Rational): number {
    return this.pulse.beatAt(time.toNumber() * 4);
  }

  /** How much of what is left one value may take. */
  private plainLength(start: Rational, to: Rational, index: number, isRest: boolean): Rational {
    const { beats, bars } = this.pulse;
    const beat = beats[index];
    const at = start.minus(beat.barStart);
    const ends: Rational[] = [];
    for (let next = index; beats[next]?.bar === beat.bar && !this.tuplets.has(next); next++) {
      ends.push(shorter(to, endOfBeat(beats[next])));
      if (to.compare(endOfBeat(beats[next])) <= 0) break;
    }
    const isOnBeat = start.equals(beat.start);
    const middle = bars[beat.bar].length.over(2);
    const fits = (end: Rational): boolean => {
      const length = end.minus(start);
      const value = valueOf(length);
      if (!value || value.dots > 1) return false;
      if (!isPowerOfTwo(beat.length.num)) return isOnBeat && length.over(beat.length).den === 1;
      if (isRest) return value.dots === 0 && at.over(length).den === 1;
      const hidesMiddle =
        at.compare(middle) < 0 &&
        at.plus(length).compare(middle) > 0 &&
        middle.over(beat.length).den === 1 &&
        middle.compare(beat.length) > 0;
      if (isOnBeat) return at.isZero || !hidesMiddle || length.over(beat.length).den === 1;
      return !hidesMiddle && at.den <= 8 && end.den <= 8 && length.compare(middle) <= 0;
    };
    return (ends.findLast(fits) ?? ends[0]).minus(start);
  }
}
