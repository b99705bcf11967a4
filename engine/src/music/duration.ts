import { Rational } from '../base/index.ts';
import { type Scm, type SchemeObject, type Type, instanceType } from '../scheme/index.ts';
import { Moment } from './moment.ts';

const LONG_NAMES = ['\\breve', '\\longa', '\\maxima'];
/** The shortest note value that is written without a factor, as a log: a 64th. */
const SHORTEST_PLAIN_LOG = 6;

function powerOfTwo(exponent: number): Rational {
  return exponent < 0 ? Rational.of(1, 2 ** -exponent) : Rational.of(2 ** exponent);
}

const PLAIN_LENGTHS = new Map(
  [0, 1, 2, 3, 4, 5, 6].map((log) => [log, new Moment(powerOfTwo(-log))]),
);

/** A written note value. `log` is 0 for a whole note, 1 for a half and -1 for a breve. */
export class Duration implements SchemeObject {
  readonly length: Moment;

  constructor(
    readonly log: number,
    readonly dots: number = 0,
    readonly factor: Rational = Rational.ONE,
  ) {
    const plain = PLAIN_LENGTHS.get(log) ?? new Moment(powerOfTwo(-log));
    const dotted = dots === 0 ? plain : plain.times(Rational.of(2 ** (dots + 1) - 1, 2 ** dots));
    this.length = factor.num === factor.den ? dotted : dotted.times(factor);
  }

  /** The longest dotted value within a length; `scaled` makes up the rest with a factor. */
  static within(length: Rational, scaled: boolean): Duration {
    if (length.sign <= 0) return new Duration(0, 0, Rational.ZERO);
    let log = -Math.floor(Math.log2(length.toNumber()));
    let dots = 0;
    if (log > SHORTEST_PLAIN_LOG) log = SHORTEST_PLAIN_LOG;
    else while (new Duration(log, dots + 1).length.main.compare(length) <= 0) dots++;
    const plain = new Duration(log, dots);
    return scaled ? plain.scaled(length.over(plain.length.main)) : plain;
  }

  scaled(factor: Rational): Duration {
    return new Duration(this.log, this.dots, this.factor.times(factor));
  }

  isEqual(other: Scm): boolean {
    return (
      other instanceof Duration &&
      other.log === this.log &&
      other.dots === this.dots &&
      other.factor.equals(this.factor)
    );
  }

  toString(): string {
    const value = this.log < 0 ? (LONG_NAMES[-this.log - 1] ?? `log = ${this.log}`) : 2 ** this.log;
    const factor = this.factor.equals(Rational.ONE) ? '' : `*${this.factor}`;
    return `${value}${'.'.repeat(this.dots)}${factor}`;
  }

  describe(): string {
    return `#<Duration ${this} >`;
  }
}

export const durationType: Type<Duration> = instanceType('ly:duration?', 'duration', Duration);
