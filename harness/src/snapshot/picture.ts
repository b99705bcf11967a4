import { PNG } from 'pngjs';
import type { GreyImage } from '../adapters/adapter.ts';
import { decodeGreyPng } from './grey-png.ts';

export const PAPER = 255;
const COLOUR_TYPES = { 1: 0, 3: 2, 4: 6 } as const;
/** On line art, unfiltered rows deflate smallest, and fastest too. */
const COMPACT = { filterType: 0, deflateStrategy: 0, deflateLevel: 6 } as const;

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

type Bitmap = Pick<GreyImage, 'width' | 'height' | 'grey' | 'rgb'>;
type Channels = keyof typeof COLOUR_TYPES;

/** In the image's own pixels. */
export function inkedRegion(
  data: Uint8Array,
  width: number,
  channels: Channels,
): Region | undefined {
  const length = width * channels;
  const blankRow = Buffer.alloc(length, PAPER);
  let [first, last, top, bottom] = [length, -1, -1, -1];
  for (let y = 0, row = 0; row < data.length && length > 0; y++, row += length) {
    if (blankRow.compare(data, row, row + length) === 0) continue;
    if (top < 0) top = y;
    bottom = y;
    for (let x = 0; x < first; x++) if (data[row + x] !== PAPER) first = x;
    for (let x = length - 1; x > last; x--) if (data[row + x] !== PAPER) last = x;
  }
  const [left, right] = [Math.floor(first / channels), Math.floor(last / channels)];
  return bottom < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

export function cutOut(
  data: Uint8Array,
  width: number,
  channels: Channels,
  region: Region,
): Uint8Array {
  const length = region.width * channels;
  const piece = new Uint8Array(length * region.height);
  for (let y = 0; y < region.height; y++) {
    const start = ((region.top + y) * width + region.left) * channels;
    piece.set(data.subarray(start, start + length), y * length);
  }
  return piece;
}

function hasColour(rgb: Uint8Array): boolean {
  for (let at = 0; at < rgb.length; at += 3)
    if (rgb[at] !== rgb[at + 1] || rgb[at] !== rgb[at + 2]) return true;
  return false;
}

/** The same ink gives the same image, however much paper or unused colour an engraver gave. */
export function cropToInk(image: GreyImage): GreyImage {
  const ink = inkedRegion(image.grey, image.width, 1);
  if (!ink) {
    const grey = Uint8Array.of(PAPER);
    return { ...image, left: 0, top: 0, width: 1, height: 1, grey, rgb: undefined };
  }
  const rgb = image.rgb && cutOut(image.rgb, image.width, 3, ink);
  return {
    ...image,
    ...ink,
    left: image.left + ink.left,
    top: image.top + ink.top,
    grey: cutOut(image.grey, image.width, 1, ink),
    rgb: rgb && hasColour(rgb) ? rgb : undefined,
  };
}

function encode(width: number, height: number, pixels: Uint8Array, channels: Channels): Buffer {
  const data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length);
  const colorType = COLOUR_TYPES[channels];
  const colours = { colorType, inputColorType: colorType, inputHasAlpha: channels === 4 };
  const png = Object.assign(new PNG(), { width, height, data });
  return PNG.sync.write(png, { ...COMPACT, ...colours });
}

export function encodePicture({ width, height, grey, rgb }: Bitmap): Buffer {
  return rgb ? encode(width, height, rgb, 3) : encode(width, height, grey, 1);
}

export function encodeRgba({ width, height }: Region, rgba: Uint8Array): Buffer {
  return encode(width, height, rgba, 4);
}

/** Over white paper. */
export function rgbOfRgba(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    const opacity = rgba[from + 3] / 255;
    for (let channel = 0; channel < 3; channel++)
      rgb[to++] = Math.round(PAPER + (rgba[from + channel] - PAPER) * opacity);
  }
  return rgb;
}

/** Luminance by ITU-R BT.601, over white paper. */
export function greyOfColour(data: Uint8Array, channels: 3 | 4): Uint8Array {
  const grey = new Uint8Array(data.length / channels);
  for (let i = 0, at = 0; i < grey.length; i++, at += channels) {
    const luminance = (299 * data[at] + 587 * data[at + 1] + 114 * data[at + 2]) / 1000;
    const opacity = channels === 4 ? data[at + 3] / 255 : 1;
    grey[i] = Math.round(PAPER + (luminance - PAPER) * opacity);
  }
  return grey;
}

export function decodePng(bytes: Buffer): Bitmap {
  const grey = decodeGreyPng(bytes);
  if (grey) return grey;
  const { width, height, data } = PNG.sync.read(bytes);
  return { width, height, grey: greyOfColour(data, 4), rgb: rgbOfRgba(data) };
}
