import type { Box } from '../../base/index.ts';
import { type Bitmap, type Color, Transform } from '../../drawing/index.ts';
import type { MusicGlyph, Outline, ShapedText } from '../../fonts/index.ts';
import { type Painter, type Shape, boxShape, paint } from '../painter.ts';
import type { Picture } from '../picture.ts';
import { Canvas } from './canvas.ts';
import { paintBitmap } from './images.ts';
import { toPolylines } from './polylines.ts';
import { type Mask, Scan } from './scanline.ts';
import type { Rectangle } from './spans.ts';
import { strokePolygons } from './stroking.ts';

/** A glyph is placed to this fraction of a pixel, so that its masks can be used again. */
const PHASES = 4;
/** In pixels: the largest em whose masks are kept, and the widest pen that may be drawn square. */
const MAX_KEPT_SIZE = 200;
const MAX_SQUARE_PEN = 1.2;
/** The thinnest pen, in pixels: as in PostScript, a line of no width still shows. */
const HAIRLINE = 0.4;
const MAX_KEPT_SIZES = 32;
const UNCLIPPED: Rectangle = { left: -4096, top: -4096, width: 8192, height: 8192 };

/** An outline at one size, and its masks by phase. */
interface Kept {
  readonly scan: Scan;
  readonly masks: (Mask | undefined)[];
}

// A mask is a pure function of outline, size and phase, so all compilations may share it.
const KEPT = new WeakMap<Outline, Map<number, Kept>>();

function scanFill(outline: Outline, at: Transform, clip: Rectangle): Scan {
  const polygons = toPolylines(outline, 1 / at.magnification).map(({ points }) => points);
  return new Scan(polygons, [], at, clip);
}

function keptMask(outline: Outline, size: number, x: number, y: number): Mask | undefined {
  let sizes = KEPT.get(outline);
  if (!sizes || sizes.size > MAX_KEPT_SIZES) KEPT.set(outline, (sizes = new Map()));
  let kept = sizes.get(size);
  if (!kept) {
    const scan = scanFill(outline, new Transform(size, 0, 0, -size, 0, 0), UNCLIPPED);
    sizes.set(size, (kept = { scan, masks: new Array(PHASES * PHASES).fill(undefined) }));
  }
  const dx = x / PHASES;
  const dy = y / PHASES;
  return (kept.masks[y * PHASES + x] ??= kept.scan.isMovable
    ? kept.scan.mask(dx, dy)
    : scanFill(outline, new Transform(size, 0, 0, -size, dx, dy), UNCLIPPED).mask());
}

/** True if it only scales evenly and moves, besides turning y downward. */
function isPlain(at: Transform): boolean {
  return at.xy === 0 && at.yx === 0 && at.xx > 0 && at.yy === -at.xx;
}

/** What a rule of this many pixels needs on each side to show. */
function hairlineMargin(thickness: number): number {
  return thickness > 0 ? Math.max(HAIRLINE - thickness, 0) / 2 : 0;
}

/** Takes from a mask what a window does not let through. With no window, that is all. */
function confine({ left, top, width, coverage }: Mask, window: Mask | undefined): void {
  if (!window) return void coverage.fill(0);
  for (let i = 0; i < coverage.length; i++) {
    const x = left + (i % width) - window.left;
    const y = top + Math.floor(i / width) - window.top;
    const isInside = x >= 0 && x < window.width && y >= 0 && y < window.height;
    coverage[i] *= isInside ? window.coverage[y * window.width + x] / 255 : 0;
  }
}

class Rasterizer implements Painter {
  private readonly windows: (Mask | undefined)[] = [];

  constructor(private readonly canvas: Canvas) {}

  glyph({ outline }: MusicGlyph, at: Transform, color: Color): void {
    this.character(outline, at, color);
  }

  text({ runs }: ShapedText, at: Transform, color: Color): void {
    for (const { face, size, glyphs } of runs) {
      for (const { glyph, x, y } of glyphs) {
        this.character(face.outline(glyph), at.moved(x, y).scaled(size, size), color);
      }
    }
  }

  box(box: Box, blot: number, at: Transform, color: Color): void {
    if (!isPlain(at) || blot * at.xx > MAX_SQUARE_PEN) this.shape(boxShape(box, blot), at, color);
    else this.rectangle(box.x.lo, box.y.lo, box.x.hi, box.y.hi, at, color);
  }

  shape(shape: Shape, at: Transform, color: Color): void {
    if (this.windows.length === 0 && this.drawAsRule(shape, at, color)) return;
    const { outline, isFilled, stroke } = shape;
    const pixel = 1 / at.magnification;
    const lines = toPolylines(outline, pixel);
    const pen = stroke && { ...stroke, width: Math.max(stroke.width, HAIRLINE * pixel) };
    const fill = isFilled ? lines.map(({ points }) => points) : [];
    const traced = pen ? strokePolygons(lines, pen, pixel) : [];
    // A band of a shading may cover the page, of which its window shows little.
    const mask = new Scan(fill, traced, at, this.windows.at(-1) ?? this.canvas).mask();
    if (!mask) return;
    for (const window of this.windows) confine(mask, window);
    this.canvas.stamp(mask, 0, 0, color);
  }

  clip(region: Outline, at: Transform, draw: () => void): void {
    this.windows.push(scanFill(region, at, this.canvas).mask());
    draw();
    this.windows.pop();
  }

  image(bitmap: Bitmap, at: Transform): void {
    paintBitmap(this.canvas, bitmap, at);
  }

  /** A thin level line, such as a staff's, is drawn as a rectangle. */
  private drawAsRule({ outline, stroke }: Shape, at: Transform, color: Color): boolean {
    if (outline.verbs !== 'ML' || stroke?.cap !== 'round' || stroke.dash) return false;
    const [x0, y0, x1, y1] = outline.coordinates;
    const width = stroke.width * at.xx;
    if (y0 !== y1 || !isPlain(at) || width > MAX_SQUARE_PEN || width < HAIRLINE) return false;
    const r = stroke.width / 2;
    this.rectangle(Math.min(x0, x1) - r, y0 - r, Math.max(x0, x1) + r, y0 + r, at, color);
    return true;
  }

  private rectangle(
    left: number,
    bottom: number,
    right: number,
    top: number,
    { x, y, xx }: Transform,
    color: Color,
  ): void {
    const dx = hairlineMargin((right - left) * xx);
    const dy = hairlineMargin((top - bottom) * xx);
    this.canvas.fill(
      x + left * xx - dx,
      y - top * xx - dy,
      x + right * xx + dx,
      y - bottom * xx + dy,
      color,
    );
  }

  private character(outline: Outline, at: Transform, color: Color): void {
    if (!isPlain(at) || at.xx > MAX_KEPT_SIZE || !Number.isFinite(at.x + at.y)) {
      const mask = scanFill(outline, at, this.canvas).mask();
      if (mask) this.canvas.stamp(mask, 0, 0, color);
      return;
    }
    const x = Math.round(at.x * PHASES);
    const y = Math.round(at.y * PHASES);
    const mask = keptMask(outline, at.xx, x & (PHASES - 1), y & (PHASES - 1));
    if (mask) this.canvas.stamp(mask, Math.floor(x / PHASES), Math.floor(y / PHASES), color);
  }
}

/** Draws a picture at a resolution in dots per inch. As in PostScript, it hangs on its foot. */
export function rasterize(
  picture: Picture,
  resolution: number,
  { width, height, isTransparent }: { width: number; height: number; isTransparent: boolean },
): Canvas {
  const canvas = new Canvas(width, height, isTransparent);
  const size = (picture.scale * resolution) / 25.4;
  const { x, y } = picture.frame;
  const at = new Transform(size, 0, 0, -size, -x.lo * size, height + y.lo * size);
  paint(picture.ink, new Rasterizer(canvas), at);
  return canvas;
}
