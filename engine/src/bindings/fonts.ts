import type { Interval } from '../base/index.ts';
import { MarkupStyle, Stencil, glyphStencil, stencilType } from '../drawing/index.ts';
import {
  DESIGN_SIZES,
  type MusicFont,
  type MusicGlyph,
  SPACES_PER_EM,
  designFileOf,
  fontOfFile,
  glyphNamesOf,
  magnification,
} from '../fonts/index.ts';
import { grobType } from '../interpret/index.ts';
import { musicFontOf } from '../layout/index.ts';
import { outputDefinitionType } from '../music/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  T,
  alias,
  alist,
  cons,
  define,
  instanceType,
  list,
  listFrom,
  machineOf,
  optional,
  predicate,
  primitive,
  symbols,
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

/** A glyph's box and stem points, in points at its design size. */
function glyphInfo(font: MusicFont, name: string): Scm {
  const glyph = font.glyph(name);
  if (!glyph) return NIL;
  const unit = designFileOf(font).points / SPACES_PER_EM;
  const { x, y } = glyph.box;
  return alist({
    bbox: list(...[x.lo, y.lo, x.hi, y.hi].map((length) => length * unit)),
    attachment: cons(glyph.stemUp.x * unit, glyph.stemUp.y * unit),
    'attachment-down': cons(glyph.stemDown.x * unit, glyph.stemDown.y * unit),
  });
}

const FONT_FILE_BINDINGS: readonly Definition[] = [
  primitive(
    'ly:system-font-load',
    [T.string],
    FONT,
    (cx, name) => new FontMetric(fontOfFile(cx, name)),
  ),
  primitive('ly:font-file-name', [FONT], T.string, (_cx, { font }) => designFileOf(font).name),
  alias('font-name-style', 'ly:font-file-name'),
  primitive('ly:font-name', [FONT], T.string, (_cx, { font }) =>
    designFileOf(font).name.replace(/^./u, (initial) => initial.toUpperCase()),
  ),
  primitive(
    'ly:font-design-size',
    [FONT],
    T.real,
    (_cx, { font }) => designFileOf(font).millimetres,
  ),
  primitive(
    'ly:font-magnification',
    [FONT],
    T.real,
    (_cx, { font }) => (font.scale * SPACES_PER_EM) / designFileOf(font).millimetres,
  ),
  primitive(
    'modified-font-metric-font-scaling',
    [FONT],
    T.real,
    (_cx, { font }) => font.scale * SPACES_PER_EM,
  ),
  alias('ly:otf-font?', 'ly:font-metric?'),
  primitive('ly:otf-glyph-list', [FONT], T.array, (_cx, { font }) => [
    '.notdef',
    ...glyphNamesOf(font),
  ]),
  primitive('ly:otf-glyph-count', [FONT], T.index, (_cx, { font }) => glyphNamesOf(font).length),
  primitive('ly:otf-font-glyph-info', [FONT, T.string], T.any, (_cx, { font }, name) =>
    glyphInfo(font, name),
  ),
  define('feta-design-size-mapping', () =>
    listFrom(DESIGN_SIZES.map(([suffix, size]) => cons(Number(suffix), size))),
  ),
  define('all-music-font-encodings', () => symbols('fetaBraces', 'fetaMusic', 'fetaText')),
  define('all-text-font-encodings', () => symbols('latin1')),
];

export const FONT_BINDINGS: readonly Definition[] = [
  ...FONT_FILE_BINDINGS,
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
