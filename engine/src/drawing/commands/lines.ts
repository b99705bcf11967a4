import { Interval, LEFT, RIGHT, X, Y, byDialect } from '../../base/index.ts';
import { markupListType, markupType } from '../../music/index.ts';
import { type Scm, T, as, listFrom, toArray } from '../../scheme/index.ts';
import { markupCommand } from '../markup/command.ts';
import { interpretMarkup, interpretMarkupList } from '../markup/interpret.ts';
import { inReadingOrder, lineWidthOf } from '../markup/paragraphs.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { isNothing, stackLine, stackStencils } from '../stack.ts';
import { Stencil } from '../stencil.ts';

export const line = markupCommand(
  'line',
  'Sets markups side by side.',
  [markupListType],
  (style, markups) =>
    stackLine(
      inReadingOrder(style, interpretMarkupList(style, markups)),
      style.number('word-space', 0),
    ),
);

/** Neighbouring strings become one, so that they are kerned and joined in ligatures. */
function withStringsJoined(markups: Scm): Scm {
  const joined: Scm[] = [];
  for (const each of toArray(markups)) {
    const last = as(T.string, joined.at(-1));
    if (last !== undefined && T.string.test(each))
      joined[joined.length - 1] = last + T.string.decode(each);
    else joined.push(each);
  }
  return listFrom(joined);
}

export const concat = markupCommand(
  'concat',
  'Sets markups side by side with no space between.',
  [markupListType],
  (style, markups) => {
    const parts = isListCommand(markups) ? markups : withStringsJoined(markups);
    return stackLine(interpretMarkupList(style, parts), 0);
  },
);

function isListCommand(markups: Scm): boolean {
  return T.pair.test(markups) && T.procedure.test(T.pair.decode(markups).car);
}

export const hspace = markupCommand('hspace', 'Leaves a gap in a line.', [T.number], (_, width) =>
  Stencil.EMPTY.withExtents(new Interval(0, width), Interval.EMPTY),
);

/** Where each word of a line would like to start, given the words' widths and the line's. */
type Plan = (widths: readonly number[], width: number) => number[];

/** Stations divide the line evenly. The outer words end at theirs, and the others are centred. */
const atStations: Plan = (widths, width) => {
  const last = widths.length - 1;
  return widths.map((own, i) => (i * width) / last - own * (i === 0 ? 0 : i === last ? 1 : 0.5));
};

/** The words share the white evenly between them. */
const withEqualGaps: Plan = (widths, width) => {
  const gap = widths.reduce((white, own) => white - own, width) / (widths.length - 1);
  let next = 0;
  return widths.map((own) => (next += own + gap) - own - gap);
};

/** A word alone is centred, even if it is too wide, and claims the margins on both its sides. */
function centered(word: Stencil, width: number): Stencil {
  const margin = (width - word.x.length) / 2;
  const moved = word.aligned(X, LEFT).moved(margin, 0);
  return moved.withExtents(moved.x.widened(Math.max(margin, 0)), moved.y);
}

/** Otherwise a word that has its place at an end of the line may overlap its neighbour. */
const partsAllWords = byDialect({ '2.24': false, '2.26': true });

/** Sets words by a plan. One that would come within a word space of the last pushes the rest on. */
function spread(style: MarkupStyle, markups: Scm, plan: Plan): Stencil {
  const stencils = inReadingOrder(style, interpretMarkupList(style, markups));
  if (stencils.every(isNothing)) return Stencil.EMPTY;
  const words = stencils.map((word) =>
    word.x.isEmpty ? word.withExtents(Interval.ZERO, word.y) : word,
  );
  if (words.length === 1) return centered(words[0], lineWidthOf(style));
  const widths = words.map((word) => word.x.length);
  const starts = plan(widths, lineWidthOf(style));
  const space = style.number('word-space', 0.6);
  const keepsEnds = !partsAllWords(style.cx) && (plan === atStations || words.length === 2);
  const [first, last] = keepsEnds ? [2, words.length - 2] : [1, words.length - 1];
  let push = 0;
  return Stencil.combine(
    words.map((word, i) => {
      // A first word that reaches past the second pushes the others on by that much.
      if (i === 2 && keepsEnds) push += Math.max(0, widths[0] - starts[1] - widths[1]);
      if (i >= first && i <= last)
        push += Math.max(0, starts[i - 1] + widths[i - 1] + space - starts[i]);
      return word.moved(starts[i] + push - word.x.lo, 0);
    }),
  );
}

export const fillLine = markupCommand(
  'fill-line',
  'Spreads markups over a line: the outer ones flush, the others centred at even distances.',
  [markupListType],
  (style, markups) => spread(style, markups, atStations),
);

export const justifyLine = markupCommand(
  'justify-line',
  'Spreads markups over a line with equal gaps.',
  [markupListType],
  (style, markups) => spread(style, markups, withEqualGaps),
);

/** Vertical space counts in lines of three staff spaces, as in `\vspace`. */
function repeated(unit: Stencil, count: number, axis: number, space: number): Stencil {
  const copies = Array<Stencil>(count).fill(unit);
  return axis === X ? stackLine(copies, space) : stackStencils(copies, Y, RIGHT, 3 * space);
}

export const pattern = markupCommand(
  'pattern',
  'Repeats a markup along an axis.',
  [T.index, T.index, T.number, markupType],
  (style, count, axis, space, unit) => repeated(interpretMarkup(style, unit), count, axis, space),
);

export const fillWithPattern = markupCommand(
  'fill-with-pattern',
  'Joins two markups at the ends of a line with leaders.',
  [T.number, T.direction, markupType, markupType, markupType],
  (style, space, alignment, unit, first, last) => {
    const [leader, left, right] = [unit, first, last].map((each) => interpretMarkup(style, each));
    const wordSpace = style.number('word-space', 0.6);
    const room = Math.max(0, lineWidthOf(style) - left.x.length - right.x.length - 2 * wordSpace);
    const period = leader.x.length + space;
    const count = period > 0 ? Math.max(1, Math.floor((room + space) / period)) : 0;
    const slack = room - (count * period - space);
    const leaders = repeated(leader, count, X, space)
      .moved((slack * (1 + alignment)) / 2, 0)
      .withExtents(new Interval(0, room), Interval.ZERO);
    return stackLine([left, leaders, right], wordSpace);
  },
);
