import { X } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { addRod, isBreakable, linksOf } from '../../../layout/index.ts';
import { DurationScale, isMusical, whenOf } from './durations.ts';
import { staffWish } from './staff-wish.ts';
import { noteWish } from './voice-wish.ts';
import { O, P } from './words.ts';

/** The nearest column that a wish leads to. */
function targetOf(wish: Grob): Grob | undefined {
  let nearest: Grob | undefined;
  for (const { column } of wish.list(O.rightItems)) {
    if (column && (!nearest || column.rank < nearest.rank)) nearest = column;
  }
  return nearest;
}

/** Links each column to the nearest ones on its left and right that share a voice or staff. */
function linkNeighbors(columns: readonly Grob[]): void {
  for (const left of columns) {
    for (const wish of left.list(O.spacingWishes)) {
      for (const { column: right } of wish.list(O.rightItems)) {
        if (!right) continue;
        if (right.rank < (left.get(O.rightNeighbor)?.rank ?? Infinity)) {
          left.set(O.rightNeighbor, right);
        }
        right.set(O.leftNeighbor, left);
      }
    }
  }
}

function hasBarLine(column: Grob): boolean {
  const groups = column.get(O.breakAlignment)?.list(O.elements) ?? [];
  return groups.some(
    (group) => group.get(P.breakAlignSymbol) === 'staff-bar' && group.extent(group, X).length > 0,
  );
}

/** A clef between two notes of one staff is loose if other staves have notes in between. */
function isLoose(column: Grob, before: Grob, after: Grob, floatsGraces: boolean): boolean {
  if (!column.get(P.allowLooseSpacing)) return false;
  if (floatsGraces && whenOf(column).isGrace) return true;
  const left = column.get(O.leftNeighbor);
  const right = column.get(O.rightNeighbor);
  if (isMusical(column) || !left || !right) return false;
  if (left === before && right === after && column.extent(column, X).length > 0) return false;
  const isAnchor = (each: Grob): boolean => isMusical(each) || isBreakable(each);
  return isAnchor(left) && isAnchor(right) && !hasBarLine(column);
}

function leastBetween(left: Grob, right: Grob, scale: DurationScale): number {
  const wishes = left.list(O.spacingWishes).filter((wish) => targetOf(wish) === right);
  const leasts = wishes.map((wish) =>
    wish.has('note-spacing-interface')
      ? noteWish(wish, right, scale.noteSpring(left, right), scale.increment).least
      : staffWish(wish, right, 0).least,
  );
  return Math.max(0, ...leasts);
}

/** Takes a column out of the springs; it will be set just before `right`. */
export function loosen(column: Grob, left: Grob, right: Grob, scale: DurationScale): void {
  linksOf(column).loose = {
    left,
    right,
    springTo: (next) => {
      const graces = column.get(O.graceSpacing);
      const own = graces ? new DurationScale(graces) : scale;
      const areNotes = isMusical(column) && isMusical(next);
      return areNotes ? own.noteSpring(column, next) : own.plainSpring(column, next);
    },
  };
}

/** The columns that get springs. The others leave a rod that keeps room for them. */
export function withoutLoose(
  columns: readonly Grob[],
  scale: DurationScale,
  floatsGraces: boolean,
): Grob[] {
  linkNeighbors(columns);
  return columns.filter((column, i) => {
    const before = columns[i - 1];
    const after = columns[i + 1];
    if (!before || !after || !isLoose(column, before, after, floatsGraces)) return true;
    if (isBreakable(column)) column.set(P.maybeLoose, true);
    if (isBreakable(column) || column.get(P.labels)) return true;
    const left = column.get(O.leftNeighbor) ?? before;
    const right = column.get(O.rightNeighbor) ?? after;
    loosen(column, left, right, scale);
    addRod(left, right, leastBetween(left, column, scale) + leastBetween(column, right, scale));
    return false;
  });
}
