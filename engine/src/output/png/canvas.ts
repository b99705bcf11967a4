import type { Color } from '../../drawing/index.ts';
import type { Pixels } from './pixels.ts';
import type { Mask } from './scanline.ts';
import type { Rectangle } from './spans.ts';

/** White rows, each led by the byte by which PNG says that it is unfiltered. */
export function blankRows(stride: number, count: number): Uint8Array {
  const rows = new Uint8Array(stride * count).fill(255);
  for (let y = 0; y < count; y++) rows[y * stride] = 0;
  return rows;
}

/** A page of pixels. It stays one grey plane until it meets a colour. */
export class Canvas implements Rectangle {
  readonly left: number = 0;
  readonly top: number = 0;
  /** From one row to the next. Each is led by a zero, which makes a plane a PNG's image data. */
  readonly stride: number;
  /** Grey, or red, green and blue, as seen on white paper. */
  private readonly planes: Uint8Array[];
  /** How much of the paper shows through, if that is asked for. */
  readonly clearness: Uint8Array | undefined;
  private minX = Infinity;
  private minY = Infinity;
  private maxX = 0;
  private maxY = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    isTransparent: boolean,
  ) {
    this.stride = 1 + width;
    this.planes = [blankRows(this.stride, height)];
    if (isTransparent) this.clearness = this.planes[0].slice();
  }

  /** The rows of the whole page, if it has met no colour. */
  get greyRows(): Uint8Array | undefined {
    return this.planes.length === 1 ? this.planes[0] : undefined;
  }

  /** Paints through a mask that is moved by whole pixels. */
  stamp(mask: Mask, dx: number, dy: number, color: Color): void {
    const left = mask.left + dx;
    const top = mask.top + dy;
    const x0 = Math.max(left, 0);
    const y0 = Math.max(top, 0);
    const x1 = Math.min(left + mask.width, this.width);
    const y1 = Math.min(top + mask.height, this.height);
    if (!this.prepare(x0, y0, x1, y1, color)) return;
    const { coverage } = mask;
    const opacity = color[3] / 255;
    for (let p = 0, plane; (plane = this.plane(p)); p++) {
      const level = this.level(p, color);
      for (let y = y0; y < y1; y++) {
        let from = (y - top) * mask.width + x0 - left;
        for (let to = y * this.stride + 1 + x0, end = to + x1 - x0; to < end; to++, from++) {
          const share = coverage[from];
          if (share !== 0) plane[to] += (level - plane[to]) * share * opacity + 0.5;
        }
      }
    }
  }

  /** Paints an upright rectangle, each pixel by the share of it that is covered. */
  fill(left: number, top: number, right: number, bottom: number, color: Color): void {
    const x0 = Math.max(Math.floor(left), 0);
    const y0 = Math.max(Math.floor(top), 0);
    const x1 = Math.min(Math.ceil(right), this.width);
    const y1 = Math.min(Math.ceil(bottom), this.height);
    if (!this.prepare(x0, y0, x1, y1, color)) return;
    const firstShare = Math.min(x0 + 1, right) - Math.max(x0, left);
    const lastShare = Math.min(x1, right) - (x1 - 1);
    for (let p = 0, plane; (plane = this.plane(p)); p++) {
      const level = this.level(p, color);
      for (let y = y0; y < y1; y++) {
        const share = (Math.min(y + 1, bottom) - Math.max(y, top)) * color[3];
        const first = y * this.stride + 1 + x0;
        const last = first + x1 - x0 - 1;
        plane[first] += (level - plane[first]) * share * firstShare + 0.5;
        for (let at = first + 1; at < last; at++) plane[at] += (level - plane[at]) * share + 0.5;
        if (last > first) plane[last] += (level - plane[last]) * share * lastShare + 0.5;
      }
    }
  }

  /** The region that was painted. */
  pixels(): Pixels {
    const left = Math.min(this.minX, this.maxX);
    const top = Math.min(this.minY, this.maxY);
    const width = this.maxX - left;
    const height = this.maxY - top;
    const channels = this.planes.length === 1 ? 1 : 3;
    const data = new Uint8Array(width * height * channels);
    this.planes.forEach((plane, p) => {
      for (let y = 0; y < height; y++) {
        const start = (top + y) * this.stride + 1 + left;
        if (channels === 1) data.set(plane.subarray(start, start + width), y * width);
        else for (let x = 0; x < width; x++) data[3 * (y * width + x) + p] = plane[start + x];
      }
    });
    const { width: pageWidth, height: pageHeight } = this;
    return { pageWidth, pageHeight, left, top, width, height, channels, data };
  }

  private plane(p: number): Uint8Array | undefined {
    if (p < this.planes.length) return this.planes[p];
    return p === this.planes.length ? this.clearness : undefined;
  }

  private level(p: number, color: Color): number {
    return p < this.planes.length ? Math.round(255 * Math.min(Math.max(color[p], 0), 1)) : 0;
  }

  /** False if the rectangle is empty. */
  private prepare(x0: number, y0: number, x1: number, y1: number, color: Color): boolean {
    if (!(x0 < x1 && y0 < y1)) return false;
    const { planes } = this;
    const isGrey = color[0] === color[1] && color[1] === color[2];
    if (!isGrey && planes.length === 1) planes.push(planes[0].slice(), planes[0].slice());
    this.minX = Math.min(this.minX, x0);
    this.minY = Math.min(this.minY, y0);
    this.maxX = Math.max(this.maxX, x1);
    this.maxY = Math.max(this.maxY, y1);
    return true;
  }
}
