import { PNG } from 'pngjs';
import type { GreyImage } from '../adapters/adapter.ts';
import { decodeGreyPng } from './grey-png.ts';

export const PAPER = 255;
const GREYSCALE = 0;
/** On line art, unfiltered rows deflate smallest, and fastest too. */
const COMPACT = { filterType: 0, deflateStrategy: 0, deflateLevel: 6 } as const;

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

type Bitmap = Pick<GreyImage, 'width' | 'height' | 'grey'>;

/** In the image's own pixels. */
function inkedRegion({ width, height, grey }: Bitmap): Region | undefined {
  const blankRow = Buffer.alloc(width, PAPER);
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0; y < height; y++) {
    const row = y * width;
    if (blankRow.compare(grey, row, row + width) === 0) continue;
    top = Math.min(top, y);
    bottom = y;
    for (let x = 0; x < left; x++) if (grey[row + x] !== PAPER) left = x;
    for (let x = width - 1; x > right; x--) if (grey[row + x] !== PAPER) right = x;
  }
  return bottom < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** The same ink gives the same image, however much paper an engraver left around it. */
export function cropToInk(image: GreyImage): GreyImage {
  const ink = inkedRegion(image);
  if (!ink) return { ...image, left: 0, top: 0, width: 1, height: 1, grey: Uint8Array.of(PAPER) };
  const grey = new Uint8Array(ink.width * ink.height);
  for (let y = 0; y < ink.height; y++) {
    const start = (ink.top + y) * image.width + ink.left;
    grey.set(image.grey.subarray(start, start + ink.width), y * ink.width);
  }
  return { ...image, ...ink, left: image.left + ink.left, top: image.top + ink.top, grey };
}

function encode(width: number, height: number, pixels: Uint8Array, isGrey: boolean): Buffer {
  const data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length);
  const colours = {
    colorType: GREYSCALE,
    inputColorType: GREYSCALE,
    inputHasAlpha: false,
  } as const;
  const png = Object.assign(new PNG(), { width, height, data });
  return PNG.sync.write(png, { ...COMPACT, ...(isGrey && colours) });
}

export function encodeGrey({ width, height, grey }: Bitmap): Buffer {
  return encode(width, height, grey, true);
}

export function encodeRgba({ width, height }: Region, rgba: Uint8Array): Buffer {
  return encode(width, height, rgba, false);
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
  return { width, height, grey: greyOfColour(data, 4) };
}
