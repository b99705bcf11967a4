import { CENTER, DOWN, Interval, LEFT, RIGHT, X, Y } from '../../base/index.ts';
import { markupListType, markupType } from '../../music/index.ts';
import { Char, type Scm, T, listFrom } from '../../scheme/index.ts';
import {
  type MarkupCommand,
  type MarkupListCommand,
  markupCommand,
  markupListCommand,
} from '../markup/command.ts';
import { interpretMarkup, interpretMarkupList } from '../markup/interpret.ts';
import { withLeading, wrapWords } from '../markup/paragraphs.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { boxStencil } from '../shapes.ts';
import { stackLines } from '../stack.ts';
import { Stencil } from '../stencil.ts';

/** The staff spaces in one unit of `\vspace`. */
const LINE_HEIGHT = 3;

function stacked(style: MarkupStyle, lines: readonly Stencil[], direction = DOWN): Stencil {
  return stackLines(lines, style.number('baseline-skip', LINE_HEIGHT), direction);
}

export const column = markupCommand(
  'column',
  'Sets markups one below another.',
  [markupListType],
  (style, markups) => stacked(style, interpretMarkupList(style, markups)),
);

export const dirColumn = markupCommand(
  'dir-column',
  'A column that grows in the `direction`.',
  [markupListType],
  (style, markups) =>
    stacked(style, interpretMarkupList(style, markups), style.number('direction', DOWN) || DOWN),
);

function alignedColumn(keyword: string, description: string, side: number): MarkupCommand<[Scm]> {
  return markupCommand(keyword, description, [markupListType], (style, markups) => {
    const lines = interpretMarkupList(style, markups).map((line) => line.aligned(X, side));
    return stacked(style, lines).aligned(X, LEFT);
  });
}

export const leftColumn = alignedColumn('left-column', 'A column flush left.', LEFT);
export const centerColumn = alignedColumn('center-column', 'A centred column.', CENTER);
export const rightColumn = alignedColumn('right-column', 'A column flush right.', RIGHT);

export const vspace = markupCommand('vspace', 'Leaves a gap in a column.', [T.number], (_, lines) =>
  Stencil.EMPTY.withExtents(Interval.EMPTY, new Interval(0, lines * LINE_HEIGHT)),
);

export const fraction = markupCommand(
  'fraction',
  'Sets one markup over another, with a rule between.',
  [markupType, markupType],
  (style, above, below) => {
    const size = style.magnification;
    const [top, bottom] = [above, below].map((each) =>
      interpretMarkup(style, each).aligned(X, CENTER),
    );
    const rule = boxStencil(top.x.union(bottom.x), Interval.ZERO.widened(0.05 * size));
    return stackLines([top, rule, bottom], 0.6 * size, DOWN, 0.2 * size)
      .aligned(X, LEFT)
      .aligned(Y, CENTER)
      .moved(0, 0.75 * size);
  },
);

export const wordwrapInternal = markupListCommand(
  'wordwrap-internal',
  'The bare lines of a paragraph, justified or not.',
  [T.boolean, markupListType],
  (style, isJustified, words) => wrapWords(style, interpretMarkupList(style, words), isJustified),
);

export const wordwrapStringInternal = markupListCommand(
  'wordwrap-string-internal',
  'The bare lines of a string, in which blank lines part the paragraphs.',
  [T.boolean, T.string],
  (style, isJustified, text) =>
    text
      .split(/\n[\t\r ]*\n/u)
      .map((paragraph) => listFrom(paragraph.split(/[\t-\r ]+/u)))
      .flatMap((words) => wordwrapInternal.draw(style, isJustified, words)),
);

function paragraph(keyword: string, isJustified: boolean): MarkupCommand<[Scm]> {
  const description = `Sets words as a ${isJustified ? 'justified' : 'ragged'} paragraph.`;
  return markupCommand(keyword, description, [markupListType], (style, words) =>
    stacked(style, wordwrapInternal.draw(style, isJustified, words)),
  );
}

function paragraphs(keyword: string, isJustified: boolean): MarkupCommand<[string]> {
  const description = `Sets a string as ${isJustified ? 'justified' : 'ragged'} paragraphs.`;
  return markupCommand(keyword, description, [T.string], (style, text) =>
    stacked(style, wordwrapStringInternal.draw(style, isJustified, text)),
  );
}

function field(keyword: string, command: MarkupCommand<[string]>): MarkupCommand<[string]> {
  const description = `Like ${command.keyword}, for a header field.`;
  return markupCommand(keyword, description, [T.symbol], (style, name) =>
    command.draw(style, style.get(name, T.string) ?? ''),
  );
}

function paragraphLines(keyword: string, isJustified: boolean): MarkupListCommand<[Scm]> {
  const description = `The lines of a ${isJustified ? 'justified' : 'ragged'} paragraph.`;
  return markupListCommand(keyword, description, [markupListType], (style, words) =>
    withLeading(style, wordwrapInternal.draw(style, isJustified, words)),
  );
}

export const wordwrap = paragraph('wordwrap', false);
export const justify = paragraph('justify', true);
export const wordwrapString = paragraphs('wordwrap-string', false);
export const justifyString = paragraphs('justify-string', true);
export const wordwrapField = field('wordwrap-field', wordwrapString);
export const justifyField = field('justify-field', justifyString);
export const wordwrapLines = paragraphLines('wordwrap-lines', false);
export const justifiedLines = paragraphLines('justified-lines', true);

export const columnLines = markupListCommand(
  'column-lines',
  'The lines of a column, between which pages may break.',
  [markupListType],
  (style, markups) => withLeading(style, interpretMarkupList(style, markups)),
);

export const stringLines = markupListCommand(
  'string-lines',
  'Splits a string at each `split-char`.',
  [T.string],
  (style, text) => {
    const split = style.lookup('split-char');
    const lines = text.split(split instanceof Char ? String.fromCodePoint(split.code) : '\n');
    return lines.map((line) => interpretMarkup(style, line.trim()));
  },
);

export const table = markupListCommand(
  'table',
  'The rows of a table, with one alignment for each column.',
  [T.numbers, markupListType],
  (style, alignments, markups) => {
    const count = alignments.length;
    if (count === 0) return [];
    const cells = interpretMarkupList(style, markups);
    const widths = alignments.map(() => 0);
    cells.forEach(({ x }, i) => (widths[i % count] = Math.max(widths[i % count], x.length)));
    const padding = style.number('padding', 0);
    let left = 0;
    const anchors = widths.map((width, i) => {
      const anchor = new Interval(left, left + width).interpolate(alignments[i]);
      left += width + padding;
      return anchor;
    });
    const rows = Array.from({ length: Math.ceil(cells.length / count) }, (_, row) =>
      Stencil.combine(
        anchors.map((anchor, i) =>
          (cells[row * count + i] ?? Stencil.POINT).aligned(X, alignments[i]).moved(anchor, 0),
        ),
      ),
    );
    return withLeading(style, rows);
  },
);
