import { Interval, UP } from '../../base/index.ts';
import { type Grob, GrobTable, O, P, type Sheet } from '../../interpret/index.ts';
import { isBreakable } from '../index.ts';
import type { LineShape } from '../lines/measures.ts';
import { outsideStaffPadding } from './outside-staff.ts';
import { type LineRange, firstAtLeast } from './ranks.ts';

/** Heights by bar, or rather by stretch from one possible line break to the next. */
interface BarHeights {
  /** The columns between the bars. */
  readonly ranks: readonly number[];
  /** What stands at the start of the bar, if a line starts there. */
  readonly opening: Interval[];
  readonly body: Interval[];
}

function breakRanks(sheet: Sheet): readonly number[] {
  const last = sheet.columns.length - 1;
  return sheet.columns
    .filter((column, i) => i === 0 || i === last || isBreakable(column))
    .map((column) => column.rank);
}

/**
 * The height of a grob that has to clear the staff. The room that it needs is counted above the
 * staff on whichever side it stands, as LilyPond counts it, so that pages break where they do there.
 */
function clearOf(staff: Interval | undefined, height: Interval, grob: Grob): Interval {
  if (!staff) return height;
  const side = grob.known(P.direction) || UP;
  const overlap = side * (staff.at(side) - height.at(-side)) + outsideStaffPadding(grob);
  return overlap > 0 ? height.shifted(overlap) : height;
}

/** An item that is unseen in mid-line is dead, but lives on in its copies at the breaks. */
function liveForm(grob: Grob): Grob | undefined {
  if (grob.isLive) return grob;
  return grob.pieces.length > 0 ? grob.pieces.find((piece) => piece.isLive) : undefined;
}

function formInBar(grob: Grob, rank: number, start: number): Grob | undefined {
  const form = grob.pieces.length > 0 && !grob.isSpanner && rank === start ? grob.pieces[1] : grob;
  return form.isLive && !form.get(P.crossStaff) ? form : undefined;
}

/** Outside-staff grobs are raised above `staff`; their collisions with each other are ignored. */
function addHeights(group: Grob, grob: Grob, heights: BarHeights, staff?: BarHeights): void {
  const { ranks } = heights;
  const span = liveForm(grob)?.ranks;
  if (!span) return;
  const first = Math.max(0, firstAtLeast(ranks, span.lo) - 1);
  for (let bar = first; bar + 1 < ranks.length && ranks[bar] <= span.hi; bar++) {
    group.sheet.counters.heightSteps++;
    const start = ranks[bar];
    const isAtVeryEnd = bar + 2 === ranks.length && span.lo === ranks[bar + 1];
    const form = formInBar((isAtVeryEnd && grob.pieces[0]) || grob, span.lo, start);
    const height = form?.pureHeight(group, start, ranks[bar + 1]);
    if (!form || !height || height.isEmpty) continue;
    const { opening, body } = heights;
    if (span.lo <= start)
      opening[bar] = opening[bar].union(clearOf(staff?.opening[bar], height, form));
    if (span.hi > start) body[bar] = body[bar].union(clearOf(staff?.body[bar], height, form));
  }
}

function hasPriority(grob: Grob): boolean {
  return liveForm(grob)?.get(P.outsideStaffPriority) !== undefined;
}

function measureBars(group: Grob, heights: BarHeights): void {
  const isSystem = group.has('system-interface');
  const outside: Grob[] = [];
  for (const grob of group.list(O.elements)) {
    if (grob.breakStatus !== 0 || (isSystem && grob.has('axis-group-interface'))) continue;
    if (hasPriority(grob)) outside.push(grob);
    else addHeights(group, grob, heights);
  }
  const staff = { ...heights, opening: [...heights.opening], body: [...heights.body] };
  for (const grob of outside) addHeights(group, grob, heights, staff);
}

const BAR_HEIGHTS = new GrobTable<BarHeights>();

/** A piece takes the estimates of its whole, or makes its own if breaking has needed none. */
function barHeightsOf(group: Grob): BarHeights {
  const known = BAR_HEIGHTS.get(group.original ?? group) ?? BAR_HEIGHTS.get(group);
  if (known) return known;
  const ranks = group.sheet.use(breakRanks);
  const opening = ranks.map(() => Interval.EMPTY);
  const heights = BAR_HEIGHTS.set(group, { ranks, opening, body: opening.slice() });
  measureBars(group, heights);
  return heights;
}

/** The height of a group's own elements on a line, relative to the group. */
export function estimateShape(group: Grob, { start, end }: LineRange): LineShape {
  const heights = barHeightsOf(group);
  const { ranks } = heights;
  const first = firstAtLeast(ranks, start);
  let body = Interval.EMPTY;
  let bar = first;
  for (; ranks[bar] < end; bar++) body = body.union(heights.body[bar]);
  group.sheet.counters.heightSteps += bar - first;
  return { opening: ranks[first] === start ? heights.opening[first] : Interval.EMPTY, body };
}
