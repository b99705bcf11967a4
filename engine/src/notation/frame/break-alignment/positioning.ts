import { Interval, LEFT, X } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { Pair, T, as, lookup } from '../../../scheme/index.ts';

interface Space {
  /** Counted from the left sign's reference point, not from its right edge. */
  readonly isMinimum: boolean;
  readonly size: number;
}

/** The groups of an alignment, from left to right. */
export function orderedGroups(alignment: Grob): readonly Grob[] {
  const groups = alignment.list(O.elements).filter((group) => group.isLive);
  if (groups.length < 2) return groups;
  const order = as(T.symbols, alignment.get(P.breakAlignOrders)?.[alignment.breakStatus + 1]);
  if (!order) return groups;
  const place = (group: Grob): number => order.indexOf(group.get(P.breakAlignSymbol) ?? '');
  return groups.filter((group) => place(group) >= 0).toSorted((a, b) => place(a) - place(b));
}

function spaceAfter(group: Grob, next: string): Space {
  const sign = group.list(O.elements).findLast((each) => each.get(P.spaceAlist) instanceof Pair);
  const entry = lookup(sign?.get(P.spaceAlist), next);
  if (entry instanceof Pair) {
    return {
      isMinimum: as(T.symbol, entry.car) === 'minimum-space',
      size: as(T.number, entry.cdr) ?? 0,
    };
  }
  return { isMinimum: false, size: 0 };
}

/**
 * Sets the groups side by side. They end at the column at the end of a line; elsewhere they start
 * there, or have the left edge of the system there.
 */
export function positionGroups(alignment: Grob): void {
  alignment.set(P.positioningDone, true);
  const groups = orderedGroups(alignment).filter((group) => !group.extent(group, X).isEmpty);
  const offsets: number[] = [];
  let total = Interval.EMPTY;
  let leftEdge: number | undefined;
  let here = 0;
  let margin = 0;
  groups.forEach((group, i) => {
    const extent = group.extent(group, X);
    const next = groups.at(i + 1);
    const { isMinimum, size } = spaceAfter(group, next?.get(P.breakAlignSymbol) ?? 'right-edge');
    offsets.push(here);
    total = total.union(extent.shifted(here));
    if (group.get(P.breakAlignSymbol) === 'left-edge') leftEdge = here;
    if (!next) margin = size;
    else here += isMinimum ? Math.max(extent.hi, size) : extent.hi + size - next.extent(next, X).lo;
  });
  const origin = alignment.breakStatus === LEFT ? total.hi + margin : (leftEdge ?? total.lo);
  groups.forEach((group, i) => group.translate(X, offsets[i] - origin));
}
