import {
  Bezier,
  CENTER,
  DOWN,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  START,
  STOP,
  UP,
  X,
  Y,
} from '../base/index.ts';
import { Transform } from '../drawing/index.ts';
import {
  type Definition,
  NUMBER,
  Pair,
  Procedure,
  type Scm,
  T,
  type Type,
  add,
  alias,
  as,
  compareNumbers,
  cons,
  define,
  divide,
  instanceType,
  isNumber,
  multiply,
  optional,
  predicate,
  primitive,
  subtract,
  toNumber,
  unionType,
  variadic,
  wrongType,
} from '../scheme/index.ts';
import { AXIS } from './types.ts';

const RADIANS_PER_DEGREE = Math.PI / 180;
const CONSTANTS: Readonly<Record<string, number>> = {
  X,
  Y,
  LEFT,
  RIGHT,
  UP,
  DOWN,
  CENTER,
  START,
  STOP,
  PI: Math.PI,
  'TWO-PI': 2 * Math.PI,
  'PI-OVER-TWO': Math.PI / 2,
  'THREE-PI-OVER-TWO': 1.5 * Math.PI,
  'PI-OVER-180': RADIANS_PER_DEGREE,
  'INFINITY-INT': 1_000_000,
};

/** A pair of numbers that keeps their exactness. */
const PAIR: Type<Pair> = {
  ...T.pair,
  name: T.interval.name,
  description: T.interval.description,
  test: T.interval.test,
};
const AMOUNT = unionType('number-or-pair?', 'number or pair of numbers', NUMBER, PAIR);
const CURVE: Type<Bezier> = {
  name: T.points.name,
  description: 'list of four points',
  test: (value) => as(T.points, value)?.length === 4,
  decode: (value) => new Bezier(...(T.points.decode(value) as [Point, Point, Point, Point])),
  encode: (curve) => T.points.encode(curve.points),
};

/** A number stands for a pair of itself. */
function pairwise(name: string, combine: (a: Scm, b: Scm) => Scm): Definition {
  return primitive(name, [PAIR, AMOUNT], PAIR, (_cx, { car, cdr }, amount) =>
    amount instanceof Pair
      ? cons(combine(car, amount.car), combine(cdr, amount.cdr))
      : cons(combine(car, amount), combine(cdr, amount)),
  );
}

function ofPair(name: string, compute: (lo: Scm, hi: Scm) => Scm): Definition {
  return primitive(name, [PAIR], T.any, (_cx, { car, cdr }) => compute(car, cdr));
}

function ofNumber(name: string, compute: (value: number) => number): Definition {
  return primitive(name, [T.number], T.number, (_cx, value) => compute(value));
}

function cyclic(value: number, cycle: number): number {
  return value - cycle * Math.floor(value / cycle);
}

function vectorOf(first: Scm, second: number | undefined): Point {
  return as(T.point, first) ?? { x: toNumber(first), y: second ?? 0 };
}

/** Whole quarter turns come out exact. */
function unitVector(degrees: number): Point {
  const tidy = (value: number): number => (degrees % 90 === 0 ? Math.round(value) + 0 : value);
  return {
    x: tidy(Math.cos(degrees * RADIANS_PER_DEGREE)),
    y: tidy(Math.sin(degrees * RADIANS_PER_DEGREE)),
  };
}

function degreesOf({ x, y }: Point): number {
  return Math.atan2(y, x) / RADIANS_PER_DEGREE;
}

const INTERVAL_BINDINGS: readonly Definition[] = [
  define('empty-interval', () => T.interval.encode(Interval.EMPTY)),
  ...['interval-start', 'coord-x'].map((name) => alias(name, 'car')),
  ...['interval-end', 'coord-y'].map((name) => alias(name, 'cdr')),
  ofPair('interval-length', (lo, hi) => (compareNumbers(lo, hi) > 0 ? 0 : subtract(hi, lo))),
  ofPair('interval-center', (lo, hi) => (compareNumbers(lo, hi) > 0 ? 0 : divide(add(lo, hi), 2))),
  ofPair('interval-empty?', (lo, hi) => compareNumbers(lo, hi) > 0),
  ofPair(
    'interval-sane?',
    (lo, hi) => Number.isFinite(toNumber(lo) + toNumber(hi)) && compareNumbers(lo, hi) <= 0,
  ),
  ofPair('reverse-interval', (lo, hi) => cons(hi, lo)),
  ofPair('offset-flip-y', (x, y) => cons(x, subtract(0, y))),
  primitive('symmetric-interval', [NUMBER], PAIR, (_cx, half) => cons(subtract(0, half), half)),
  primitive('ordered-cons', [NUMBER, NUMBER], PAIR, (_cx, a, b) =>
    compareNumbers(a, b) > 0 ? cons(b, a) : cons(a, b),
  ),
  primitive('interval-widen', [PAIR, NUMBER], PAIR, (_cx, { car, cdr }, amount) =>
    cons(subtract(car, amount), add(cdr, amount)),
  ),
  primitive('interval-bound', [PAIR, T.direction], NUMBER, (_cx, { car, cdr }, side) =>
    side > 0 ? cdr : car,
  ),
  primitive('index-cell', [T.pair, T.direction], T.any, (_cx, { car, cdr }, side) =>
    side > 0 ? cdr : car,
  ),
  primitive('coord-axis', [PAIR, AXIS], NUMBER, (_cx, { car, cdr }, axis) =>
    axis === X ? car : cdr,
  ),
  primitive('interval-index', [T.interval, T.number], T.number, (_cx, range, position) =>
    range.interpolate(position),
  ),
  primitive('interval-union', [T.interval, T.interval], T.interval, (_cx, a, b) => a.union(b)),
  primitive('interval-intersection', [T.interval, T.interval], T.interval, (_cx, a, b) =>
    a.intersection(b),
  ),
  primitive('interval-contains?', [T.interval, T.number], T.boolean, (_cx, range, value) =>
    range.contains(value),
  ),
  primitive('add-point', [T.interval, T.number], T.interval, (_cx, range, value) =>
    range.including(value),
  ),
  ...['interval-scale', 'coord-scale', 'offset-scale'].map((name) => pairwise(name, multiply)),
  ...['interval-translate', 'coord-translate', 'offset-add'].map((name) => pairwise(name, add)),
];

const VECTOR_BINDINGS: readonly Definition[] = [
  primitive('other-axis', [AXIS], T.index, (_cx, axis) => 1 - axis),
  ofNumber('sign', (value) => Math.sign(value) + 0),
  ofNumber('degrees->radians', (degrees) => degrees * RADIANS_PER_DEGREE),
  ofNumber('angle-0-360', (degrees) => cyclic(degrees, 360)),
  ofNumber('angle-0-2pi', (radians) => cyclic(radians, 2 * Math.PI)),
  primitive('cyclic-base-value', [T.number, T.number], T.number, (_cx, value, cycle) =>
    cyclic(value, cycle),
  ),
  variadic('average', [NUMBER], NUMBER, NUMBER, (_cx, rest, first) =>
    divide(rest.reduce(add, first), rest.length + 1),
  ),
  primitive('ly:angle', [AMOUNT, optional(T.number)], T.real, (_cx, x, y) =>
    degreesOf(vectorOf(x, y)),
  ),
  primitive('ly:length', [AMOUNT, optional(T.number)], T.real, (_cx, x, y) =>
    Math.hypot(vectorOf(x, y).x, vectorOf(x, y).y),
  ),
  primitive('ly:directed', [AMOUNT, optional(AMOUNT, 1)], T.realPoint, (_cx, direction, size) => {
    const unit = unitVector(
      isNumber(direction) ? toNumber(direction) : degreesOf(vectorOf(direction, 0)),
    );
    const scale = vectorOf(size, as(T.number, size));
    return { x: unit.x * scale.x, y: unit.y * scale.y };
  }),
  primitive('polar->rectangular', [T.number, T.number], T.point, (_cx, radius, degrees) =>
    Transform.IDENTITY.rotated(degrees).apply(radius, 0),
  ),
  primitive('coord-rotate', [T.point, T.number], T.realPoint, (_cx, { x, y }, radians) =>
    Transform.IDENTITY.rotated(radians / RADIANS_PER_DEGREE).apply(x, y),
  ),
  primitive('coord-rotated', [T.point, AMOUNT], T.point, (_cx, { x, y }, direction) =>
    Transform.IDENTITY.rotated(as(T.number, direction) ?? degreesOf(vectorOf(direction, 0))).apply(
      x,
      y,
    ),
  ),
  primitive('ly:bezier-extent', [CURVE, AXIS], T.realInterval, (_cx, curve, axis) =>
    curve.extent(axis),
  ),
  primitive('ly:bezier-extract', [CURVE, T.number, T.number], CURVE, (_cx, curve, from, to) =>
    curve.slice(from, to),
  ),
];

/** A transform is called on a point, or on another transform that is to act first. */
class SchemeTransform extends Procedure {
  readonly name: string = 'transform';

  constructor(readonly map: Transform) {
    super();
  }

  apply(_cx: unknown, [operand = false]: readonly Scm[]): Scm {
    const { xx, yx, xy, yy } = this.map;
    if (operand instanceof SchemeTransform) {
      const inner = operand.map;
      const linear = new Transform(xx, yx, xy, yy, 0, 0);
      const [u, v, origin] = [
        linear.apply(inner.xx, inner.yx),
        linear.apply(inner.xy, inner.yy),
        this.map.apply(inner.x, inner.y),
      ];
      return new SchemeTransform(new Transform(u.x, u.y, v.x, v.y, origin.x, origin.y));
    }
    const point = as(T.point, operand);
    if (!point) throw wrongType(this.name, 1, 'point or transform', operand);
    return T.realPoint.encode(this.map.apply(point.x, point.y));
  }
}

const TRANSFORM = instanceType('ly:transform?', 'coordinate transform', SchemeTransform);

const TRANSFORM_BINDINGS: readonly Definition[] = [
  predicate(TRANSFORM),
  variadic(
    'ly:make-transform',
    [],
    T.number,
    TRANSFORM,
    (_cx, [xx = 1, yx = 0, xy = 0, yy = 1, x = 0, y = 0]) =>
      new SchemeTransform(new Transform(xx, yx, xy, yy, x, y)),
  ),
  primitive(
    'ly:make-translation',
    [AMOUNT, optional(T.number)],
    TRANSFORM,
    (_cx, first, second) => {
      const { x, y } = vectorOf(first, second);
      return new SchemeTransform(Transform.IDENTITY.moved(x, y));
    },
  ),
  primitive('ly:make-scaling', [AMOUNT, optional(T.number)], TRANSFORM, (_cx, first, second) => {
    const { x, y } = vectorOf(first, second ?? as(T.number, first));
    return new SchemeTransform(Transform.IDENTITY.scaled(x, y));
  }),
  primitive(
    'ly:make-rotation',
    [T.number, optional(T.point)],
    TRANSFORM,
    (_cx, degrees, center) => new SchemeTransform(Transform.IDENTITY.rotated(degrees, center)),
  ),
  primitive('ly:transform->list', [TRANSFORM], T.numbers, (_cx, { map }) => [
    map.xx,
    map.yx,
    map.xy,
    map.yy,
    map.x,
    map.y,
  ]),
];

export const GEOMETRY_BINDINGS: readonly Definition[] = [
  ...Object.entries(CONSTANTS).map(([name, value]) => define(name, () => value)),
  ...INTERVAL_BINDINGS,
  ...VECTOR_BINDINGS,
  ...TRANSFORM_BINDINGS,
];
