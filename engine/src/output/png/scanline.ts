import type { Transform } from '../../drawing/index.ts';
import { Crossings, LINES, type Polygons, type Rectangle, STEPS, Spans } from './spans.ts';

/** How much of each pixel a shape covers, from 0 to 255, row by row. */
export interface Mask extends Rectangle {
  readonly coverage: Uint8Array;
}

/** Of the steps in a pixel's width, and of the samples in its area. */
const STEP_BITS = 6;
const SAMPLE_BITS = 9;
const NOWHERE: Rectangle = { left: 0, top: 0, width: 0, height: 0 };
const CROSSINGS = new Crossings();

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
  /** Whether its fill, when moved, is sure to get the very samples that a new scan would. */
  readonly isMovable: boolean;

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
    this.isMovable = !CROSSINGS.hasCloseCall;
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
