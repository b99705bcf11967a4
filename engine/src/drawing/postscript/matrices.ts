// The operators on coordinate systems. Most work on a matrix if one is given, and else on the current one.
import type { Stencil } from '../stencil.ts';
import { Transform } from '../transform.ts';
import type { Machine, Operator, Operators } from './machine.ts';
import { Unsupported, type Value, arrayIn, numbersIn } from './objects.ts';

export function transformIn(matrix: Value | undefined, name: string): Transform {
  const [xx, yx, xy, yy, x, y] = numbersIn(matrix, name);
  if (y === undefined) throw new Unsupported(`\`${name}' without its matrix`);
  return new Transform(xx, yx, xy, yy, x, y);
}

export function matrixOf({ xx, yx, xy, yy, x, y }: Transform): number[] {
  return [xx, yx, xy, yy, x, y];
}

export function withoutShift({ xx, yx, xy, yy }: Transform): Transform {
  return new Transform(xx, yx, xy, yy, 0, 0);
}

/** First `inner`, then `outer`. */
export function concatenated(outer: Transform, inner: Transform): Transform {
  const linear = withoutShift(outer);
  const [right, up] = [linear.apply(inner.xx, inner.yx), linear.apply(inner.xy, inner.yy)];
  const origin = outer.apply(inner.x, inner.y);
  return new Transform(right.x, right.y, up.x, up.y, origin.x, origin.y);
}

export function inverted({ xx, yx, xy, yy, x, y }: Transform): Transform {
  const area = xx * yy - xy * yx;
  return new Transform(yy / area, -yx / area, -xy / area, xx / area, 0, 0).moved(-x, -y);
}

/** Any affine map is a turn, a scaling along the axes, and another turn. */
export function transformed(stencil: Stencil, { xx, yx, xy, yy, x, y }: Transform): Stencil {
  if (xy === 0 && yx === 0) return stencil.scaled(xx, yy).moved(x, y);
  const [kept, mirrored] = [Math.hypot(xx + yy, yx - xy) / 2, Math.hypot(xx - yy, yx + xy) / 2];
  const [sum, difference] = [Math.atan2(yx - xy, xx + yy), Math.atan2(yx + xy, xx - yy)];
  const turned = (inner: Stencil, twice: number): Stencil =>
    inner.rotated((twice * 90) / Math.PI, { x: 0, y: 0 });
  const scaled = turned(stencil, sum - difference).scaled(kept + mirrored, kept - mirrored);
  return turned(scaled, sum + difference).moved(x, y);
}

function filled(matrix: Value, transform: Transform, name: string): Value[] {
  arrayIn(matrix, name).splice(0, 6, ...matrixOf(transform));
  return [matrix];
}

/** Programs round points to the pixels of their device, so it is made to seem a fine one. */
const DEVICE = Transform.IDENTITY.scaled(1000, 1000);

function deviceMatrix({ canvas }: Machine): Transform {
  return concatenated(DEVICE, canvas.state.transform);
}

function givenMatrix({ stack }: Machine): Value | undefined {
  return Array.isArray(stack.at(-1)) ? stack.pop() : undefined;
}

function step(count: number, take: (from: Transform, numbers: number[]) => Transform): Operator {
  return [
    0,
    (machine, _, name) => {
      const { canvas } = machine;
      const matrix = givenMatrix(machine);
      const numbers = numbersIn(machine.take(count, name), name);
      if (matrix) return filled(matrix, take(Transform.IDENTITY, numbers), name);
      return canvas.change({ transform: take(canvas.state.transform, numbers) });
    },
  ];
}

function mapping(change: (transform: Transform) => Transform): Operator {
  return [
    0,
    (machine, _, name) => {
      const matrix = givenMatrix(machine);
      const [u, v] = numbersIn(machine.take(2, name), name);
      const transform = matrix ? transformIn(matrix, name) : deviceMatrix(machine);
      const { x, y } = change(transform).apply(u, v);
      return [x, y];
    },
  ];
}

export function matrixOperators(): Operators {
  return {
    translate: step(2, (from, [x, y]) => from.moved(x, y)),
    scale: step(2, (from, [x, y]) => from.scaled(x, y)),
    rotate: step(1, (from, [degrees]) => from.rotated(degrees)),
    transform: mapping((transform) => transform),
    dtransform: mapping(withoutShift),
    itransform: mapping(inverted),
    idtransform: mapping((transform) => withoutShift(inverted(transform))),
    matrix: [0, () => [matrixOf(Transform.IDENTITY)]],
    identmatrix: [1, (_, [matrix], name) => filled(matrix, Transform.IDENTITY, name)],
    currentmatrix: [1, (machine, [matrix], name) => filled(matrix, deviceMatrix(machine), name)],
    setmatrix: [
      1,
      ({ canvas }, [matrix], name) =>
        canvas.change({ transform: concatenated(inverted(DEVICE), transformIn(matrix, name)) }),
    ],
    concat: [
      1,
      ({ canvas }, [matrix], name) =>
        canvas.change({
          transform: concatenated(canvas.state.transform, transformIn(matrix, name)),
        }),
    ],
    concatmatrix: [
      3,
      (_, [first, then, into], name) =>
        filled(into, concatenated(transformIn(then, name), transformIn(first, name)), name),
    ],
    invertmatrix: [
      2,
      (_, [matrix, into], name) => filled(into, inverted(transformIn(matrix, name)), name),
    ],
  };
}
