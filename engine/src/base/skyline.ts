import { type Axis, type Direction, DOWN, UP, X, type Point } from './axis.ts';
import {
  type Envelope,
  SCRATCH,
  STRIDE,
  envelopeOf,
  firstPieceReaching,
  mergeAllEnvelopes,
  mergeEnvelopes,
  padSegments,
  pieceHeight,
} from './envelope.ts';
import { type Box, Interval } from './interval.ts';
import { SKYLINE_WORK } from './skyline-work.ts';

/** A box of no width still stands in the way. */
const POINT_WIDTH = 1e-6;

/**
 * The outline of some shapes as seen from one side. It runs along a *horizon* axis and faces
 * `direction` on the other axis. Skylines are immutable.
 */
export class Skyline {
  /** `pieces` holds heights times `direction`, so that outward is always more. */
  constructor(
    readonly direction: Direction,
    readonly pieces: Envelope = [],
  ) {}

  static ofBoxes(boxes: readonly Box[], horizon: Axis, direction: Direction): Skyline {
    let size = 0;
    for (const box of boxes) {
      const along = horizon === X ? box.x : box.y;
      const across = horizon === X ? box.y : box.x;
      if (along.isEmpty || across.isEmpty) continue;
      const height = direction < 0 ? -across.lo : across.hi;
      SCRATCH[size++] = along.lo;
      SCRATCH[size++] = height;
      SCRATCH[size++] = along.hi > along.lo ? along.hi : along.lo + POINT_WIDTH;
      SCRATCH[size++] = height;
    }
    return new Skyline(direction, envelopeOf(SCRATCH, size));
  }

  /** From line segments, four numbers each: along, across, along, across. */
  static ofSegments(ends: readonly number[], direction: Direction): Skyline {
    for (let i = 0; i < ends.length; i += STRIDE) {
      const first = ends[i] <= ends[i + 2] ? i : i + 2;
      const second = first === i ? i + 2 : i;
      SCRATCH[i] = ends[first];
      SCRATCH[i + 1] = direction * ends[first + 1];
      SCRATCH[i + 2] = ends[second];
      SCRATCH[i + 3] = direction * ends[second + 1];
    }
    return new Skyline(direction, envelopeOf(SCRATCH, ends.length));
  }

  static merge(skylines: readonly Skyline[], direction: Direction): Skyline {
    return new Skyline(direction, mergeAllEnvelopes(skylines.map((skyline) => skyline.pieces)));
  }

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  /** The range that it covers on the horizon. */
  get span(): Interval {
    if (this.isEmpty) return Interval.EMPTY;
    return new Interval(this.pieces[0], this.pieces[this.pieces.length - 2]);
  }

  /** The coordinate of the outermost point; an infinity on the far side when empty. */
  get peak(): number {
    SKYLINE_WORK.steps += this.pieces.length / STRIDE;
    let most = -Infinity;
    for (let i = 1; i < this.pieces.length; i += 2) most = Math.max(most, this.pieces[i]);
    return this.direction * most;
  }

  /** The ends of its pieces, with `x` along the horizon. */
  *segments(): Generator<readonly [Point, Point]> {
    const { pieces, direction } = this;
    const at = (i: number): Point => ({ x: pieces[i], y: direction * pieces[i + 1] });
    for (let i = 0; i < pieces.length; i += STRIDE) yield [at(i), at(i + 2)];
  }

  heightAt(position: number): number {
    let most = -Infinity;
    const { pieces } = this;
    let i = firstPieceReaching(pieces, position);
    for (; i < pieces.length && pieces[i] <= position; i += STRIDE) {
      most = Math.max(most, pieceHeight(pieces, i, position));
    }
    return this.direction * most;
  }

  merged(other: Skyline): Skyline {
    return new Skyline(this.direction, mergeEnvelopes(this.pieces, other.pieces));
  }

  /** Moved `along` the horizon and `across` it. */
  moved(along: number, across: number): Skyline {
    if ((along === 0 && across === 0) || this.isEmpty) return this;
    const rise = this.direction * across;
    const pieces = this.pieces.slice();
    SKYLINE_WORK.steps += pieces.length / STRIDE;
    for (let i = 0; i < pieces.length; i += 2) {
      pieces[i] += along;
      pieces[i + 1] += rise;
    }
    return new Skyline(this.direction, pieces);
  }

  /** Filled up, along the whole horizon, to the coordinate `floor`. */
  withFloor(floor: number): Skyline {
    const height = this.direction * floor;
    const level = [-Infinity, height, Infinity, height];
    return new Skyline(this.direction, mergeEnvelopes(this.pieces, level));
  }

  /** Each piece gains a level shoulder of this width, then a slope of 45° of the same width. */
  padded(padding: number): Skyline {
    if (padding <= 0 || this.isEmpty) return this;
    return new Skyline(this.direction, envelopeOf(SCRATCH, padSegments(this.pieces, padding)));
  }

  /**
   * How far a skyline that faces this one must move in this one's direction so that they just
   * touch; minus infinity if they never meet.
   */
  distance(facing: Skyline, horizonPadding: number = 0): number {
    if (horizonPadding <= 0) return approach(this.pieces, facing.pieces).distance;
    return farthestReach(SCRATCH, padSegments(this.pieces, horizonPadding), facing.pieces);
  }

  /** Where on the horizon a facing skyline would touch this one first; of equals, the last. */
  touchingPoint(facing: Skyline, horizonPadding: number = 0): number {
    const own = this.padded(horizonPadding).pieces;
    return 0 - approach(mirrored(own), mirrored(facing.pieces)).position;
  }
}

/** With its horizon running the other way. */
function mirrored(pieces: Envelope): Envelope {
  const { length } = pieces;
  return pieces.map((_, i) => (i % 2 === 0 ? -pieces[length - 2 - i] : pieces[length - i]));
}

/** The greatest sum of heights of some segments, in any order, and an envelope that faces them. */
function farthestReach(segments: readonly number[], size: number, facing: Envelope): number {
  let most = -Infinity;
  for (let i = 0, first = 0; i < size; i += STRIDE) {
    while (first > 0 && facing[first - 2] > segments[i]) first -= STRIDE;
    while (first < facing.length && facing[first + 2] <= segments[i]) first += STRIDE;
    const top = segments[segments[i + 1] > segments[i + 3] ? i + 1 : i + 3];
    for (let j = first; j < facing.length && facing[j] < segments[i + 2]; j += STRIDE) {
      SKYLINE_WORK.steps++;
      if (top + facing[facing[j + 1] > facing[j + 3] ? j + 1 : j + 3] <= most) continue;
      const start = Math.max(segments[i], facing[j]);
      const end = Math.min(segments[i + 2], facing[j + 2]);
      const atStart = pieceHeight(segments, i, start) + pieceHeight(facing, j, start);
      const atEnd = pieceHeight(segments, i, end) + pieceHeight(facing, j, end);
      if (atStart > most) most = atStart;
      if (atEnd > most) most = atEnd;
    }
  }
  return most;
}

function approach(a: Envelope, b: Envelope): { distance: number; position: number } {
  let distance = -Infinity;
  let position = 0;
  if (a.length === 0 || b.length === 0) return { distance, position };
  let i = firstPieceReaching(a, b[0]);
  let j = firstPieceReaching(b, a[0]);
  while (i < a.length && j < b.length) {
    SKYLINE_WORK.steps++;
    const start = a[i] > b[j] ? a[i] : b[j];
    const end = a[i + 2] < b[j + 2] ? a[i + 2] : b[j + 2];
    const bound = a[a[i + 1] > a[i + 3] ? i + 1 : i + 3] + b[b[j + 1] > b[j + 3] ? j + 1 : j + 3];
    if (start < end && bound > distance) {
      const atStart = pieceHeight(a, i, start) + pieceHeight(b, j, start);
      const atEnd = pieceHeight(a, i, end) + pieceHeight(b, j, end);
      if (atStart > distance || atEnd > distance) {
        distance = Math.max(atStart, atEnd);
        position = atEnd > atStart ? end : start;
      }
    }
    if (a[i + 2] <= b[j + 2]) i += STRIDE;
    else j += STRIDE;
  }
  return { distance, position };
}

/** The two skylines of one shape: down and up, or left and right. */
export class SkylinePair {
  static readonly EMPTY: SkylinePair = new SkylinePair(new Skyline(DOWN), new Skyline(UP));

  constructor(
    readonly lo: Skyline,
    readonly hi: Skyline,
  ) {}

  static ofBoxes(boxes: readonly Box[], horizon: Axis): SkylinePair {
    return new SkylinePair(
      Skyline.ofBoxes(boxes, horizon, DOWN),
      Skyline.ofBoxes(boxes, horizon, UP),
    );
  }

  static merge(pairs: readonly SkylinePair[]): SkylinePair {
    if (pairs.length === 1) return pairs[0];
    const side = (direction: Direction): Skyline =>
      Skyline.merge(
        pairs.map((pair) => pair.at(direction)),
        direction,
      );
    return new SkylinePair(side(DOWN), side(UP));
  }

  get isEmpty(): boolean {
    return this.lo.isEmpty && this.hi.isEmpty;
  }

  get span(): Interval {
    return this.lo.span.union(this.hi.span);
  }

  at(side: Direction): Skyline {
    return side < 0 ? this.lo : this.hi;
  }

  merged(other: SkylinePair): SkylinePair {
    return new SkylinePair(this.lo.merged(other.lo), this.hi.merged(other.hi));
  }

  moved(along: number, across: number): SkylinePair {
    return new SkylinePair(this.lo.moved(along, across), this.hi.moved(along, across));
  }

  padded(padding: number): SkylinePair {
    return padding > 0 ? new SkylinePair(this.lo.padded(padding), this.hi.padded(padding)) : this;
  }
}
