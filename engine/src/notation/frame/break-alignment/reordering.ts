import { type Context, P, applyOperation, contextChange, push } from '../../../interpret/index.ts';
import { inContext, musicFunction } from '../../../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  as,
  listFrom,
  optional,
  sym,
  toArray,
} from '../../../scheme/index.ts';
import { BreakAlignment } from './grobs.ts';

export interface Reordering {
  readonly symbol: string;
  readonly anchor: string;
  readonly isAfter: boolean;
  /** Whether it holds at the end, in the middle and at the start of a line. If not given, at all. */
  readonly places?: readonly Scm[];
}

function reordered(order: Scm, { symbol, anchor, isAfter }: Reordering): Scm {
  const others = toArray(order).filter((each) => each !== sym(symbol));
  const index = others.indexOf(sym(anchor));
  return index < 0 ? order : listFrom(others.toSpliced(index + Number(isAfter), 0, sym(symbol)));
}

/** From now on, one kind of sign stands next to another. */
export function reorderSigns(context: Context, change: Reordering): void {
  const score = context.interpretation.score ?? context;
  const present = score.overrides.defaultsOf(BreakAlignment)[P.breakAlignOrders.id] as Scm;
  const orders = as(T.vector, present)?.map((order, i) =>
    change.places?.[i] === false ? order : reordered(order, change),
  );
  if (orders) applyOperation(score, push(BreakAlignment.name, P.breakAlignOrders, orders));
}

export const breakAlignInsert: Definition = musicFunction(
  'breakAlignInsert',
  'Moves one kind of sign, such as the clef, `before` or `after` another.',
  [optional(T.vector), T.symbol, T.symbol, T.symbol],
  (cx, places, symbol, side, anchor) => {
    const isKnown = side === 'before' || side === 'after';
    if (!isKnown)
      cx.diagnostics.warning(`expected \`before' or \`after', found \`${side}'`, cx.location);
    const reorder = contextChange('breakAlignInsert', (context) => {
      if (isKnown) reorderSigns(context, { symbol, anchor, isAfter: side === 'after', places });
    });
    return inContext('Score', reorder);
  },
);
