import type { ShapedGlyph, TextFace } from '../font.ts';

/** Unicode's spaces of a fixed width: in ems, or as wide as a character times a factor. */
const WIDTHS: Readonly<Record<string, number | readonly [string, number]>> = {
  '\u2000': 1 / 2,
  '\u2001': 1,
  '\u2002': 1 / 2,
  '\u2003': 1,
  '\u2004': 1 / 3,
  '\u2005': 1 / 4,
  '\u2006': 1 / 6,
  '\u2007': ['0', 1],
  '\u2008': ['.', 1],
  '\u2009': 1 / 5,
  '\u200a': 1 / 16,
  '\u202f': [' ', 1 / 2],
  '\u205f': 4 / 18,
  '\u3000': 1,
};

/** Such a space needs no other face: any can leave the room. */
export function isFixedSpace(character: string): boolean {
  return Object.hasOwn(WIDTHS, character);
}

/** Makes a fixed space that the face lacks from its ordinary one. */
export function withSpaceMade(face: TextFace, shaped: ShapedGlyph): ShapedGlyph {
  if (shaped.glyph !== 0 || !isFixedSpace(shaped.text)) return shaped;
  const glyphOf = (character: string): number => face.glyphOf(character.charCodeAt(0));
  const width = WIDTHS[shaped.text];
  const advance = typeof width === 'number' ? width : face.advance(glyphOf(width[0])) * width[1];
  return { ...shaped, glyph: glyphOf(' '), advance };
}
