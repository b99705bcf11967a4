import { type Compilation, FatalError, type Host } from '../../base/index.ts';
import { type Picture, asPrinted, pointSize } from '../picture.ts';
import { type PixelFormat, encodePng } from './encoding.ts';
import type { Pixels } from './pixels.ts';
import { rasterize } from './rasterizer.ts';

/** By the names of Ghostscript's devices. Those with a palette are given full colour. */
const PIXEL_FORMATS: ReadonlyMap<string, PixelFormat> = new Map([
  ['png16m', 'color'],
  ['png256', 'color'],
  ['png16', 'color'],
  ['pnggray', 'grey'],
  ['pngmono', 'mono'],
  ['pngalpha', 'alpha'],
]);
const MAX_PIXELS = 2 ** 29;
const MAX_SAFE_PIXELS = 2 ** 25;

/** In dots per inch: as given, or the greatest at which the picture fits a size that is given. */
function resolutionFor(cx: Compilation, picture: Picture): number {
  const lengths = pointSize(picture);
  const fits = (['png-width', 'png-height'] as const)
    .map((name, axis) => (72 * Number(cx.option(name))) / lengths[axis])
    .filter((resolution) => resolution > 0);
  const resolution = fits.length > 0 ? Math.min(...fits) : Number(cx.option('resolution'));
  if (!(resolution > 0)) throw new FatalError('the resolution must be a positive number');
  return resolution;
}

interface Size {
  readonly resolution: number;
  readonly width: number;
  readonly height: number;
}

/** All that the options say of one PNG file. */
export interface PngSetting extends Size {
  readonly format: PixelFormat;
}

function sizeOf(cx: Compilation, picture: Picture): Size {
  const resolution = resolutionFor(cx, picture);
  const [width, height] = pointSize(picture).map((points) =>
    Math.max(Math.round((points * resolution) / 72), 1),
  );
  if (!(width * height <= (cx.host.isSafe ? MAX_SAFE_PIXELS : MAX_PIXELS))) {
    throw new FatalError(`a picture of ${width} by ${height} pixels is too large`);
  }
  return { resolution, width, height };
}

export function pixelsOf(cx: Compilation, picture: Picture): Pixels {
  const printed = asPrinted(picture);
  const { resolution, width, height } = sizeOf(cx, printed);
  return rasterize(printed, resolution, { width, height, isTransparent: false }).pixels();
}

export function pngSetting(cx: Compilation, picture: Picture): PngSetting {
  const name = String(cx.option('pixmap-format'));
  const format = PIXEL_FORMATS.get(name);
  if (!format) cx.diagnostics.unsupported(`the pixmap format ${name}; using png16m`);
  return { ...sizeOf(cx, picture), format: format ?? 'color' };
}

export function writePng(host: Host, picture: Picture, setting: PngSetting): Uint8Array {
  const { resolution, width, height, format } = setting;
  const size = { width, height, isTransparent: format === 'alpha' };
  return encodePng(host, rasterize(picture, resolution, size), resolution, format);
}
