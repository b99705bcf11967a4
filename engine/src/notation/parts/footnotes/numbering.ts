import { markup } from '../../../drawing/index.ts';
import { markupType } from '../../../music/index.ts';
import { Pair, type Primitive, type Scm, T, list, primitive, sym } from '../../../scheme/index.ts';

/** The printer's marks; when they run out they are doubled, then tripled. */
const SYMBOLS = '*†‡§¶';

export const numberedFootnotes: Primitive = primitive(
  'numbered-footnotes',
  [T.index],
  markupType,
  (_, index) => markup.tiny.of(String(index + 1)),
);

export const symbolFootnotes: Primitive = primitive(
  'symbol-footnotes',
  [T.index],
  markupType,
  (_, index) =>
    markup.tiny.of(SYMBOLS[index % SYMBOLS.length].repeat(1 + Math.floor(index / SYMBOLS.length))),
);

/** Those of the paper's settings for footnotes that are in millimetres. */
export const FOOTNOTE_LENGTHS: readonly string[] = ['footnote-footer-padding', 'footnote-padding'];

export function footnoteVariables(): Record<string, Scm> {
  const rule = markup.override.of(new Pair(sym('span-factor'), 0.5), markup.drawHline.of());
  return {
    'footnote-separator-markup': markup.fillLine.of(list(rule)),
    'footnote-padding': 0.5,
    'footnote-footer-padding': 0.5,
    'footnote-number-raise': 0.5,
    'footnote-numbering-function': numberedFootnotes,
    'reset-footnotes-on-new-page': true,
  };
}
