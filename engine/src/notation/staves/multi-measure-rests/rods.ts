import { LEFT, RIGHT } from '../../../base/index.ts';
import { type Callback, type Grob, action } from '../../../interpret/index.ts';
import { addRod, touchingDistance } from '../../../layout/index.ts';
import { measureLengthOf, restSymbol } from './symbol.ts';
import { P } from './words.ts';

/** The room for a silent measure of a whole note, in staff spaces. Each doubling adds one. */
const ROOM_FOR_WHOLE = 5;

/** Keeps the measure wide enough for a symbol, wherever the lines break. */
function makeRoom(spanner: Grob, width: number): void {
  const left = spanner.bound(LEFT)?.column;
  const right = spanner.bound(RIGHT)?.column;
  if (!left || !right) return;
  const forLength = ROOM_FOR_WHOLE + Math.log2(measureLengthOf(spanner).main.toNumber());
  const forCount = spanner.number(P.spaceIncrement) * Math.log2(spanner.get(P.measureCount) || 1);
  const room = width + Math.max(0, forLength) + forCount + 2 * spanner.number(P.boundPadding);
  const least = spanner.number(P.minimumLength);
  for (const from of [left, left.brokenCopy(RIGHT)]) {
    for (const to of [right, right.brokenCopy(LEFT)]) {
      if (from && to)
        addRod(from, to, Math.max(least, Math.max(0, touchingDistance(from, to)) + room));
    }
  }
}

export const measureRods: Callback<boolean> = action(
  'ly:multi-measure-rest::set-spacing-rods',
  (rest) => makeRoom(rest, rest.get(P.measureCount) ? restSymbol(rest, 0).x.length : 0),
);

export const textRods: Callback<boolean> = action('ly:multi-measure-rest::set-text-rods', (text) =>
  makeRoom(text, text.get(P.stencil)?.x.length ?? 0),
);
