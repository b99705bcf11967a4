import { type Box, Interval } from '../base/index.ts';
import type { Outline } from './font.ts';

export const NO_OUTLINE: Outline = { verbs: '', coordinates: [] };

/** An affine map, in the order of PostScript's matrices. */
export type Matrix = readonly [number, number, number, number, number, number];

/** Builds an outline. A contour closes when the next one starts, or at the end. */
export class Pen {
  x: number = 0;
  y: number = 0;
  private verbs = '';
  private readonly coordinates: number[] = [];

  constructor(private readonly scale: number = 1) {}

  moveTo(x: number, y: number): void {
    this.verbs += this.verbs ? 'ZM' : 'M';
    this.add(x, y);
  }

  lineTo(x: number, y: number): void {
    this.verbs += 'L';
    this.add(x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.verbs += 'C';
    this.add(x1, y1);
    this.add(x2, y2);
    this.add(x, y);
  }

  quadraticTo(controlX: number, controlY: number, x: number, y: number): void {
    const u = 2 * controlX;
    const v = 2 * controlY;
    this.curveTo((this.x + u) / 3, (this.y + v) / 3, (x + u) / 3, (y + v) / 3, x, y);
  }

  finish(): Outline {
    return { verbs: this.verbs && `${this.verbs}Z`, coordinates: this.coordinates };
  }

  private add(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.coordinates.push(x * this.scale, y * this.scale);
  }
}

export function mapOutline({ verbs, coordinates }: Outline, matrix: Matrix): Outline {
  const [xx, yx, xy, yy, dx, dy] = matrix;
  const mapped: number[] = [];
  for (let i = 0; i < coordinates.length; i += 2) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    mapped.push(xx * x + xy * y + dx, yx * x + yy * y + dy);
  }
  return { verbs, coordinates: mapped };
}

export function scaleOutline(outline: Outline, factor: number): Outline {
  return mapOutline(outline, [factor, 0, 0, factor, 0, 0]);
}

export function joinOutlines(outlines: readonly Outline[]): Outline {
  return {
    verbs: outlines.map(({ verbs }) => verbs).join(''),
    coordinates: outlines.flatMap(({ coordinates }) => coordinates),
  };
}

/** The box around an outline's points. Fonts put points at their extremes, so it is tight. */
export function outlineBox({ coordinates }: Outline): Box {
  const along = (axis: number): Interval => {
    let [lo, hi] = [Infinity, -Infinity];
    for (let i = axis; i < coordinates.length; i += 2) {
      if (coordinates[i] < lo) lo = coordinates[i];
      if (coordinates[i] > hi) hi = coordinates[i];
    }
    return new Interval(lo, hi);
  };
  return { x: along(0), y: along(1) };
}
