// The signs at a bar line stand in a row. Each sign says how far the next is from it, and one point
// of the row is pinned to the column.
import { Interval, LEFT, X, firstOf } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { Pair, T, as, lookup } from '../../../scheme/index.ts';

/** The signs of one kind in all staves, at their place in the row. */
interface Slot {
  readonly group: Grob;
  readonly extent: Interval;
  readonly at: number;
}

interface Row {
  readonly slots: readonly Slot[];
  readonly ink: Interval;
  readonly endsLine: boolean;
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

/** The entry of a group's `space-alist` for what follows. Of several staves, the last has the say. */
function spaceBefore(next: string, group: Grob): { kind?: string; size: number } {
  const sign = group.list(O.elements).findLast((each) => each.get(P.spaceAlist) instanceof Pair);
  const entry = lookup(sign?.get(P.spaceAlist), next);
  if (!(entry instanceof Pair)) return { size: 0 };
  return { kind: as(T.symbol, entry.car), size: as(T.number, entry.cdr) ?? 0 };
}

/**
 * From one reference point to the next. A `minimum-space` is that distance itself, unless the sign
 * is wider. Nothing stretches between signs, so any other kind is the white between them.
 */
function stride({ group, extent }: Slot, next: Grob, nextExtent: Interval): number {
  const { kind, size } = spaceBefore(next.get(P.breakAlignSymbol) ?? 'right-edge', group);
  return kind === 'minimum-space' ? Math.max(extent.hi, size) : extent.hi + size - nextExtent.lo;
}

function rowOf(alignment: Grob): Row {
  const slots: Slot[] = [];
  let ink = Interval.EMPTY;
  for (const group of orderedGroups(alignment)) {
    const extent = group.extent(group, X);
    if (extent.isEmpty) continue;
    const before = slots.at(-1);
    const at = before ? before.at + stride(before, group, extent) : 0;
    slots.push({ group, extent, at });
    ink = ink.union(extent.shifted(at));
  }
  return { slots, ink, endsLine: alignment.breakStatus === LEFT };
}

const pinOf = firstOf<Row, number>(
  {
    'a line ends with the margin of its last sign': ({ slots, ink, endsLine }) => {
      const last = endsLine ? slots.at(-1) : undefined;
      return last && ink.hi + spaceBefore('right-edge', last.group).size;
    },

    'a line starts at its left edge, whatever stands before that': ({ slots }) =>
      slots.findLast(({ group }) => group.get(P.breakAlignSymbol) === 'left-edge')?.at,

    'within a line, the row starts at its column': ({ ink }) => ink.lo,
  },
  0,
);

export function positionGroups(alignment: Grob): void {
  alignment.set(P.positioningDone, true);
  const row = rowOf(alignment);
  const pin = pinOf(row);
  for (const { group, at } of row.slots) group.translate(X, at - pin);
}
