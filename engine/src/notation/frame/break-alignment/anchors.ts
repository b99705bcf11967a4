import { CENTER, Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../../interpret/index.ts';
import { isBreakVisible, xAlignedOnSelf } from '../../../layout/index.ts';
import { type Scm, T, as } from '../../../scheme/index.ts';
import { orderedGroups } from './positioning.ts';

/** The group of one kind of sign in a column or an alignment, if it takes any room. */
export function breakAlignGroup(holder: Grob, symbol: string): Grob | undefined {
  const alignment = holder.has('break-alignment-interface') ? holder : holder.get(O.breakAlignment);
  return alignment
    ?.list(O.elements)
    .find((group) => group.get(P.breakAlignSymbol) === symbol && !group.extent(group, X).isEmpty);
}

/**
 * The extent in its system of the first of these kinds of sign that a column has; failing that,
 * the column's place. `break-alignment` stands for all its signs together.
 */
export function breakAlignExtent(column: Grob, symbols: readonly string[]): Interval {
  const system = column.xParent;
  for (const symbol of symbols) {
    const signs =
      symbol === 'break-alignment' ? column.get(O.breakAlignment) : breakAlignGroup(column, symbol);
    const extent = signs?.extent(system, X);
    if (extent && !extent.isEmpty) return extent;
  }
  return Interval.ZERO.shifted(column.relative(system, X));
}

/** One symbol, or a list of them. */
export function symbolsOf(value: Scm | undefined): readonly string[] {
  const symbol = as(T.symbol, value);
  return symbol ? [symbol] : (as(T.symbols, value) ?? ['break-alignment']);
}

/** The room between the signs that a spanner's `spacing-pair` names, from its X parent. */
export function roomBetweenSigns(spanner: Grob): Interval {
  const pair = spanner.get(P.spacingPair);
  const left = spanner.bound(LEFT)?.column;
  const right = spanner.bound(RIGHT)?.column;
  if (!left || !right) return Interval.ZERO;
  const facing = (column: Grob, symbols: Scm | undefined): Interval =>
    breakAlignExtent(column, symbolsOf(symbols));
  const room = interval(facing(left, pair?.car).hi, facing(right, pair?.cdr).lo);
  return room.shifted(-(spanner.xParent?.relative(left.xParent, X) ?? 0));
}

export const centeredBetweenSigns: Callback<number> = callback(
  'centered-spanner-interface::calc-x-offset',
  P.XOffset,
  (spanner) => roomBetweenSigns(spanner).center + (xAlignedOnSelf.compute(spanner) ?? 0),
);

export const extentAlignedAnchor: Callback<number> = callback(
  'ly:break-aligned-interface::calc-extent-aligned-anchor',
  P.breakAlignAnchor,
  (sign) =>
    sign.extent(sign, X).or(Interval.ZERO).interpolate(sign.number(P.breakAlignAnchorAlignment)),
);

/** The side that the signs of a group agree on for their anchors, or else the centre. */
export function jointAnchorAlignment(group: Grob): number {
  const sides = Interval.around(
    group.list(O.elements).flatMap((sign) => sign.get(P.breakAlignAnchorAlignment) ?? []),
  );
  return sides.isEmpty || sides.lo * sides.hi < 0 ? CENTER : Math.sign(sides.center);
}

export function jointAnchor(group: Grob): number {
  const anchors = Interval.around(
    group.list(O.elements).flatMap((sign) => sign.get(P.breakAlignAnchor) ?? []),
  );
  return anchors.or(Interval.ZERO).interpolate(group.number(P.breakAlignAnchorAlignment));
}

/** The group that a mark stands over: the first visible one of its `break-align-symbols`. */
export function anchorGroup(mark: Grob): Grob | undefined {
  const alignment = mark.xParent;
  if (!alignment?.has('break-alignment-interface')) return undefined;
  const groups = orderedGroups(alignment);
  const wanted = (mark.get(P.breakAlignSymbols) ?? []).flatMap(
    (symbol) => groups.find((group) => group.get(P.breakAlignSymbol) === symbol) ?? [],
  );
  return (
    wanted.find((group) => isBreakVisible(group) && !group.extent(group, X).isEmpty) ?? wanted[0]
  );
}

export const offsetToAnchor: Callback<number> = callback(
  'ly:break-alignable-interface::self-align-callback',
  P.XOffset,
  (mark) => {
    const group = anchorGroup(mark);
    return group ? group.relative(mark.xParent, X) + group.number(P.breakAlignAnchor) : 0;
  },
);

export const alignedOnAnchor: Callback<number> = callback(
  'self-alignment-interface::self-aligned-on-breakable',
  P.XOffset,
  (mark) => (offsetToAnchor.compute(mark) ?? 0) + (xAlignedOnSelf.compute(mark) ?? 0),
);

export const alignmentOfAnchor: Callback<number> = callback(
  'break-alignable-interface::self-alignment-of-anchor',
  P.selfAlignmentX,
  (mark) => anchorGroup(mark)?.get(P.breakAlignAnchorAlignment) ?? CENTER,
);

export const alignmentOppositeOfAnchor: Callback<number> = callback(
  'break-alignable-interface::self-alignment-opposite-of-anchor',
  P.selfAlignmentX,
  (mark) => 0 - (alignmentOfAnchor.compute(mark) ?? CENTER),
);
