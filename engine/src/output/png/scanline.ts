import type { Transform } from '../../drawing/index.ts';

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** How much of each pixel a shape covers, from 0 to 255, row by row. */
export interface Mask extends Rectangle {
  readonly coverage: Uint8Array;
}

type Polygons = readonly (readonly number[])[];

/** Each row of pixels is sampled on this many lines, and each line in this many steps a pixel. */
const LINES = 8;
const STEPS = 64;
const STEP_BITS = 6;
const SAMPLE_BITS = 9;
const NOWHERE: Rectangle = { left: 0, top: 0, width: 0, height: 0 };

/** Moves the points to their place, and widens `bounds` (left, top, right, bottom) to hold them. */
function placed(points: readonly number[], at: Transform, bounds: number[]): number[] {
  const { xx, xy, yx, yy, x, y } = at;
  const moved = points.slice();
  for (let i = 0; i < points.length; i += 2) {
    const u = (moved[i] = xx * points[i] + xy * points[i + 1] + x);
    const v = (moved[i + 1] = yx * points[i] + yy * points[i + 1] + y);
    if (u < bounds[0]) bounds[0] = u;
    if (v < bounds[1]) bounds[1] = v;
    if (u > bounds[2]) bounds[2] = u;
    if (v > bounds[3]) bounds[3] = v;
    if (u !== u || v !== v) bounds[0] = NaN;
  }
  return moved;
}

function pixelsTouched(
  bounds: readonly number[],
  dx: number,
  dy: number,
  clip: Rectangle,
): Rectangle | undefined {
  if (!Number.isFinite(bounds[0] + bounds[1] + bounds[2] + bounds[3])) return undefined;
  const left = Math.max(Math.floor(bounds[0] + dx), clip.left);
  const top = Math.max(Math.floor(bounds[1] + dy), clip.top);
  const width = Math.min(Math.ceil(bounds[2] + dx), clip.left + clip.width) - left;
  const height = Math.min(Math.ceil(bounds[3] + dy), clip.top + clip.height) - top;
  if (!(width > 0 && height > 0)) return undefined;
  return { left: left | 0, top: top | 0, width: width | 0, height: height | 0 };
}

/** Where edges cross the sample lines. Nothing in it matters once a shape has been scanned. */
class Crossings {
  /** Three numbers each, from 1 on: the line, the step with the direction, and a spare one. */
  entries: Int32Array = new Int32Array(4096);
  end: number = 1;

  of(polygons: Polygons, frame: Rectangle): this {
    this.end = 1;
    for (const points of polygons) this.add(points, frame);
    return this;
  }

  private add(points: readonly number[], { left, top, width, height }: Rectangle): void {
    const steps = width * STEPS;
    const lines = height * LINES;
    let { entries, end } = this;
    let x0 = (points[points.length - 2] - left) * STEPS;
    let y0 = (points[points.length - 1] - top) * LINES - 0.5;
    for (let i = 0; i < points.length; i += 2) {
      if (end + 3 * lines > entries.length) entries = this.grown(end + 3 * lines);
      const x1 = (points[i] - left) * STEPS;
      const y1 = (points[i + 1] - top) * LINES - 0.5;
      const slope = (x1 - x0) / (y1 - y0);
      const falls = y1 > y0 ? 1 : 0;
      const from = falls ? y0 : y1;
      const until = falls ? y1 : y0;
      let line = from <= 0 ? 0 : from < lines ? Math.ceil(from) | 0 : lines;
      for (; line < until && line < lines; line++, end += 3) {
        const x = x0 + (line - y0) * slope + 0.5;
        entries[end] = line;
        entries[end + 1] = ((x > steps ? steps : x > 0 ? x | 0 : 0) << 1) | falls;
      }
      x0 = x1;
      y0 = y1;
    }
    this.end = end;
  }

  private grown(length: number): Int32Array {
    const { entries } = this;
    (this.entries = new Int32Array(2 * length)).set(entries);
    return this.entries;
  }
}

const CROSSINGS = new Crossings();

/** The stretches of each sample line that lie inside a shape. */
class Spans {
  /** By line, its leftmost entry; 0 for none. */
  readonly firsts: number[];
  /** Three numbers each: the first step, the last, and the next entry. Those of a line lie apart. */
  readonly entries: number[] = [0];
  private readonly waiting: number[];

  constructor(lines: number) {
    this.firsts = new Array<number>(lines).fill(0);
    this.waiting = this.firsts.slice();
  }

  /** By the non-zero winding rule. The spare numbers link each line's crossings from right to left. */
  addFill({ entries: all, end: size }: Crossings): void {
    const { waiting } = this;
    for (let i = 1; i < size; i += 3) {
      let before = 0;
      let after = waiting[all[i]];
      while (after !== 0 && all[after + 1] > all[i + 1]) after = all[(before = after) + 2];
      if (before === 0) waiting[all[i]] = i;
      else all[before + 2] = i;
      all[i + 2] = after;
    }
    for (let line = 0; line < waiting.length; line++) {
      for (let at = waiting[line], winding = 0, end = 0; at !== 0; at = all[at + 2]) {
        if (winding === 0) end = all[at + 1] >> 1;
        winding += 2 * (all[at + 1] & 1) - 1;
        if (winding === 0) this.add(line, all[at + 1] >> 1, end);
      }
      waiting[line] = 0;
    }
  }

  /** Convex polygons, one after another. Each crosses a line twice or not at all. */
  addConvex({ entries: all, end: size }: Crossings): void {
    const { waiting } = this;
    for (let i = 1; i < size; i += 3) {
      const step = all[i + 1] >> 1;
      const other = waiting[all[i]] - 1;
      waiting[all[i]] = other < 0 ? step + 1 : 0;
      if (other >= 0) this.add(all[i], step < other ? step : other, step < other ? other : step);
    }
  }

  private add(line: number, start: number, end: number): void {
    if (start === end) return;
    const { firsts, entries } = this;
    let before = 0;
    let at = firsts[line];
    while (at !== 0 && entries[at + 1] < start) at = entries[(before = at) + 2];
    if (at === 0 || entries[at] > end) {
      if (before === 0) firsts[line] = entries.length;
      else entries[before + 2] = entries.length;
      entries.push(start, end, at);
      return;
    }
    if (start < entries[at]) entries[at] = start;
    let last = at;
    while (entries[last + 2] !== 0 && entries[entries[last + 2]] <= end) last = entries[last + 2];
    entries[at + 1] = entries[last + 1] > end ? entries[last + 1] : end;
    entries[at + 2] = entries[last + 2];
  }
}

/** Adds up the spans, each moved by so many steps and lines, row by row. */
function accumulate({ firsts, entries }: Spans, steps: number, lines: number, mask: Mask): void {
  const { coverage, width, height } = mask;
  /** By how much the coverage of each pixel of a row differs from that of the one before. */
  const changes = new Array<number>(width + 3).fill(0);
  for (let row = 0, line = 0; row < height; row++) {
    let from = width;
    let to = -1;
    for (; line < firsts.length && line + lines < (row + 1) * LINES; line++) {
      for (let at = firsts[line]; at !== 0; at = entries[at + 2]) {
        const start = entries[at] + steps;
        const end = entries[at + 1] + steps;
        const first = start >> STEP_BITS;
        const last = end >> STEP_BITS;
        changes[first] += STEPS - (start & (STEPS - 1));
        changes[first + 1] += start & (STEPS - 1);
        changes[last] -= STEPS - (end & (STEPS - 1));
        changes[last + 1] -= end & (STEPS - 1);
        if (first < from) from = first;
        if (last >= to) to = last + 1;
      }
    }
    for (let x = from, sum = 0; x <= to; x++) {
      sum += changes[x];
      changes[x] = 0;
      if (x < width) coverage[row * width + x] = (sum * 255 + 256) >> SAMPLE_BITS;
    }
  }
}

/** A shape as the sample lines see it: the union of a fill and of the convex pieces of a stroke. */
export class Scan {
  private readonly bounds: number[] = [Infinity, Infinity, -Infinity, -Infinity];
  private readonly frame: Rectangle;
  private readonly spans: Spans;

  constructor(
    fill: Polygons,
    stroke: Polygons,
    at: Transform,
    private readonly clip: Rectangle,
  ) {
    const [filled, traced] = [fill, stroke].map((polygons) =>
      polygons.map((points) => placed(points, at, this.bounds)),
    );
    this.frame = pixelsTouched(this.bounds, 0, 0, clip) ?? NOWHERE;
    this.spans = new Spans(this.frame.height * LINES);
    this.spans.addFill(CROSSINGS.of(filled, this.frame));
    this.spans.addConvex(CROSSINGS.of(traced, this.frame));
  }

  /** A shape that is not clipped may be moved, by whole steps and lines, within a pixel. */
  mask(dx: number = 0, dy: number = 0): Mask | undefined {
    const { frame } = this;
    const pixels = pixelsTouched(this.bounds, dx, dy, this.clip);
    if (!pixels) return undefined;
    const { left, top, width, height } = pixels;
    const mask = { left, top, width, height, coverage: new Uint8Array(width * height) };
    const steps = ((frame.left - left + dx) * STEPS) | 0;
    accumulate(this.spans, steps, ((frame.top - top + dy) * LINES) | 0, mask);
    return mask;
  }
}
