import { Rational } from '../base/index.ts';
import { type Scm, type SchemeObject, type Type, instanceType } from '../scheme/index.ts';

/** A point or length of musical time in whole notes. Grace time orders what is at one main time. */
export class Moment implements SchemeObject {
  static readonly ZERO: Moment = new Moment(Rational.ZERO);
  static readonly INFINITY: Moment = new Moment(Rational.INFINITY);

  constructor(
    readonly main: Rational,
    readonly grace: Rational = Rational.ZERO,
  ) {}

  static of(numerator: number, denominator: number = 1): Moment {
    return new Moment(Rational.of(numerator, denominator));
  }

  get isZero(): boolean {
    return this.main.num === 0 && this.grace.num === 0;
  }

  get isGrace(): boolean {
    return this.grace.num !== 0;
  }

  plus(other: Moment): Moment {
    const { main, grace } = other;
    if (grace.num !== 0) return new Moment(this.main.plus(main), this.grace.plus(grace));
    return main.num === 0 ? this : new Moment(this.main.plus(main), this.grace);
  }

  minus(other: Moment): Moment {
    if (other.isZero) return this;
    return new Moment(this.main.minus(other.main), this.grace.minus(other.grace));
  }

  negated(): Moment {
    return new Moment(this.main.negated(), this.grace.negated());
  }

  times(factor: Rational | number): Moment {
    return new Moment(this.main.times(factor), this.grace.times(factor));
  }

  compare(other: Moment): number {
    const order = this.main.compare(other.main);
    return order !== 0 || this.grace === other.grace ? order : this.grace.compare(other.grace);
  }

  equals(other: Moment): boolean {
    return this.main.equals(other.main) && this.grace.equals(other.grace);
  }

  isBefore(other: Moment): boolean {
    return this.compare(other) < 0;
  }

  min(other: Moment): Moment {
    return other.compare(this) < 0 ? other : this;
  }

  max(other: Moment): Moment {
    return this.compare(other) < 0 ? other : this;
  }

  isEqual(other: Scm): boolean {
    return other instanceof Moment && this.equals(other);
  }

  toString(): string {
    return this.isGrace ? `${this.main}G${this.grace}` : `${this.main}`;
  }

  describe(): string {
    return `#<Mom ${this}>`;
  }
}

export const momentType: Type<Moment> = instanceType('ly:moment?', 'moment', Moment);

/** Keeps, in place, only those that end after a moment. */
export function keepSounding(notes: { readonly end: Moment }[], now: Moment): void {
  let count = 0;
  for (const note of notes) {
    if (note.end.compare(now) > 0) notes[count++] = note;
  }
  while (notes.length > count) notes.pop();
}
