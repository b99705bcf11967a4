import { DOWN, Interval, UP, Y, once } from '../../base/index.ts';
import { Stencil } from '../../drawing/index.ts';
import type { PageBreaker } from '../pages/breakers.ts';
import type { PageFormat } from '../pages/page-format.ts';
import { leftMarginOf } from '../paper/margins.ts';
import type { System } from '../system/draw-system.ts';
import { annotateSpacing } from './annotation.ts';
import { drawVariable, pageStyle } from './fields.ts';
import type { PlacedRow, SetPage } from './page-setter.ts';

interface PageLine {
  readonly stencil: Stencil;
  /** Where its origin is, from the left edge of the page. */
  readonly x: number;
  readonly system: System | undefined;
  readonly isBookTitle: boolean;
}

/** A finished page, which holds no grob. Its lengths are in staff spaces. */
export interface Page {
  /** Its origin is the top left corner, and y runs upward. */
  readonly stencil: Stencil;
  readonly width: number;
  readonly height: number;
  /** Millimetres to the staff space. */
  readonly scale: number;
  readonly number: number;
  /** Whether it is to be printed turned by a right angle. */
  readonly isLandscape: boolean;
  /** Its titles, lines of text and systems, each where it stands on the page. */
  readonly lines: () => readonly PageLine[];
  /** The same ink as `stencil`, with the extents of what is on the page. */
  readonly contents: () => Stencil;
  readonly leftMargin: number;
}

function separators({ cx, paper }: PageFormat, rows: readonly PlacedRow[]): Stencil[] {
  const mark = drawVariable(pageStyle(cx, paper), paper.lookup('system-separator-markup'));
  if (mark.isEmpty) return [];
  return rows.slice(1).flatMap((lower, i) => {
    const upper = rows[i];
    if (!upper.system || !lower.system) return [];
    return mark.moved(0, (upper.staves.lo - upper.depth + lower.staves.hi - lower.depth) / 2);
  });
}

/** The size of the paper: as it is set, unless the breaker cuts it to fit the music. */
function sizeOf(
  format: PageFormat,
  { traits }: PageBreaker,
  pages: readonly SetPage[],
): [number, number] {
  const { paper } = format;
  const most = (measure: (row: PlacedRow) => number): number =>
    pages.flatMap((page) => page.rows).reduce((largest, row) => Math.max(largest, measure(row)), 0);
  const width = traits.isOneLine
    ? most(({ system }) => system?.width ?? 0) +
      paper.number('left-margin') +
      paper.number('right-margin')
    : paper.number('paper-width');
  const height =
    traits.fitsHeightTo === 'ink' ? most((row) => row.stencil.y.length) : pages[0].height;
  return [width, height + paper.number('top-margin') + paper.number('bottom-margin')];
}

function drawPage(format: PageFormat, page: SetPage, width: number, height: number): Page {
  const { paper } = format;
  const { rows, header, footer, number } = page;
  const left = leftMarginOf(paper, number);
  const onPage = (stencil: Stencil): Stencil =>
    stencil.moved(left + paper.number('horizontal-shift'), -paper.number('top-margin'));
  const placed = (stencil: Stencil, { x, depth }: PlacedRow): Stencil =>
    onPage(stencil.moved(x, -depth));
  const lines = once(() =>
    rows.map((row) => ({
      stencil: placed(row.stencil, row),
      x: left + paper.number('horizontal-shift') + row.x,
      system: row.system,
      isBookTitle: row.isBookTitle ?? false,
    })),
  );
  const top = header.aligned(Y, UP).moved(left, -paper.number('top-margin'));
  const rest = [
    ...separators(format, rows).map(onPage),
    footer.aligned(Y, DOWN).moved(left, paper.number('bottom-margin') - height),
    ...(paper.flag('annotate-spacing') ? annotateSpacing(format, page).map(onPage) : []),
  ];
  const inks = rows.map((row) =>
    placed(new Stencil(row.stencil.ink, Interval.EMPTY, Interval.EMPTY), row),
  );
  const whole = Stencil.combine([top, ...inks, ...rest]);
  return {
    stencil: whole.withExtents(new Interval(0, width), new Interval(-height, 0)),
    width,
    height,
    scale: paper.number('output-scale'),
    number,
    isLandscape: paper.flag('landscape'),
    lines,
    contents: () => Stencil.combine([top, ...lines().map((line) => line.stencil), ...rest]),
    leftMargin: left,
  };
}

export function drawPages(
  format: PageFormat,
  breaker: PageBreaker,
  pages: readonly SetPage[],
): Page[] {
  if (pages.length === 0) return [];
  const [width, height] = sizeOf(format, breaker, pages);
  return pages.map((page) => drawPage(format, page, width, height));
}
