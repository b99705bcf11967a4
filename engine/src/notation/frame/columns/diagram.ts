import { X, interval, point } from '../../../base/index.ts';
import {
  type Color,
  Stencil,
  boxStencil,
  glyphStencil,
  lineStencil,
  stackLines,
} from '../../../drawing/index.ts';
import { type Callback, type Grob, P, callback } from '../../../interpret/index.ts';
import { grobMarkup, linksOf, musicFontOf } from '../../../layout/index.ts';

const SPRING_COLOR: Color = [0.2, 0.4, 1, 1];
const ROD_COLOR: Color = [1, 0.25, 0.25, 1];
// Heights in staff spaces, from the top of the system.
const POST = interval(-8, -1);
const FIRST_ARROW = -4.5;
const ARROW_STEP = 1.35;

function labelledArrow(column: Grob, length: number, color: Color): Stencil {
  const label = grobMarkup(column, length.toFixed(2).padStart(5)).aligned(X, 0);
  const head = glyphStencil(musicFontOf(column), 'arrowheads.open.01') ?? Stencil.EMPTY;
  return Stencil.combine([
    lineStencil(point(0, 0), point(length, 0), 0.1),
    head.moved(length, 0),
    label.moved(length / 2, 0.2),
  ]).colored(color);
}

/** For those who study spacing: a column's rank and moment, and its springs and rods as arrows. */
export const printColumn: Callback<Stencil> = callback(
  'ly:paper-column::print',
  P.stencil,
  (column) => {
    const { springs, rods } = linksOf(column.source);
    const isPlaced = (other: Grob): boolean =>
      other.breakStatus === 0 || (column.sheet.lines?.lineOf(other) ?? -1) >= 0;
    const arrows = [
      ...springs
        .filter(({ to }) => isPlaced(to.column))
        .map(({ spring }) => labelledArrow(column, spring.ideal, SPRING_COLOR)),
      ...rods
        .filter(({ to }) => isPlaced(to.column))
        .map(({ distance }) => labelledArrow(column, distance, ROD_COLOR)),
    ];
    const names = [`${column.rank}`, `${column.get(P.when)}`].map((text) =>
      grobMarkup(column, text),
    );
    return Stencil.combine([
      stackLines(names, 0, -1, 0.1).aligned(1, -1),
      boxStencil(interval(0, 0.02), POST),
      ...arrows.map((arrow, i) => arrow.moved(0, FIRST_ARROW - i * ARROW_STEP)),
    ]);
  },
);
