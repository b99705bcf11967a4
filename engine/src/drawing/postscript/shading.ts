// Axial and radial shadings, painted as bands of one colour each.
import type { Color } from '../ink.ts';
import type { Canvas } from './canvas.ts';
import { type Dictionary, Unsupported, type Value, dictionaryIn, numbersIn } from './objects.ts';

export const SHADING_BANDS: number = 64;
const SHADING = { axial: 2, radial: 3 } as const;
const FUNCTION = { exponential: 2, stitched: 3 } as const;
const MAX_NESTING = 8;

/** From a grey, three lights, or four inks, by the plain formula, with no colour profile. */
export function colorOf(parts: readonly number[]): Color {
  const light = (i: number): number =>
    parts.length === 4 ? 1 - Math.min(1, parts[i] + parts[3]) : (parts[i] ?? parts[0]);
  return [light(0), light(1), light(2), 1];
}

function entry(from: Dictionary, key: string, fallback?: number[]): number[] {
  return numbersIn(from.get(key) ?? fallback, 'shfill');
}

function evaluate(value: Value | undefined, at: number, depth: number = 0): number[] {
  const described = dictionaryIn(value, 'shfill');
  const [type, parts] = [described.get('FunctionType'), described.get('Functions')];
  if (type === FUNCTION.exponential) {
    const share = at ** numbersIn([described.get('N') ?? 1], 'shfill')[0];
    const last = entry(described, 'C1', [1]);
    return entry(described, 'C0', [0]).map((first, i) => first + share * (last[i] - first));
  }
  if (type !== FUNCTION.stitched || !Array.isArray(parts) || depth > MAX_NESTING) {
    throw new Unsupported("`shfill' with such a function");
  }
  const [start, end] = entry(described, 'Domain');
  const bounds = entry(described, 'Bounds');
  const part = bounds.filter((bound) => bound <= at).length;
  const [lo, hi] = [bounds[part - 1] ?? start, bounds[part] ?? end];
  const [from, to] = entry(described, 'Encode').slice(2 * part);
  return evaluate(parts[part], from + ((at - lo) / (hi - lo) || 0) * (to - from), depth + 1);
}

/** Paints the part of a shading that lies before a share of its way; 0 and 1 are its ends. */
type Sweep = (share: number) => void;

function axialSweep(
  canvas: Canvas,
  [x0, y0, x1, y1]: number[],
  reach: number,
  from: number,
): Sweep {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const corner = (along: number, across: number): number[] => [
    x0 + along * dx - across * dy,
    y0 + along * dy + across * dx,
  ];
  return (share) => {
    canvas.extend('M', corner(from, -reach), false);
    canvas.extend('L', corner(share, -reach), false);
    canvas.extend('L', corner(share, reach), false);
    canvas.extend('L', corner(from, reach), false);
  };
}

function radialSweep(canvas: Canvas, circles: number[], from: number): Sweep {
  const trace = (share: number, sense: number): void => {
    const [x, y, radius] = [0, 1, 2].map((i) => circles[i] + share * (circles[i + 3] - circles[i]));
    if (radius <= 0) return;
    canvas.extend('M', [x + radius, y], false);
    canvas.arc([x, y, radius, 0, sense * 360], sense);
  };
  return (share) => {
    trace(share, 1);
    trace(from, -1);
  };
}

/** Fills the clipping region. The far end goes first, and each band covers part of the last. */
export function shade(canvas: Canvas, shading: Dictionary): void {
  const type = shading.get('ShadingType');
  const corners = canvas.clipCorners;
  if (!corners) throw new Unsupported("`shfill' without a clipping path");
  const at = entry(shading, 'Coords');
  const isAxial = type === SHADING.axial;
  const span = isAxial
    ? Math.hypot(at[2] - at[0], at[3] - at[1])
    : Math.abs(at[5] - at[2]) - Math.hypot(at[3] - at[0], at[4] - at[1]);
  if (!(span > 0) || !(isAxial || type === SHADING.radial)) {
    throw new Unsupported(
      "`shfill' with a shading that is not along a line or between nested circles",
    );
  }
  const farthest = Math.max(...corners.map(({ x, y }) => Math.hypot(x - at[0], y - at[1])));
  const reach = 1 + (farthest + (isAxial ? 0 : at[2])) / span;
  const [before, after] = [shading.get('Extend') ?? []].flat().map((each) => each === true);
  const from = before ? -reach : 0;
  const sweep = isAxial ? axialSweep(canvas, at, reach, from) : radialSweep(canvas, at, from);
  const [start, end] = entry(shading, 'Domain', [0, 1]);
  canvas.save();
  canvas.change({ path: undefined });
  for (let band = SHADING_BANDS; band > 0; band--) {
    const value = start + ((band - 1) / (SHADING_BANDS - 1)) * (end - start);
    canvas.change({ color: colorOf(evaluate(shading.get('Function'), value)) });
    sweep(band === SHADING_BANDS && after ? reach : band / SHADING_BANDS);
    canvas.paint(true);
  }
  canvas.restore();
}
