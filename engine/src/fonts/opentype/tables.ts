/** Big-endian numbers at offsets from the start of a table. Reading past its end throws. */
export class Table {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  u8(at: number): number {
    return this.view.getUint8(at);
  }

  i8(at: number): number {
    return this.view.getInt8(at);
  }

  u16(at: number): number {
    return this.view.getUint16(at);
  }

  i16(at: number): number {
    return this.view.getInt16(at);
  }

  u32(at: number): number {
    return this.view.getUint32(at);
  }

  /** A count at `at`, followed by that many 16-bit numbers. */
  list(at: number): number[] {
    return Array.from({ length: this.u16(at) }, (_, i) => this.u16(at + 2 + 2 * i));
  }

  ascii(at: number, length: number): string {
    let text = '';
    for (let i = 0; i < length; i++) text += String.fromCharCode(this.u8(at + i));
    return text;
  }

  from(at: number, length?: number): Table {
    return new Table(this.bytes.subarray(at, length === undefined ? undefined : at + length));
  }
}

/** Reads a stretch of a font file, so that a large one need not be read whole. */
export type ByteSource = (start: number, length: number) => Uint8Array;

export type Inflate = (bytes: Uint8Array) => Uint8Array;

/** A font's tables by tag. */
export type Tables = (tag: string) => Table | undefined;

const SIGNATURES = ['OTTO', 'true', '\0\x01\0\0'];

/** The number of fonts in a file: more than one in a collection, none if it is no font. */
export function countFonts(read: ByteSource): number {
  const header = new Table(read(0, 12));
  if (header.bytes.length < 12) return 0;
  const signature = header.ascii(0, 4);
  if (signature === 'ttcf') return header.u32(8);
  return signature === 'wOFF' || SIGNATURES.includes(signature) ? 1 : 0;
}

/** Opens an OpenType, TrueType or WOFF file, or one font of a collection. */
export function openTables(read: ByteSource, index: number, inflate: Inflate): Tables {
  const table = (start: number, length: number): Table => new Table(read(start, length));
  const signature = table(0, 4).ascii(0, 4);
  const isWoff = signature === 'wOFF';
  const start = signature === 'ttcf' ? table(12 + 4 * index, 4).u32(0) : 0;
  const count = table(start, 16).u16(isWoff ? 12 : 4);
  const entrySize = isWoff ? 20 : 16;
  const directory = table(start + (isWoff ? 44 : 12), count * entrySize);
  return (tag) => {
    for (let at = 0; at < count * entrySize; at += entrySize) {
      if (directory.ascii(at, 4) !== tag) continue;
      if (!isWoff) return table(directory.u32(at + 8), directory.u32(at + 12));
      const stored = read(directory.u32(at + 4), directory.u32(at + 8));
      return new Table(stored.length < directory.u32(at + 12) ? inflate(stored) : stored);
    }
    return undefined;
  };
}

/** The first of `count` sorted records whose key is not below `wanted`; `count` if there is none. */
export function lowerBound(count: number, keyAt: (i: number) => number, wanted: number): number {
  let lo = 0;
  let hi = count;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (keyAt(middle) < wanted) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}
