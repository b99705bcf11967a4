import { type Compilation, Slot, byDialect, spoil } from '../base/index.ts';
import type { OutputDefinition } from '../music/index.ts';
import { type Scm, lookup, printValue } from '../scheme/index.ts';
import { FontTree, fontTreeType } from './font-tree.ts';
import {
  type Fonts,
  type MusicDesign,
  type MusicFont,
  type MusicGlyph,
  type MusicTypeface,
  type ShapedText,
  type TextFace,
  type TextStyle,
  magnification,
} from './font.ts';
import { musicTypeface } from './music-typeface.ts';
import { FaceChain } from './text/face-chain.ts';
import {
  type FontChoice,
  NORMAL_WIDTH,
  REGULAR,
  parseFontName,
  splitFamilies,
  weightOf,
  widthOf,
} from './text/font-name.ts';
import { type Setting, featuresOf, shapeText } from './text/shaping.ts';

export const MM_PER_POINT: number = 25.4 / 72.27;
/** The sizes of the staff and of text, in points, when the fonts' factor is 1. */
const STAFF_SIZE = 20;
const TEXT_SIZE = 11;
/** LilyPond sets text on a grid, in millimetres; its font sizes come in steps too. */
const TEXT_GRAIN = 0.06;
const SIZE_STEPS_PER_MM = 1024;

/** A `font-name` that stands for the music font, whichever that is. */
const MUSIC_FONT_NAME = /^emmentaler(?:-(\d+))?/iu;

/** Whether the music font sets parentheses, slashes and dashes, or leaves them to the text font. */
const setsPunctuation = byDialect({ '2.24': false, '2.26': true });

/** Whether `font-series` names any weight, or only tells bold from the rest. */
const hasWeights = byDialect({ '2.24': false, '2.26': true });

interface StyleCache extends Setting {
  readonly shaped: Map<string, ShapedText>;
}

class LayoutFonts implements Fonts {
  private readonly typeface: MusicTypeface;
  private readonly sizes = new Map<number, MusicFont>();
  private readonly styles = new Map<string, StyleCache>();
  private readonly variants = new Map<string, Fonts>();

  /** `unit` is the layout's unit in millimetres. */
  constructor(
    private readonly cx: Compilation,
    private readonly tree: FontTree,
    private readonly factor: number,
    private readonly unit: number,
  ) {
    this.typeface = musicTypeface(cx, tree);
  }

  music(size: number): MusicFont {
    let font = this.sizes.get(size);
    if (!font) {
      const design = this.design(size);
      font = {
        scale: this.staffSpace * magnification(size),
        origin: {
          typeface: this.tree.music ?? 'emmentaler',
          staffSize: STAFF_SIZE * this.factor * magnification(size),
        },
        // In the font, the minus sign of a number in a name is an M.
        glyph: (name) => design.glyph(name) ?? design.glyph(name.replaceAll('-', 'M')),
      };
      this.sizes.set(size, font);
    }
    return font;
  }

  brace(height: number, mustReach?: boolean): { glyph: MusicGlyph; scale: number } {
    return {
      glyph: this.typeface.brace(height / this.staffSpace, mustReach),
      scale: this.staffSpace,
    };
  }

  shape(text: string, style: TextStyle): ShapedText {
    const { encoding, family, series, shape, size, name, features } = style;
    const key = `${encoding} ${family} ${series} ${shape} ${style.variant} ${style.stretch} ${size} ${name} ${features?.join()}`;
    let cache = this.styles.get(key);
    if (!cache) this.styles.set(key, (cache = { ...this.setting(style), shaped: new Map() }));
    let shaped = cache.shaped.get(text);
    if (!shaped) cache.shaped.set(text, (shaped = shapeText(text, cache)));
    if (cache.faces.hasComplained) spoil(this.cx);
    return shaped;
  }

  with(names: Scm): Fonts {
    const key = printValue(names);
    let fonts = this.variants.get(key);
    if (!fonts) {
      fonts = new LayoutFonts(this.cx, this.tree.with(names), this.factor, this.unit);
      this.variants.set(key, fonts);
    }
    return fonts;
  }

  private get staffSpace(): number {
    return (this.factor * STAFF_SIZE * MM_PER_POINT) / 4 / this.unit;
  }

  private design(size: number): MusicDesign {
    return this.typeface.design(STAFF_SIZE * this.factor * magnification(size));
  }

  private setting(style: TextStyle): Setting {
    const isMusic = style.name === undefined && style.encoding.startsWith('feta');
    const points = (isMusic ? STAFF_SIZE : TEXT_SIZE) * this.factor * magnification(style.size);
    const millimetres = Math.round(points * MM_PER_POINT * SIZE_STEPS_PER_MM) / SIZE_STEPS_PER_MM;
    const named = MUSIC_FONT_NAME.exec(style.name ?? '');
    const music = named
      ? this.typeface.design(Number(named[1] ?? STAFF_SIZE))
      : isMusic && this.design(style.size);
    const choice = music ? parseFontName('LilyPond Serif') : this.choice(style);
    return {
      faces: new FaceChain(this.cx, choice, music ? this.faceOf(music) : undefined),
      size: millimetres / this.unit,
      grain: TEXT_GRAIN / this.unit,
      isSmallCaps: choice.isSmallCaps,
      features: featuresOf(style.features),
    };
  }

  private faceOf({ face, fullerFace = face }: MusicDesign): TextFace {
    return setsPunctuation(this.cx) ? fullerFace : face;
  }

  private choice({ name, family, series, shape, variant, stretch }: TextStyle): FontChoice {
    if (name !== undefined) return parseFontName(name);
    const { families } = this.tree;
    return {
      families: splitFamilies(families.get(family) ?? families.get('roman') ?? ''),
      weight: (series === 'bold' || hasWeights(this.cx) ? weightOf(series) : undefined) ?? REGULAR,
      width: widthOf(stretch ?? '') ?? NORMAL_WIDTH,
      isItalic: shape === 'italic',
      isSmallCaps: shape === 'caps' || variant === 'small-caps',
    };
  }
}

const BY_LAYOUT = new Slot(() => new WeakMap<OutputDefinition, Fonts>(), 'scratch');
/** Layouts with the same tree and sizes share their fonts, and so all that has been shaped. */
const BY_TREE = new Slot(() => new Map<FontTree | undefined, Map<string, Fonts>>(), 'scratch');

function sharedFonts(cx: Compilation, layout: OutputDefinition): Fonts {
  const tree = layout.get('fonts', fontTreeType);
  const unit = layout.number('output-scale', (STAFF_SIZE * MM_PER_POINT) / 4);
  const factor =
    tree?.factor ?? (layout.number('staff-height', 4) * unit) / MM_PER_POINT / STAFF_SIZE;
  const bySize = cx.use(BY_TREE).get(tree) ?? new Map<string, Fonts>();
  const key = `${factor} ${unit}`;
  const fonts = bySize.get(key) ?? new LayoutFonts(cx, tree ?? new FontTree(), factor, unit);
  cx.use(BY_TREE).set(tree, bySize.set(key, fonts));
  const names = lookup(layout.lookup('property-defaults'), 'fonts');
  return names === undefined ? fonts : fonts.with(names);
}

/** The fonts of a layout whose lengths are already in staff spaces. */
export function fontsOf(cx: Compilation, layout: OutputDefinition): Fonts {
  const known = cx.use(BY_LAYOUT);
  let fonts = known.get(layout);
  if (!fonts) known.set(layout, (fonts = sharedFonts(cx, layout)));
  return fonts;
}
