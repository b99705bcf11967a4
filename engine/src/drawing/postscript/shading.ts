// Axial and radial shadings, painted as bands of one colour each.
import type { Canvas } from './canvas.ts';
import { colorOf } from './colors.ts';
import {
  type Dictionary,
  Text,
  Unsupported,
  type Value,
  dictionaryIn,
  numbersIn,
} from './objects.ts';

/** As many as a colour of eight bits has steps. */
export const SHADING_BANDS: number = 256;
const SHADING = { axial: 2, radial: 3 } as const;
const FUNCTION = { sampled: 0, exponential: 2, stitched: 3 } as const;
const MAX_NESTING = 8;

function entry(from: Dictionary, key: string, fallback?: number[]): number[] {
  return numbersIn(from.get(key) ?? fallback, 'shfill');
}

function interpolate(described: Dictionary, { codes }: Text, at: number): number[] {
  const [[start, end], [size]] = [entry(described, 'Domain'), entry(described, 'Size')];
  const ranges = entry(described, 'Decode', entry(described, 'Range'));
  const [first, last] = entry(described, 'Encode', [0, size - 1]);
  const place = first + ((at - start) / (end - start)) * (last - first);
  const count = ranges.length / 2;
  return Array.from({ length: count }, (_, i) => {
    const [below, above] = [Math.floor(place), Math.ceil(place)].map(
      (n) => codes[n * count + i] / 255,
    );
    return (
      ranges[2 * i] + (below + (place % 1) * (above - below)) * (ranges[2 * i + 1] - ranges[2 * i])
    );
  });
}

function evaluate(value: Value | undefined, at: number, depth: number = 0): number[] {
  if (Array.isArray(value) && depth === 0) return value.flatMap((each) => evaluate(each, at, 1));
  const described = dictionaryIn(value, 'shfill');
  const [type, parts] = [described.get('FunctionType'), described.get('Functions')];
  const samples = described.get('DataSource');
  if (type === FUNCTION.sampled && samples instanceof Text && described.get('BitsPerSample') === 8)
    return interpolate(described, samples, at);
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

/** All that the discs between two shares of the way cover. */
function traceCone(canvas: Canvas, circles: number[], from: number, to: number): void {
  const [dx, dy, growth] = [0, 1, 2].map((i) => circles[i + 3] - circles[i]);
  const degrees = 180 / Math.PI;
  const ahead = Math.atan2(dy, dx) * degrees;
  const flare = Math.acos(-growth / Math.hypot(dx, dy)) * degrees;
  const circleAt = (share: number): number[] => {
    const kept = circles[2] + share * growth < 0 ? -circles[2] / growth : share;
    return [circles[0] + kept * dx, circles[1] + kept * dy, circles[2] + kept * growth];
  };
  canvas.arc([...circleAt(to), ahead - flare, ahead + flare], 1);
  canvas.arc([...circleAt(from), ahead + flare, ahead - flare + 360], 1);
}

/** Fills the clipping region. Each band covers part of the last, so that no paper shows between. */
export function shade(canvas: Canvas, shading: Dictionary): void {
  const type = shading.get('ShadingType');
  const isAxial = type === SHADING.axial;
  if (!isAxial && type !== SHADING.radial)
    throw new Unsupported("`shfill' with a shading that is not along a line or between circles");
  const at = entry(shading, 'Coords');
  const apart = Math.hypot(at[isAxial ? 2 : 3] - at[0], at[isAxial ? 3 : 4] - at[1]);
  const span = isAxial ? apart : Math.abs(at[5] - at[2]) - apart;
  const farthest = Math.max(
    ...canvas.clipCorners.map(({ x, y }) => Math.hypot(x - at[0], y - at[1])),
  );
  const reach = 1 + (farthest + (isAxial ? 0 : at[2])) / (Math.abs(span) || apart);
  if (!Number.isFinite(reach)) return;
  const [before, after] = [shading.get('Extend') ?? []].flat().map((each) => each === true);
  const [from, to] = [before ? -reach : 0, after ? reach : 1];
  const [start, end] = entry(shading, 'Domain', [0, 1]);
  const paint = (band: number): void => {
    const value = start + (band / (SHADING_BANDS - 1)) * (end - start);
    canvas.change({ color: colorOf(evaluate(shading.get('Function'), value)) });
    canvas.paint(true);
  };
  canvas.save();
  canvas.change({ path: undefined });
  if (isAxial || span > 0) {
    const sweep = isAxial ? axialSweep(canvas, at, reach, from) : radialSweep(canvas, at, from);
    for (let band = SHADING_BANDS; band > 0; band--) {
      sweep(band === SHADING_BANDS ? to : band / SHADING_BANDS);
      paint(band - 1);
    }
  } else {
    // Circles that are not nested make a cone, and the later ones lie on top.
    for (let band = 0; band < SHADING_BANDS; band++) {
      const last = band === SHADING_BANDS - 1 ? to : (band + 1) / SHADING_BANDS;
      traceCone(canvas, at, band === 0 ? from : band / SHADING_BANDS, last);
      paint(band);
    }
    // Its open end shows the far sides of the earlier circles.
    if (!after) traceCone(canvas, at, 1, 1);
    if (!after) canvas.clip();
    canvas.change({ path: undefined });
    for (let band = after ? 0 : SHADING_BANDS; band > 0; band--) {
      traceCone(canvas, at, band / SHADING_BANDS, band / SHADING_BANDS);
      paint(band - 1);
    }
  }
  canvas.restore();
}
