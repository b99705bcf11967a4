// The encodings of data in a program. Each reads bytes up to its own end mark, or up to -1.
type Read = () => number;

export function* fromHex(read: Read): Generator<number> {
  let high: number | undefined;
  for (let code = read(); code >= 0 && String.fromCharCode(code) !== '>'; code = read()) {
    const digit = parseInt(String.fromCharCode(code), 16);
    if (Number.isNaN(digit)) continue;
    if (high !== undefined) yield 16 * high + digit;
    high = high === undefined ? digit : undefined;
  }
  if (high !== undefined) yield 16 * high;
}

/** Five characters from `!` to `u` are four bytes, and `z` is four zeros. */
export function* fromBase85(read: Read): Generator<number> {
  const [first, zeros, end] = [...'!z~'].map((each) => each.charCodeAt(0));
  const bytesOf = (digits: readonly number[]): number[] => {
    const value = [0, 1, 2, 3, 4].reduce((sum, i) => sum * 85 + (digits[i] ?? 84), 0);
    return [24, 16, 8, 0].slice(0, digits.length - 1).map((shift) => (value >>> shift) & 0xff);
  };
  const digits: number[] = [];
  for (let code = read(); code >= 0 && code !== end; code = read()) {
    if (code === zeros) yield* [0, 0, 0, 0];
    else if (code >= first && digits.push(code - first) === 5) yield* bytesOf(digits.splice(0));
  }
  read();
  if (digits.length > 0) yield* bytesOf(digits);
}

const END_OF_RUNS = 128;

export function* fromRuns(read: Read): Generator<number> {
  for (let length = read(); length >= 0 && length !== END_OF_RUNS; length = read()) {
    if (length > END_OF_RUNS) yield* Array<number>(257 - length).fill(read());
    else for (let i = 0; i <= length; i++) yield read();
  }
}

const LZW = { clear: 256, end: 257, firstFree: 258, mostBits: 12 };

export function* fromLzw(read: Read): Generator<number> {
  let table: number[][] = [];
  let previous: number[] | undefined;
  for (let held = 0, bits = 0; ;) {
    // Codes grow one entry before they must.
    const width = Math.min(LZW.mostBits, 32 - Math.clz32(LZW.firstFree + table.length + 1));
    for (; bits < width; bits += 8) {
      const byte = read();
      if (byte < 0) return;
      held = ((held << 8) | byte) & 0xffffff;
    }
    const code = (held >> (bits -= width)) & ((1 << width) - 1);
    if (code === LZW.end) return;
    if (code === LZW.clear) {
      [table, previous] = [[], undefined];
      continue;
    }
    const known: number[] | undefined = code < LZW.clear ? [code] : table[code - LZW.firstFree];
    const bytes: number[] = known ?? (previous ? [...previous, previous[0]] : []);
    if (previous && table.length < 1 << LZW.mostBits) table.push([...previous, bytes[0]]);
    yield* (previous = bytes);
  }
}
