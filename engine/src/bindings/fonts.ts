import type { Interval } from '../base/index.ts';
import { MarkupStyle, Stencil, glyphStencil, stencilType } from '../drawing/index.ts';
import { type MusicFont, type MusicGlyph, magnification } from '../fonts/index.ts';
import { grobType } from '../interpret/index.ts';
import { musicFontOf } from '../layout/index.ts';
import { outputDefinitionType } from '../music/index.ts';
import {
  type Definition,
  T,
  instanceType,
  machineOf,
  optional,
  predicate,
  primitive,
} from '../scheme/index.ts';

/** How Scheme holds the music font at one size. */
export class FontMetric {
  readonly name = 'Font_metric';

  constructor(readonly font: MusicFont) {}

  /** A font that is known by one glyph alone. */
  static ofGlyph(glyph: MusicGlyph, scale: number): FontMetric {
    return new FontMetric({ scale, glyph: (name) => (name === glyph.name ? glyph : undefined) });
  }
}

const FONT = instanceType('ly:font-metric?', 'font metric', FontMetric);

export const FONT_BINDINGS: readonly Definition[] = [
  predicate(FONT),
  primitive(
    'ly:grob-default-font',
    [grobType],
    FONT,
    (_cx, grob) => new FontMetric(musicFontOf(grob)),
  ),
  primitive(
    'ly:paper-get-font',
    [outputDefinitionType, T.list],
    FONT,
    (cx, layout, props) => new FontMetric(MarkupStyle.fromScheme(cx, layout, props).musicFont),
  ),
  primitive(
    'ly:font-get-glyph',
    [FONT, T.string],
    stencilType,
    (_cx, { font }, name) => glyphStencil(font, name) ?? Stencil.EMPTY,
  ),
  primitive('ly:font-magnification', [FONT], T.real, (_cx, { font }) => font.scale),
  primitive(
    'ly:note-head::stem-attachment',
    [FONT, T.string, optional(T.direction, 1)],
    T.realPoint,
    (_cx, { font }, name, direction) => {
      const glyph = font.glyph(name);
      if (!glyph) return { x: 0, y: 0 };
      const { x, y } = direction < 0 ? glyph.stemDown : glyph.stemUp;
      const within = (value: number, { center, length }: Interval): number =>
        length > 0 ? (2 * (value - center)) / length : 0;
      return { x: within(x, glyph.box.x), y: within(y, glyph.box.y) };
    },
  ),
  primitive('magstep', [T.number], T.real, (_cx, size) => magnification(size)),
  primitive('magnification->font-size', [T.number], T.real, (_cx, factor) => 6 * Math.log2(factor)),
  ...['ly:font-config-add-font', 'ly:font-config-add-directory'].map((name) =>
    primitive(name, [T.string], T.void, (cx, path) => {
      const { site } = machineOf(cx);
      if (cx.host.addFonts?.(path, site?.file.name)) return;
      cx.diagnostics.warning(`cannot find a font in \`${path}'`, site);
    }),
  ),
  primitive('ly:font-config-display-fonts', [optional(T.any)], T.void, (cx) =>
    cx.diagnostics.unsupported(
      'ly:font-config-display-fonts; use -dshow-available-fonts',
      machineOf(cx).site,
    ),
  ),
];
