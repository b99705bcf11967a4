// A paragraph is set in two steps: its words are dealt into lines, and each line is then given its
// word space and its place.
import { Interval, X, firstOf } from '../../base/index.ts';
import { T } from '../../scheme/index.ts';
import { hasEnds, isNothing, isSpace, stackLine, stackPair } from '../stack.ts';
import type { Stencil } from '../stencil.ts';
import type { MarkupStyle } from './style.ts';

/** In justified text, spaces may shrink to this part of their width. The figure is GNU LilyPond's. */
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

interface Line {
  readonly isJustified: boolean;
  readonly isLast: boolean;
  /** What the line lacks of the full width at the natural word space; negative if it is too long. */
  readonly shortfall: number;
  readonly words: readonly Stencil[];
}

/** What is added to each word space of a line. */
const easeOf = firstOf<Line, number>(
  {
    'ragged text keeps its natural spaces': ({ isJustified }) => (isJustified ? undefined : 0),

    'so does the last line of a paragraph, if it fits': ({ isLast, shortfall }) =>
      isLast && shortfall >= 0 ? 0 : undefined,

    'the spaces between words share the difference, and written spaces stay as they are': (
      line,
    ) => {
      const { words } = line;
      const gaps = words.filter(
        (word, i) => i > 0 && !isSpace(word, X) && !isSpace(words[i - 1], X),
      );
      return gaps.length > 0 ? line.shortfall / gaps.length : undefined;
    },
  },
  0,
);

/** The lines of a paragraph. They start at the margin where reading starts. */
export function wrapWords(
  style: MarkupStyle,
  text: readonly Stencil[],
  isJustified: boolean,
): Stencil[] {
  const width = lineWidthOf(style);
  const space = style.number('word-space', 0.6);
  const isRightToLeft = style.number('text-direction', 1) < 0;
  const visible = text.filter((word) => !isNothing(word));
  const lines = breakIntoLines(visible, isJustified ? TIGHTEST_SPACE * space : space, width);
  return lines.map((dealt, i) => {
    const words = inReadingOrder(style, dealt);
    const natural = stackLine(words, space);
    const isLast = i === lines.length - 1;
    const ease = easeOf({ isJustified, isLast, shortfall: width - natural.x.hi, words });
    const line = ease === 0 ? natural : stackLine(words, space + ease);
    return isRightToLeft && hasEnds(line.x) ? line.moved(width - line.x.hi, 0) : line;
  });
}

/** Gives a line at least the height `skip`, a third of it below the baseline, as in LilyPond. */
export function leaded(line: Stencil, skip: number): Stencil {
  const body = new Interval(-skip / 3, (2 * skip) / 3);
  return hasEnds(line.x) ? line.withExtents(line.x, line.y.union(body)) : line;
}

export function withLeading(style: MarkupStyle, lines: readonly Stencil[]): Stencil[] {
  const skip = style.number('baseline-skip', 3);
  return lines.filter((line) => !isNothing(line)).map((line) => leaded(line, skip));
}
