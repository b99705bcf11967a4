import { type Box, Interval, RIGHT, X, Y } from '../../../base/index.ts';
import {
  type Grob,
  type GrobType,
  LAST_COLUMN,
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
import { firstHead, headPositions, stemDirection } from '../stems/index.ts';
import { type DotWish, stackDots } from './stacking.ts';
import { O, P } from './words.ts';

/** A head is in the way of dots this many staff positions above and below it. */
const HEAD_REACH = 1.1;
/** In staff positions: the real length may wait for a beam. */
const NOMINAL_STEM_LENGTH = 7;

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

/** A cluster keeps only the dots that fit within `chord-dots-limit` positions of its heads. */
function dropExcessDots(sorted: readonly Grob[], limit: number): void {
  for (const stem of new Set(sorted.map((dots) => headOf(dots).get(O.stem)))) {
    const chord = stem ? headPositions(stem) : Interval.EMPTY;
    if (chord.isEmpty) continue;
    const own = sorted.filter((dots) => headOf(dots).get(O.stem) === stem);
    const room = Math.floor((Math.trunc(chord.length) + 2 + limit) / 2);
    while (own.length > room) ((own.length - room) % 2 ? own.pop() : own.shift())?.suicide();
  }
}

/** What dots must stand to the right of. Heights are in staff positions. */
function obstacles(column: Grob, common: Grob): Box[] {
  const boxes: Box[] = [];
  const stems = new Set<Grob>();
  for (const support of column.list(O.sideSupportElements)) {
    const x = support.extent(common, X);
    if (support.has('rest-interface')) boxes.push({ x, y: Interval.ALL });
    else if (support.has('stem-interface')) {
      const direction = stemDirection(support);
      const root = headPositions(support).at(-direction);
      boxes.push({ x, y: Interval.between(root, root + direction * NOMINAL_STEM_LENGTH) });
      stems.add(support);
    } else if (support.has('note-head-interface')) {
      const position = pureStaffPosition(support);
      boxes.push({ x, y: new Interval(position - HEAD_REACH, position + HEAD_REACH) });
      const stem = support.get(O.stem);
      if (stem) stems.add(stem);
    }
  }
  for (const stem of stems) {
    const flag = stem.get(O.flag);
    if (!flag?.isLive) continue;
    const height = flag.pureHeight(stem.common(Y, [flag]), 0, LAST_COLUMN);
    boxes.push({ x: flag.extent(common, X), y: height.scaled(2 / staffSpace(stem)) });
  }
  return boxes;
}

function wishOf(dots: Grob): DotWish {
  const isNote = headOf(dots).has('note-head-interface');
  return {
    position: headPosition(dots) + dots.number(P.staffPosition),
    direction: isNote ? dots.number(P.direction) : 0,
    avoidsLines: dots.get(P.style) !== 'kievan',
  };
}

/** The right edge of the chords' main heads, and of whatever is level with a dot. */
function leftLimit(
  column: Grob,
  common: Grob,
  all: readonly Grob[],
  places: readonly number[],
): number {
  let limit = -Infinity;
  for (const dots of all) {
    const stem = headOf(dots).get(O.stem);
    const main = (stem && firstHead(stem)) ?? headOf(dots);
    limit = Math.max(limit, main.extent(common, X).hi);
  }
  for (const { x, y } of obstacles(column, common)) {
    if (x.hi > limit && places.some((place) => y.contains(place))) limit = x.hi;
  }
  return limit;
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
  if (limit !== undefined && sorted.length > 1) dropExcessDots(sorted, limit);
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
  const common = column.common(X, [...column.list(O.sideSupportElements), ...all.map(headOf)]);
  const x = leftLimit(column, common, all, places) + column.number(P.padding);
  column.translate(X, x - column.relative(common, X));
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
