import {
  MarkupStyle,
  type PropertySource,
  Stencil,
  glyphStencil,
  interpretMarkup,
} from '../../drawing/index.ts';
import { type Fonts, type MusicFont, fontsOf } from '../../fonts/index.ts';
import {
  Callback,
  GROB_KEYS,
  GROB_KEY_REGISTRY,
  type Grob,
  P,
  type Sheet,
  callback,
} from '../../interpret/index.ts';
import type { Markup } from '../../music/index.ts';
import { Pair, type Scm, listFrom, sym } from '../../scheme/index.ts';

function sheetFonts({ cx, layout }: Sheet): Fonts {
  return fontsOf(cx, layout);
}

function sheetStyle({ cx, layout }: Sheet): MarkupStyle {
  return MarkupStyle.of(cx, layout);
}

/** The layout's fonts, but for the families that the grob names itself. */
function grobFonts(grob: Grob): Fonts {
  const fonts = grob.sheet.cache(sheetFonts);
  const names = grob.get(P.fonts);
  return names === undefined ? fonts : fonts.with(names);
}

export function musicFontOf(grob: Grob): MusicFont {
  return grobFonts(grob).music(grob.number(P.fontSize));
}

function glyphStencils(): Map<MusicFont, Map<string, Stencil | undefined>> {
  return new Map();
}

/** A music glyph at the grob's font size; one that the font lacks warns and is empty. */
export function grobGlyph(grob: Grob, name: string): Stencil {
  const font = musicFontOf(grob);
  const byFont = grob.sheet.cache(glyphStencils);
  let drawn = byFont.get(font);
  if (!drawn) byFont.set(font, (drawn = new Map()));
  let stencil = drawn.get(name);
  if (!stencil) drawn.set(name, (stencil = glyphStencil(font, name)));
  if (!stencil) grob.warn(`cannot find glyph \`${name}'`);
  return stencil ?? Stencil.EMPTY;
}

/** A grob's properties as markup sees them. Only those that choose a font are computed for it. */
class GrobSource implements PropertySource {
  constructor(private readonly grob: Grob) {}

  lookup(name: string): Scm | undefined {
    const { grob } = this;
    const key = GROB_KEYS.byName.get(name) ?? grob.cx.use(GROB_KEY_REGISTRY).find(name);
    if (!key) return undefined;
    const isComputed = grob.data(key) instanceof Callback && name.startsWith('font');
    const value = isComputed ? grob.get(key) : grob.known(key);
    return value === undefined ? undefined : key.type.encode(value);
  }

  toAlist(): Scm {
    const entries = [...GROB_KEYS.byName.keys()].flatMap((name) => {
      const value = this.lookup(name);
      return value === undefined ? [] : [new Pair(sym(name), value)];
    });
    return listFrom(entries);
  }
}

export function grobStyle(grob: Grob): MarkupStyle {
  return grob.sheet.cache(sheetStyle).withSource(new GrobSource(grob));
}

/** Sets a markup with the grob's font properties. Messages about it point to the grob's cause. */
export function grobMarkup(grob: Grob, markup: Markup): Stencil {
  const { cx } = grob;
  const outer = cx.location;
  cx.location = grob.origin ?? outer;
  const stencil = interpretMarkup(grobStyle(grob), markup);
  cx.location = outer;
  return stencil;
}

export const printText: Callback<Stencil> = callback(
  'ly:text-interface::print',
  P.stencil,
  (grob) => {
    const text = grob.get(P.text);
    return text === undefined ? undefined : grobMarkup(grob, text);
  },
);
