import { type Table, lowerBound } from './tables.ts';

/** The glyph of a code point, or 0 if the font has none. */
export type CharacterMap = (code: number) => number;

/** The Unicode map of a `cmap` table, the full one if there is one. */
export function characterMap(cmap: Table | undefined): CharacterMap {
  let basic: Table | undefined;
  for (let i = 0; cmap && i < cmap.u16(2); i++) {
    const subtable = cmap.from(cmap.u32(8 + 8 * i));
    if (subtable.u16(0) === 12) return groupMap(subtable);
    if (subtable.u16(0) === 4) basic = subtable;
  }
  return basic ? segmentMap(basic) : () => 0;
}

function groupMap(table: Table): CharacterMap {
  const count = table.u32(12);
  return (code) => {
    const group = lowerBound(count, (i) => table.u32(20 + 12 * i), code);
    if (group === count) return 0;
    const first = table.u32(16 + 12 * group);
    return code < first ? 0 : table.u32(24 + 12 * group) + code - first;
  };
}

function segmentMap(table: Table): CharacterMap {
  const stride = table.u16(6);
  return (code) => {
    const segment = 2 * lowerBound(stride / 2, (i) => table.u16(14 + 2 * i), code);
    if (segment === stride) return 0;
    const first = table.u16(16 + stride + segment);
    if (code < first) return 0;
    const delta = table.u16(16 + 2 * stride + segment);
    const rangeAt = 16 + 3 * stride + segment;
    const range = table.u16(rangeAt);
    const glyph = range === 0 ? code : table.u16(rangeAt + range + 2 * (code - first));
    return range !== 0 && glyph === 0 ? 0 : (glyph + delta) & 0xffff;
  };
}
