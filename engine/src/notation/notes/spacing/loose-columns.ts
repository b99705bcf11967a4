// A clef in one staff should not disturb the even notes of another. So some columns get no springs:
// they float, and are set close before the column that they lead to once that has its place.
import { X, firstOf } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { addRod, isBreakable, linksOf } from '../../../layout/index.ts';
import { type Scale, isMusical, scaleOf, whenOf } from './durations.ts';
import { staffWish } from './staff-wish.ts';
import { roomAfterNotes, roomAfterSymbols, stepOf } from './timed-room.ts';
import { noteWish } from './voice-wish.ts';
import { O, P } from './words.ts';

/** A column, between the columns next to it, and between those of its own voices and staves. */
interface Situation {
  readonly column: Grob;
  readonly before: Grob;
  readonly after: Grob;
  readonly ownLeft: Grob | undefined;
  readonly ownRight: Grob | undefined;
  readonly floatsGraces: boolean;
}

function isMooring(column: Grob | undefined): boolean {
  return column !== undefined && (isMusical(column) || isBreakable(column));
}

const floats = firstOf<Situation, boolean>(
  {
    'a file may hold a column fast': ({ column }) =>
      column.get(P.allowLooseSpacing) ? undefined : false,

    'in strict spacing, grace notes take no room from the main notes': ({ column, floatsGraces }) =>
      (floatsGraces && whenOf(column).isGrace) || undefined,

    'all other notes are held by their time': ({ column }) =>
      isMusical(column) ? false : undefined,

    'symbols float only between notes or places for a break': ({ ownLeft, ownRight }) =>
      isMooring(ownLeft) && isMooring(ownRight) ? undefined : false,

    'symbols that no other staff has notes around are simply spaced': (at) =>
      at.ownLeft === at.before && at.ownRight === at.after && at.column.extent(at.column, X).length
        ? false
        : undefined,

    'a bar line belongs to all staves': ({ column }) =>
      column
        .get(O.breakAlignment)
        ?.list(O.elements)
        .some((each) => each.get(P.breakAlignSymbol) === 'staff-bar' && each.extent(each, X).length)
        ? false
        : undefined,
  },
  true,
);

/** The nearest column that a wish leads to. */
function targetOf(wish: Grob): Grob | undefined {
  let nearest: Grob | undefined;
  for (const { column } of wish.list(O.rightItems)) {
    if (column && (!nearest || column.rank < nearest.rank)) nearest = column;
  }
  return nearest;
}

/** A column's own neighbours are the last from which a wish comes, and the first to which one goes. */
function noteNeighbors(column: Grob): void {
  for (const wish of column.list(O.spacingWishes)) {
    for (const item of wish.list(O.rightItems)) item.column?.set(O.leftNeighbor, column);
    const target = targetOf(wish);
    const known = column.get(O.rightNeighbor);
    if (target && (!known || target.rank < known.rank)) column.set(O.rightNeighbor, target);
  }
}

/** How near two columns can come, for the voices and staves that go straight from one to the other. */
function tightest(left: Grob, right: Grob, scale: Scale): number {
  let least = 0;
  for (const wish of left.list(O.spacingWishes)) {
    if (targetOf(wish) !== right) continue;
    const spring = wish.has('note-spacing-interface')
      ? noteWish(wish, right, roomAfterNotes(stepOf(left, right, scale)), scale.increment)
      : staffWish(wish, right, 0);
    least = Math.max(least, spring.least);
  }
  return least;
}

/** Takes a column out of the springs; it will be set just before `right`. */
export function loosen(column: Grob, left: Grob, right: Grob, scale: Scale): void {
  linksOf(column).loose = {
    left,
    right,
    springTo: (next) => {
      const run = column.get(O.graceSpacing);
      const step = stepOf(column, next, run ? scaleOf(run) : scale);
      return isMusical(column) && isMusical(next) ? roomAfterNotes(step) : roomAfterSymbols(step);
    },
  };
}

/** The columns that get springs. Each of the others leaves a rod that keeps room for it. */
export function withoutLoose(
  columns: readonly Grob[],
  scale: Scale,
  floatsGraces: boolean,
): Grob[] {
  columns.forEach(noteNeighbors);
  return columns.filter((column, i) => {
    const before = columns[i - 1];
    const after = columns[i + 1];
    if (!before || !after) return true;
    const ownLeft = column.get(O.leftNeighbor);
    const ownRight = column.get(O.rightNeighbor);
    if (!floats({ column, before, after, ownLeft, ownRight, floatsGraces })) return true;
    // A line may end here, or a label cite the place: then the column must be in the row.
    if (isBreakable(column)) column.set(P.maybeLoose, true);
    if (isBreakable(column) || column.get(P.labels)) return true;
    const [left, right] = [ownLeft ?? before, ownRight ?? after];
    loosen(column, left, right, scale);
    addRod(left, right, tightest(left, column, scale) + tightest(column, right, scale));
    return false;
  });
}
