import { type Box, Interval } from '../base/index.ts';
import type { Color } from './ink.ts';
import { lazyLibrary } from './libraries.ts';

/** A picture made of pixels. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity of each pixel, row by row from the top. */
  readonly pixels: Uint8Array;
  /** The PNG file that it came from. */
  readonly file: Uint8Array;
  /** What lies behind it, for a format that has no opacity. White if not given. */
  readonly ground?: Color;
}

/** What an image covers, before it is scaled. */
export const UNIT_SQUARE: Box = { x: new Interval(0, 1), y: new Interval(0, 1) };

type Decoded = import('fast-png').DecodedPng;

const MAX_PIXELS = 2 ** 25;
/** Where a PNG file's header has these fields. */
const HEADER = { name: 12, width: 16, height: 20, depth: 24, interlace: 28, end: 33 };

/** The width and height that a PNG file states, unless it is none. */
export function pngSize(file: Uint8Array): [number, number] | undefined {
  const name = String.fromCharCode(...file.subarray(HEADER.name, HEADER.width));
  if (name !== 'IHDR' || file.length < HEADER.end) return undefined;
  const view = new DataView(file.buffer, file.byteOffset);
  return [view.getUint32(HEADER.width), view.getUint32(HEADER.height)];
}

/** Samples of less than a byte are packed, each row starting on a byte. */
function sampleAt({ data, depth, width }: Decoded, index: number): number {
  if (depth >= 8) return data[index];
  const bit = (index % width) * depth;
  const byte = data[Math.floor(index / width) * Math.ceil((width * depth) / 8) + (bit >> 3)];
  return (byte >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
}

function pixelsOf(png: Decoded): Uint8Array {
  const { channels, transparency } = png;
  const palette = channels === 1 ? png.palette : undefined;
  const pixels = new Uint8Array(4 * png.width * png.height).fill(255);
  const factor = 255 / (2 ** png.depth - 1);
  const isGrey = channels < 3;
  for (let at = 0, from = 0; at < pixels.length; at += 4, from += channels) {
    if (palette) {
      pixels.set(palette[sampleAt(png, from)] ?? [], at);
      continue;
    }
    for (let c = 0; c < 3; c++) pixels[at + c] = factor * sampleAt(png, from + (isGrey ? 0 : c));
    if (channels % 2 === 0) pixels[at + 3] = factor * sampleAt(png, from + channels - 1);
    else if (transparency?.every((level, c) => level === sampleAt(png, from + c)))
      pixels[at + 3] = 0;
  }
  return pixels;
}

/** Gives the picture, or else the reason why it cannot be read. */
export function readPng(file: Uint8Array): Bitmap | string {
  const [width, height] = pngSize(file) ?? [0, 0];
  if (width * height === 0) return 'it is not a PNG file';
  if (width * height > MAX_PIXELS) return `${width} by ${height} pixels are too many`;
  if (file[HEADER.interlace] && file[HEADER.depth] < 8)
    return 'interlacing with less than 8 bits a pixel is not supported';
  try {
    return { width, height, pixels: pixelsOf(lazyLibrary.png().decode(file)), file };
  } catch {
    return 'it is damaged';
  }
}
