import { type Table, lowerBound } from './tables.ts';

/** A glyph in a string that is being shaped, with the characters that it stands for. */
export interface Cluster {
  glyph: number;
  text: string;
}

interface Subtable {
  readonly type: number;
  readonly table: Table;
}

/** The subtables of one lookup, of which the first that fits is used. */
export type Lookup = readonly Subtable[];

const SUBSTITUTION = { single: 1, alternate: 3, ligature: 4, extension: 7 } as const;
const POSITIONING = { pair: 2, extension: 9 } as const;
const X_ADVANCE = 4;

/** The features of the Latin script, or failing that of the font's first. */
function featureNumbers(layout: Table): number[] {
  const scripts = layout.from(layout.u16(4));
  const records = Array.from({ length: scripts.u16(0) }, (_, i) => 2 + 6 * i);
  const record = records.find((at) => scripts.ascii(at, 4) === 'latn') ?? records.at(0);
  if (record === undefined) return [];
  const script = scripts.from(scripts.u16(record + 4));
  return script.u16(0) === 0 ? [] : script.list(script.u16(0) + 4);
}

function readLookups(layout: Table, tags: readonly string[], extension: number): Lookup[] {
  const features = layout.from(layout.u16(6));
  const lookups = layout.from(layout.u16(8));
  const numbers = featureNumbers(layout)
    .filter((feature) => tags.includes(features.ascii(2 + 6 * feature, 4)))
    .flatMap((feature) => features.list(features.u16(6 + 6 * feature) + 2));
  return [...new Set(numbers)]
    .sort((a, b) => a - b)
    .map((number) => {
      const lookup = lookups.from(lookups.u16(2 + 2 * number));
      return lookup.list(4).map((offset) => {
        const table = lookup.from(offset);
        if (lookup.u16(0) !== extension) return { type: lookup.u16(0), table };
        return { type: table.u16(2), table: table.from(table.u32(4)) };
      });
    });
}

export function substitutionLookups(gsub: Table | undefined, tags: readonly string[]): Lookup[] {
  return gsub ? readLookups(gsub, tags, SUBSTITUTION.extension) : [];
}

export function kerningLookups(gpos: Table | undefined): Lookup[] {
  return gpos ? readLookups(gpos, ['kern'], POSITIONING.extension) : [];
}

/** Where the record of the range that holds a glyph starts, or -1. */
function rangeOf(table: Table, at: number, glyph: number): number {
  const count = table.u16(at + 2);
  const range = lowerBound(count, (i) => table.u16(at + 6 + 6 * i), glyph);
  return range < count && table.u16(at + 4 + 6 * range) <= glyph ? at + 4 + 6 * range : -1;
}

/** A glyph's place among those that a subtable covers, or -1. */
function coverage(table: Table, glyph: number): number {
  const at = table.u16(2);
  if (table.u16(at) === 2) {
    const range = rangeOf(table, at, glyph);
    return range < 0 ? -1 : table.u16(range + 4) + glyph - table.u16(range);
  }
  const count = table.u16(at + 2);
  const index = lowerBound(count, (i) => table.u16(at + 4 + 2 * i), glyph);
  return index < count && table.u16(at + 4 + 2 * index) === glyph ? index : -1;
}

function glyphClass(table: Table, at: number, glyph: number): number {
  if (table.u16(at) === 2) {
    const range = rangeOf(table, at, glyph);
    return range < 0 ? 0 : table.u16(range + 4);
  }
  const index = glyph - table.u16(at + 2);
  return index >= 0 && index < table.u16(at + 4) ? table.u16(at + 6 + 2 * index) : 0;
}

function ligate(ligatures: Table, clusters: Cluster[], at: number): boolean {
  return ligatures.list(0).some((offset) => {
    const length = ligatures.u16(offset + 2);
    for (let i = 1; i < length; i++) {
      if (clusters[at + i]?.glyph !== ligatures.u16(offset + 2 + 2 * i)) return false;
    }
    for (const { text } of clusters.splice(at + 1, length - 1)) clusters[at].text += text;
    clusters[at].glyph = ligatures.u16(offset);
    return true;
  });
}

function substituteAt({ type, table }: Subtable, clusters: Cluster[], at: number): boolean {
  const { single, alternate, ligature } = SUBSTITUTION;
  if (type !== single && type !== alternate && type !== ligature) return false;
  const cluster = clusters[at];
  const index = coverage(table, cluster.glyph);
  if (index < 0) return false;
  if (type === ligature) return ligate(table.from(table.u16(6 + 2 * index)), clusters, at);
  if (type === alternate) cluster.glyph = table.u16(table.u16(6 + 2 * index) + 2);
  else if (table.u16(0) === 2) cluster.glyph = table.u16(6 + 2 * index);
  else cluster.glyph = (cluster.glyph + table.u16(4)) & 0xffff;
  return true;
}

/** Applies the single, alternate and ligature substitutions among the lookups. */
export function substitute(lookups: readonly Lookup[], clusters: Cluster[]): void {
  for (const lookup of lookups) {
    for (let at = 0; at < clusters.length; at++) {
      lookup.some((subtable) => substituteAt(subtable, clusters, at));
    }
  }
}

/** A value record has a 16-bit field for each bit of its format. */
function recordSize(format: number): number {
  return format === 0 ? 0 : 2 * (format & 1) + recordSize(format >> 1);
}

function pairAdvance(table: Table, left: number, right: number): number | undefined {
  const index = coverage(table, left);
  if (index < 0) return undefined;
  const format = table.u16(4);
  const size = recordSize(format) + recordSize(table.u16(6));
  const advanceAt = (record: number): number =>
    format & X_ADVANCE ? table.i16(record + recordSize(format & (X_ADVANCE - 1))) : 0;
  if (table.u16(0) === 2) {
    const row = glyphClass(table, table.u16(8), left) * table.u16(14);
    return advanceAt(16 + (row + glyphClass(table, table.u16(10), right)) * size);
  }
  const pairs = table.u16(10 + 2 * index);
  const recordAt = (i: number): number => pairs + 2 + i * (size + 2);
  const found = lowerBound(table.u16(pairs), (i) => table.u16(recordAt(i)), right);
  const isListed = found < table.u16(pairs) && table.u16(recordAt(found)) === right;
  return isListed ? advanceAt(recordAt(found) + 2) : undefined;
}

/** What a pair adds to the advance of its left glyph, in the font's units. */
export function kerning(lookups: readonly Lookup[], left: number, right: number): number {
  let total = 0;
  for (const lookup of lookups) {
    for (const { type, table } of lookup) {
      const advance = type === POSITIONING.pair ? pairAdvance(table, left, right) : undefined;
      if (advance === undefined) continue;
      total += advance;
      break;
    }
  }
  return total;
}
