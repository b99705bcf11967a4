import { type Axis, CENTER, Interval, LEFT, RIGHT, X, Y } from '../../base/index.ts';
import { type Markup, markupListType, markupType } from '../../music/index.ts';
import { T, as } from '../../scheme/index.ts';
import { type MarkupCommand, markupCommand } from '../markup/command.ts';
import { interpretMarkup, interpretMarkupList } from '../markup/interpret.ts';
import { inkExtent } from '../outline-skylines.ts';
import { boxStencil } from '../shapes.ts';
import { hasEnds } from '../stack.ts';
import { Stencil } from '../stencil.ts';

function axisOf(number: number): Axis {
  return number === X ? X : Y;
}

function aligning(keyword: string, edge: string, axis: Axis, at: number): MarkupCommand<[Markup]> {
  return markupCommand(keyword, `Aligns a markup on its ${edge}.`, [markupType], (style, inner) =>
    interpretMarkup(style, inner).aligned(axis, at),
  );
}

export const leftAlign = aligning('left-align', 'left edge', X, LEFT);
export const centerAlign = aligning('center-align', 'centre', X, CENTER);
export const rightAlign = aligning('right-align', 'right edge', X, RIGHT);
export const vcenter = aligning('vcenter', 'vertical centre', Y, CENTER);

export const halign = markupCommand(
  'halign',
  'Aligns a markup horizontally, from -1 (left) to 1 (right).',
  [T.number, markupType],
  (style, position, inner) => interpretMarkup(style, inner).aligned(X, position),
);

export const generalAlign = markupCommand(
  'general-align',
  'Aligns a markup on either axis.',
  [T.integer, T.number, markupType],
  (style, axis, position, inner) => interpretMarkup(style, inner).aligned(axisOf(axis), position),
);

export const alignOnOther = markupCommand(
  'align-on-other',
  'Aligns a markup on another that is not printed. `#f` stands for a reference point.',
  [T.index, T.booleanOrNumber, markupType, T.booleanOrNumber, markupType],
  (style, axis, otherPosition, other, position, inner) => {
    const extent = interpretMarkup(style, other).extent(axisOf(axis)).or(Interval.ZERO);
    const [there, here] = [otherPosition, position].map((each) => as(T.number, each));
    const stencil = interpretMarkup(style, inner);
    const aligned = here === undefined ? stencil : stencil.aligned(axisOf(axis), here);
    return aligned.movedAlong(axisOf(axis), there === undefined ? 0 : extent.interpolate(there));
  },
);

export const raise = markupCommand(
  'raise',
  'Moves a markup up.',
  [T.number, markupType],
  (style, distance, inner) => interpretMarkup(style, inner).moved(0, distance),
);

export const lower = markupCommand(
  'lower',
  'Moves a markup down.',
  [T.number, markupType],
  (style, distance, inner) => raise.draw(style, -distance, inner),
);

export const translate = markupCommand(
  'translate',
  'Moves a markup.',
  [T.point, markupType],
  (style, { x, y }, inner) => interpretMarkup(style, inner).moved(x, y),
);

export const translateScaled = markupCommand(
  'translate-scaled',
  'Moves a markup by a distance that grows with the font size.',
  [T.point, markupType],
  (style, { x, y }, inner) =>
    interpretMarkup(style, inner).moved(x * style.magnification, y * style.magnification),
);

export const rotate = markupCommand(
  'rotate',
  'Turns a markup about its centre.',
  [T.number, markupType],
  (style, degrees, inner) => {
    const stencil = interpretMarkup(style, inner);
    const [x, y] = [stencil.x, stencil.y].map((extent) => extent.or(Interval.ZERO).center);
    return stencil.rotated(degrees, { x, y });
  },
);

export const scale = markupCommand(
  'scale',
  'Stretches or mirrors a markup.',
  [T.point, markupType],
  (style, { x, y }, inner) => interpretMarkup(style, inner).scaled(x, y),
);

export const overlay = markupCommand(
  'overlay',
  'Prints markups over one another.',
  [markupListType],
  (style, markups) => Stencil.combine(interpretMarkupList(style, markups)),
);

export const combine = markupCommand(
  'combine',
  'Prints one markup over another.',
  [markupType, markupType],
  (style, below, above) => interpretMarkup(style, below).plus(interpretMarkup(style, above)),
);

export const putAdjacent = markupCommand(
  'put-adjacent',
  'Sets a second markup against one side of the first.',
  [T.integer, T.direction, markupType, markupType],
  (style, axis, side, first, second) =>
    interpretMarkup(style, first).beside(axisOf(axis), side, interpretMarkup(style, second)),
);

/** Claims exactly this box, in skylines too. */
function resized(stencil: Stencil, x: Interval, y: Interval): Stencil {
  return new Stencil({ kind: 'outlined', outline: boxStencil(x, y).ink, child: stencil.ink }, x, y);
}

function resizedAlong(stencil: Stencil, axis: number, extent: Interval): Stencil {
  return axis === X ? resized(stencil, extent, stencil.y) : resized(stencil, stencil.x, extent);
}

function widened(extent: Interval, amount: number): Interval {
  return hasEnds(extent) ? extent.widened(amount) : extent;
}

export const padAround = markupCommand(
  'pad-around',
  'Adds room on all sides.',
  [T.number, markupType],
  (style, amount, inner) => {
    const stencil = interpretMarkup(style, inner);
    return resized(stencil, widened(stencil.x, amount), widened(stencil.y, amount));
  },
);

export const padMarkup = markupCommand(
  'pad-markup',
  'The same as pad-around.',
  [T.number, markupType],
  padAround.draw,
);

function padding(
  keyword: string,
  where: string,
  left: number,
  right: number,
): MarkupCommand<[number, Markup]> {
  return markupCommand(
    keyword,
    `Adds room to the ${where}.`,
    [T.number, markupType],
    (style, amount, inner) => {
      const stencil = interpretMarkup(style, inner);
      const { x, y } = stencil;
      return resized(
        stencil,
        hasEnds(x) ? new Interval(x.lo - left * amount, x.hi + right * amount) : x,
        y,
      );
    },
  );
}

export const padX = padding('pad-x', 'left and right', 1, 1);
export const padXLeft = padding('pad-x-left', 'left', 1, 0);
export const padXRight = padding('pad-x-right', 'right', 0, 1);

export const padToBox = markupCommand(
  'pad-to-box',
  'Makes a markup take at least the room of a box.',
  [T.interval, T.interval, markupType],
  (style, x, y, inner) => resized(Stencil.EMPTY, x, y).plus(interpretMarkup(style, inner)),
);

export const hcenterIn = markupCommand(
  'hcenter-in',
  'Centres a markup in a given width.',
  [T.number, markupType],
  (style, width, inner) =>
    padToBox.draw(style, Interval.ZERO.widened(width / 2), Interval.ZERO, centerAlign.of(inner)),
);

export const withDimensions = markupCommand(
  'with-dimensions',
  'Gives a markup other extents.',
  [T.interval, T.interval, markupType],
  (style, x, y, inner) => resized(interpretMarkup(style, inner), x, y),
);

export const withDimension = markupCommand(
  'with-dimension',
  'Gives a markup another extent on one axis.',
  [T.integer, T.interval, markupType],
  (style, axis, extent, inner) => resizedAlong(interpretMarkup(style, inner), axis, extent),
);

export const withDimensionsFrom = markupCommand(
  'with-dimensions-from',
  'Gives a markup the extents of another.',
  [markupType, markupType],
  (style, model, inner) => {
    const { x, y } = interpretMarkup(style, model);
    return withDimensions.draw(style, x, y, inner);
  },
);

export const withDimensionFrom = markupCommand(
  'with-dimension-from',
  'Gives a markup the extent of another on one axis.',
  [T.integer, markupType, markupType],
  (style, axis, model, inner) =>
    withDimension.draw(style, axis, interpretMarkup(style, model).extent(axisOf(axis)), inner),
);

export const withOutline = markupCommand(
  'with-outline',
  'Gives a markup the extents and the skylines of another.',
  [markupType, markupType],
  (style, model, inner) => {
    const { ink, x, y } = interpretMarkup(style, model);
    const child = interpretMarkup(style, inner).ink;
    return new Stencil({ kind: 'outlined', outline: ink, child }, x, y);
  },
);

export const withTrueDimension = markupCommand(
  'with-true-dimension',
  'Gives a markup the extent of its ink on one axis.',
  [T.integer, markupType],
  (style, axis, inner) => {
    const stencil = interpretMarkup(style, inner);
    const extent = inkExtent(stencil, axisOf(axis));
    return stencil.withExtents(axis === X ? extent : stencil.x, axis === X ? stencil.y : extent);
  },
);

export const withTrueDimensions = markupCommand(
  'with-true-dimensions',
  'Gives a markup the extents of its ink.',
  [markupType],
  (style, inner) => {
    const stencil = interpretMarkup(style, inner);
    return stencil.withExtents(inkExtent(stencil, X), inkExtent(stencil, Y));
  },
);
