import { type Axis, CENTER, Interval, X, Y } from '../base/index.ts';
import {
  type Definition,
  type Scm,
  T,
  type Type,
  type Types,
  as,
  list,
  listFrom,
  listType,
  optional,
  primitive,
  sym,
  toArray,
} from '../scheme/index.ts';
import { arrowLine } from './arrow-line.ts';
import { WHITE, toColor } from './color.ts';
import {
  boxed,
  bracketed,
  circled,
  ellipsed,
  ovalled,
  parenthesized,
  roundBoxed,
  whitedOut,
} from './frames.ts';
import { inkExtent } from './outline-skylines.ts';
import {
  BOW_PEN,
  Pen,
  arcCurves,
  bowStencil,
  circleStencil,
  ellipseStencil,
  ovalStencil,
  tieStencil,
  tracePath,
} from './paths.ts';
import { boxStencil, lineStencil, roundStroke } from './shapes.ts';
import { stackLine, stackStencils } from './stack.ts';
import { Stencil, stencilType } from './stencil.ts';

const { number, point, interval, direction } = T;
const stencils = listType(stencilType, 'list?', 'list of stencils');
const flag: Type<boolean> = { ...T.boolean, test: () => true, decode: (value) => value !== false };
const axis: Type<Axis> = { ...T.index, decode: (value) => (value === X ? X : Y) };

export function stencilMaker<Args extends unknown[]>(
  name: string,
  parameters: Types<Args>,
  draw: NoInfer<(...args: Args) => Stencil>,
): Definition {
  return primitive<Args, Stencil>(name, parameters, stencilType, (_cx, ...args) => draw(...args));
}

function scaledPath(commands: Scm, width: number, x: number, y: number, fill: boolean): Stencil {
  return tracePath(commands, { x, y }).stencil(roundStroke(width), fill);
}

/** LilyPond's Scheme procedures that make and frame stencils. */
export const SHAPE_DEFINITIONS: readonly Definition[] = [
  stencilMaker('box-stencil', [stencilType, number, number], boxed),
  stencilMaker('rounded-box-stencil', [stencilType, number, number, number], roundBoxed),
  stencilMaker('circle-stencil', [stencilType, number, number], circled),
  stencilMaker('ellipse-stencil', [stencilType, number, number, number], ellipsed),
  stencilMaker('oval-stencil', [stencilType, number, number, number], ovalled),
  stencilMaker('bracketify-stencil', [stencilType, axis, number, number, number], bracketed),
  stencilMaker(
    'parenthesize-stencil',
    [stencilType, number, number, number, number],
    (inner, thickness, width, angularity, padding) =>
      parenthesized(inner, { thickness, width, angularity, penWidth: BOW_PEN }, padding),
  ),
  stencilMaker('centered-stencil', [stencilType], (inner) =>
    inner.aligned(X, CENTER).aligned(Y, CENTER),
  ),
  stencilMaker('flip-stencil', [axis, stencilType], (along, inner) => {
    const mirrored = along === X ? inner.scaled(-1, 1) : inner.scaled(1, -1);
    return mirrored.movedAlong(along, 2 * inner.extent(along).or(Interval.ZERO).center);
  }),
  stencilMaker('stencil-with-color', [stencilType, T.any], (inner, name) => {
    const color = toColor(name);
    return color ? inner.colored(color) : inner;
  }),
  stencilMaker(
    'stencil-whiteout',
    [stencilType, optional(T.any), optional(T.any), optional(number, 0.1)],
    (inner, style, margin, unit) => whitedOut(inner, as(T.symbol, style), as(number, margin), unit),
  ),
  stencilMaker(
    'stencil-whiteout-box',
    [stencilType, optional(number, 0), optional(number, 0), optional(T.color)],
    (inner, margin, blot, color) =>
      boxStencil(inner.x.widened(margin), inner.y.widened(margin), blot)
        .colored(toColor(color) ?? WHITE)
        .plus(inner),
  ),
  stencilMaker(
    'stencil-whiteout-outline',
    [stencilType, optional(number, 0.3), optional(T.color), optional(number), optional(number)],
    (inner, margin, color) => whitedOut(inner, 'outline', margin, 1, toColor(color)),
  ),
  primitive('stencil-true-extent', [stencilType, axis], interval, (_cx, inner, along) =>
    inkExtent(inner, along),
  ),
  stencilMaker('stack-stencil-line', [number, stencils], (space, all) => stackLine(all, space)),
  stencilMaker('stack-stencils', [axis, direction, number, stencils], (along, side, padding, all) =>
    stackStencils(all, along, side, padding),
  ),
  stencilMaker(
    'stack-stencils-padding-list',
    [axis, direction, T.numbers, stencils],
    (along, side, gaps, all) =>
      all.reduce((row, next, i) => row.beside(along, side, next, gaps[i - 1]), Stencil.EMPTY),
  ),
  stencilMaker('stack-lines', [direction, number, T.any, stencils], (side, padding, skip, all) =>
    stackStencils(all, Y, side, padding, as(number, skip)),
  ),
  stencilMaker('make-filled-box-stencil', [interval, interval], (x, y) => boxStencil(x, y)),
  stencilMaker('make-transparent-box-stencil', [interval, interval], (x, y) =>
    boxStencil(x, y).transparent(),
  ),
  stencilMaker(
    'make-line-stencil',
    [number, number, number, number, number],
    (width, x, y, toX, toY) => lineStencil({ x, y }, { x: toX, y: toY }, width),
  ),
  stencilMaker('dimension-arrows', [T.point, number], (to, size) =>
    arrowLine(to, size, true, true),
  ),
  primitive('arrow-stencil-maker', [flag, flag], T.procedure, (_cx, atStart, atEnd) =>
    primitive('arrow-stencil', [T.point, number], stencilType, (_inner, to, size) =>
      arrowLine(to, size, atStart, atEnd),
    ),
  ),
  stencilMaker('make-circle-stencil', [number, number, flag], circleStencil),
  stencilMaker('make-ellipse-stencil', [number, number, number, flag], (x, y, width, fill) =>
    ellipseStencil({ x, y }, width, fill),
  ),
  stencilMaker('make-oval-stencil', [number, number, number, flag], (x, y, width, fill) =>
    ovalStencil({ x, y }, width, fill),
  ),
  stencilMaker(
    'make-partial-ellipse-stencil',
    [number, number, number, number, number, flag, flag],
    (x, y, from, to, width, isClosed, fill) => {
      const sweep = (((to - from) % 360) + 360) % 360 || 360;
      const curves = arcCurves({ x: 0, y: 0 }, { x, y }, from, from + sweep);
      const pen = new Pen().moveTo(curves[0].p0);
      for (const { p1, p2, p3 } of curves) pen.curveTo(p1, p2, p3);
      return (isClosed ? pen.close() : pen).stencil(roundStroke(width), fill);
    },
  ),
  stencilMaker('make-path-stencil', [T.list, number, number, number, flag], scaledPath),
  stencilMaker(
    'make-connected-path-stencil',
    [T.array, number, number, number, flag, flag],
    (steps, width, x, y, isClosed, fill) => {
      const commands = steps.map((step) =>
        listFrom([sym(toArray(step).length > 2 ? 'curveto' : 'lineto')], step),
      );
      if (isClosed) commands.push(list(sym('closepath')));
      return scaledPath(listFrom(commands), width, x, y, fill);
    },
  ),
  stencilMaker(
    'make-bow-stencil',
    [point, point, number, number, number, number],
    (from, to, thickness, angularity, height, side) =>
      bowStencil(from, to, { thickness, angularity, height: height * side, penWidth: BOW_PEN }),
  ),
  stencilMaker(
    'make-tie-stencil',
    [point, point, number, number, optional(number, 0.7)],
    tieStencil,
  ),
];
