import { type Axis, type Point, X } from './axis.ts';
import { Interval } from './interval.ts';

const BISECTION_STEPS = 40;

/** The value at `t` of the cubic with these control values. */
export function cubicAt(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * t * (u * b + t * c) + t * t * t * d;
}

/** Where, strictly between 0 and 1, the cubic with these control values turns round. */
function turningPoints(a: number, b: number, c: number, d: number): number[] {
  const square = d - a + 3 * (b - c);
  const linear = 2 * (a - 2 * b + c);
  const constant = b - a;
  const isLinear = Math.abs(square) < 1e-12;
  const root = Math.sqrt(linear * linear - 4 * square * constant);
  const s = isLinear ? -constant / linear : (-linear - root) / (2 * square);
  const t = isLinear ? NaN : (-linear + root) / (2 * square);
  if (!(t > 0 && t < 1)) return s > 0 && s < 1 ? [s] : [];
  if (!(s > 0 && s < 1)) return [t];
  return s < t ? [s, t] : [t, s];
}

function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

/** A cubic Bézier curve. */
export class Bezier {
  constructor(
    readonly p0: Point,
    readonly p1: Point,
    readonly p2: Point,
    readonly p3: Point,
  ) {}

  get points(): Point[] {
    return [this.p0, this.p1, this.p2, this.p3];
  }

  coordinate(t: number, axis: Axis): number {
    return axis === X
      ? cubicAt(this.p0.x, this.p1.x, this.p2.x, this.p3.x, t)
      : cubicAt(this.p0.y, this.p1.y, this.p2.y, this.p3.y, t);
  }

  at(t: number): Point {
    return { x: this.coordinate(t, 0), y: this.coordinate(t, 1) };
  }

  /** The derivative at `t`. */
  tangent(t: number): Point {
    const [a, b] = this.split(t);
    return { x: 3 * (b.p1.x - a.p2.x), y: 3 * (b.p1.y - a.p2.y) };
  }

  /** The parameters at which the curve runs across the axis, in order. */
  turningPoints(axis: Axis): number[] {
    return axis === X
      ? turningPoints(this.p0.x, this.p1.x, this.p2.x, this.p3.x)
      : turningPoints(this.p0.y, this.p1.y, this.p2.y, this.p3.y);
  }

  extent(axis: Axis): Interval {
    let extent = Interval.between(this.coordinate(0, axis), this.coordinate(1, axis));
    for (const t of this.turningPoints(axis)) extent = extent.including(this.coordinate(t, axis));
    return extent;
  }

  /** The parameters at which the coordinate on `axis` equals `value`, in order. */
  solve(axis: Axis, value: number): number[] {
    const stops = [0, ...this.turningPoints(axis), 1];
    const found: number[] = [];
    for (let i = 1; i < stops.length; i++) {
      let lo = stops[i - 1];
      let hi = stops[i];
      const atLo = this.coordinate(lo, axis) - value;
      const atHi = this.coordinate(hi, axis) - value;
      if (atLo * atHi > 0) continue;
      for (let step = 0; step < BISECTION_STEPS; step++) {
        const middle = (lo + hi) / 2;
        if (this.coordinate(middle, axis) > value === atHi > atLo) hi = middle;
        else lo = middle;
      }
      found.push((lo + hi) / 2);
    }
    return found;
  }

  split(t: number): [Bezier, Bezier] {
    const a = between(this.p0, this.p1, t);
    const b = between(this.p1, this.p2, t);
    const c = between(this.p2, this.p3, t);
    const ab = between(a, b, t);
    const bc = between(b, c, t);
    const middle = between(ab, bc, t);
    return [new Bezier(this.p0, a, ab, middle), new Bezier(middle, bc, c, this.p3)];
  }

  /** The part between two parameters. */
  slice(from: number, to: number): Bezier {
    const tail = from > 0 ? this.split(from)[1] : this;
    return to < 1 ? tail.split((to - from) / (1 - from))[0] : tail;
  }

  map(move: (point: Point) => Point): Bezier {
    return new Bezier(move(this.p0), move(this.p1), move(this.p2), move(this.p3));
  }
}
