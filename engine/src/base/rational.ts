function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0 ? -a : a;
}

/** The same number. A whole one may come boxed from a power, and would slow every fraction down. */
function unboxed(value: number): number {
  const small = value | 0;
  return small === value ? small : value;
}

/** An exact fraction in lowest terms. A zero denominator stands for an infinity. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0, 1);
  static readonly ONE: Rational = new Rational(1, 1);
  static readonly INFINITY: Rational = new Rational(1, 0);

  private constructor(
    readonly num: number,
    readonly den: number,
  ) {}

  static of(num: number, den: number = 1): Rational {
    if (num === 0) return Rational.ZERO;
    if (den > 0 && (num | 0) === num && (den | 0) === den) {
      // Most denominators are powers of two, which need no division.
      const shared = den & (den - 1) ? gcd(num | 0, den | 0) : (num | den) & -(num | den);
      return new Rational((num / shared) | 0, (den / shared) | 0);
    }
    if (den === 1) return new Rational(num, 1);
    if (den === 0) return new Rational(Math.sign(num), 0);
    if (!Number.isFinite(num + den)) throw new RangeError('a fraction grew too large');
    const divisor = Math.sign(den) * gcd(unboxed(num), unboxed(den));
    return new Rational(unboxed(num / divisor), unboxed(den / divisor));
  }

  /** The fraction nearest to a real number among those with a small denominator. */
  static near(value: number): Rational {
    if (!Number.isFinite(value)) return Rational.of(Math.sign(value) || 0, 0);
    const denominator = 2 ** 20 * 3 * 5 * 7;
    return Rational.of(Math.round(value * denominator), denominator);
  }

  get isZero(): boolean {
    return this.num === 0;
  }

  get isFinite(): boolean {
    return this.den !== 0;
  }

  get sign(): number {
    return Math.sign(this.num);
  }

  plus(other: Rational): Rational {
    if (other.num === 0 || this.den === 0) return this;
    if (this.num === 0 || other.den === 0) return other;
    if (this.den === other.den) return Rational.of(this.num + other.num, this.den);
    const shared = gcd(this.den, other.den);
    const scale = other.den / shared;
    return Rational.of(this.num * scale + other.num * (this.den / shared), this.den * scale);
  }

  minus(other: Rational): Rational {
    return other.num === 0 ? this : this.plus(other.negated());
  }

  negated(): Rational {
    return this.num === 0 ? this : new Rational(-this.num, this.den);
  }

  times(other: Rational | number): Rational {
    if (typeof other === 'number') return Rational.of(this.num * other, this.den);
    if (other.num === other.den) return this;
    return Rational.of(this.num * other.num, this.den * other.den);
  }

  over(other: Rational | number): Rational {
    if (typeof other === 'number') return Rational.of(this.num, this.den * other);
    return Rational.of(this.num * other.den, this.den * other.num);
  }

  /** What is left after division, with the sign of the divisor. */
  modulo(other: Rational): Rational {
    if (other.den === 0 || other.num === 0 || this.den === 0) return this;
    return this.minus(other.times(this.over(other).floor()));
  }

  floor(): number {
    return Math.floor(this.num / this.den);
  }

  /** Negative, zero or positive as this is less than, equal to or more than the other. */
  compare(other: Rational): number {
    if (this.den === other.den) return this.num - other.num;
    return this.num * other.den - other.num * this.den;
  }

  equals(other: Rational): boolean {
    return this.num === other.num && this.den === other.den;
  }

  toNumber(): number {
    return this.num / this.den;
  }

  toString(): string {
    if (this.den === 0) return this.num > 0 ? 'infinity' : '-infinity';
    return this.den === 1 ? `${this.num}` : `${this.num}/${this.den}`;
  }
}
