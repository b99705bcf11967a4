// Reads the one kind of PNG that the farm meets by the thousand: 8-bit grey, not interlaced.
// pngjs spreads each pixel to four bytes, and is much slower for it.
import { inflateSync } from 'node:zlib';

const SIGNATURE_BYTES = 8;
const WIDTH_AT = 16;
const HEIGHT_AT = 20;
/** The header's depth, colour type, compression, filter method and interlacing. */
const KIND_AT = 24;
const PLAIN_GREY = Buffer.of(8, 0, 0, 0, 0);
/** A chunk's length, name and checksum. */
const CHUNK_FRAME = 12;
const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 } as const;

/** Nothing where a grey stands for transparency. */
function compressedRows(png: Buffer): Buffer | undefined {
  const parts: Buffer[] = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_FRAME <= png.length;) {
    const [length, name] = [png.readUInt32BE(at), png.toString('latin1', at + 4, at + 8)];
    if (name === 'tRNS') return undefined;
    if (name === 'IDAT') parts.push(png.subarray(at + 8, at + 8 + length));
    at += length + CHUNK_FRAME;
  }
  return Buffer.concat(parts);
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array): void {
  const { length } = row;
  if (filter === FILTER.sub) for (let x = 1; x < length; x++) row[x] += row[x - 1];
  else if (filter === FILTER.up) for (let x = 0; x < length; x++) row[x] += above[x];
  else if (filter === FILTER.average) {
    row[0] += above[0] >> 1;
    for (let x = 1; x < length; x++) row[x] += (row[x - 1] + above[x]) >> 1;
  } else if (filter === FILTER.paeth) {
    row[0] += above[0];
    for (let x = 1; x < length; x++) row[x] += paeth(row[x - 1], above[x], above[x - 1]);
  } else if (filter !== FILTER.none) throw new Error(`a PNG row has the unknown filter ${filter}`);
}

/** Gives nothing for a PNG of any other kind. */
export function decodeGreyPng(
  png: Buffer,
): { width: number; height: number; grey: Uint8Array } | undefined {
  const isPlain = png.subarray(KIND_AT, KIND_AT + PLAIN_GREY.length).equals(PLAIN_GREY);
  const compressed = isPlain && compressedRows(png);
  if (!compressed) return undefined;
  const [width, height] = [png.readUInt32BE(WIDTH_AT), png.readUInt32BE(HEIGHT_AT)];
  const size = (width + 1) * height;
  const rows = inflateSync(compressed, { chunkSize: Math.max(size + 1, 64) });
  if (rows.length !== size) throw new Error('a PNG is not of the size that it says');
  const grey = new Uint8Array(width * height);
  let above = new Uint8Array(width);
  for (let y = 0, at = 0; y < height; y++, at += width + 1) {
    const row = grey.subarray(y * width, (y + 1) * width);
    row.set(rows.subarray(at + 1, at + 1 + width));
    unfilter(rows[at], row, above);
    above = row;
  }
  return { width, height, grey };
}
