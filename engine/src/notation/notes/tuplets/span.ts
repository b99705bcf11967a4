import { type Direction, Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { boundWidth, isShownBeyond } from '../../../layout/index.ts';
import { Pair } from '../../../scheme/index.ts';
import { columnDirection } from '../note-columns/index.ts';
import { isNormalStem } from '../stems/index.ts';
import { P } from './words.ts';

const DEFAULT_OVERSHOOT = interval(-0.5, 0);
/** Between a full-length bracket and what follows it, in staff spaces. */
const DEFAULT_FULL_LENGTH_PADDING = 1;

/** The one beam that holds both the first and the last stem of the tuplet. */
export function parallelBeam(bracket: Grob): Grob | undefined {
  const columns = bracket.list(O.noteColumns);
  const last = columns.at(-1);
  if (!last || bracket.bound(RIGHT)?.column !== last.column) return undefined;
  const beam = columns[0].get(O.stem)?.get(O.beam);
  return beam === last.get(O.stem)?.get(O.beam) ? beam : undefined;
}

/** A beam over just the notes of the tuplet shows its extent as well as a bracket would. */
export function isBracketVisible(bracket: Grob): boolean {
  const stated = bracket.get(P.bracketVisibility);
  if (typeof stated === 'boolean') return stated;
  const columns = bracket.list(O.noteColumns);
  const beam = parallelBeam(bracket);
  if (!beam) return bracket.bound(LEFT)?.column !== bracket.bound(RIGHT)?.column;
  if (bracket.get(P.visibleOverNoteHeads) && beam.get(P.direction) !== bracket.get(P.direction)) {
    return true;
  }
  const stems = beam.list(O.stems);
  const isAsLong =
    stems[0] === columns[0].get(O.stem) && stems.at(-1) === columns.at(-1)?.get(O.stem);
  return !isAsLong && stated === undefined;
}

/** Whether the bracket goes on in the system before, and in the one after. */
export function connections(bracket: Grob): Pair {
  const [end, wholeEnd] = [bracket, bracket.original].map((each) =>
    each?.bound(RIGHT)?.column?.get(P.when),
  );
  const hasEmptyTail = end !== undefined && (wholeEnd?.equals(end) ?? false);
  return new Pair(isShownBeyond(bracket, LEFT), isShownBeyond(bracket, RIGHT) && !hasEmptyTail);
}

/** The piece of a full-length bracket that falls after a line break, with no note under it. */
export function isEmptyTail(bracket: Grob): boolean {
  const left = bracket.bound(LEFT);
  if (!left?.breakStatus) return false;
  const end = bracket.bound(RIGHT)?.column?.get(P.when);
  return end !== undefined && (left.column?.get(P.when)?.equals(end) ?? false);
}

export function isConnected(bracket: Grob, side: Direction): boolean {
  const sides = bracket.get(P.connectToNeighbor);
  return (side < 0 ? sides?.car : sides?.cdr) === true;
}

/** A bracket on the side of the stems ends at the stems, and otherwise at the heads. */
export function boundItem(bracket: Grob, side: Direction): Grob {
  const bound = bracket.bound(side) ?? bracket;
  const stem = bound.has('note-column-interface') ? bound.get(O.stem) : undefined;
  const isStemSide =
    stem && isNormalStem(stem) && columnDirection(bound) === bracket.get(P.direction);
  return isStemSide && stem.get(P.stencil) && !bracket.get(P.spanAllNoteHeads) ? stem : bound;
}

function fullLengthEnd(bracket: Grob, bound: Grob, frame: Grob, start: number): number {
  const end = bracket.get(P.fullLengthToExtent)
    ? bound.extentOrPoint(frame, X).lo
    : bound.relative(frame, X);
  const padding = bracket.get(P.fullLengthPadding) ?? DEFAULT_FULL_LENGTH_PADDING;
  return Math.max(end, start) - (bound.breakStatus ? 0 : padding);
}

/** The ends of the bracket, from its left bound. */
export function bracketXPositions(bracket: Grob): Interval {
  const [left, right] = [boundItem(bracket, LEFT), boundItem(bracket, RIGHT)];
  const frame = bracket.common(X, [left, right]);
  const overshoot = bracket.get(P.breakOvershoot) ?? DEFAULT_OVERSHOOT;
  const first = boundWidth(left, frame);
  const start = isConnected(bracket, LEFT) ? first.hi - overshoot.lo : first.lo;
  let end = boundWidth(right, frame).hi;
  if (isConnected(bracket, RIGHT)) end += overshoot.hi;
  else if (right.column !== bracket.list(O.noteColumns).at(-1)?.column) {
    end = fullLengthEnd(bracket, right, frame, start);
  }
  return new Interval(start, end).shifted(-(bracket.bound(LEFT)?.relative(frame, X) ?? 0));
}
