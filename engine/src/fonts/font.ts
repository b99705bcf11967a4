import type { Box, Interval, Point } from '../base/index.ts';
import type { Scm } from '../scheme/index.ts';
import type { Cluster } from './opentype/features.ts';

/** Closed contours: one letter of `verbs` (M, L, C or Z) for each 1, 1, 3 or 0 points. */
export interface Outline {
  readonly verbs: string;
  /** x, y, x, y, ... with y upward. */
  readonly coordinates: readonly number[];
}

/** A music glyph. Its lengths are in staff spaces, at font size 0. */
export interface MusicGlyph {
  /** LilyPond's name for it, whatever the font. */
  readonly name: string;
  readonly box: Box;
  /** Where an upward and a downward stem meet it. */
  readonly stemUp: Point;
  readonly stemDown: Point;
  readonly outline: Outline;
  /** Whether its skylines grow as far as the control points of its curves stand out, as in LilyPond. */
  readonly swells?: boolean;
}

/** A music font at one size. */
export interface MusicFont {
  /** The factor from its glyphs' lengths to the layout's. */
  readonly scale: number;
  /** Its typeface, and the staff height in points that chose its design. */
  readonly origin?: { readonly typeface: string; readonly staffSize: number };
  glyph(name: string): MusicGlyph | undefined;
}

/** One text typeface. Its lengths are in ems. */
export interface Face {
  /** Unique among faces, and the same on every machine. */
  readonly name: string;
  outline(glyph: number): Outline;
  advance(glyph: number): number;
}

/** A face with what it takes to set a string in it. */
export interface TextFace extends Face {
  /** The glyph of a code point, or 0 if it has none. */
  glyphOf(code: number): number;
  /** The vertical extent of a glyph's ink. */
  height(glyph: number): Interval;
  /** From its descender line to its ascender line. */
  readonly lineHeight?: Interval;
  /** Applies OpenType features, such as ligatures, in place. A face that HarfBuzz shapes needs none. */
  substitute?(clusters: Cluster[], features: readonly string[]): void;
  kerning?(left: number, right: number): number;
}

/** One design size of a music typeface. */
export interface MusicDesign {
  /** Its digits and dynamic letters, with four staff spaces to the em. */
  readonly face: TextFace;
  /** The same with the parentheses, dashes and spaces that came later, if it has them. */
  readonly fullerFace?: TextFace;
  glyph(name: string): MusicGlyph | undefined;
}

export interface MusicTypeface {
  /** The design that suits a staff of this height in points. */
  design(staffSize: number): MusicDesign;
  /** The tallest brace that is no taller than this, in staff spaces. */
  brace(height: number, mustReach?: boolean): MusicGlyph;
}

/** A glyph with how far it moves the pen and stands from it, in ems. */
export interface ShapedGlyph extends Cluster {
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

export interface PlacedGlyph {
  readonly glyph: number;
  /** In the layout's units, from the start of the run. */
  readonly x: number;
  readonly y: number;
  /** The characters that it stands for. */
  readonly text: string;
}

/** Text shaped in one face at one size. */
export interface GlyphRun {
  readonly face: Face;
  /** The em, in the layout's units. */
  readonly size: number;
  readonly glyphs: readonly PlacedGlyph[];
}

/** A string as it is set: several runs where it needs fallback faces. */
export interface ShapedText {
  readonly text: string;
  readonly runs: readonly GlyphRun[];
  /** No font has any of its characters, so it only takes room. */
  readonly isLeftOut?: boolean;
  readonly x: Interval;
  readonly y: Interval;
}

export interface TextStyle {
  /** `latin1` for text; `fetaText` for the music font's digits and dynamic letters. */
  readonly encoding: string;
  /** `serif` (or `roman`), `sans`, `typewriter`, or a family that the paper's `fonts` defines. */
  readonly family: string;
  /** `normal`, `bold`, or another weight from `thin` to `ultraheavy`. */
  readonly series: string;
  readonly shape: string;
  /** `normal` or `small-caps`. */
  readonly variant?: string;
  /** From `ultra-condensed` to `ultra-expanded`. */
  readonly stretch?: string;
  /** In steps: six steps double the size. */
  readonly size: number;
  /** A `font-name`, which overrides family, series and shape. */
  readonly name?: string;
  readonly features?: readonly string[];
}

/** The fonts of one layout: `fontsOf(cx, layout)`. */
export interface Fonts {
  /** The music font at a `font-size`, in the nearest design size that the font has. */
  music(size: number): MusicFont;
  /** The tallest brace that is no taller than this, and the factor by which to draw it. */
  brace(
    height: number,
    mustReach?: boolean,
  ): { readonly glyph: MusicGlyph; readonly scale: number };
  shape(text: string, style: TextStyle): ShapedText;
  /** With other fonts for some families, as the `fonts` property lists them. */
  with(names: Scm): Fonts;
}

/** The factor of a `font-size`. */
export function magnification(size: number): number {
  // The last bit of a power differs between versions of Node, and that of `exp` does not.
  return Math.exp((size / 6) * Math.LN2);
}
