import { byDialect } from '../../base/index.ts';
import type { TextStyle } from '../../fonts/index.ts';
import { type Markup, isMarkup, lookupNamed, outputDefinitionType } from '../../music/index.ts';
import {
  NIL,
  Pair,
  type Primitive,
  Procedure,
  type Scm,
  T,
  as,
  list,
  listFrom,
  primitive,
  toArray,
} from '../../scheme/index.ts';
import { boxStencil, textStencil } from '../shapes.ts';
import { Stencil } from '../stencil.ts';
import { MarkupStyle } from './style.ts';

/** The pieces of a string, with each key of `entries` replaced; the longest key that fits wins. */
function splitAtKeys(text: string, entries: Scm): Scm[] {
  const found = new Map<string, Scm>();
  for (const entry of toArray(entries)) {
    if (!(entry instanceof Pair)) continue;
    const key = as(T.string, entry.car);
    if (key && !found.has(key) && text.includes(key)) found.set(key, entry.cdr);
  }
  if (found.size === 0) return [text];
  const keys = [...found.keys()].sort((a, b) => b.length - a.length);
  const escaped = keys.map((key) => key.replace(/[$()*+.?[\\\]^{|}]/gu, '\\$&'));
  const pieces = text.split(new RegExp(`(${escaped.join('|')})`, 'u'));
  return pieces.map((piece, i) => (i % 2 ? (found.get(piece) ?? piece) : piece));
}

function replaceText(style: MarkupStyle, text: string): Markup {
  const entries = style.lookup('replacement-alist') ?? NIL;
  if (entries === NIL) return text;
  const pieces = splitAtKeys(text, entries).filter(isMarkup);
  if (pieces.every(T.string.test)) return pieces.join('');
  return list(lookupNamed(style.cx, 'concat-markup') ?? false, listFrom(pieces)) as Pair;
}

export const performTextReplacements: Primitive = primitive(
  'ly:perform-text-replacements',
  [outputDefinitionType, T.any, T.string],
  T.any,
  (cx, layout, props, text) => replaceText(MarkupStyle.fromScheme(cx, layout, props), text),
);

/**
 * Passes a string through the `string-transformers`, the outermost first. One may give a markup;
 * the style that comes with it holds the transformers that are still to run.
 */
export function transformString(style: MarkupStyle, text: string): [MarkupStyle, Markup] {
  const transformers = toArray(style.lookup('string-transformers'));
  let current = text;
  for (let last = transformers.pop(); last !== undefined; last = transformers.pop()) {
    const result = runTransformer(style, last, current);
    if (T.string.test(result)) current = T.string.decode(result);
    else if (isMarkup(result)) {
      return [style.with({ 'string-transformers': listFrom(transformers) }), result];
    }
  }
  return [style, current];
}

function runTransformer(style: MarkupStyle, transformer: Scm, text: string): Scm {
  if (transformer === performTextReplacements) return replaceText(style, text);
  if (!(transformer instanceof Procedure)) return text;
  return transformer.apply(style.cx, [style.layout, style.toScheme(), text]);
}

/** Otherwise it is a weight between normal and bold. */
const mediumIsNormal = byDialect({ '2.24': true, '2.26': false });
const musicFontFallsBackQuietly = byDialect({ '2.24': true, '2.26': false });

/** A music font has digits, some signs and spaces, the dynamic letters and the accidentals. */
const NOT_IN_MUSIC_FONT = /[^\d\s()+,\-./\\fmnprsz\u2012\u2013\u266d-\u266f\u{1d12a}\u{1d12b}]/u;

function checkMusicCharacters(style: MarkupStyle, text: string): void {
  const missing = NOT_IN_MUSIC_FONT.exec(text)?.[0];
  if (missing === undefined || musicFontFallsBackQuietly(style.cx)) return;
  const problem = `no glyph for \`${missing}' in the music font; use \\serif for text`;
  style.cx.diagnostics.advise(problem, style.cx.location);
}

/** The font that a style's `font-` properties choose. */
function textStyleOf(style: MarkupStyle): TextStyle {
  const series = style.get('font-series', T.symbol) ?? 'normal';
  const shape = style.get('font-shape', T.symbol) ?? 'upright';
  return {
    encoding: style.get('font-encoding', T.symbol) ?? 'latin1',
    family: style.get('font-family', T.symbol) ?? 'roman',
    series: series === 'medium' && mediumIsNormal(style.cx) ? 'normal' : series,
    shape: shape === 'oblique' || shape === 'slanted' ? 'italic' : shape,
    variant: style.get('font-variant', T.symbol),
    stretch: style.get('font-stretch', T.symbol),
    size: style.fontSize,
    name: style.get('font-name', T.string),
    features: toArray(style.lookup('font-features')).flatMap((each) => as(T.string, each) ?? []),
  };
}

/** A string on one line, as it stands. */
export function setText(style: MarkupStyle, text: string): Stencil {
  if (text === '') return Stencil.EMPTY;
  const font = textStyleOf(style);
  if (font.encoding === 'fetaText' && font.name === undefined) checkMusicCharacters(style, text);
  const shaped = style.fonts.shape(text.replace(/[\t-\r]/gu, ' '), font);
  if (!shaped.isLeftOut) return textStencil(shaped);
  const outline = boxStencil(shaped.x, shaped.y).ink;
  return new Stencil({ kind: 'outlined', outline, child: undefined }, shaped.x, shaped.y);
}
