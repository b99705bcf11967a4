import { Bezier, type Direction, type Point, X, Y, point } from '../../../base/index.ts';
import { BOW_FIGURES } from './figures.ts';

const NEWTON_STEPS = 8;
/** Ends that coincide are taken to be this far apart, so that a bow always has a direction. */
const LEAST_LENGTH = 1e-6;

/** A short bow is `ratio` times as high as it is wide; a long one levels off toward `limit`. */
export function shoulderHeight(width: number, limit: number, ratio: number): number {
  const perRadian = limit / (Math.PI / 2);
  return perRadian * Math.atan((width * ratio) / perRadian);
}

/** A short bow is round; a long one does its turning within twice `limit` of each end. */
export function shoulderInset(width: number, limit: number): number {
  return 1 / (BOW_FIGURES.shouldersInWidth / width + 1 / (2 * limit));
}

/**
 * The curves that can be strung between two ends. They differ only in the height of their two
 * shoulders, the inner control points, which is measured from the string toward `side`.
 */
export class Bow {
  readonly length: number;
  private readonly inset: number;
  private readonly cos: number;
  private readonly sin: number;

  /** `lean` moves both shoulders toward the right end. */
  constructor(
    private readonly left: Point,
    private readonly right: Point,
    private readonly side: Direction,
    limit: number,
    private readonly lean: number = 0,
  ) {
    this.length = Math.hypot(right.x - left.x, right.y - left.y) || LEAST_LENGTH;
    this.cos = (right.x - left.x) / this.length;
    this.sin = (right.y - left.y) / this.length;
    this.inset = shoulderInset(this.length, limit);
  }

  /** Any higher, and a pen would draw it faster at its ends than at its crown: a horseshoe. */
  get tallest(): number {
    return Math.sqrt(((this.length - this.inset) / 2) ** 2 - this.inset ** 2);
  }

  /** The least height that passes over all the points, but for those within `margin` of an end. */
  heightOver(points: readonly Point[], margin: number): number {
    if (points.length === 0) return 0;
    const { left, length, inset, lean, cos, sin } = this;
    const [first, second] = [point(lean + inset, 1), point(length + lean - inset, 1)];
    const unit = new Bezier(point(0, 0), first, second, point(length, 0));
    let height = 0;
    for (const { x, y } of points) {
      const along = (x - left.x) * cos + (y - left.y) * sin;
      if (along < margin || length - along < margin) continue;
      const out = this.side * ((y - left.y) * cos - (x - left.x) * sin);
      if (out > 0) height = Math.max(height, out / (heightAt(unit, along) || 1));
    }
    return height;
  }

  curve(height: number): Bezier {
    const { left, right, inset, lean, cos, sin } = this;
    const out = this.side * height;
    const shoulder = ({ x, y }: Point, along: number): Point =>
      point(x + along * cos - out * sin, y + along * sin + out * cos);
    return new Bezier(left, shoulder(left, lean + inset), shoulder(right, lean - inset), right);
  }
}

/** The height of a curve that runs from left to right; beyond its ends, that of the nearer end. */
export function heightAt(curve: Bezier, x: number): number {
  const { p0, p1, p2, p3 } = curve;
  if (x <= p0.x) return p0.y;
  if (x >= p3.x) return p3.y;
  let t = (x - p0.x) / (p3.x - p0.x);
  for (let step = 0; step < NEWTON_STEPS && t >= 0 && t <= 1; step++) {
    const error = curve.coordinate(t, X) - x;
    if (Math.abs(error) < 1e-7) return curve.coordinate(t, Y);
    const u = 1 - t;
    t -= error / (3 * (u * u * (p1.x - p0.x) + 2 * u * t * (p2.x - p1.x) + t * t * (p3.x - p2.x)));
  }
  return curve.coordinate(curve.solve(X, x)[0] ?? 0, Y);
}

/** How much too near something is: 1 if it touches, falling steeply to 0 at `clearance`. */
export function nearness(
  distance: number,
  clearance: number,
  ease: number = BOW_FIGURES.nearnessEase,
): number {
  if (distance < 0) return 1;
  if (distance >= clearance) return 0;
  const share = distance / clearance;
  return (1 - share) / (1 + share / ease);
}
