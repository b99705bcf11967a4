export {
  type Face,
  type Fonts,
  type GlyphRun,
  type MusicFont,
  type MusicGlyph,
  type Outline,
  type ShapedText,
  type TextStyle,
  magnification,
} from './font.ts';
export { FONT_DEFINITIONS } from './font-tree.ts';
export { fontsOf } from './layout-fonts.ts';
export { engravingDefaults } from './music-typeface.ts';
export { characterMap } from './opentype/character-map.ts';
export { OPERATOR } from './opentype/charstring.ts';
export { CFF_KEY, FIRST_OWN_STRING } from './opentype/compact-font.ts';
export { type FontDescription, describeFont } from './opentype/names.ts';
export { type ByteSource, type Tables, countFonts, openTables } from './opentype/tables.ts';
export { outlineBox, scaleOutline } from './outline.ts';
export { SPACES_PER_EM } from './text/music-characters.ts';
export { BUNDLED_FAMILIES, familyKey } from './text/families.ts';
export { designFileOf, fontOfFile, glyphNamesOf } from './font-queries.ts';
export { DESIGN_SIZES } from './lilypond-format.ts';
