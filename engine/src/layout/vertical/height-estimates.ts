import { type Interval, RIGHT, UP } from '../../base/index.ts';
import { type Grob, GrobTable, O, P, type Sheet, askWhole } from '../../interpret/index.ts';
import { isBreakable } from '../index.ts';
import type { LineShape } from '../lines/measures.ts';
import { BarHeights } from './bar-heights.ts';
import { outsideStaffPadding } from './outside-staff.ts';
import type { LineRange } from './ranks.ts';

function breakRanks(sheet: Sheet): readonly number[] {
  const last = sheet.columns.length - 1;
  return sheet.columns
    .filter((column, i) => i === 0 || i === last || isBreakable(column))
    .map((column) => column.rank);
}

/** An item that is unseen in mid-line is dead, but lives on in its copies at the breaks. */
function liveForm(grob: Grob): Grob | undefined {
  if (grob.isLive) return grob;
  return grob.pieces.length > 0 ? grob.pieces.find((piece) => piece.isLive) : undefined;
}

/** An item on a bar line is seen as it would start a line; at the very end, as it ends one. */
function formInBar(grob: Grob, rank: number, bar: number, ranks: readonly number[]): Grob {
  if (grob.pieces.length === 0) return grob;
  if (bar + 2 === ranks.length && rank === ranks[bar + 1]) return grob.pieces[0];
  return !grob.isSpanner && rank === ranks[bar] ? grob.pieces[1] : grob;
}

/** A row of dynamics ends with its last hairpin, which may stop at the bar line before its note. */
function ranksOf(grob: Grob): Interval {
  const { ranks } = grob;
  const members = grob.isSpanner && grob.has('axis-group-interface') ? grob.list(O.elements) : [];
  const end = members.reduce((last, member) => Math.max(last, member.ranks.hi), -Infinity);
  return end >= ranks.lo && end < ranks.hi ? ranks.withEnd(RIGHT, end) : ranks;
}

/** What runs from staff to staff has no height before the staves are placed. */
function addToBars(group: Grob, grob: Grob, heights: BarHeights, isOutside: boolean): void {
  const live = liveForm(grob);
  if (!live) return;
  const ranks = ranksOf(live);
  const [first, end] = heights.barsOf(ranks);
  for (let bar = first; bar < end; bar++) {
    group.sheet.counters.heightSteps++;
    const form = formInBar(grob, ranks.lo, bar, heights.ranks);
    if (!form.isLive || form.get(P.crossStaff)) continue;
    const height = form.pureHeight(group, heights.ranks[bar], heights.ranks[bar + 1]);
    if (height.isEmpty) continue;
    const outside = isOutside
      ? { side: form.known(P.direction) || UP, padding: outsideStaffPadding(form) }
      : undefined;
    heights.add(bar, { ranks, height, outside });
  }
}

function measureBars(group: Grob, heights: BarHeights): void {
  const isSystem = group.has('system-interface');
  const outside: Grob[] = [];
  for (const grob of group.list(O.elements)) {
    if (grob.breakStatus !== 0 || (isSystem && grob.has('axis-group-interface'))) continue;
    if (liveForm(grob)?.get(P.outsideStaffPriority) !== undefined) outside.push(grob);
    else addToBars(group, grob, heights, false);
  }
  for (const grob of outside) addToBars(group, grob, heights, true);
}

const BAR_HEIGHTS = new GrobTable<BarHeights>();

function barHeightsOf(group: Grob): BarHeights {
  const known = BAR_HEIGHTS.get(group);
  if (known) return known;
  const heights = BAR_HEIGHTS.set(group, new BarHeights(group.sheet.use(breakRanks)));
  measureBars(group, heights);
  return heights;
}

function knownShape(group: Grob, start: number, end: number): LineShape | undefined {
  return BAR_HEIGHTS.get(group)?.shapeOf({ start, end }, group.sheet.counters);
}

/**
 * The height of a group's own elements on a line, relative to the group. A piece takes the estimate
 * of its whole, or makes its own if breaking has needed none.
 */
export function estimateShape(group: Grob, range: LineRange): LineShape {
  const known = group.copiedFrom && askWhole(knownShape, group, range.start, range.end);
  return known ?? barHeightsOf(group).shapeOf(range, group.sheet.counters);
}
