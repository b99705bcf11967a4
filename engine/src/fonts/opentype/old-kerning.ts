import { type Table, lowerBound } from './tables.ts';

const HEADER = 14;
const RECORD = 6;
/** A subtable's format and flags: a list of pairs, for horizontal text, that adds to the advance. */
const PLAIN_PAIRS = 0x0001;

/** What a `kern` table, which fonts had before `GPOS`, adds between two glyphs, in font units. */
export function oldKerning(table: Table, left: number, right: number): number {
  // Apple's form of the table has another version.
  if (table.u16(0) !== 0) return 0;
  const wanted = left * 0x10000 + right;
  let sum = 0;
  for (let part = 0, at = 4; part < table.u16(2) && at + HEADER <= table.bytes.length; part++) {
    const first = at + HEADER;
    const isPairs = table.u16(at + 4) >> 8 === 0;
    const count = Math.min(table.u16(at + 6), Math.floor((table.bytes.length - first) / RECORD));
    if (table.u16(at + 4) === PLAIN_PAIRS) {
      const pairAt = (i: number): number => table.u32(first + RECORD * i);
      const found = lowerBound(count, pairAt, wanted);
      if (found < count && pairAt(found) === wanted) sum += table.i16(first + RECORD * found + 4);
    }
    // The stated length of a long list of pairs has overflowed.
    at = isPairs ? first + RECORD * count : at + Math.max(HEADER, table.u16(at + 2));
  }
  return sum;
}
