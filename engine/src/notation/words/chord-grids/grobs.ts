import { type Axis, Interval, LEFT, RIGHT, Rational, X, Y, point } from '../../../base/index.ts';
import { type Ink, Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  lineSpan,
  lineThickness,
  printText,
  staffSpace,
  staffSymbolOf,
  styledLine,
} from '../../../layout/index.ts';
import type { Key } from '../../../music/index.ts';
import { Pair, type Scm, T, as, toArray } from '../../../scheme/index.ts';
import { divisionTables } from './divisions.ts';
import { P } from './words.ts';

/** Shares of a measure that differ by less are the same. */
const TOLERANCE = 1e-9;

/** What one of the square's tables holds for its division. */
function entriesFor(square: Grob, table: Key<Scm>): Scm[] | undefined {
  const division = square.get(P.measureDivision) ?? [];
  for (const entry of toArray(square.get(table))) {
    if (!(entry instanceof Pair)) continue;
    const shares = as(T.numbers, entry.car);
    if (shares?.length !== division.length) continue;
    if (shares.every((share, i) => Math.abs(share - division[i]) < TOLERANCE))
      return toArray(entry.cdr);
  }
  const shares = division.map((share) => Rational.near(share).toString()).join(' ');
  square.warn(`no entry in ${table.name} for measure division (${shares})`);
  return undefined;
}

/** The width of a bar line's strokes, without its dots and other signs. */
function strokesWidth(ink: Ink | undefined): Interval {
  switch (ink?.kind) {
    case 'box':
      return ink.box.x;
    case 'move':
      return strokesWidth(ink.child).shifted(ink.x);
    case 'group':
      return ink.children.reduce(
        (width, child) => width.union(strokesWidth(child)),
        Interval.EMPTY,
      );
    default:
      return Interval.EMPTY;
  }
}

function squareWidth(square: Grob): Interval {
  const { system } = square;
  const [left, right] = [LEFT, RIGHT].map((side) => {
    const bound = square.bound(side);
    const bar = bound?.has('bar-line-interface') ? bound.get(P.stencil) : undefined;
    return (bound?.relative(system, X) ?? 0) + strokesWidth(bar?.ink).or(Interval.ZERO).at(-side);
  });
  return new Interval(left, right).shifted(-square.relative(system, X));
}

function squareHeight(square: Grob): Interval {
  const staff = staffSymbolOf(square);
  if (!staff) return Interval.ZERO;
  return lineSpan(staff)
    .scaled(staffSpace(square) / 2)
    .widened(-lineThickness(square) / 2);
}

function drawDivisions(square: Grob): Stencil | undefined {
  const lines = entriesFor(square, P.measureDivisionLinesAlist);
  const [x, y] = [square.extent(square, X), square.extent(square, Y)];
  const strokes = (lines ?? []).map((line) => {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = as(T.numbers, line) ?? [];
    const from = point(x.interpolate(x1), y.interpolate(y1));
    return styledLine(square, from, point(x.interpolate(x2), y.interpolate(y2)));
  });
  return Stencil.combine(strokes);
}

export const CHORD_SQUARE: GrobType = defineGrob({
  name: 'ChordSquare',
  description: 'One measure of a chord grid, with the lines between its chords.',
  kind: 'spanner',
  interfaces: ['chord-square-interface', 'line-interface'],
  defaults: () => {
    const { lines, places } = divisionTables('diagonal');
    return {
      measureDivisionChordPlacementAlist: places,
      measureDivisionLinesAlist: lines,
      stencil: callback('chord-square::print', P.stencil, drawDivisions),
      XExtent: callback('chord-square::width', P.XExtent, squareWidth),
      YExtent: pureCallback('chord-square::height', P.YExtent, squareHeight),
    };
  },
});

/** Centres a name on its place in the square. */
function offsetInSquare(name: Grob, axis: Axis): number {
  const square = name.parent(axis);
  if (!square?.has('chord-square-interface')) return 0;
  const places = entriesFor(square, P.measureDivisionChordPlacementAlist);
  const place = as(T.point, places?.[name.number(P.index)]) ?? point(0, 0);
  const middle = square.extent(square, axis).interpolate(axis === X ? place.x : place.y);
  return middle - name.extentOrPoint(name, axis).center;
}

export const GRID_CHORD_NAME: GrobType = defineGrob({
  name: 'GridChordName',
  description: 'The name of a chord in a chord grid.',
  kind: 'spanner',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'grid-chord-name-interface',
    'text-interface',
  ],
  defaults: () => ({
    fontFamily: 'sans',
    fontSize: 1.5,
    stencil: printText,
    wordSpace: 0,
    XOffset: callback('grid-chord-name::calc-X-offset', P.XOffset, (name) =>
      offsetInSquare(name, X),
    ),
    YOffset: callback('grid-chord-name::calc-Y-offset', P.YOffset, (name) =>
      offsetInSquare(name, Y),
    ),
  }),
});
