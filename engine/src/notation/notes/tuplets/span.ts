// A bracket shows which notes belong to a tuplet. These rules say whether one is needed for that, and
// where it starts and ends.
import {
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  X,
  byDialect,
  firstOf,
  interval,
} from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { boundWidth, isShownBeyond } from '../../../layout/index.ts';
import { Pair } from '../../../scheme/index.ts';
import { columnDirection } from '../note-columns/index.ts';
import { isNormalStem } from '../stems/index.ts';
import { P } from './words.ts';

const DEFAULT_OVERSHOOT = interval(-0.5, 0);
/** Between a full-length bracket and what follows it, in staff spaces. */
const DEFAULT_FULL_LENGTH_PADDING = 1;

/** The one beam that holds both the first and the last stem of a tuplet that is not broken. */
export function parallelBeam(bracket: Grob): Grob | undefined {
  const columns = bracket.list(O.noteColumns);
  const last = columns.at(-1);
  if (!last || bracket.bound(RIGHT)?.column !== last.column) return undefined;
  if (bracket.bound(LEFT)?.breakStatus) return undefined;
  const beam = columns[0].get(O.stem)?.get(O.beam);
  return beam === last.get(O.stem)?.get(O.beam) ? beam : undefined;
}

/** Whether it starts and ends at one moment. */
function isInstant(bracket: Grob): boolean {
  const [start, end] = SIDES.map((side) => bracket.bound(side)?.column?.get(P.when));
  return end !== undefined && (start?.equals(end) ?? false);
}

/** Whether the last note of a tuplet has a bracket when it is alone on its line. */
const bracketsLoneEnd = byDialect({ '2.24': false, '2.26': true });

function isOneNote(bracket: Grob): boolean {
  if (!bracketsLoneEnd(bracket.cx)) return isInstant(bracket);
  return bracket.bound(LEFT)?.column === bracket.bound(RIGHT)?.column;
}

interface Need {
  readonly bracket: Grob;
  readonly beam: Grob | undefined;
  readonly stated: unknown;
}

const isNeeded = firstOf<Need, boolean>(
  {
    'a file may ask for a bracket, or forbid it': ({ stated }) =>
      typeof stated === 'boolean' ? stated : undefined,

    'notes that no one beam joins need one, unless there is but one note': ({ bracket, beam }) =>
      beam ? undefined : !isOneNote(bracket),

    'a beam on the far side of the heads does not do, if the file says so': ({ bracket, beam }) =>
      (bracket.get(P.visibleOverNoteHeads) &&
        beam?.get(P.direction) !== bracket.get(P.direction)) ||
      undefined,

    'with `if-no-beam`, any other beam does': ({ stated }) =>
      stated === undefined ? undefined : false,

    'a beam that starts and ends with the tuplet shows it as well as a bracket would': ({
      bracket,
      beam,
    }) => {
      const [notes, stems] = [bracket.list(O.noteColumns), beam?.list(O.stems)];
      return [0, -1].some((end) => stems?.at(end) !== notes.at(end)?.get(O.stem));
    },
  },
  true,
);

export function isBracketVisible(bracket: Grob): boolean {
  const stated = bracket.get(P.bracketVisibility);
  return isNeeded({ bracket, beam: parallelBeam(bracket), stated });
}

/** Whether the bracket goes on in the system before, and in the one after. */
export function connections(bracket: Grob): Pair {
  const [end, wholeEnd] = [bracket, bracket.original].map((each) =>
    each?.bound(RIGHT)?.column?.get(P.when),
  );
  const endsOnNote = bracket.original?.bound(RIGHT)?.has('note-column-interface');
  const hasEmptyTail = end !== undefined && !endsOnNote && (wholeEnd?.equals(end) ?? false);
  return new Pair(isShownBeyond(bracket, LEFT), isShownBeyond(bracket, RIGHT) && !hasEmptyTail);
}

/** The piece of a full-length bracket that falls after a line break, with no note under it. */
export function isEmptyTail(bracket: Grob): boolean {
  const isEmpty = bracket.list(O.noteColumns).length === 0;
  return isEmpty && Boolean(bracket.bound(LEFT)?.breakStatus) && isInstant(bracket);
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
  const spansHeads = bracket.get(P.spanAllNoteHeads) && isBracketVisible(bracket);
  return isStemSide && stem.get(P.stencil) && !spansHeads ? stem : bound;
}

/** One end of a bracket, at the item that bounds it. */
interface End {
  readonly bracket: Grob;
  readonly side: Direction;
  readonly item: Grob;
  readonly frame: Grob;
  /** Where the bracket starts, if this is its right end. */
  readonly start: number;
}

const placeOf = firstOf<End, number>(
  {
    'at a line break, a bracket goes by `break-overshoot` from the right of what is there': ({
      bracket,
      side,
      item,
      frame,
    }) => {
      if (!isConnected(bracket, side)) return undefined;
      const overshoot = bracket.get(P.breakOvershoot) ?? DEFAULT_OVERSHOOT;
      return boundWidth(item, frame).hi + side * overshoot.at(side);
    },

    'a full-length bracket ends before what follows its last note, or at the end of the line': ({
      bracket,
      side,
      item,
      frame,
      start,
    }) => {
      if (side === LEFT || item.column === bracket.list(O.noteColumns).at(-1)?.column) {
        return undefined;
      }
      const toInk = bracket.get(P.fullLengthToExtent);
      const next = toInk ? item.extentOrPoint(frame, X).lo : item.relative(frame, X);
      const padding = bracket.get(P.fullLengthPadding) ?? DEFAULT_FULL_LENGTH_PADDING;
      return Math.max(next, start) - (item.breakStatus ? 0 : padding);
    },

    'any other end takes in its stem or note': ({ side, item, frame }) =>
      boundWidth(item, frame).at(side),
  },
  0,
);

/** The ends of the bracket, from its left bound. */
export function bracketXPositions(bracket: Grob): Interval {
  const [left, right] = [boundItem(bracket, LEFT), boundItem(bracket, RIGHT)];
  const frame = bracket.common(X, [left, right]);
  const start = placeOf({ bracket, side: LEFT, item: left, frame, start: -Infinity });
  const end = placeOf({ bracket, side: RIGHT, item: right, frame, start });
  return new Interval(start, end).shifted(-(bracket.bound(LEFT)?.relative(frame, X) ?? 0));
}
