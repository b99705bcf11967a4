import { FatalError, type Host, Interval } from '../../base/index.ts';
import type { Outline, TextFace } from '../font.ts';
import { outlineBox } from '../outline.ts';
import { type CharacterMap, characterMap } from './character-map.ts';
import { CompactFont } from './compact-font.ts';
import {
  type Cluster,
  type Lookup,
  kerning,
  kerningLookups,
  substitute,
  substitutionLookups,
} from './features.ts';
import { describeFont } from './names.ts';
import { type ByteSource, type Table, type Tables, countFonts, openTables } from './tables.ts';
import { TrueTypeFont } from './truetype.ts';

/** An OpenType font. Only what is asked for is read, so opening one takes no time. */
export class FontFile implements TextFace {
  readonly name: string;
  readonly glyphOf: CharacterMap;
  readonly shapes: CompactFont | TrueTypeFont;
  private readonly unit: number;
  private readonly advances: Table;
  private readonly lastAdvance: number;
  private readonly outlines = new Map<number, Outline>();
  private readonly heights = new Map<number, Interval>();
  private readonly substitutions = new Map<string, Lookup[]>();
  private readonly pairs = new Map<number, number>();
  private kerningLookups: Lookup[] | undefined;

  constructor(
    readonly tables: Tables,
    suffix: string,
  ) {
    const head = this.required('head');
    const compact = tables('CFF ');
    this.name = describeFont(tables).postScriptName + suffix;
    this.unit = 1 / head.u16(18);
    this.glyphOf = characterMap(tables('cmap'));
    this.advances = this.required('hmtx');
    this.lastAdvance = this.required('hhea').u16(34) - 1;
    this.shapes = compact
      ? new CompactFont(compact)
      : new TrueTypeFont(this.required('glyf'), this.required('loca'), head.u16(50) === 1);
  }

  get lineHeight(): Interval {
    const header = this.required('hhea');
    return new Interval(header.i16(6), header.i16(4)).scaled(this.unit);
  }

  outline(glyph: number): Outline {
    let outline = this.outlines.get(glyph);
    if (!outline) this.outlines.set(glyph, (outline = this.shapes.outline(glyph, this.unit)));
    return outline;
  }

  advance(glyph: number): number {
    return this.advances.u16(4 * Math.min(glyph, this.lastAdvance)) * this.unit;
  }

  height(glyph: number): Interval {
    let height = this.heights.get(glyph);
    if (!height) this.heights.set(glyph, (height = outlineBox(this.outline(glyph)).y));
    return height;
  }

  substitute(clusters: Cluster[], features: readonly string[]): void {
    const key = features.join();
    let lookups = this.substitutions.get(key);
    if (!lookups) {
      lookups = substitutionLookups(this.tables('GSUB'), features);
      this.substitutions.set(key, lookups);
    }
    substitute(lookups, clusters);
  }

  kerning(left: number, right: number): number {
    const key = left * 0x10000 + right;
    let amount = this.pairs.get(key);
    if (amount === undefined) {
      this.kerningLookups ??= kerningLookups(this.tables('GPOS'));
      amount = kerning(this.kerningLookups, left, right) * this.unit;
      this.pairs.set(key, amount);
    }
    return amount;
  }

  private required(tag: string): Table {
    const table = this.tables(tag);
    if (!table) throw new FatalError(`font has no \`${tag}' table`);
    return table;
  }
}

// A font is a pure function of its bytes, so compilations that are given the same bytes share it.
const TABLES = new WeakMap<Uint8Array, Tables[]>();
const OPENED = new WeakMap<Tables, FontFile>();

export function tablesOf(host: Pick<Host, 'inflate'>, bytes: Uint8Array, index: number): Tables {
  const read: ByteSource = (start, length) => bytes.subarray(start, start + length);
  if (index >= countFonts(read)) throw new FatalError('not an OpenType, TrueType or WOFF font');
  let fonts = TABLES.get(bytes);
  if (!fonts) TABLES.set(bytes, (fonts = []));
  return (fonts[index] ??= openTables(read, index, host.inflate));
}

/** `suffix` tells apart the files of a typeface that is split by script. */
export function openFont(
  host: Pick<Host, 'inflate'>,
  bytes: Uint8Array,
  index: number = 0,
  suffix: string = '',
): FontFile {
  const tables = tablesOf(host, bytes, index);
  const font = OPENED.get(tables) ?? new FontFile(tables, suffix);
  OPENED.set(tables, font);
  return font;
}
