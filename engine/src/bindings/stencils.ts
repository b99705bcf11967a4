import { Interval, type Point, Skyline, X } from '../base/index.ts';
import {
  MarkupStyle,
  Stencil,
  boxStencil,
  grownPolygon,
  markup,
  polygonStencil,
  squareBracket,
  stackPair,
  stencilMaker,
  stencilSkylines,
  stencilType,
  toColor,
} from '../drawing/index.ts';
import { skylinePairType } from '../interpret/index.ts';
import { OutputDefinition } from '../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  T,
  as,
  cons,
  define,
  listFrom,
  optional,
  primitive,
  variadic,
  wrongType,
} from '../scheme/index.ts';
import { SKYLINE } from './predicates.ts';
import { expressionToInk, inkToExpression } from './stencil-expressions.ts';
import { AXIS, FLAG, orNil } from './types.ts';

const STENCIL_OR_NONE = orNil(stencilType);
const EXTENT = optional(T.interval, Interval.EMPTY);
const PADDING = optional(T.number, 0);

/** With one of the two missing, the result is the other. */
function joined(
  first: Stencil | undefined,
  second: Stencil | undefined,
  join: (a: Stencil, b: Stencil) => Stencil,
): Stencil {
  return first && second ? join(first, second) : (first ?? second ?? Stencil.EMPTY);
}

const STENCIL_BINDINGS: readonly Definition[] = [
  primitive('eps-file->stencil', [AXIS, T.number, T.string], stencilType, (cx, ...picture) =>
    markup.epsfile.draw(MarkupStyle.of(cx, new OutputDefinition('layout')), ...picture),
  ),
  define('empty-stencil', () => Stencil.EMPTY),
  define('point-stencil', () => Stencil.POINT),
  primitive(
    'ly:make-stencil',
    [T.any, EXTENT, EXTENT],
    stencilType,
    (cx, expression, x, y) => new Stencil(expressionToInk(cx, expression), x, y),
  ),
  primitive('ly:stencil-expr', [stencilType], T.any, (_cx, stencil) =>
    stencil === Stencil.EMPTY ? NIL : inkToExpression(stencil.ink),
  ),
  primitive('ly:stencil-extent', [stencilType, AXIS], T.realInterval, (_cx, stencil, axis) =>
    stencil.extent(axis),
  ),
  primitive('ly:stencil-empty?', [stencilType, optional(AXIS)], T.boolean, (_cx, stencil, axis) =>
    axis === undefined ? stencil.isEmpty : stencil.extent(axis).isEmpty,
  ),
  variadic('ly:stencil-add', [], stencilType, stencilType, (_cx, stencils) =>
    Stencil.combine(stencils),
  ),
  stencilMaker('ly:stencil-translate', [stencilType, T.point], (stencil, { x, y }) =>
    stencil.moved(x, y),
  ),
  stencilMaker(
    'ly:stencil-translate-axis',
    [stencilType, T.number, AXIS],
    (stencil, amount, axis) => stencil.movedAlong(axis, amount),
  ),
  stencilMaker('ly:stencil-aligned-to', [stencilType, AXIS, T.number], (stencil, axis, position) =>
    stencil.aligned(axis, position),
  ),
  stencilMaker('ly:stencil-scale', [stencilType, T.number, optional(T.number)], (stencil, x, y) =>
    stencil.scaled(x, y ?? x),
  ),
  stencilMaker(
    'ly:stencil-rotate',
    [stencilType, T.number, T.number, T.number],
    (stencil, degrees, x, y) =>
      stencil.rotated(degrees, {
        x: stencil.x.or(Interval.ZERO).interpolate(x),
        y: stencil.y.or(Interval.ZERO).interpolate(y),
      }),
  ),
  stencilMaker(
    'ly:stencil-rotate-absolute',
    [stencilType, T.number, T.number, T.number],
    (stencil, degrees, x, y) => stencil.rotated(degrees, { x, y }),
  ),
  stencilMaker(
    'ly:stencil-combine-at-edge',
    [STENCIL_OR_NONE, AXIS, T.direction, STENCIL_OR_NONE, PADDING],
    (first, axis, side, second, padding) =>
      joined(first, second, (a, b) => a.beside(axis, side, b, padding)),
  ),
  stencilMaker(
    'ly:stencil-stack',
    [STENCIL_OR_NONE, AXIS, T.direction, STENCIL_OR_NONE, PADDING, optional(T.number)],
    (first, axis, side, second, padding, least) =>
      joined(first, second, (a, b) => stackPair(a, axis, side, b, padding, least)),
  ),
  stencilMaker(
    'ly:stencil-outline',
    [stencilType, stencilType],
    (stencil, outline) =>
      new Stencil(
        { kind: 'outlined', outline: outline.ink, child: stencil.ink },
        outline.x,
        outline.y,
      ),
  ),
  variadic('ly:stencil-in-color', [stencilType], T.any, stencilType, (_cx, parts, stencil) => {
    const color = toColor(T.string.test(parts[0]) ? parts[0] : listFrom(parts));
    if (!color) throw wrongType('ly:stencil-in-color', 2, 'color', listFrom(parts));
    return stencil.colored(color);
  }),
  stencilMaker('ly:round-filled-box', [T.interval, T.interval, T.number], boxStencil),
  stencilMaker(
    'ly:round-polygon',
    [T.points, T.number, optional(T.number, 0), optional(FLAG, true)],
    (points, blot, extroversion, isFilled) =>
      polygonStencil(grownPolygon(points, (extroversion * blot) / 2), blot, isFilled),
  ),
  stencilMaker('ly:bracket', [AXIS, T.interval, T.number, T.number], squareBracket),
];

/** A segment is a list of four coordinates, or a pair of two points. */
function segmentEnds(segment: Scm, isAlongX: boolean): number[] {
  const flat = as(T.numbers, segment);
  const pair = flat?.length === 4 ? cons(cons(flat[0], flat[1]), cons(flat[2], flat[3])) : segment;
  const ends = pair instanceof Pair ? [pair.car, pair.cdr].map((end) => as(T.point, end)) : [];
  if (!ends[0] || !ends[1]) throw wrongType('ly:make-skyline', 1, 'pair of points', segment);
  return (ends as Point[]).flatMap(({ x, y }) => (isAlongX ? [x, y] : [y, x]));
}

/** The corners of a skyline. Where it covers nothing, it lies at infinity. */
function cornersOf({ pieces, direction }: Skyline): [along: number, across: number][] {
  const corners: [number, number][] = [];
  let reached = -Infinity;
  const gapTo = (end: number): void => {
    if (end > reached) corners.push([reached, -Infinity], [end, -Infinity]);
  };
  for (let i = 0; i < pieces.length; i += 4) {
    gapTo(pieces[i]);
    corners.push([pieces[i], pieces[i + 1]], [(reached = pieces[i + 2]), pieces[i + 3]]);
  }
  gapTo(Infinity);
  return corners.map(([along, height]) => [along, height * direction]);
}

const SKYLINE_BINDINGS: readonly Definition[] = [
  primitive(
    'ly:make-skyline',
    [T.array, AXIS, T.direction],
    SKYLINE,
    (_cx, segments, horizon, direction) =>
      Skyline.ofSegments(
        segments.flatMap((segment) => segmentEnds(segment, horizon === X)),
        direction,
      ),
  ),
  primitive(
    'ly:skylines-for-stencil',
    [stencilType, AXIS],
    skylinePairType,
    (_cx, stencil, horizon) => stencilSkylines(stencil, horizon),
  ),
  primitive('ly:skyline->points', [SKYLINE, AXIS], T.points, (_cx, skyline, horizon) =>
    cornersOf(skyline).map(([along, across]) =>
      horizon === X ? { x: along, y: across } : { x: across, y: along },
    ),
  ),
  primitive('ly:skyline-empty?', [SKYLINE], T.boolean, (_cx, skyline) => skyline.isEmpty),
  primitive('ly:skyline-height', [SKYLINE, T.number], T.real, (_cx, skyline, position) =>
    skyline.heightAt(position),
  ),
  primitive('ly:skyline-max-height', [SKYLINE], T.real, (_cx, skyline) => skyline.peak),
  primitive('ly:skyline-max-height-position', [SKYLINE], T.real, (_cx, skyline) =>
    skyline.touchingPoint(new Skyline(-skyline.direction).withFloor(0)),
  ),
  primitive('ly:skyline-merge', [SKYLINE, SKYLINE], SKYLINE, (_cx, a, b) => a.merged(b)),
  primitive('ly:skyline-pad', [SKYLINE, T.number], SKYLINE, (_cx, skyline, padding) =>
    skyline.padded(padding),
  ),
  primitive('ly:skyline-distance', [SKYLINE, SKYLINE, PADDING], T.real, (_cx, a, b, padding) =>
    a.distance(b, padding),
  ),
  primitive(
    'ly:skyline-touching-point',
    [SKYLINE, SKYLINE, PADDING],
    T.real,
    (_cx, a, b, padding) => a.touchingPoint(b, padding),
  ),
];

export const DRAWING_BINDINGS: readonly Definition[] = [...STENCIL_BINDINGS, ...SKYLINE_BINDINGS];
