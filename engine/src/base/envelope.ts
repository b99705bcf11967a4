/**
 * The upper envelope of line segments, as a flat array of four numbers to a piece: start, height
 * at the start, end, height at the end. Pieces are in order and do not overlap; a gap between two
 * has no height at all. A piece that reaches infinity is level.
 */
export type Envelope = readonly number[];

export const STRIDE = 4;

/** The height of the piece at index `i`, at `x` within it. */
export function pieceHeight(pieces: Envelope, i: number, x: number): number {
  const from = pieces[i + 1];
  const to = pieces[i + 3];
  if (from === to) return from;
  return from + ((to - from) * (x - pieces[i])) / (pieces[i + 2] - pieces[i]);
}

function append(out: number[], start: number, from: number, end: number, to: number): void {
  if (!(end > start)) return;
  const last = out.length - STRIDE;
  const isLevelRun =
    last >= 0 &&
    from === to &&
    out[last + 2] === start &&
    out[last + 1] === from &&
    out[last + 3] === from;
  if (isLevelRun) out[last + 2] = end;
  else out.push(start, from, end, to);
}

function appendPart(out: number[], pieces: Envelope, i: number, start: number, end: number): void {
  append(out, start, pieceHeight(pieces, i, start), end, pieceHeight(pieces, i, end));
}

/** The higher of two envelopes at every point. */
export function mergeEnvelopes(a: Envelope, b: Envelope): Envelope {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const out: number[] = [];
  let i = 0;
  let j = 0;
  let x = -Infinity;
  while (i < a.length && j < b.length) {
    const startA = Math.max(a[i], x);
    const startB = Math.max(b[j], x);
    if (startA < startB) {
      x = Math.min(a[i + 2], startB);
      appendPart(out, a, i, startA, x);
    } else if (startB < startA) {
      x = Math.min(b[j + 2], startA);
      appendPart(out, b, j, startB, x);
    } else {
      x = Math.min(a[i + 2], b[j + 2]);
      const a0 = pieceHeight(a, i, startA);
      const a1 = pieceHeight(a, i, x);
      const b0 = pieceHeight(b, j, startA);
      const b1 = pieceHeight(b, j, x);
      if (a0 >= b0 && a1 >= b1) append(out, startA, a0, x, a1);
      else if (b0 >= a0 && b1 >= a1) append(out, startA, b0, x, b1);
      else {
        const share = (a0 - b0) / (a0 - b0 - (a1 - b1));
        const crossing = startA + share * (x - startA);
        const height = a0 + share * (a1 - a0);
        append(out, startA, Math.max(a0, b0), crossing, height);
        append(out, crossing, height, x, Math.max(a1, b1));
      }
    }
    if (a[i + 2] <= x) i += STRIDE;
    if (b[j + 2] <= x) j += STRIDE;
  }
  for (; i < a.length; i += STRIDE) appendPart(out, a, i, Math.max(a[i], x), a[i + 2]);
  for (; j < b.length; j += STRIDE) appendPart(out, b, j, Math.max(b[j], x), b[j + 2]);
  return out;
}

export function mergeAllEnvelopes(
  all: readonly Envelope[],
  from: number = 0,
  to: number = all.length,
): Envelope {
  if (to - from <= 1) return to > from ? all[from] : [];
  const middle = (from + to) >> 1;
  return mergeEnvelopes(mergeAllEnvelopes(all, from, middle), mergeAllEnvelopes(all, middle, to));
}

/** The envelope of segments that are laid out like pieces, but may overlap and be in any order. */
export function envelopeOf(segments: readonly number[]): Envelope {
  const runs: number[][] = [];
  let run: number[] = [];
  for (let i = 0; i < segments.length; i += STRIDE) {
    if (!(segments[i + 2] > segments[i])) continue;
    if (run.length > 0 && segments[i] < run[run.length - 2]) {
      runs.push(run);
      run = [];
    }
    run.push(segments[i], segments[i + 1], segments[i + 2], segments[i + 3]);
  }
  runs.push(run);
  return mergeAllEnvelopes(runs);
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
