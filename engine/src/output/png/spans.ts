export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export type Polygons = readonly (readonly number[])[];

/** Each row of pixels is sampled on this many lines, and each line in this many steps a pixel. */
export const LINES: number = 8;
export const STEPS: number = 64;
/** In lines and in steps. */
const ROUNDING = 1e-7;

/** Where edges cross the sample lines. Nothing in it matters once a shape has been scanned. */
export class Crossings {
  /** Three numbers each, from 1 on: the line, the step with the direction, and a spare one. */
  entries: Int32Array = new Int32Array(4096);
  end: number = 1;
  /** Whether a corner or a crossing lay so near a sample that rounding decided its side. */
  hasCloseCall: boolean = false;

  of(polygons: Polygons, frame: Rectangle): this {
    this.end = 1;
    this.hasCloseCall = false;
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
      if ((y1 + 1 + ROUNDING) % 1 < 2 * ROUNDING) this.hasCloseCall = true;
      const falls = y1 > y0 ? 1 : 0;
      const from = falls ? y0 : y1;
      const until = falls ? y1 : y0;
      let line = from <= 0 ? 0 : from < lines ? Math.ceil(from) | 0 : lines;
      for (; line < until && line < lines; line++, end += 3) {
        const x = x0 + (line - y0) * slope + 0.5;
        if (((x - ROUNDING) | 0) !== ((x + ROUNDING) | 0)) this.hasCloseCall = true;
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

/** The stretches of each sample line that lie inside a shape. */
export class Spans {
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
