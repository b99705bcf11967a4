import { type Host, once } from '../../base/index.ts';
import { concatenate, uint32, utf8 } from '../bytes.ts';
import { type Canvas, blankRows } from './canvas.ts';
import type { Pixels } from './pixels.ts';

export type PixelFormat = 'color' | 'grey' | 'mono' | 'alpha';

const MAGIC = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** PNG's colour types by the number of channels. */
const COLOR_TYPES = [0, 0, 4, 2, 6];
const CRC_POLYNOMIAL = 0xedb88320;
const SUB_FILTER = 1;
const INCHES_PER_METRE = 1000 / 25.4;

const crcTable = once(() =>
  new Int32Array(256).map((_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
    return crc;
  }),
);

function checksum(bytes: Uint8Array): number {
  const table = crcTable();
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

function chunk(host: Host, type: string, data: Uint8Array | number[]): Uint8Array {
  const body = concatenate([utf8(type), data]);
  return concatenate([uint32(data.length), body, uint32(host.checksum?.(body) ?? checksum(body))]);
}

/** The rows of the whole page. */
function scanlines(pixels: Pixels): Uint8Array {
  const { pageWidth, pageHeight, left, top, width, height, channels, data } = pixels;
  const stride = 1 + pageWidth * channels;
  const rows = blankRows(stride, pageHeight);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * width * channels, (y + 1) * width * channels);
    rows.set(row, (top + y) * stride + 1 + left * channels);
  }
  return rows;
}

function withoutColor(pixels: Pixels, isMono: boolean): Pixels {
  const { data, channels } = pixels;
  const greys = new Uint8Array(data.length / channels).map((_, i) => {
    const grey =
      channels === 1
        ? data[i]
        : (30 * data[3 * i] + 59 * data[3 * i + 1] + 11 * data[3 * i + 2]) / 100;
    return isMono ? 255 * Number(grey > 170) : grey;
  });
  return { ...pixels, channels: 1, data: greys };
}

/** Takes the white paper out of the rows again, and filters them so that clear runs compress. */
function withAlpha(rows: Uint8Array, clearness: Uint8Array, pixels: Pixels): Uint8Array {
  const { pageWidth, pageHeight, channels } = pixels;
  const result = new Uint8Array((1 + 4 * pageWidth) * pageHeight);
  for (let y = 0, from = 0, to = 0; y < pageHeight; y++) {
    from++;
    result[to++] = SUB_FILTER;
    const before = [0, 0, 0, 0];
    for (let x = 0; x < pageWidth; x++, from += channels) {
      const alpha = 255 - clearness[y * (1 + pageWidth) + 1 + x];
      for (let c = 0; c < 4; c++) {
        const ink = Math.max(rows[from + (c % channels)] + alpha - 255, 0);
        const value = c === 3 || alpha === 0 ? alpha : Math.min(((255 * ink) / alpha) | 0, 255);
        result[to++] = value - before[c];
        before[c] = value;
      }
    }
  }
  return result;
}

function imageData(canvas: Canvas, format: PixelFormat): { rows: Uint8Array; channels: number } {
  const { clearness, greyRows } = canvas;
  if (greyRows && !clearness && format !== 'mono') return { rows: greyRows, channels: 1 };
  const drawn = canvas.pixels();
  const pixels =
    format === 'grey' || format === 'mono' ? withoutColor(drawn, format === 'mono') : drawn;
  const rows = scanlines(pixels);
  return clearness
    ? { rows: withAlpha(rows, clearness, pixels), channels: 4 }
    : { rows, channels: pixels.channels };
}

export function encodePng(
  host: Host,
  canvas: Canvas,
  resolution: number,
  format: PixelFormat,
): Uint8Array {
  const { width, height } = canvas;
  const { rows, channels } = imageData(canvas, format);
  const colorType = COLOR_TYPES[channels];
  const density = uint32(Math.round(resolution * INCHES_PER_METRE));
  return concatenate([
    MAGIC,
    chunk(host, 'IHDR', [...uint32(width), ...uint32(height), 8, colorType, 0, 0, 0]),
    chunk(host, 'pHYs', [...density, ...density, 1]),
    chunk(host, 'IDAT', host.deflate(rows, 'pixels')),
    chunk(host, 'IEND', []),
  ]);
}
