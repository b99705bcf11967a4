import { utf8 } from '../bytes.ts';
import { fingerprint } from '../fingerprint.ts';
import { type Subset, hex, subsetBounds, utf16Hex } from '../vector/subsets.ts';
import { writeCompactFont } from './compact-font.ts';
import type { PdfObjects } from './objects.ts';

/** The most entries that one block of a character map may have. */
const BLOCK_SIZE = 100;
const SYMBOLIC = 4;

/** Six capitals before a font's name mark it as a subset, and tell it from other subsets. */
function subsetTag({ glyphs }: Subset): string {
  const hash = fingerprint(glyphs.map(({ name, advance }) => name + advance).join());
  const letters = Array.from({ length: 6 }, (_, i) => 65 + (Math.floor(hash / 26 ** i) % 26));
  return String.fromCharCode(...letters);
}

/** The map from codes to characters by which text is searched and copied. */
function unicodeMap({ glyphs }: Subset): string {
  const rows = glyphs.map(({ text }, i) => `<${hex(i + 1, 2)}> <${utf16Hex(text)}>\n`);
  let blocks = '';
  while (rows.length > 0) {
    const block = rows.splice(0, BLOCK_SIZE);
    blocks += `${block.length} beginbfchar\n${block.join('')}endbfchar\n`;
  }
  return `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <00> <FF> endcodespacerange
${blocks}endcmap CMapName currentdict /CMap defineresource pop end end
`;
}

export function embedFont(pdf: PdfObjects, subset: Subset): string {
  const { glyphs } = subset;
  const name = `${subsetTag(subset)}+${subset.name}`;
  const bounds = subsetBounds(subset);
  const file = pdf.addStream(writeCompactFont(name, glyphs, bounds), '/Subtype/Type1C');
  const descriptor = pdf.add(
    `<</Type/FontDescriptor/FontName/${name}/Flags ${SYMBOLIC}/FontBBox[${bounds.join(' ')}]` +
      `/ItalicAngle 0/Ascent ${bounds[3]}/Descent ${bounds[1]}/CapHeight ${bounds[3]}/StemV 0` +
      `/FontFile3 ${file}>>`,
  );
  const characters = pdf.addStream(utf8(unicodeMap(subset)));
  return pdf.add(
    `<</Type/Font/Subtype/Type1/BaseFont/${name}/FirstChar 1/LastChar ${glyphs.length}` +
      `/Widths[${glyphs.map(({ advance }) => advance).join(' ')}]` +
      `/Encoding<</Differences[1${glyphs.map((glyph) => `/${glyph.name}`).join('')}]>>` +
      `/FontDescriptor ${descriptor}/ToUnicode ${characters}>>`,
  );
}
