import type { Outline } from '../font.ts';
import { NO_OUTLINE, Pen, joinOutlines, mapOutline } from '../outline.ts';
import type { Table } from './tables.ts';

const POINT = { onCurve: 1, shortX: 2, shortY: 4, repeats: 8, sameX: 16, sameY: 32 } as const;
const PART = { words: 1, offset: 2, scale: 8, more: 32, twoScales: 64, matrix: 128 } as const;
const MAX_NESTING = 8;

interface ContourPoint {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

function readPoints(data: Table, start: number, count: number): ContourPoint[] {
  let at = start;
  const flags: number[] = [];
  while (flags.length < count) {
    const flag = data.u8(at++);
    for (let n = flag & POINT.repeats ? data.u8(at++) : 0; n >= 0; n--) flags.push(flag);
  }
  const readAxis = (short: number, same: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & short) value += data.u8(at++) * (flag & same ? 1 : -1);
      else if (!(flag & same)) value += data.i16((at += 2) - 2);
      return value;
    });
  };
  const xs = readAxis(POINT.shortX, POINT.sameX);
  const ys = readAxis(POINT.shortY, POINT.sameY);
  return flags.map((flag, i) => ({ x: xs[i], y: ys[i], isOnCurve: (flag & POINT.onCurve) !== 0 }));
}

/** Between two control points there is an implied point on the curve. */
function traceContour(pen: Pen, points: readonly ContourPoint[]): void {
  const endAfter = (i: number): ContourPoint => {
    const here = points[i];
    const next = points[(i + 1) % points.length];
    if (here.isOnCurve) return here;
    return next.isOnCurve ? next : { ...next, x: (here.x + next.x) / 2, y: (here.y + next.y) / 2 };
  };
  const start = endAfter(points.length - 1);
  pen.moveTo(start.x, start.y);
  points.forEach(({ x, y, isOnCurve }, i) => {
    if (!isOnCurve) pen.quadraticTo(x, y, endAfter(i).x, endAfter(i).y);
    else if (x !== pen.x || y !== pen.y) pen.lineTo(x, y);
  });
}

/** The outlines in a `glyf` table. */
export class TrueTypeFont {
  constructor(
    private readonly glyphs: Table,
    private readonly offsets: Table,
    private readonly hasLongOffsets: boolean,
  ) {}

  outline(glyph: number, scale: number, depth: number = 0): Outline {
    const start = this.offset(glyph);
    if (start === this.offset(glyph + 1) || depth > MAX_NESTING) return NO_OUTLINE;
    const data = this.glyphs.from(start);
    const contours = data.i16(0);
    if (contours < 0) return this.composite(data, scale, depth);
    const ends = Array.from({ length: contours }, (_, i) => data.u16(10 + 2 * i) + 1);
    const hintsAt = 10 + 2 * contours;
    const points = readPoints(data, hintsAt + 2 + data.u16(hintsAt), ends.at(-1) ?? 0);
    const pen = new Pen(scale);
    ends.forEach((end, i) => {
      const contour = points.slice(ends[i - 1] ?? 0, end);
      if (contour.length > 1) traceContour(pen, contour);
    });
    return pen.finish();
  }

  private offset(glyph: number): number {
    return this.hasLongOffsets ? this.offsets.u32(4 * glyph) : 2 * this.offsets.u16(2 * glyph);
  }

  private composite(data: Table, scale: number, depth: number): Outline {
    const parts: Outline[] = [];
    let at = 10;
    const word = (): number => data.i16((at += 2) - 2);
    const factor = (): number => word() / 0x4000;
    for (let flags: number = PART.more; flags & PART.more;) {
      flags = word();
      const part = this.outline(word() & 0xffff, scale, depth + 1);
      const unit = flags & PART.offset ? scale : 0;
      const x = unit * (flags & PART.words ? word() : data.i8(at++));
      const y = unit * (flags & PART.words ? word() : data.i8(at++));
      const xx = flags & (PART.scale | PART.twoScales | PART.matrix) ? factor() : 1;
      const [yx, xy] = flags & PART.matrix ? [factor(), factor()] : [0, 0];
      const yy = flags & (PART.twoScales | PART.matrix) ? factor() : xx;
      parts.push(mapOutline(part, [xx, yx, xy, yy, x, y]));
    }
    return joinOutlines(parts);
  }
}
