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

function transformed(polygons: Polygons, { xx, xy, yx, yy, x, y }: Transform): number[][] {
  return polygons.map((points) => {
    const mapped: number[] = [];
    for (let i = 0; i < points.length; i += 2) {
      mapped.push(xx * points[i] + xy * points[i + 1] + x, yx * points[i] + yy * points[i + 1] + y);
    }
    return mapped;
  });
}

function boundsOf(layers: readonly Polygons[], clip: Rectangle): Rectangle | undefined {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const polygons of layers) {
    for (const points of polygons) {
      for (let i = 0; i < points.length; i += 2) {
        minX = Math.min(minX, points[i]);
        maxX = Math.max(maxX, points[i]);
        minY = Math.min(minY, points[i + 1]);
        maxY = Math.max(maxY, points[i + 1]);
      }
    }
  }
  if (!Number.isFinite(minX + minY + maxX + maxY)) return undefined;
  const left = Math.max(Math.floor(minX), clip.left);
  const top = Math.max(Math.floor(minY), clip.top);
  const width = Math.min(Math.ceil(maxX), clip.left + clip.width) - left;
  const height = Math.min(Math.ceil(maxY), clip.top + clip.height) - top;
  return width > 0 && height > 0 ? { left, top, width, height } : undefined;
}

/** Where edges cross the sample lines: a sorted list for each line. */
class Crossings {
  /** By line, the entry that is rightmost on it; 0 for none. */
  readonly firsts: number[];
  /** Pairs of a crossing and the next entry. A crossing is its step, its layer and its direction. */
  readonly entries: number[] = [0, 0];

  constructor(lines: number) {
    this.firsts = new Array<number>(lines).fill(0);
  }

  add(line: number, crossing: number): void {
    const { firsts, entries } = this;
    let before = 0;
    let after = firsts[line];
    while (after !== 0 && entries[after] > crossing) after = entries[(before = after) + 1];
    if (before === 0) firsts[line] = entries.length;
    else entries[before + 1] = entries.length;
    entries.push(crossing, after);
  }
}

function addCrossings(
  crossings: Crossings,
  points: readonly number[],
  layer: number,
  { left, top, width, height }: Rectangle,
): void {
  const end = width * STEPS;
  let x0 = (points[points.length - 2] - left) * STEPS;
  let y0 = (points[points.length - 1] - top) * LINES - 0.5;
  for (let i = 0; i < points.length; i += 2) {
    const x1 = (points[i] - left) * STEPS;
    const y1 = (points[i + 1] - top) * LINES - 0.5;
    const tag = 2 * layer + (y1 > y0 ? 1 : 0);
    const slope = (x1 - x0) / (y1 - y0);
    const last = Math.min(Math.ceil(Math.max(y0, y1)), height * LINES);
    for (let line = Math.max(Math.ceil(Math.min(y0, y1)), 0); line < last; line++) {
      const step = Math.min(Math.max(Math.floor(x0 + (line - y0) * slope + 0.5), 0), end);
      crossings.add(line, (step << 2) | tag);
    }
    x0 = x1;
    y0 = y1;
  }
}

/** `changes` holds, for one row, by how much the coverage differs from that of the pixel before. */
function finishRow(changes: number[], from: number, to: number, mask: Mask, row: number): void {
  const { coverage, width } = mask;
  for (let x = from, sum = 0; x <= to; x++) {
    sum += changes[x];
    changes[x] = 0;
    if (x < width) coverage[row * width + x] = (sum * 255) / (LINES * STEPS) + 0.5;
  }
}

function accumulate({ firsts, entries }: Crossings, mask: Mask): void {
  const changes = new Array<number>(mask.width + 2).fill(0);
  for (let row = 0; row < mask.height; row++) {
    let from = mask.width;
    let to = 0;
    for (let line = row * LINES; line < (row + 1) * LINES; line++) {
      let fillWinding = 0;
      let strokeWinding = 0;
      for (let entry = firsts[line]; entry !== 0; entry = entries[entry + 1]) {
        const tag = entries[entry] & 3;
        const wasInside = fillWinding !== 0 || strokeWinding !== 0;
        if (tag < 2) fillWinding += 2 * tag - 1;
        else strokeWinding += 2 * tag - 5;
        if (wasInside === (fillWinding !== 0 || strokeWinding !== 0)) continue;
        const step = entries[entry] >> 2;
        const x = Math.floor(step / STEPS);
        const sign = wasInside ? 1 : -1;
        changes[x] += sign * ((x + 1) * STEPS - step);
        changes[x + 1] += sign * (step - x * STEPS);
        from = Math.min(from, x);
        to = Math.max(to, x + 1);
      }
    }
    finishRow(changes, from, to, mask, row);
  }
}

/** The union of a fill and a stroke, each by the non-zero winding rule. */
export function scanConvert(
  fill: Polygons,
  stroke: Polygons,
  at: Transform,
  clip: Rectangle,
): Mask | undefined {
  const layers = [transformed(fill, at), transformed(stroke, at)];
  const bounds = boundsOf(layers, clip);
  if (!bounds) return undefined;
  const crossings = new Crossings(bounds.height * LINES);
  layers.forEach((polygons, layer) => {
    for (const points of polygons) addCrossings(crossings, points, layer, bounds);
  });
  const { left, top, width, height } = bounds;
  const mask = { left, top, width, height, coverage: new Uint8Array(width * height) };
  accumulate(crossings, mask);
  return mask;
}
