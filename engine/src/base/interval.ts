import type { Direction } from './axis.ts';
import { shareBoxes } from './boxing.ts';

/** A closed range, empty when `lo > hi`. It also serves for any pair of numbers. */
export class Interval {
  static {
    shareBoxes(this);
  }

  static readonly EMPTY: Interval = new Interval(Infinity, -Infinity);
  static readonly ZERO: Interval = new Interval(0, 0);
  static readonly ALL: Interval = new Interval(-Infinity, Infinity);

  constructor(
    readonly lo: number,
    readonly hi: number,
  ) {}

  /** The range between two numbers given in any order. */
  static between(a: number, b: number): Interval {
    return a <= b ? new Interval(a, b) : new Interval(b, a);
  }

  static around(values: Iterable<number>): Interval {
    let lo = Infinity;
    let hi = -Infinity;
    for (const value of values) {
      if (value < lo) lo = value;
      if (value > hi) hi = value;
    }
    return new Interval(lo, hi);
  }

  get isEmpty(): boolean {
    return this.lo > this.hi;
  }

  get length(): number {
    return this.lo > this.hi ? 0 : this.hi - this.lo;
  }

  get center(): number {
    return (this.lo + this.hi) / 2;
  }

  /** The end on one side. */
  at(side: Direction): number {
    return side < 0 ? this.lo : this.hi;
  }

  /** The point at `position`, which runs from -1 at the low end to 1 at the high end. */
  interpolate(position: number): number {
    return ((1 - position) * this.lo + (1 + position) * this.hi) / 2;
  }

  withEnd(side: Direction, value: number): Interval {
    return side < 0 ? new Interval(value, this.hi) : new Interval(this.lo, value);
  }

  contains(value: number): boolean {
    return value >= this.lo && value <= this.hi;
  }

  overlaps(other: Interval): boolean {
    return Math.max(this.lo, other.lo) <= Math.min(this.hi, other.hi);
  }

  /** How far a point lies outside the range. */
  distanceTo(value: number): number {
    return Math.max(0, this.lo - value, value - this.hi);
  }

  shifted(amount: number): Interval {
    return amount === 0 ? this : new Interval(this.lo + amount, this.hi + amount);
  }

  /** Both ends move outward by `amount`. */
  widened(amount: number): Interval {
    return new Interval(this.lo - amount, this.hi + amount);
  }

  scaled(factor: number): Interval {
    return this.isEmpty ? this : Interval.between(this.lo * factor, this.hi * factor);
  }

  union(other: Interval): Interval {
    if (other.lo >= this.lo && other.hi <= this.hi) return this;
    if (other.lo <= this.lo && other.hi >= this.hi) return other;
    return new Interval(Math.min(this.lo, other.lo), Math.max(this.hi, other.hi));
  }

  including(value: number): Interval {
    return new Interval(Math.min(this.lo, value), Math.max(this.hi, value));
  }

  intersection(other: Interval): Interval {
    return new Interval(Math.max(this.lo, other.lo), Math.min(this.hi, other.hi));
  }

  /** This range, or the fallback if it is empty. */
  or(fallback: Interval): Interval {
    return this.lo > this.hi ? fallback : this;
  }
}

export function interval(lo: number, hi: number): Interval {
  return new Interval(lo, hi);
}

export interface Box {
  readonly x: Interval;
  readonly y: Interval;
}
