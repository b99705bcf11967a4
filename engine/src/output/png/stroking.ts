import type { Stroke } from '../../drawing/index.ts';
import { FLATNESS, type Polyline } from './polylines.ts';

/** PostScript's default: a longer mitre, in line widths, is cut off. */
const MITRE_LIMIT = 10;
const MAX_DASHES = 100_000;

interface Segment {
  readonly x: number;
  readonly y: number;
  /** Its direction, of unit length. */
  readonly dx: number;
  readonly dy: number;
  readonly length: number;
}

function segmentsOf({ points, isClosed }: Polyline): Segment[] {
  const segments: Segment[] = [];
  for (let i = 0; i < points.length - (isClosed ? 0 : 2); i += 2) {
    const next = (i + 2) % points.length;
    const dx = points[next] - points[i];
    const dy = points[next + 1] - points[i + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length < 1e-9) continue;
    segments.push({ x: points[i], y: points[i + 1], dx: dx / length, dy: dy / length, length });
  }
  return segments;
}

function dashes(line: Polyline, { on, off, phase }: NonNullable<Stroke['dash']>): Polyline[] {
  const period = on + off;
  if (!(off > 0 && on >= 0)) return [line];
  const pieces: Polyline[] = [];
  let start = -(((phase % period) + period) % period);
  for (const { x, y, dx, dy, length } of segmentsOf(line)) {
    for (; start <= length && pieces.length < MAX_DASHES; start += period) {
      const from = Math.max(start, 0);
      const to = Math.min(start + on, length);
      const points = [x + from * dx, y + from * dy, x + to * dx, y + to * dy];
      if (from <= to) pieces.push({ points, isClosed: false });
      if (start + on > length) break;
    }
    start -= length;
  }
  return pieces;
}

/** A round pen at the origin, as a polygon. */
function penAround(radius: number, pixel: number): number[] {
  const sides = Math.PI * Math.sqrt(radius / (2 * FLATNESS * pixel));
  const count = Math.min(Math.max(Math.ceil(sides), 8), 128);
  const points: number[] = [];
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * i) / count;
    points.push(radius * Math.cos(angle), radius * Math.sin(angle));
  }
  return points;
}

/** Collects the convex pieces that a pen covers. */
class Stroker {
  readonly polygons: number[][] = [];
  private readonly radius: number;
  private pen: readonly number[] | undefined = undefined;

  constructor(
    private readonly stroke: Stroke,
    private readonly pixel: number,
  ) {
    this.radius = stroke.width / 2;
  }

  trace(line: Polyline): void {
    const segments = segmentsOf(line);
    const { points, isClosed } = line;
    segments.forEach((segment, i) => {
      this.bar(segment, 0, segment.length);
      if (i > 0 || isClosed) this.join(segments[(i || segments.length) - 1], segment);
    });
    const last = segments.at(-1);
    if (isClosed && last) return;
    if (this.stroke.cap === 'round' && (isClosed || points.length > 2)) {
      this.disc(points[0], points[1]);
      this.disc(points[points.length - 2], points[points.length - 1]);
    } else if (this.stroke.cap === 'square' && last) {
      this.bar(segments[0], -this.radius, 0);
      this.bar(last, last.length, last.length + this.radius);
    }
  }

  private bar({ x, y, dx, dy }: Segment, from: number, to: number): void {
    const u = dy * this.radius;
    const v = -dx * this.radius;
    const x0 = x + from * dx;
    const y0 = y + from * dy;
    const x1 = x + to * dx;
    const y1 = y + to * dy;
    this.polygons.push([x0 + u, y0 + v, x1 + u, y1 + v, x1 - u, y1 - v, x0 - u, y0 - v]);
  }

  private disc(x: number, y: number): void {
    const points = (this.pen ??= penAround(this.radius, this.pixel)).slice();
    for (let i = 0; i < points.length; i += 2) {
      points[i] += x;
      points[i + 1] += y;
    }
    this.polygons.push(points);
  }

  private join(a: Segment, b: Segment): void {
    const { x, y } = b;
    const sine = a.dx * b.dy - a.dy * b.dx;
    const cosine = a.dx * b.dx + a.dy * b.dy;
    if (cosine > 0 && Math.abs(sine) * this.radius < FLATNESS * this.pixel) return;
    if (this.stroke.join === 'round') return this.disc(x, y);
    const r = sine > 0 ? this.radius : -this.radius;
    const isMitred = this.stroke.join === 'miter' && 2 < (1 + cosine) * MITRE_LIMIT ** 2;
    const reach = isMitred ? r / (1 + cosine) : r / 2;
    const tip = [x + (a.dy + b.dy) * reach, y - (a.dx + b.dx) * reach];
    this.polygons.push([x, y, x + a.dy * r, y - a.dx * r, ...tip, x + b.dy * r, y - b.dx * r]);
  }
}

/** Polygons whose union is what a pen covers along the lines. */
export function strokePolygons(
  lines: readonly Polyline[],
  stroke: Stroke,
  pixel: number,
): number[][] {
  const stroker = new Stroker(stroke, pixel);
  const { dash } = stroke;
  for (const line of dash ? lines.flatMap((each) => dashes(each, dash)) : lines) {
    stroker.trace(line);
  }
  return stroker.polygons;
}
