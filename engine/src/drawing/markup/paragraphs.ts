import { Interval, X } from '../../base/index.ts';
import { T } from '../../scheme/index.ts';
import { hasEnds, isNothing, isSpace, stackLine, stackPair } from '../stack.ts';
import type { Stencil } from '../stencil.ts';
import type { MarkupStyle } from './style.ts';

/** In justified text, spaces may shrink to this part of their width. */
const TIGHTEST_SPACE = 0.7;

export function lineWidthOf(style: MarkupStyle): number {
  return style.get('line-width', T.number) ?? style.layout.number('line-width');
}

/** Words from left to right, given the `text-direction`. */
export function inReadingOrder(style: MarkupStyle, words: readonly Stencil[]): readonly Stencil[] {
  return style.number('text-direction', 1) < 0 ? words.toReversed() : words;
}

/** Each line takes as many words as fit. */
function breakIntoLines(words: readonly Stencil[], space: number, width: number): Stencil[][] {
  const lines: Stencil[][] = [];
  let line: Stencil | undefined;
  for (const word of words) {
    const longer = line && stackPair(line, X, 1, word, space);
    const fits = longer !== undefined && longer.x.hi <= width;
    line = fits ? longer : word;
    if (fits) lines[lines.length - 1].push(word);
    else lines.push([word]);
  }
  return lines;
}

function justified(words: readonly Stencil[], space: number, width: number): Stencil {
  const gaps = words.filter((word, i) => i > 0 && !isSpace(word, X) && !isSpace(words[i - 1], X));
  const natural = stackLine(words, space);
  if (gaps.length === 0) return natural;
  return stackLine(words, space + (width - natural.x.hi) / gaps.length);
}

/** The lines of a paragraph. The last line of a justified one keeps its natural spaces. */
export function wrapWords(
  style: MarkupStyle,
  words: readonly Stencil[],
  isJustified: boolean,
): Stencil[] {
  const width = lineWidthOf(style);
  const space = style.number('word-space', 0.6);
  const isRightToLeft = style.number('text-direction', 1) < 0;
  const visible = words.filter((word) => !isNothing(word));
  const lines = breakIntoLines(visible, isJustified ? TIGHTEST_SPACE * space : space, width);
  return lines.map((each, i) => {
    const ordered = inReadingOrder(style, each);
    const natural = stackLine(ordered, space);
    const isFull = isJustified && (i < lines.length - 1 || natural.x.hi > width);
    const line = isFull ? justified(ordered, space, width) : natural;
    return isRightToLeft && hasEnds(line.x) ? line.moved(width - line.x.hi, 0) : line;
  });
}

/** Gives a line at least the height `skip`, a third of it below the baseline. */
export function leaded(line: Stencil, skip: number): Stencil {
  const body = new Interval(-skip / 3, (2 * skip) / 3);
  return hasEnds(line.x) ? line.withExtents(line.x, line.y.union(body)) : line;
}

export function withLeading(style: MarkupStyle, lines: readonly Stencil[]): Stencil[] {
  const skip = style.number('baseline-skip', 3);
  return lines.filter((line) => !isNothing(line)).map((line) => leaded(line, skip));
}
