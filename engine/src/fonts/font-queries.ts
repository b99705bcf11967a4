// What Scheme may ask of a music font, in the terms of LilyPond's font files.
import { type Compilation, FatalError } from '../base/index.ts';
import { measuredNames } from './default-face/measurements.ts';
import { FontTree } from './font-tree.ts';
import type { MusicFont } from './font.ts';
import { MM_PER_POINT } from './layout-fonts.ts';
import { DESIGN_SIZES, nearestDesign } from './lilypond-format.ts';
import { musicTypeface } from './music-typeface.ts';
import { SPACES_PER_EM } from './text/music-characters.ts';

export interface DesignFile {
  /** Without its extension, as `emmentaler-20`. */
  readonly name: string;
  /** The height of the staff that it was drawn for. */
  readonly points: number;
  readonly millimetres: number;
}

/** The file that LilyPond would take a font from. */
export function designFileOf({ origin }: MusicFont): DesignFile {
  const [suffix, points] = DESIGN_SIZES[nearestDesign(origin?.staffSize ?? 20)];
  const name = `${origin?.typeface ?? 'emmentaler'}-${suffix}`;
  return { name, points, millimetres: points * MM_PER_POINT };
}

/** The font of such a file, measured in millimetres. */
export function fontOfFile(cx: Compilation, name: string): MusicFont {
  const [, typeface, suffix] = /^(.+)-(\d+)$/u.exec(name) ?? [];
  const staffSize = DESIGN_SIZES.find(([each]) => each === suffix)?.[1];
  if (staffSize === undefined) throw new FatalError(`cannot find font \`${name}'`, cx.location);
  const tree = Object.assign(new FontTree(), { music: typeface });
  const design = musicTypeface(cx, tree).design(staffSize);
  return {
    scale: (staffSize * MM_PER_POINT) / SPACES_PER_EM,
    origin: { typeface, staffSize },
    glyph: (glyph) => design.glyph(glyph),
  };
}

/** Those of LilyPond's glyph names that a font has. */
export function glyphNamesOf(font: MusicFont): string[] {
  return measuredNames().filter((name) => font.glyph(name));
}
