import { LEFT, RIGHT, X } from '../../base/index.ts';
import { type Callback, type Grob, O, P, action } from '../../interpret/index.ts';
import { isBreakable } from '../placement/break-visibility.ts';
import type { Spring } from './spring.ts';

export interface Rod {
  readonly to: ColumnLinks;
  distance: number;
}

/** A column that takes no part in spacing, and is set between two others afterwards. */
export interface Looseness {
  readonly left: Grob;
  readonly right: Grob;
  springTo(next: Grob): Spring;
}

const NONE: readonly never[] = [];

/** What ties one column, or one broken copy of it, to those on its right. */
export class ColumnLinks {
  /** Most have one or two of each. They are replaced as they grow, as a push makes room for many. */
  springs: readonly { readonly to: ColumnLinks; readonly spring: Spring }[] = NONE;
  /** The latest first. Each stretches what those before it have left, so their order shows. */
  rods: readonly Rod[] = NONE;
  loose: Looseness | undefined = undefined;

  constructor(readonly column: Grob) {}

  springTo(other: ColumnLinks): Spring | undefined {
    for (const { to, spring } of this.springs) if (to === other) return spring;
    return undefined;
  }
}

function allLinks(): Map<Grob, ColumnLinks> {
  return new Map();
}

export function linksOf(column: Grob): ColumnLinks {
  const all = column.sheet.use(allLinks);
  let links = all.get(column);
  if (!links) all.set(column, (links = new ColumnLinks(column)));
  return links;
}

export function addSpring(left: Grob, right: Grob, spring: Spring): void {
  const links = linksOf(left);
  links.springs = links.springs.toSpliced(0, 0, { to: linksOf(right), spring });
}

export function springBetween(left: Grob, right: Grob): Spring | undefined {
  return linksOf(left).springTo(linksOf(right));
}

/** Keeps the reference points of two items at least this far apart. */
export function addRod(left: Grob | undefined, right: Grob | undefined, distance: number): void {
  const from = left?.column;
  const until = right?.column;
  if (!left || !right || !from || !until || from.rank >= until.rank) return;
  const between = distance + left.relative(from, X) - right.relative(until, X);
  if (!(between > 0) || between === Infinity) return;
  const links = linksOf(from);
  const known = links.rods.find(({ to }) => to.column === until);
  if (known) known.distance = Math.max(known.distance, between);
  else links.rods = links.rods.toSpliced(0, 0, { to: linksOf(until), distance: between });
}

/** Whether anything stands in a column or ends at it. The others are left out of spacing. */
export function isUsed(column: Grob): boolean {
  return (
    column.list(O.elements).length > 0 ||
    column.list(O.boundedByMe).length > 0 ||
    isBreakable(column) ||
    column.get(P.used) === true ||
    column.get(P.labels) !== undefined
  );
}

/** The columns strictly between two items at which a line may be broken. */
export function breakableBetween(left: Grob, right: Grob): Grob[] {
  const first = (left.column?.rank ?? Infinity) + 1;
  return left.sheet.columns.slice(first, right.column?.rank ?? 0).filter(isBreakable);
}

/** Gives a spanner its `minimum-length`, whole and on each side of any line break. */
export const setSpacingRods: Callback<boolean> = action('ly:spanner::set-spacing-rods', (grob) => {
  const left = grob.bound(LEFT);
  const right = grob.bound(RIGHT);
  const length = grob.get(P.minimumLength);
  const afterBreak = grob.get(P.minimumLengthAfterBreak) ?? length;
  if (!left || !right || afterBreak === undefined) return;
  const breaks = breakableBetween(left, right);
  addRod(left, breaks[0]?.brokenCopy(LEFT), length ?? 0);
  addRod(breaks.at(-1)?.brokenCopy(RIGHT), right, afterBreak);
  addRod(left, right, length ?? 0);
  addRod(left, right.brokenCopy(LEFT), length ?? 0);
});
