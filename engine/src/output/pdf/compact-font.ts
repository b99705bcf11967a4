import { CFF_KEY, FIRST_OWN_STRING, OPERATOR } from '../../fonts/index.ts';
import { concatenate, uint32, utf8 } from '../bytes.ts';
import type { SubsetGlyph } from '../vector/subsets.ts';

type Bytes = Uint8Array | readonly number[];

const HEADER = [1, 0, 4, 4];
const LONG_INTEGER = 29;
const NOMINAL_WIDTH = 21;
const DRAWING: Readonly<Record<string, { operator: number; count: number }>> = {
  M: { operator: OPERATOR.rmoveto, count: 2 },
  L: { operator: OPERATOR.rlineto, count: 2 },
  C: { operator: OPERATOR.rrcurveto, count: 6 },
};

function pushNumber(code: number[], value: number): void {
  if (Math.abs(value) <= 107) code.push(value + 139);
  else code.push(OPERATOR.shortint, (value >> 8) & 255, value & 255);
}

function charstring({ outline: { verbs, coordinates }, advance }: SubsetGlyph): number[] {
  const code: number[] = [];
  pushNumber(code, advance);
  let at = 0;
  for (let i = 0; i < verbs.length; i++) {
    if (verbs[i] === 'Z') continue;
    const { operator, count } = DRAWING[verbs[i]];
    for (const end = at + count; at < end; at++) {
      pushNumber(code, coordinates[at] - (at < 2 ? 0 : coordinates[at - 2]));
    }
    code.push(operator);
  }
  code.push(OPERATOR.endchar);
  return code;
}

function index(items: readonly Bytes[]): Uint8Array {
  if (items.length === 0) return new Uint8Array(2);
  let offset = 1;
  const offsets = [[], ...items].flatMap((item) => uint32((offset += item.length)));
  return concatenate([[items.length >> 8, items.length & 255, 4], offsets, ...items]);
}

/** Numbers are written at full length, so that an entry's size does not depend on them. */
function entry(key: number, ...operands: number[]): number[] {
  return [...operands.flatMap((operand) => [LONG_INTEGER, ...uint32(operand)]), key];
}

/** A font in the Compact Font Format that holds just these glyphs. */
export function writeCompactFont(
  name: string,
  glyphs: readonly SubsetGlyph[],
  bounds: readonly number[],
): Uint8Array {
  const strings = glyphs.map((_, i) => FIRST_OWN_STRING + i);
  const charset = [0, ...strings.flatMap((id) => [id >> 8, id & 255])];
  const charstrings = index([[OPERATOR.endchar], ...glyphs.map(charstring)]);
  const privateDictionary = entry(NOMINAL_WIDTH, 0);
  const names = index(glyphs.map((glyph) => utf8(glyph.name)));
  const front = (end: number): Uint8Array => {
    const top = [
      ...entry(CFF_KEY.fontBox, ...bounds),
      ...entry(CFF_KEY.charset, end),
      ...entry(CFF_KEY.charstrings, end + charset.length),
      ...entry(
        CFF_KEY.private,
        privateDictionary.length,
        end + charset.length + charstrings.length,
      ),
    ];
    return concatenate([HEADER, index([utf8(name)]), index([top]), names, index([])]);
  };
  return concatenate([front(front(0).length), charset, charstrings, privateDictionary]);
}
