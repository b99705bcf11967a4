import type { Outline } from '../font.ts';
import { type Subroutines, runCharstring, smallNumber } from './charstring.ts';
import { Table, lowerBound } from './tables.ts';

/** The keys of the dictionaries in the Compact Font Format. Two-byte keys count from 1200. */
export const CFF_KEY = {
  fontBox: 5,
  charset: 15,
  charstrings: 17,
  private: 18,
  subroutines: 19,
  fontDictionaries: 1236,
  dictionarySelector: 1237,
} as const;

/** Names with a lower number are built into the format. */
export const FIRST_OWN_STRING = 391;

/** A counted list of byte strings. */
class Index implements Subroutines {
  readonly count: number;

  constructor(private readonly table: Table) {
    this.count = table.u16(0);
  }

  /** What follows it in the font. */
  get rest(): Table {
    return this.table.from(this.count === 0 ? 2 : this.offset(this.count));
  }

  at(index: number): Table {
    const start = this.offset(index);
    return this.table.from(start, this.offset(index + 1) - start);
  }

  private offset(index: number): number {
    const size = this.table.u8(2);
    let offset = 0;
    for (let i = 0; i < size; i++) offset = offset * 256 + this.table.u8(3 + index * size + i);
    return 2 + (this.count + 1) * size + offset;
  }
}

type Dictionary = Map<number, number[]>;

/** Real numbers are read as 0: only offsets and sizes are needed. */
function readDictionary(table: Table): Dictionary {
  const dictionary: Dictionary = new Map();
  let operands: number[] = [];
  for (let at = 0; at < table.bytes.length;) {
    const byte = table.u8(at++);
    if (byte < 28) {
      dictionary.set(byte === 12 ? 1200 + table.u8(at++) : byte, operands);
      operands = [];
    } else if (byte === 30) {
      while ((table.u8(at++) & 0xf) !== 0xf);
      operands.push(0);
    } else if (byte < 30) {
      operands.push(byte === 28 ? table.i16(at) : table.u32(at));
      at += byte === 28 ? 2 : 4;
    } else operands.push(smallNumber(byte, table, byte < 247 ? at : at++));
  }
  return dictionary;
}

/** The outlines and glyph names in a `CFF ` table. */
export class CompactFont {
  private readonly top: Dictionary;
  private readonly strings: Index;
  private readonly global: Index;
  private readonly charstrings: Index;
  private readonly locals: Index[] = [];

  constructor(private readonly table: Table) {
    const tops = new Index(new Index(table.from(table.u8(2))).rest);
    this.top = readDictionary(tops.at(0));
    this.strings = new Index(tops.rest);
    this.global = new Index(this.strings.rest);
    this.charstrings = new Index(this.part(CFF_KEY.charstrings));
  }

  outline(glyph: number, scale: number): Outline {
    const selected = this.dictionaryOf(glyph);
    const local = (this.locals[selected] ??= this.readLocals(selected));
    return runCharstring(this.charstrings.at(glyph), local, this.global, scale);
  }

  /** The glyphs by name, but for those with the format's built-in names. */
  namedGlyphs(): Map<string, number> {
    const charset = this.part(CFF_KEY.charset);
    const format = charset.u8(0);
    const decoder = new TextDecoder();
    const glyphs = new Map<string, number>();
    for (let glyph = 1, at = 1; glyph < this.charstrings.count; at += 2 + format) {
      const first = charset.u16(at) - FIRST_OWN_STRING;
      const more = format === 0 ? 0 : format === 1 ? charset.u8(at + 2) : charset.u16(at + 2);
      for (let string = first; string <= first + more; string++, glyph++) {
        if (string >= 0) glyphs.set(decoder.decode(this.strings.at(string).bytes), glyph);
      }
    }
    return glyphs;
  }

  private part(key: number): Table {
    return this.table.from(this.top.get(key)?.[0] ?? 0);
  }

  /** A font for a large script groups its glyphs under several dictionaries. */
  private dictionaryOf(glyph: number): number {
    if (!this.top.has(CFF_KEY.dictionarySelector)) return 0;
    const selector = this.part(CFF_KEY.dictionarySelector);
    if (selector.u8(0) === 0) return selector.u8(1 + glyph);
    const range = lowerBound(selector.u16(1), (i) => selector.u16(6 + 3 * i), glyph + 1);
    return selector.u8(5 + 3 * range);
  }

  private readLocals(selected: number): Index {
    const font = this.top.has(CFF_KEY.fontDictionaries)
      ? readDictionary(new Index(this.part(CFF_KEY.fontDictionaries)).at(selected))
      : this.top;
    const [size, start] = font.get(CFF_KEY.private) ?? [0, 0];
    const offset = readDictionary(this.table.from(start, size)).get(CFF_KEY.subroutines)?.[0];
    return new Index(offset ? this.table.from(start + offset) : new Table(new Uint8Array(2)));
  }
}
