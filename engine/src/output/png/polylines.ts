import type { Outline } from '../../fonts/index.ts';

export interface Polyline {
  /** x, y, x, y, ... */
  readonly points: number[];
  isClosed: boolean;
}

/** How far a polyline may stray from the curve that it stands for, in pixels. */
export const FLATNESS = 0.06;
const MAX_STEPS = 200;

function addCurve(points: number[], c: readonly number[], at: number, pixel: number): void {
  const x = points[points.length - 2];
  const y = points[points.length - 1];
  const bend = Math.max(
    Math.abs(x - 2 * c[at] + c[at + 2]) + Math.abs(y - 2 * c[at + 1] + c[at + 3]),
    Math.abs(c[at] - 2 * c[at + 2] + c[at + 4]) + Math.abs(c[at + 1] - 2 * c[at + 3] + c[at + 5]),
  );
  const steps = Math.min(Math.ceil(Math.sqrt((0.75 * bend) / (FLATNESS * pixel))), MAX_STEPS);
  for (let step = 1; step < steps; step++) {
    const t = step / steps;
    const s = 1 - t;
    points.push(
      s * s * (s * x + 3 * t * c[at]) + t * t * (3 * s * c[at + 2] + t * c[at + 4]),
      s * s * (s * y + 3 * t * c[at + 1]) + t * t * (3 * s * c[at + 3] + t * c[at + 5]),
    );
  }
  points.push(c[at + 4], c[at + 5]);
}

/** An outline's contours as straight pieces. `pixel` is a pixel's size in the outline's units. */
export function toPolylines({ verbs, coordinates }: Outline, pixel: number): Polyline[] {
  const lines: Polyline[] = [];
  let line: Polyline = { points: [0, 0], isClosed: true };
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === 'Z') {
      line.isClosed = true;
      continue;
    }
    if (verb === 'M' || line.isClosed) {
      line = { points: verb === 'M' ? [] : line.points.slice(0, 2), isClosed: false };
      lines.push(line);
    }
    if (verb === 'C') addCurve(line.points, coordinates, at, pixel);
    else line.points.push(coordinates[at], coordinates[at + 1]);
    at += verb === 'C' ? 6 : 2;
  }
  return lines;
}
