import { SKYLINE_WORK } from './skyline-work.ts';

/**
 * The upper envelope of line segments, as a flat array of four numbers to a piece: start, height
 * at the start, end, height at the end. Pieces are in order and do not overlap; a gap between two
 * has no height at all. A piece that reaches infinity is level.
 */
export type Envelope = readonly number[];

export const STRIDE = 4;

/** The owner of a stretch that no segment covers. */
const GAP = -1;
/** From this many pieces on, it pays to look for the hidden ones before a merge. */
const MANY_PIECES = 48;

/** The height of the piece at index `i`, at `x` within it. */
export function pieceHeight(pieces: Envelope, i: number, x: number): number {
  const from = pieces[i + 1];
  const to = pieces[i + 3];
  if (from === to) return from;
  return from + ((to - from) * (x - pieces[i])) / (pieces[i + 2] - pieces[i]);
}

/**
 * Finds the envelope of segments, taking them in the order of their starts. It divides the whole
 * horizon into stretches, each with its end and the index of the segment that is highest there.
 * Heights stay within its methods and arrays, so that they are never boxed.
 */
class Sweep {
  private ends: Float64Array = new Float64Array(0);
  private owners: Int32Array = new Int32Array(0);
  private tailEnds: Float64Array = new Float64Array(0);
  private tailOwners: Int32Array = new Int32Array(0);
  private order: Int32Array = new Int32Array(0);
  private count = 0;
  private readonly pieces: number[] = [];

  run(segments: readonly number[], size: number): Envelope {
    if (this.order.length < size) this.order = new Int32Array(4 * size);
    if (this.ends.length === 0) this.grow();
    this.ends[0] = Infinity;
    this.owners[0] = GAP;
    this.count = 1;
    const count = this.sort(segments, size);
    SKYLINE_WORK.steps += count;
    for (let i = 0; i < count; i++) {
      const at = this.order[i];
      if (!this.append(segments, at)) this.add(segments, at);
    }
    return this.take(segments);
  }

  /** Shell's sort: segments come nearly in order, and it calls no comparison function. */
  private sort(segments: readonly number[], size: number): number {
    const { order } = this;
    let count = 0;
    let isSorted = true;
    for (let at = 0; at < size; at += STRIDE) {
      if (!(segments[at + 2] > segments[at])) continue;
      if (count > 0 && segments[order[count - 1]] > segments[at]) isSorted = false;
      order[count++] = at;
    }
    if (isSorted) return count;
    let step = 1;
    while (12 * step < count) step = 3 * step + 1;
    for (; step > 0; step = (step - 1) / 3) {
      for (let i = step; i < count; i++) {
        const at = order[i];
        let place = i;
        for (; place >= step && segments[order[place - step]] > segments[at]; place -= step) {
          order[place] = order[place - step];
        }
        order[place] = at;
      }
    }
    return count;
  }

  /** Takes a segment that starts beyond all the others, as most do. */
  private append(segments: readonly number[], at: number): boolean {
    const { ends, owners } = this;
    let last = this.count - 1;
    const start = segments[at];
    const reached = last > 0 ? ends[last - 1] : -Infinity;
    if (reached > start || owners[last] !== GAP || last + 3 > ends.length) return false;
    if (start > reached) ends[last++] = start;
    ends[last] = segments[at + 2];
    owners[last] = at;
    if (ends[last] < Infinity) {
      ends[++last] = Infinity;
      owners[last] = GAP;
    }
    this.count = last + 1;
    return true;
  }

  /** Only the last few stretches can reach past the segment's start, so only they are rebuilt. */
  private add(segments: readonly number[], at: number): void {
    if (3 * this.count > this.ends.length) this.grow();
    const { ends, owners, tailEnds, tailOwners } = this;
    const start = segments[at];
    const end = segments[at + 2];
    const base = segments[at + 1];
    const slope = segments[at + 3] === base ? 0 : (segments[at + 3] - base) / (end - start);
    let count = this.count;
    let left = 0;
    for (; count > 0 && ends[count - 1] > start; left++) {
      tailEnds[left] = ends[--count];
      tailOwners[left] = owners[count];
    }
    SKYLINE_WORK.steps += left;
    for (let x = count > 0 ? ends[count - 1] : -Infinity; left-- > 0; x = tailEnds[left]) {
      const old = tailOwners[left];
      const lo = x > start ? x : start;
      const hi = tailEnds[left] < end ? tailEnds[left] : end;
      let leadAtLo = lo < hi ? 1 : 0;
      let leadAtHi = leadAtLo;
      if (old !== GAP && lo < hi) {
        const from = segments[old + 1];
        const to = segments[old + 3];
        const oldSlope = to === from ? 0 : (to - from) / (segments[old + 2] - segments[old]);
        leadAtLo = base - from + (slope && slope * (lo - start));
        leadAtHi = base - from + (slope && slope * (hi - start));
        leadAtLo -= oldSlope && oldSlope * (lo - segments[old]);
        leadAtHi -= oldSlope && oldSlope * (hi - segments[old]);
      }
      if (leadAtLo > 0 || leadAtHi > 0) {
        const crossing = Math.min(hi, lo + ((hi - lo) * leadAtLo) / (leadAtLo - leadAtHi));
        ends[count] = leadAtLo >= 0 ? lo : crossing;
        owners[count] = old;
        if (ends[count] > x) count++;
        else if (count > 0 && owners[count - 1] === at) count--;
        ends[count] = leadAtHi >= 0 ? hi : crossing;
        owners[count] = at;
        if (ends[count++] === tailEnds[left]) continue;
      }
      ends[count] = tailEnds[left];
      owners[count++] = old;
    }
    this.count = count;
  }

  /** Neighbours at one height become one piece. */
  private take(segments: readonly number[]): Envelope {
    const { ends, owners, pieces } = this;
    let size = 0;
    for (let i = 0, start = -Infinity; i < this.count; start = ends[i++]) {
      const at = owners[i];
      if (at === GAP || ends[i] <= start) continue;
      const from = segments[at + 1];
      const to = segments[at + 3];
      const isJoined = from === to && size > 0 && pieces[size - 2] === start;
      if (isJoined && pieces[size - 3] === from && pieces[size - 1] === from) {
        pieces[size - 2] = ends[i];
        continue;
      }
      const slope = to === from ? 0 : (to - from) / (segments[at + 2] - segments[at]);
      pieces[size++] = start;
      pieces[size++] = slope === 0 ? from : from + slope * (start - segments[at]);
      pieces[size++] = ends[i];
      pieces[size++] = slope === 0 ? to : to - slope * (segments[at + 2] - ends[i]);
    }
    return pieces.slice(0, size);
  }

  private grow(): void {
    const { ends, owners } = this;
    const length = Math.max(8 * ends.length, 1024);
    (this.ends = new Float64Array(length)).set(ends);
    (this.owners = new Int32Array(length)).set(owners);
    this.tailEnds = new Float64Array(length);
    this.tailOwners = new Int32Array(length);
  }
}

// Scratch space: nothing in it matters once the function that filled it has returned.
const SWEEP = new Sweep();
export const SCRATCH: number[] = [];

/**
 * The envelope of segments that are laid out like pieces, but may overlap and be in any order.
 * Only the first `size` numbers count.
 */
export function envelopeOf(segments: readonly number[], size: number = segments.length): Envelope {
  return SWEEP.run(segments, size);
}

/** The longest stretch that an envelope covers without a gap, and its least height there. */
function floorOf(pieces: Envelope): { start: number; end: number; height: number } {
  const floor = { start: Infinity, end: -Infinity, height: -Infinity };
  let height = Infinity;
  for (let first = 0, i = 0; i < pieces.length; i += STRIDE) {
    if (pieces[i + 1] < height) height = pieces[i + 1];
    if (pieces[i + 3] < height) height = pieces[i + 3];
    if (i + STRIDE < pieces.length && pieces[i + STRIDE] === pieces[i + 2]) continue;
    if (pieces[i + 2] - pieces[first] > floor.end - floor.start) {
      floor.start = pieces[first];
      floor.end = pieces[i + 2];
      floor.height = height;
    }
    first = i + STRIDE;
    height = Infinity;
  }
  return floor;
}

/** Without the pieces that the other plainly hides, as a staff hides all of the next but its ends. */
function showingOver(pieces: Envelope, other: Envelope): Envelope {
  if (pieces.length < MANY_PIECES * STRIDE) return pieces;
  const { start, end, height } = floorOf(other);
  SKYLINE_WORK.steps += (pieces.length + other.length) / STRIDE;
  let size = 0;
  for (let i = 0; i < pieces.length; i += STRIDE) {
    const isLow = pieces[i + 1] < height && pieces[i + 3] < height;
    if (isLow && pieces[i] >= start && pieces[i + 2] <= end) continue;
    for (let k = 0; k < STRIDE; k++) SCRATCH[size++] = pieces[i + k];
  }
  return size < pieces.length ? SCRATCH.slice(0, size) : pieces;
}

/** The higher of two envelopes at every point. */
export function mergeEnvelopes(one: Envelope, other: Envelope): Envelope {
  if (one.length === 0) return other;
  const b = showingOver(other, one);
  if (b.length === 0) return one;
  const a = showingOver(one, b);
  if (a.length === 0) return b;
  let size = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length; size += STRIDE) {
    const isFromA = j >= b.length || (i < a.length && a[i] <= b[j]);
    const pieces = isFromA ? a : b;
    const at = isFromA ? i : j;
    if (isFromA) i += STRIDE;
    else j += STRIDE;
    for (let k = 0; k < STRIDE; k++) SCRATCH[size + k] = pieces[at + k];
  }
  return envelopeOf(SCRATCH, size);
}

/** Whether only neighbours overlap, as the letters of a word do. Such need no merging by halves. */
function standInRow(all: readonly Envelope[]): boolean {
  for (let i = 2; i < all.length; i++) {
    const earlier = all[i - 2];
    if (earlier.length > 0 && all[i].length > 0 && all[i][0] < earlier[earlier.length - 2]) {
      return false;
    }
  }
  return true;
}

export function mergeAllEnvelopes(all: readonly Envelope[]): Envelope {
  if (all.length <= 2) return mergeEnvelopes(all[0] ?? [], all[1] ?? []);
  if (standInRow(all)) {
    let size = 0;
    for (const pieces of all) for (const value of pieces) SCRATCH[size++] = value;
    return envelopeOf(SCRATCH, size);
  }
  const half = all.length >> 1;
  return mergeEnvelopes(mergeAllEnvelopes(all.slice(0, half)), mergeAllEnvelopes(all.slice(half)));
}

/** A level piece hides the slope of a neighbour's padding, unless that neighbour is higher. */
function hides(pieces: Envelope, i: number, heightIndex: number): boolean {
  return pieces[i + 1] === pieces[i + 3] && pieces[i + 1] >= pieces[heightIndex];
}

/**
 * Fills `SCRATCH` with the pieces and, on each side of each, a level shoulder as wide as the
 * padding and a slope of 45° that is as wide again. Gives the size.
 */
export function padSegments(pieces: Envelope, padding: number): number {
  SKYLINE_WORK.steps += pieces.length / STRIDE;
  let size = 0;
  for (let i = 0; i < pieces.length; i += STRIDE) {
    const start = pieces[i];
    const from = pieces[i + 1];
    const end = pieces[i + 2];
    const to = pieces[i + 3];
    const touchesLast = i > 0 && pieces[i - 2] === start;
    const touchesNext = i + STRIDE < pieces.length && pieces[i + STRIDE] === end;
    if (start > -Infinity && !(touchesLast && hides(pieces, i - STRIDE, i + 1))) {
      SCRATCH[size++] = start - 2 * padding;
      SCRATCH[size++] = from - padding;
      SCRATCH[size++] = start - padding;
      SCRATCH[size++] = from;
    }
    SCRATCH[size++] = start - padding;
    SCRATCH[size++] = from;
    if (from !== to) {
      SCRATCH[size++] = start;
      SCRATCH[size++] = from;
      for (let k = 0; k < STRIDE; k++) SCRATCH[size++] = pieces[i + k];
      SCRATCH[size++] = end;
      SCRATCH[size++] = to;
    }
    SCRATCH[size++] = end + padding;
    SCRATCH[size++] = to;
    if (end < Infinity && !(touchesNext && hides(pieces, i + STRIDE, i + 3))) {
      SCRATCH[size++] = end + padding;
      SCRATCH[size++] = to;
      SCRATCH[size++] = end + 2 * padding;
      SCRATCH[size++] = to - padding;
    }
  }
  return size;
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
