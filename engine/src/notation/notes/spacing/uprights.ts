// The upright strokes on the two sides of a gap. Their heights are in spaces of their own staff.
import { type Direction, Interval, X } from '../../../base/index.ts';
import { type Grob, LAST_COLUMN } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { Pair } from '../../../scheme/index.ts';
import { headPositions, isInvisibleStem, stemDirection } from '../stems/index.ts';
import { O, P } from './words.ts';

export interface Upright {
  readonly grob: Grob;
  /** Where the stroke stands in its symbol: 1 at the right, as an upward stem does; 0 for a bar. */
  readonly lean: Direction;
  readonly height: Interval;
  /** The staff positions of its heads. */
  readonly heads: Interval;
}

export function estimatedHeight(grob: Grob): Interval {
  return grob.pureHeight(grob, 0, LAST_COLUMN);
}

function upright(grob: Grob, lean: Direction, heads: Interval): Upright {
  const space = staffSpace(grob);
  // On a scaled staff, rounding makes a few steps just wider than one, and LilyPond spaces those as
  // leaps. The positions take the same way there and back, so that its lines are as long.
  const asMeasured = (position: number): number => (position * space) / space;
  return {
    grob,
    lean,
    heads: space === 1 ? heads : new Interval(asMeasured(heads.lo), asMeasured(heads.hi)),
    height: estimatedHeight(grob).scaled(1 / space),
  };
}

/** The stem of a voice's notes. If they have several, all must be drawn and point one way. */
export function stemUpright(notes: readonly Grob[]): Upright | undefined {
  let found: Upright | undefined;
  for (const note of notes) {
    const stem = note.get(O.stem);
    if (!stem?.isLive || isInvisibleStem(stem)) return undefined;
    const lean = stemDirection(stem);
    if (!lean || (found && found.lean !== lean)) return undefined;
    found = upright(stem, lean, headPositions(stem).union(found?.heads ?? Interval.EMPTY));
  }
  return found;
}

/** A bar line that begins with a solid stroke, which the eye takes for a stem. */
export function barUpright(symbol: Grob | undefined): Upright | undefined {
  const isSolid = symbol?.has('bar-line-interface') && /^[|.]/u.test(symbol.get(P.glyphName) ?? '');
  return symbol && isSolid ? upright(symbol, 0, Interval.EMPTY) : undefined;
}

/** The clef, signature or bar line of a wish's staff that lies furthest to one side in a column. */
export function outermostSymbol(wish: Grob, column: Grob, side: Direction): Grob | undefined {
  let found: Grob | undefined;
  let reach = -Infinity;
  for (const item of wish.list(O.breakAligned)) {
    const form =
      item.breakStatus === column.breakStatus ? item : item.brokenCopy(column.breakStatus);
    if (!form || form.column !== column || !(form.get(P.spaceAlist) instanceof Pair)) continue;
    const extent = form.extent(column, X);
    if (extent.isEmpty || side * extent.at(side) <= reach) continue;
    found = form;
    reach = side * extent.at(side);
  }
  return found;
}
