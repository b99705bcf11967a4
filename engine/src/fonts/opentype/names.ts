import type { Table, Tables } from './tables.ts';

/** What a font says about itself. */
export interface FontDescription {
  readonly postScriptName: string;
  readonly families: readonly string[];
  /** From 100 to 900; 400 is regular and 700 bold. */
  readonly weight: number;
  /** From 1 to 9; 5 is normal. */
  readonly width: number;
  readonly isItalic: boolean;
  /** It can be set in other weights and widths too. */
  readonly isVariable: boolean;
}

const NAME = { family: 1, postScript: 6, typographicFamily: 16 } as const;
const MACINTOSH = 1;
const ITALIC_STYLE = 2;

function namesOf(table: Table | undefined, id: number): string[] {
  const names = new Set<string>();
  for (let at = 6; table && at < 6 + 12 * table.u16(2); at += 12) {
    if (table.u16(at + 6) !== id) continue;
    const text = table.from(table.u16(4) + table.u16(at + 10), table.u16(at + 8));
    const width = table.u16(at) === MACINTOSH ? 1 : 2;
    const codes = Array.from({ length: text.bytes.length / width }, (_, i) =>
      width === 1 ? text.u8(i) : text.u16(2 * i),
    );
    names.add(String.fromCharCode(...codes));
  }
  return [...names];
}

export function describeFont(tables: Tables): FontDescription {
  const names = tables('name');
  const metrics = tables('OS/2');
  return {
    postScriptName: (namesOf(names, NAME.postScript)[0] ?? 'Unnamed').replace(/[^\w-]/gu, ''),
    families: [...namesOf(names, NAME.typographicFamily), ...namesOf(names, NAME.family)],
    weight: metrics?.u16(4) ?? 400,
    width: metrics?.u16(6) ?? 5,
    isItalic: ((tables('head')?.u16(44) ?? 0) & ITALIC_STYLE) !== 0,
    isVariable: tables('fvar') !== undefined,
  };
}
