import { DOWN, type Direction, Interval, X } from '../../../base/index.ts';
import { type Grob, LAST_COLUMN, O } from '../../../interpret/index.ts';
import { penWidth, staffSpace } from '../../../layout/index.ts';
import { columnAccidentals } from '../note-columns/index.ts';
import {
  headPositions,
  isInvisibleStem,
  isNormalStem,
  stemDirection,
  supportHead,
} from '../stems/index.ts';
import { P } from './words.ts';

/** The overlap of two stems that earns the whole correction. */
const FULL_OVERLAP = 7;

function overlapShare(a: Interval, b: Interval): number {
  return Math.min(1, a.intersection(b).length / FULL_OVERLAP);
}

function pureSpan(grob: Grob): Interval {
  return grob.pureHeight(grob, 0, LAST_COLUMN);
}

/** The height, in staff spaces, of a bar line that the eye takes for a stem. */
export function barSpan(item: Grob | undefined): Interval {
  if (!item?.has('bar-line-interface') || !/^[|.]/u.test(item.get(P.glyphName) ?? '')) {
    return Interval.EMPTY;
  }
  return pureSpan(item).scaled(1 / staffSpace(item));
}

/** The stems on one side of a gap; heights are in staff positions. */
interface Stems {
  readonly stem: Grob;
  readonly direction: Direction;
  readonly span: Interval;
  readonly heads: Interval;
}

/** Nothing unless all the note columns have visible stems that point one way. */
function stemsOf(columns: readonly Grob[]): Stems | undefined {
  let found: Stems | undefined;
  for (const column of columns) {
    const stem = column.get(O.stem);
    if (!stem?.isLive || isInvisibleStem(stem)) return undefined;
    const direction = stemDirection(stem);
    if (found && found.direction !== direction) return undefined;
    const heads = headPositions(stem).union(found?.heads ?? Interval.EMPTY);
    found = { stem, direction, heads, span: pureSpan(stem).scaled(2 / staffSpace(stem)) };
  }
  return found;
}

function hasFlag(column: Grob): boolean {
  const stem = column.get(O.stem);
  return stem !== undefined && (stem.get(P.durationLog) ?? 0) > 2 && !stem.get(O.beam);
}

/** Under a kneed beam the stems, rather than the heads, should look evenly spaced. */
function kneeCorrection(wish: Grob, { stem, direction }: Stems, increment: number): number {
  const head = supportHead(stem);
  const width = head ? head.extent(head.column, X).hi - penWidth(stem) : increment;
  return -direction * width * (wish.get(P.kneeSpacingCorrection) ?? 0);
}

/** With stems alike, a leap upward looks narrow and one downward wide. */
function leapCorrection(wish: Grob, left: Interval, right: Interval): number {
  const correction = wish.get(P.sameDirectionCorrection) ?? 0;
  // A stemlet has no head.
  if (left.isEmpty || right.isEmpty) return -correction;
  if (right.lo - left.hi > 1) return correction;
  return left.lo - right.hi > 1 ? -correction : 0;
}

/** What to add between two notes, or a note and a bar line, for the gap to look even. */
export function noteCorrection(
  wish: Grob,
  notes: readonly [left: readonly Grob[], right: readonly Grob[]],
  bar: Interval,
  increment: number,
): number {
  const left = notes[0].some(hasFlag) ? undefined : stemsOf(notes[0]);
  if (!left) return 0;
  const facing = left.direction * (wish.get(P.stemSpacingCorrection) ?? 0);
  if (!bar.isEmpty) return (facing * overlapShare(left.span, bar.scaled(2))) / 2;
  const right = stemsOf(notes[1]);
  if (!right) return 0;
  if (left.direction === right.direction) {
    return notes[1].some(columnAccidentals) ? 0 : leapCorrection(wish, left.heads, right.heads);
  }
  const beam = left.stem.get(O.beam);
  if (beam && beam === right.stem.get(O.beam)) return kneeCorrection(wish, right, increment);
  return facing * overlapShare(left.span, right.span);
}

/** A downward stem just after a bar line needs more room. */
export function barCorrection(wish: Grob, bar: Interval, column: Grob): number {
  if (bar.isEmpty) return 0;
  let share = 0;
  for (const item of column.list(O.elements)) {
    const stem = item.has('note-column-interface') ? item.get(O.stem) : undefined;
    if (stem && isNormalStem(stem) && stemDirection(stem) === DOWN) {
      share = Math.max(share, overlapShare(pureSpan(stem), bar));
    }
  }
  return share * (wish.get(P.stemSpacingCorrection) ?? 0);
}
