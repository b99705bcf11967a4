import type { Point } from '../../../base/index.ts';
import {
  ANY_KEY,
  Callback,
  GROB_KEY_REGISTRY,
  type Grob,
  P,
  Transformer,
  admitGrobData,
  pieceIndex,
} from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import {
  NIL,
  Pair,
  type Scm,
  T,
  as,
  isList,
  isNumber,
  listFrom,
  toArray,
  toNumber,
  withEntry,
} from '../../../scheme/index.ts';

/** Adds numbers, pairs of numbers, or lists of pairs. A number moves both ends of a pair. */
function sum(value: Scm, offset: Scm): Scm | undefined {
  if (offset === NIL) return value;
  if (isNumber(value)) return isNumber(offset) ? toNumber(value) + toNumber(offset) : undefined;
  const pair = as(T.point, value);
  if (pair) {
    const by = isNumber(offset)
      ? { x: toNumber(offset), y: toNumber(offset) }
      : as(T.point, offset);
    return by && new Pair(pair.x + by.x, pair.y + by.y);
  }
  if (!T.points.test(value) || !T.points.test(offset)) return undefined;
  const offsets = toArray(offset);
  return listFrom(toArray(value).map((each, i) => sum(each, offsets[i] ?? NIL) ?? each));
}

/** A list that is not itself an offset for the value holds one offset for each piece. */
function offsetFor(grob: Grob, value: Scm, offsets: Scm): Scm {
  const isForPieces = isList(offsets) && !(T.points.test(value) && T.points.test(offsets));
  return isForPieces ? (toArray(offsets)[pieceIndex(grob)] ?? NIL) : offsets;
}

export function offsetter(property: string, offsets: Scm): Transformer<unknown> {
  return new Transformer('offset', ANY_KEY, (grob, beneath) => {
    const key = grob.cx.use(GROB_KEY_REGISTRY).declare(property);
    const base = beneath();
    const value = base === undefined ? NIL : key.type.encode(base);
    const moved = value === NIL ? undefined : sum(value, offsetFor(grob, value, offsets));
    if (moved !== undefined && key.type.test(moved)) return key.type.decode(moved);
    grob.warn(`the property '${property} of ${grob.name} cannot be offset`);
    return base;
  }).madeFrom(property, offsets);
}

/** Moves the control points of a slur or a tie. Heights are in the spaces of its own staff. */
export function shaper(offsets: Scm): Transformer<readonly Point[]> {
  const forPieces = T.points.test(offsets) ? [offsets] : toArray(offsets);
  return new Transformer('shape', P.controlPoints, (grob, beneath) => {
    const moves = as(T.points, forPieces[pieceIndex(grob)]) ?? [];
    const space = staffSpace(grob);
    return beneath()?.map(({ x, y }, i) => ({
      x: x + (moves[i]?.x ?? 0),
      y: y + (moves[i]?.y ?? 0) * space,
    }));
  }).madeFrom(offsets);
}

/** Gives each piece of a spanner its own value; pieces beyond the list keep theirs. */
export function perPiece(
  [property, ...path]: readonly string[],
  values: readonly Scm[],
): Transformer<unknown> {
  return new Transformer('value-for-spanner-piece', ANY_KEY, (grob, beneath) => {
    if (!grob.isSpanner) grob.warn(`${grob.name}.${property}: this grob is not a spanner`);
    const value = grob.isSpanner ? values[pieceIndex(grob)] : undefined;
    if (value === undefined) return beneath();
    if (path.length > 0) return withEntry(beneath() as Scm | undefined, path, value);
    const key = grob.cx.use(GROB_KEY_REGISTRY).declare(property);
    const data = admitGrobData(grob.cx, key, value, grob.origin);
    if (data instanceof Transformer) return data.over(key, beneath()).compute(grob);
    return data instanceof Callback ? data.compute(grob) : (data ?? undefined);
  });
}
