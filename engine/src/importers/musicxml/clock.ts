import { Rational } from '../../base/index.ts';
import { longer } from '../builders.ts';

/** Durations may be decimals, of which so many parts of one are kept. */
const PRECISION = 1000;

/**
 * The time within a bar. A file counts it in divisions, and rounds the tuplets that those cannot
 * express, so the clock remembers which true time each count has stood for.
 */
export class Clock {
  /** To a quarter note. */
  divisions: number = 1;
  now: Rational = Rational.ZERO;
  /** The furthest that a `forward` went. */
  reached: Rational = Rational.ZERO;
  private counted: Rational = Rational.ZERO;
  private readonly meanings = new Map<string, Rational>();

  startBar(): void {
    this.now = this.counted = this.reached = Rational.ZERO;
    this.meanings.clear();
  }

  lengthOf(duration: number): Rational {
    return Rational.of(
      Math.round(duration * PRECISION),
      Math.round(this.divisions * PRECISION) * 4,
    );
  }

  /** Whether a duration is what becomes of a length that the divisions cannot express. */
  isRounded(duration: number, length: Rational): boolean {
    const exact = length.toNumber() * this.divisions * 4;
    return Math.abs(exact - duration) < (Number.isInteger(exact) ? 0.5 : 1.5);
  }

  passNote(counted: Rational, length: Rational): void {
    this.counted = this.counted.plus(counted);
    this.now = this.now.plus(length);
    if (!this.counted.equals(this.now)) this.meanings.set(`${this.counted}`, this.now);
  }

  /** Goes forward or back, but not before the start of the bar. */
  move(duration: number): void {
    const by = this.lengthOf(duration);
    const counted = longer(this.counted.plus(by), Rational.ZERO);
    // A step that was reckoned from the true lengths leads to the start, past any drift.
    const isBack = this.now.plus(by).sign <= 0 || counted.isZero;
    this.counted = isBack ? Rational.ZERO : counted;
    this.now = this.meanings.get(`${this.counted}`) ?? this.counted;
    this.reached = longer(this.reached, this.now);
  }
}
