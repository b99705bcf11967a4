import { Interval, X, Y } from '../../base/index.ts';
import { markupType } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import type { Color } from '../ink.ts';
import { markupCommand } from '../markup/command.ts';
import { interpretMarkup } from '../markup/interpret.ts';
import { lineStencil, polygonStencil } from '../shapes.ts';
import { isSpace } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { hspace } from './lines.ts';

export const absHspace = markupCommand(
  'abs-hspace',
  'Leaves a gap of some points in a line, whatever the staff size.',
  [T.number],
  (style, points) => hspace.draw(style, points * style.layout.number('pt')),
);

export const absVspace = markupCommand(
  'abs-vspace',
  'Leaves a gap of some points in a column, whatever the staff size.',
  [T.number],
  (style, points) =>
    Stencil.EMPTY.withExtents(Interval.EMPTY, new Interval(0, points * style.layout.number('pt'))),
);

const RED: Color = [1, 0, 0, 1];
/** The head's greatest share of an arrow; its half width and the shaft's width, in head lengths. */
const ARROW = { headShare: 1 / 3, headSpread: 0.35, shaft: 0.1 };

function rightwardArrow(length: number, size: number): Stencil {
  const head = Math.min(size, Math.abs(length) * ARROW.headShare);
  const neck = length - Math.sign(length) * head;
  const barbs = [-1, 1].map((side) => ({ x: neck, y: side * head * ARROW.headSpread }));
  const shaft = lineStencil({ x: 0, y: 0 }, { x: neck, y: 0 }, head * ARROW.shaft);
  return shaft.plus(polygonStencil([...barbs, { x: length, y: 0 }], 0));
}

export const annotateMoving = markupCommand(
  'annotate-moving',
  'Shows with an arrow how far a space moves what follows it.',
  [markupType],
  (style, inner) => {
    const space = interpretMarkup(style, inner);
    const axis = ([X, Y] as const).find((each) => isSpace(space, each));
    const length = axis === undefined ? 0 : space.extent(axis).hi;
    if (length === 0) return space;
    const arrow = rightwardArrow(length, style.number('size', 1))
      .rotated(axis === X ? 0 : -90, { x: 0, y: 0 })
      .colored(style.color('color') ?? RED);
    return arrow.withExtents(space.x, space.y);
  },
);
