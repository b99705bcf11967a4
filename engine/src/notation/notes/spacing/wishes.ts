import { type Direction, Interval, LEFT, RIGHT, Skyline, X, Y } from '../../../base/index.ts';
import { type Grob, LAST_COLUMN } from '../../../interpret/index.ts';
import { Spring, conditionalSkyline, touchingDistance } from '../../../layout/index.ts';
import { Pair, T, as, lookup } from '../../../scheme/index.ts';
import { columnFirstHead } from '../note-columns/index.ts';
import { isMusical } from './durations.ts';
import { barCorrection, barSpan, noteCorrection } from './optical.ts';
import { O, P } from './words.ts';

/** What the fixed part of the room after prefatory matter leaves clear, in staff spaces. */
const PREFATORY_CLEARANCE = 0.3;

/** The clef, signature or bar line of a wish's staff that lies furthest to one side in a column. */
function outermostSymbol(wish: Grob, column: Grob, side: Direction): Grob | undefined {
  let found: Grob | undefined;
  let reach = -Infinity;
  for (const item of wish.list(O.breakAligned)) {
    const form =
      item.breakStatus === column.breakStatus ? item : item.brokenCopy(column.breakStatus);
    if (!form || form.column !== column || !(form.get(P.spaceAlist) instanceof Pair)) continue;
    const extent = form.extent(column, X);
    if (extent.isEmpty || side * extent.at(side) <= reach) continue;
    found = form;
    reach = side * extent.at(side);
  }
  return found;
}

/** The outline on one side of some note columns, or of a whole non-musical column. */
function outlineOf(items: readonly Grob[], side: Direction, common: Grob | undefined): Skyline {
  if (items.length === 1) return edgeOf(items[0], side, common);
  return Skyline.merge(
    items.map((item) => edgeOf(item, side, common)),
    side,
  );
}

function edgeOf(item: Grob, side: Direction, common: Grob | undefined): Skyline {
  const edge = item.get(P.horizontalSkylines)?.at(side) ?? new Skyline(side);
  return item.rank >= 0 ? edge : edge.moved(item.pureY(common, 0, LAST_COLUMN), 0);
}

function isNoteColumn(item: Grob): boolean {
  return item.has('note-column-interface');
}

function headEnd(notes: readonly Grob[]): number {
  const last = notes.at(-1);
  const head = last && (last.get(O.rest) ?? columnFirstHead(last));
  const extent = head?.extent(head.column, X);
  return extent && !extent.isEmpty ? extent.hi : 0;
}

/** The room before a non-musical column is measured to its bar line, or else to its far side. */
function towardSymbols(ideal: number, least: number, column: Grob): number {
  const bar = column
    .list(O.elements)
    .find((item) => item.get(P.breakAlignSymbol) === 'staff-bar' && !item.extent(item, X).isEmpty);
  if (bar) return ideal - bar.extent(column, X).lo;
  return Math.max(ideal - column.extentOrPoint(column, X).hi, (ideal + least) / 2);
}

/** One voice's spring from its notes to the next column: `base`, fitted to what is really there. */
export function noteWish(wish: Grob, right: Grob, base: Spring, increment: number): Spring {
  const notes = wish.list(O.leftItems).filter(isNoteColumn);
  const musical = isMusical(right);
  const next = musical
    ? wish.list(O.rightItems).filter((item) => isNoteColumn(item) && item.column === right)
    : [];
  const common = musical ? notes[0]?.common(Y, notes).common(Y, next) : right.yParent;
  const ahead = outlineOf(musical ? next : [right], LEFT, common);
  let withArpeggios = ahead;
  for (const note of next) {
    const extra = conditionalSkyline(note, wish);
    if (extra.isEmpty) continue;
    withArpeggios = withArpeggios.merged(extra.moved(note.pureY(common, 0, LAST_COLUMN), 0));
  }
  const padding = right.get(P.skylineVerticalPadding);
  const least = Math.max(0, outlineOf(notes, RIGHT, common).distance(withArpeggios, padding));
  let ideal = base.ideal - increment + headEnd(notes);
  if (!musical && !ahead.isEmpty && wish.get(P.spaceToBarline)) {
    ideal = towardSymbols(ideal, least, right);
  }
  const bar = musical ? Interval.EMPTY : barSpan(outermostSymbol(wish, right, LEFT));
  ideal += noteCorrection(wish, [notes, next], bar, increment);
  return base.resized(Math.max(0, ideal), least);
}

/** Where the part that never shrinks ends, and where the next note would like to be. */
function roomAfter(symbol: Grob, column: Grob): { fixed: number; ideal: number; gives: boolean } {
  const spaces = symbol.get(P.spaceAlist);
  const midLine = column.breakStatus === 0 ? lookup(spaces, 'next-note') : undefined;
  const rule = midLine ?? lookup(spaces, 'first-note');
  const { lo, hi } = symbol.extent(column, X);
  const kind = rule instanceof Pair ? as(T.symbol, rule.car) : undefined;
  const amount = (rule instanceof Pair ? as(T.number, rule.cdr) : undefined) ?? 1;
  const gives = !kind?.endsWith('shrink-space');
  const atLeast = Math.max(hi, lo + amount);
  switch (kind) {
    case 'fixed-space':
      return { fixed: hi + amount, ideal: hi + amount, gives };
    case 'semi-fixed-space':
    case 'semi-shrink-space':
      return { fixed: hi + amount / 2, ideal: hi + amount, gives };
    case 'minimum-space':
      return { fixed: hi, ideal: atLeast, gives };
    case 'minimum-fixed-space':
      return { fixed: atLeast, ideal: atLeast, gives };
    default:
      return { fixed: hi, ideal: hi + amount, gives };
  }
}

/** One staff's spring from its clef, signature or bar line to the notes that follow. */
export function staffWish(wish: Grob, right: Grob, extra: number): Spring {
  const { column } = wish;
  const symbol = column && outermostSymbol(wish, column, RIGHT);
  if (!column || !symbol) return new Spring(1, 1, 1, 1);
  const room = roomAfter(symbol, column);
  // A staff with nothing in the next column has no say in the room for its stems.
  const optical = wish.list(O.rightItems).includes(right)
    ? barCorrection(wish, barSpan(symbol), right)
    : 0;
  const least = Math.max(0, touchingDistance(column, right));
  const fixed = Math.max(room.fixed + optical, least + PREFATORY_CLEARANCE);
  const ideal = Math.max(room.ideal + extra + optical, fixed);
  const stretch = room.gives ? Math.max(0, room.ideal - room.fixed) : 0;
  return new Spring(ideal, least, stretch, ideal - fixed);
}
