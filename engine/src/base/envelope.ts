/**
 * The upper envelope of line segments, as a flat array of four numbers to a piece: start, height
 * at the start, end, height at the end. Pieces are in order and do not overlap; a gap between two
 * has no height at all. A piece that reaches infinity is level.
 */
export type Envelope = readonly number[];

export const STRIDE = 4;

/** Up to this many segments are sorted by insertion, which needs no comparison function. */
const FEW_SEGMENTS = 48;

/** The height of the piece at index `i`, at `x` within it. */
export function pieceHeight(pieces: Envelope, i: number, x: number): number {
  const from = pieces[i + 1];
  const to = pieces[i + 3];
  if (from === to) return from;
  return from + ((to - from) * (x - pieces[i])) / (pieces[i + 2] - pieces[i]);
}

/** Builds an envelope from segments that come in the order of their starts. */
class Sweep {
  private pieces: Float64Array = new Float64Array(1024);
  private tail: Float64Array = new Float64Array(1024);
  private size = 0;

  /** Gives the envelope, and starts a new one. */
  take(): Envelope {
    const { pieces } = this;
    const size = this.joinLevelRuns();
    const envelope = new Array<number>(size);
    for (let i = 0; i < size; i++) envelope[i] = pieces[i];
    this.size = 0;
    return envelope;
  }

  /** Only the last few pieces can reach past the segment's start, so only they are rebuilt. */
  add(segments: readonly number[], at: number): void {
    const start = segments[at];
    const end = segments[at + 2];
    if (!(end > start)) return;
    if (5 * this.size + 16 > this.pieces.length) this.grow();
    const { pieces, tail, size } = this;
    let first = size;
    while (first > 0 && pieces[first - 2] > start) first -= STRIDE;
    const count = size - first;
    for (let i = 0; i < count; i++) tail[i] = pieces[first + i];
    this.size = first;
    const base = segments[at + 1];
    const slope = segments[at + 3] === base ? 0 : (segments[at + 3] - base) / (end - start);
    let x = start;
    let y = base;
    for (let i = 0; i < count; i += STRIDE) {
      const lo = Math.max(tail[i], start);
      const hi = Math.min(tail[i + 2], end);
      if (lo >= hi) {
        this.append(x, y, end, segments[at + 3]);
        x = end;
        this.append(tail[i], tail[i + 1], tail[i + 2], tail[i + 3]);
        continue;
      }
      const rise = tail[i + 3] - tail[i + 1];
      const oldSlope = rise ? rise / (tail[i + 2] - tail[i]) : 0;
      const oldLo = oldSlope === 0 ? tail[i + 1] : tail[i + 1] + oldSlope * (lo - tail[i]);
      const oldHi = oldSlope === 0 ? tail[i + 1] : tail[i + 1] + oldSlope * (hi - tail[i]);
      const newLo = slope === 0 ? base : base + slope * (lo - start);
      const newHi = slope === 0 ? base : base + slope * (hi - start);
      this.append(x, y, lo, newLo);
      if (oldLo >= newLo && oldHi >= newHi) {
        this.append(tail[i], tail[i + 1], tail[i + 2], tail[i + 3]);
      } else {
        this.append(tail[i], tail[i + 1], lo, oldLo);
        if (newLo >= oldLo && newHi >= oldHi) this.append(lo, newLo, hi, newHi);
        else {
          const share = (oldLo - newLo) / (oldLo - newLo - (oldHi - newHi));
          const crossing = lo + share * (hi - lo);
          const height = oldLo + share * (oldHi - oldLo);
          this.append(lo, Math.max(oldLo, newLo), crossing, height);
          this.append(crossing, height, hi, Math.max(oldHi, newHi));
        }
        this.append(hi, oldHi, tail[i + 2], tail[i + 3]);
      }
      x = hi;
      y = newHi;
    }
    this.append(x, y, end, segments[at + 3]);
  }

  /** Small enough to be inlined, so that its numbers are never boxed. */
  private append(start: number, from: number, end: number, to: number): void {
    const { pieces, size } = this;
    pieces[size] = start;
    pieces[size + 1] = from;
    pieces[size + 2] = end;
    pieces[size + 3] = to;
    if (end > start) this.size = size + STRIDE;
  }

  /** Makes one piece of neighbours at one height, and gives the new size. */
  private joinLevelRuns(): number {
    const { pieces } = this;
    let size = 0;
    for (let i = 0; i < this.size; i += STRIDE) {
      const height = pieces[i + 1];
      const isLevel = height === pieces[i + 3] && size > 0 && pieces[size - 2] === pieces[i];
      if (isLevel && pieces[size - 3] === height && pieces[size - 1] === height) {
        pieces[size - 2] = pieces[i + 2];
      } else for (let k = 0; k < STRIDE; k++) pieces[size++] = pieces[i + k];
    }
    return size;
  }

  private grow(): void {
    const larger = new Float64Array(this.pieces.length * 8);
    larger.set(this.pieces);
    this.pieces = larger;
    this.tail = new Float64Array(larger.length);
  }
}

// Scratch space: it is empty again whenever a function of this module returns.
const SWEEP = new Sweep();

/** The higher of two envelopes at every point. */
export function mergeEnvelopes(a: Envelope, b: Envelope): Envelope {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (j >= b.length || (i < a.length && a[i] <= b[j])) {
      SWEEP.add(a, i);
      i += STRIDE;
    } else {
      SWEEP.add(b, j);
      j += STRIDE;
    }
  }
  return SWEEP.take();
}

export function mergeAllEnvelopes(all: readonly Envelope[]): Envelope {
  if (all.length <= 2) return mergeEnvelopes(all[0] ?? [], all[1] ?? []);
  const segments: number[] = [];
  for (const envelope of all) for (const value of envelope) segments.push(value);
  return envelopeOf(segments);
}

function orderOfStarts(segments: readonly number[]): number[] {
  const order: number[] = [];
  for (let i = 0; i < segments.length; i += STRIDE) {
    if (segments[i + 2] > segments[i]) order.push(i);
  }
  if (order.length > FEW_SEGMENTS) {
    return order.sort((a, b) => (segments[a] < segments[b] ? -1 : 1));
  }
  for (let i = 1; i < order.length; i++) {
    const at = order[i];
    let place = i;
    for (; place > 0 && segments[order[place - 1]] > segments[at]; place--) {
      order[place] = order[place - 1];
    }
    order[place] = at;
  }
  return order;
}

/** The envelope of segments that are laid out like pieces, but may overlap and be in any order. */
export function envelopeOf(segments: readonly number[]): Envelope {
  for (const at of orderOfStarts(segments)) SWEEP.add(segments, at);
  return SWEEP.take();
}

/** The index of the first piece that ends at or after `x`. */
export function firstPieceReaching(pieces: Envelope, x: number): number {
  let lo = 0;
  let hi = pieces.length / STRIDE;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (pieces[middle * STRIDE + 2] < x) lo = middle + 1;
    else hi = middle;
  }
  return lo * STRIDE;
}
