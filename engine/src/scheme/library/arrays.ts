// Arrays of any rank. One of rank 1 whose indexes start at 0 is a vector.
import type { Compilation } from '../../base/index.ts';
import { changing } from '../changes.ts';
import { isEqual } from '../equality.ts';
import { outOfRange, wrongCount } from '../errors.ts';
import { list, listFrom, toArray } from '../lists.ts';
import type { Definition } from '../module.ts';
import { predicate, primitive, variadic } from '../primitive.ts';
import { printValue } from '../printer.ts';
import { T, type Type, as, unionType } from '../type.ts';
import type { SchemeObject, Scm } from '../values.ts';
import { generate } from './pairs.ts';

interface Dimension {
  readonly first: number;
  readonly length: number;
}

class Grid implements SchemeObject {
  constructor(
    readonly dimensions: readonly Dimension[],
    /** The last index runs fastest. */
    readonly cells: Scm[],
  ) {}

  placeOf(indexes: readonly number[]): number | undefined {
    if (indexes.length !== this.dimensions.length) throw wrongCount('an array');
    let place = 0;
    for (const [i, { first, length }] of this.dimensions.entries()) {
      if (indexes[i] < first || indexes[i] >= first + length) return undefined;
      place = place * length + indexes[i] - first;
    }
    return place;
  }

  nested(depth: number = 0, start: number = 0): Scm {
    const dimension = this.dimensions.at(depth);
    if (!dimension) return this.cells[start];
    const { length } = dimension;
    return listFrom(Array.from({ length }, (_, i) => this.nested(depth + 1, start * length + i)));
  }

  describe(isQuoted: boolean): string {
    const { dimensions } = this;
    const bounds = dimensions.some(({ first }) => first !== 0)
      ? dimensions.map(({ first }) => `@${first}`)
      : [];
    return `#${dimensions.length}${bounds.join('')}${printValue(this.nested(), isQuoted)}`;
  }

  isEqual(other: Scm): boolean {
    return (
      other instanceof Grid &&
      isEqual(shapeOf(this), shapeOf(other)) &&
      isEqual(this.cells, other.cells)
    );
  }
}

const ARRAY: Type<Grid> = {
  name: 'array?',
  description: 'array',
  test: (value) => value instanceof Grid || Array.isArray(value),
  decode: (value) =>
    Array.isArray(value) ? new Grid([{ first: 0, length: value.length }], value) : (value as Grid),
  encode: (grid) =>
    grid.dimensions.length === 1 && grid.dimensions[0].first === 0 ? grid.cells : grid,
};

function shapeOf({ dimensions }: Grid): Scm {
  return listFrom(dimensions.map(({ first, length }) => list(first, first + length - 1)));
}

/** A length, or a list of the first and the last index. */
function dimensionOf(bound: Scm): Dimension {
  const [first, last] = as(T.numbers, bound) ?? [0, T.number.decode(bound) - 1];
  return { first, length: Math.max(0, last - first + 1) };
}

function placeIn(name: string, grid: Grid, indexes: readonly number[]): number {
  const place = grid.placeOf(indexes);
  if (place === undefined) throw outOfRange(name, listFrom(indexes));
  return place;
}

function fromNested(_cx: Compilation, rank: number, nested: Scm): Grid {
  const dimensions: Dimension[] = [];
  let cells = [nested];
  for (let depth = 0; depth < rank; depth++) {
    const rows = cells.map((row) => toArray(row));
    const length = rows.at(0)?.length ?? 0;
    if (rows.some((row) => row.length !== length)) throw outOfRange('list->array', nested);
    dimensions.push({ first: 0, length });
    cells = rows.flatMap((row) => row);
  }
  return new Grid(dimensions, cells);
}

/** The indexes of the cell at a place, counted from 0 in each dimension. */
function offsetsOf({ dimensions }: Grid, place: number): number[] {
  let rest = place;
  return dimensions
    .toReversed()
    .map(({ length }) => {
      const offset = rest % length;
      rest = (rest - offset) / length;
      return offset;
    })
    .reverse();
}

function copyInto(cx: Compilation, corner: readonly number[], source: Grid, target: Grid): void {
  source.cells.forEach((cell, place) => {
    const indexes = offsetsOf(source, place).map(
      (offset, i) => offset + (corner.at(i) ?? target.dimensions[i]?.first),
    );
    changing(cx, target.cells)[placeIn('array-copy!', target, indexes)] = cell;
  });
}

function turnedLeft(_cx: Compilation, matrix: Grid): Grid {
  if (matrix.dimensions.length !== 2) throw outOfRange('matrix-rotate-counterclockwise', matrix);
  const [rows, columns] = matrix.dimensions;
  const turned = new Grid([columns, rows], [...matrix.cells]);
  matrix.cells.forEach((cell, place) => {
    const [row, column] = offsetsOf(matrix, place);
    turned.cells[(columns.length - 1 - column) * rows.length + row] = cell;
  });
  return turned;
}

export const ARRAY_PROCEDURES: readonly Definition[] = [
  predicate(ARRAY),
  variadic(
    'make-array',
    [T.any],
    unionType('bound?', 'bound', T.index, T.numbers),
    ARRAY,
    (cx, bounds, fill) => {
      const dimensions = bounds.map(dimensionOf);
      const count = dimensions.reduce((product, { length }) => product * length, 1);
      return new Grid(
        dimensions,
        generate(cx, count, () => fill),
      );
    },
  ),
  primitive('list->array', [T.index, T.any], ARRAY, fromNested),
  primitive('array->list', [ARRAY], T.any, (_cx, grid) => grid.nested()),
  variadic(
    'array-ref',
    [ARRAY],
    T.integer,
    T.any,
    (_cx, indexes, grid) => grid.cells[placeIn('array-ref', grid, indexes)],
  ),
  variadic('array-set!', [ARRAY, T.any], T.integer, T.void, (cx, indexes, grid, value) => {
    changing(cx, grid.cells)[placeIn('array-set!', grid, indexes)] = value;
  }),
  variadic(
    'array-in-bounds?',
    [ARRAY],
    T.integer,
    T.boolean,
    (_cx, indexes, grid) => grid.placeOf(indexes) !== undefined,
  ),
  primitive(
    'array-fill!',
    [ARRAY, T.any],
    T.void,
    (cx, grid, value) => void changing(cx, grid.cells).fill(value),
  ),
  primitive('array-copy!', [ARRAY, ARRAY], T.void, (cx, source, target) =>
    copyInto(cx, [], source, target),
  ),
  variadic('array-copy/subarray!', [ARRAY, ARRAY], T.integer, T.void, copyInto),
  primitive('matrix-rotate-counterclockwise', [ARRAY], ARRAY, turnedLeft),
  primitive('array-rank', [ARRAY], T.index, (_cx, grid) => grid.dimensions.length),
  primitive('array-length', [ARRAY], T.index, (_cx, grid) => grid.dimensions.at(0)?.length ?? 0),
  primitive('array-shape', [ARRAY], T.any, (_cx, grid) => shapeOf(grid)),
  primitive('array-dimensions', [ARRAY], T.array, (_cx, { dimensions }) =>
    dimensions.map(({ first, length }) => (first === 0 ? length : list(first, first + length - 1))),
  ),
  variadic('array-for-each', [T.procedure, ARRAY], ARRAY, T.void, (cx, others, visit, grid) => {
    grid.cells.forEach((cell, i) =>
      visit.apply(cx, [cell, ...others.map(({ cells }) => cells[i] ?? false)]),
    );
  }),
  primitive('array-index-map!', [ARRAY, T.procedure], T.void, (cx, grid, make) => {
    const cells = changing(cx, grid.cells);
    cells.forEach((_, place) => {
      const indexes = offsetsOf(grid, place).map((offset, i) => offset + grid.dimensions[i].first);
      cells[place] = make.apply(cx, indexes);
    });
  }),
  variadic('array-map!', [ARRAY, T.procedure], ARRAY, T.void, (cx, sources, grid, make) => {
    const cells = changing(cx, grid.cells);
    cells.forEach(
      (_, i) =>
        (cells[i] = make.apply(
          cx,
          sources.map((source) => source.cells[i] ?? false),
        )),
    );
  }),
];
