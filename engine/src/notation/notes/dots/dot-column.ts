import { RIGHT, X, Y } from '../../../base/index.ts';
import {
  type Grob,
  type GrobType,
  action,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  addElement,
  addSupport,
  groupWidth,
  isOnLine,
  pureStaffPosition,
  staffSpace,
  xParentPositioning,
} from '../../../layout/index.ts';
import { headPositions } from '../stems/index.ts';
import { leftEdgeOf } from './clearance.ts';
import { type DotWish, stackDots } from './stacking.ts';
import { O, P } from './words.ts';

export function addDottedHead(column: Grob, head: Grob): void {
  const dots = head.get(O.dot);
  if (!dots) return;
  addSupport(column, head);
  column.add(O.dots, dots);
  dots.set(P.XOffset, xParentPositioning);
  dots.set(P.YOffset, xParentPositioning);
  addElement(column, dots);
}

function headOf(dots: Grob): Grob {
  return dots.yParent ?? dots;
}

function headPosition(dots: Grob): number {
  return Math.round(pureStaffPosition(headOf(dots)));
}

/**
 * A cluster has more heads than spaces. It shows as many dots as there are spaces in its height and
 * `chord-dots-limit` positions more: those of its middle heads, and of two the lower.
 */
function surplusOf(sorted: readonly Grob[], limit: number): Grob[] {
  const stems = sorted.map((dots) => headOf(dots).get(O.stem));
  return [...new Set(stems)].flatMap((stem) => {
    const own = sorted.filter((_, i) => stems[i] === stem);
    const heads = stem && headPositions(stem);
    if (!heads || heads.isEmpty) return [];
    const spaces = 1 + Math.floor((Math.trunc(heads.length) + limit) / 2);
    return own.toSpliced(Math.max(0, own.length - spaces) >> 1, spaces);
  });
}

function wishOf(dots: Grob): DotWish {
  const isNote = headOf(dots).has('note-head-interface');
  return {
    position: headPosition(dots) + dots.number(P.staffPosition),
    direction: isNote ? dots.number(P.direction) : 0,
    avoidsLines: dots.get(P.style) !== 'kievan',
  };
}

function placeDots(column: Grob): void {
  // Resolving a collision may remove dots, or add supports.
  for (const dots of column.list(O.dots).slice()) {
    const collision = headOf(dots).xParent?.xParent;
    if (collision?.has('note-collision-interface')) collision.get(P.positioningDone);
  }
  const isLive = (dots: Grob): boolean => dots.isLive;
  const sorted = column.list(O.dots).filter(isLive);
  sorted.sort((a, b) => headPosition(a) - headPosition(b));
  const limit = column.get(P.chordDotsLimit);
  if (limit !== undefined && sorted.length > 1) {
    for (const dots of surplusOf(sorted, limit)) dots.suicide();
  }
  const all = sorted.filter(isLive);
  if (all.length === 0) return;

  const places = stackDots(
    all.map(wishOf),
    (position) => isOnLine(all[0], position),
    column.cx.counters,
  );
  all.forEach((dots, i) => {
    dots.translate(Y, ((places[i] - headPosition(dots)) * staffSpace(dots)) / 2);
  });
  const [owners, beside] = [all.map(headOf), column.list(O.sideSupportElements)];
  const frame = column.common(X, [...beside, ...owners]);
  const x = leftEdgeOf({ frame, owners, places, beside }) + column.number(P.padding);
  column.translate(X, x - column.relative(frame, X));
}

function widestDot(column: Grob): number {
  const widths = column.list(O.dots).map((dots) => dots.get(P.dotStencil)?.x.length ?? 0);
  return Math.max(0, ...widths);
}

export const DOT_COLUMN: GrobType = defineGrob({
  name: 'DotColumn',
  description: 'Lines up the dots of one moment, each in a space of its own.',
  kind: 'item',
  interfaces: ['axis-group-interface', 'dot-column-interface'],
  defaults: () => ({
    axes: [X],
    chordDotsLimit: 3,
    direction: RIGHT,
    padding: pureCallback('dot-column-interface::pad-by-one-dot-width', P.padding, widestDot),
    positioningDone: action('ly:dot-column::calc-positioning-done', placeDots),
    XExtent: groupWidth,
  }),
});
