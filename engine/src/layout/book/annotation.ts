import { CENTER, Y } from '../../base/index.ts';
import {
  type Color,
  type MarkupStyle,
  Stencil,
  interpretMarkup,
  lineStencil,
  polygonStencil,
  stackLines,
  whitedOut,
} from '../../drawing/index.ts';
import type { PageFormat } from '../pages/page-format.ts';
import type { FlexibleSpace } from '../vertical/flexible-space.ts';
import { pageStyle } from './fields.ts';
import type { PlacedRow, SetPage } from './page-setter.ts';

const BETWEEN_ROWS: Color = [0.1, 0.3, 0.8, 1];
const WITHIN_SYSTEM: Color = [0, 0.5, 0.2, 1];
const MARGINS: Color = [0.8, 0.2, 0.1, 1];
/** In staff spaces. */
const ARROW = { length: 0.7, halfWidth: 0.22, shaft: 0.1 };
const LABEL = { gap: 0.5, lineSkip: 1.3, fontSize: -5 };

/** A vertical arrow between two depths, with its length and its name beside it. */
function measure(
  style: MarkupStyle,
  from: number,
  to: number,
  name: string,
  space: FlexibleSpace = {},
): Stencil {
  const head = (tip: number, back: number): Stencil =>
    polygonStencil(
      [
        { x: 0, y: -tip },
        { x: -ARROW.halfWidth, y: -tip - back },
        { x: ARROW.halfWidth, y: -tip - back },
      ],
      0,
    );
  const back = Math.min(ARROW.length, (to - from) / 2);
  const { basic, minimum, padding } = space;
  const extra = Object.keys(space).length > 0 ? to - from - (minimum ?? 0) : undefined;
  const figures = { 'basic-dist': basic, 'min-dist': minimum, padding, 'extra dist': extra };
  const wishes = Object.entries(figures).flatMap(([part, value]) =>
    value === undefined ? [] : `${part} ${value.toFixed(2)}`,
  );
  const lines = [`${(to - from).toFixed(2)} ${name}`, wishes.join(', ')];
  const label = stackLines(
    lines.map((line) => whitedOut(interpretMarkup(style, line), 'box', 0, 0)),
    LABEL.lineSkip,
  );
  return Stencil.combine([
    lineStencil({ x: 0, y: -from }, { x: 0, y: -to }, ARROW.shaft),
    head(from, back),
    head(to, -back),
    label.aligned(Y, CENTER).moved(LABEL.gap, -(from + to) / 2),
  ]);
}

function measureLines(style: MarkupStyle, { system, depth }: PlacedRow): Stencil[] {
  const lines = system?.lines ?? [];
  return lines
    .slice(1)
    .map(({ y, spaceAbove }, i) => measure(style, depth - lines[i].y, depth - y, '', spaceAbove));
}

/** Arrows that show a page's distances and the settings behind them, placed as its rows are. */
export function annotateSpacing(format: PageFormat, { rows, height }: SetPage): Stencil[] {
  const { cx, paper } = format;
  const style = pageStyle(cx, paper).with({ 'font-size': LABEL.fontSize });
  const ends = [0, ...rows.map((row) => row.depth - row.staves.lo)];
  const starts = [...rows.map((row) => row.depth - row.staves.hi), height];
  const names = [...rows.map((row) => row.spacing), 'last-bottom'];
  const margins = [
    measure(style, -paper.number('top-margin'), 0, 'top-margin'),
    measure(style, height, height + paper.number('bottom-margin'), 'bottom-margin'),
  ];
  const sheet = [-paper.number('top-margin'), height + paper.number('bottom-margin')] as const;
  const inkEnd = Math.max(0, ...rows.map(({ depth, stencil }) => depth - stencil.y.lo));
  const spaces = names.map((name, i) =>
    measure(style, ends[i], starts[i], `${name}-spacing`, format.space(name)),
  );
  const third = paper.number('line-width') / 3;
  return [
    Stencil.combine(margins).colored(MARGINS),
    measure(style, ...sheet, 'paper-height')
      .colored(MARGINS)
      .moved(-1, 0),
    measure(style, inkEnd, height, 'space left')
      .colored(MARGINS)
      .moved(third / 2, 0),
    Stencil.combine(spaces).colored(BETWEEN_ROWS).moved(third, 0),
    Stencil.combine(rows.flatMap((row) => measureLines(style, row)))
      .colored(WITHIN_SYSTEM)
      .moved(2 * third, 0),
  ];
}
