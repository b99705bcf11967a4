import { CENTER, type Direction, LEFT, RIGHT, X, Y } from '../../../base/index.ts';
import { stencilType } from '../../../drawing/index.ts';
import {
  Callback,
  type Grob,
  O,
  P,
  action,
  callback,
  formBeside,
  neighborOf,
  pureCallback,
  wholeBound,
} from '../../../interpret/index.ts';
import { boundWidth, grobMarkup, isShownBeyond, verticalGroupOf } from '../../../layout/index.ts';
import { markupType } from '../../../music/index.ts';
import {
  NIL,
  type Scm,
  T,
  alist,
  entry,
  listFrom,
  lookup,
  toArray,
} from '../../../scheme/index.ts';
import { columnAccidentals } from '../../notes/note-columns/index.ts';

/** `bound-details` from plain objects, such as `{ left: { padding: 1 } }`. */
export function boundDetails(ends: Readonly<Record<string, Readonly<Record<string, Scm>>>>): Scm {
  return alist(Object.fromEntries(Object.entries(ends).map(([end, all]) => [end, alist(all)])));
}

function adding(details: Scm, entries: Readonly<Record<string, Scm>>): Scm {
  return listFrom(toArray(alist(entries)), details);
}

/** The details of one end; at a line break, those for a broken end come first. */
function detailsOf(spanner: Grob, side: Direction): Scm {
  const all = spanner.get(P.boundDetails);
  const name = side < 0 ? 'left' : 'right';
  const whole = lookup(all, name) ?? NIL;
  const isBroken = spanner.bound(side)?.breakStatus !== 0;
  return isBroken ? listFrom(toArray(lookup(all, `${name}-broken`)), whole) : whole;
}

/** The grob whose width an end is measured on. */
function anchorOf(spanner: Grob, bound: Grob, side: Direction, details: Scm): Grob {
  const has = (option: string): boolean => lookup(details, option) === true;
  if (bound.breakStatus !== 0) {
    const notes = has('end-on-note') ? spanner.list(O.noteColumns) : [];
    return notes.at(side < 0 ? 0 : -1) ?? bound;
  }
  const column = has('end-on-accidental') && bound.ancestorWith('note-column-interface', X);
  const dot = has('start-at-dot') ? bound.get(O.dot) : undefined;
  return (column && columnAccidentals(column)) || (dot?.isLive ? dot : bound);
}

/** Where the next spanner's sign begins, or the previous one's ends. */
function neighborEdge(spanner: Grob, side: Direction): number | undefined {
  const neighbor = spanner.get(side < 0 ? O.leftNeighbor : O.rightNeighbor);
  const bound = neighbor?.bound(-side);
  if (!neighbor?.isLive || !bound || bound.column !== spanner.bound(side)?.column) return undefined;
  const details = neighbor.get(side < 0 ? P.rightBoundInfo : P.leftBoundInfo);
  const x = entry(details, 'X', T.number);
  const sign = entry(details, 'stencil', stencilType);
  return x === undefined || !sign || sign.x.isEmpty ? x : x + sign.x.at(-side);
}

/** From the left edge of the system. */
function endX(spanner: Grob, bound: Grob, side: Direction, details: Scm): number {
  const { system = spanner.common(X, [bound]) } = spanner;
  const anchor = anchorOf(spanner, bound, side, details);
  const width = anchor.rank >= 0 ? boundWidth(anchor, system) : anchor.extentOrPoint(system, X);
  const x = width.interpolate(entry(details, 'attach-dir', T.direction) ?? CENTER);
  const limit = lookup(details, 'adjust-on-neighbor') === true && neighborEdge(spanner, side);
  return typeof limit === 'number' ? side * Math.min(side * x, side * limit) : x;
}

function staffIn(staff: Grob | undefined, system: Grob | undefined): Grob | undefined {
  const piece = staff && system && formBeside(staff.original ?? staff.source, system);
  return piece?.isLive ? piece : undefined;
}

function heightAbove(grob: Grob, other: Grob): number {
  const common = other.common(Y, [grob]);
  return grob.relative(common, Y) - other.relative(common, Y);
}

/** A staff that this system lacks is taken to lie as far from the other end's as in its own. */
function absentStaffY(spanner: Grob, absent: Grob, side: Direction): number {
  const otherEnd = wholeBound(spanner, -side);
  const other = otherEnd?.ancestorWith('hara-kiri-group-spanner-interface', Y);
  const [here, there] = [staffIn(other, spanner.system), staffIn(other, absent.system)];
  return here && there ? heightAbove(here, spanner) + heightAbove(absent, there) : 0;
}

/**
 * The height of the whole spanner's bound, seen from this piece, in whatever system it is.
 * A given height counts from the staff of that bound.
 */
function endY(spanner: Grob, side: Direction, given: number | undefined): number {
  const bound = wholeBound(spanner, side);
  const staff = bound && verticalGroupOf(bound);
  if (!bound || !staff) return given ?? 0;
  const here = staffIn(staff, spanner.system);
  const staffY = here ? heightAbove(here, spanner) : absentStaffY(spanner, staff, side);
  const tilt = (side * spanner.number(P.extraDy)) / 2;
  return staffY + (given ?? bound.extentOrPoint(staff, Y).center + tilt);
}

function boundInfo(spanner: Grob, side: Direction, isLevel: boolean): Scm {
  const bound = spanner.bound(side);
  if (!bound) return NIL;
  const details = detailsOf(spanner, side);
  const text = entry(details, 'text', markupType);
  const y = entry(details, 'Y', T.number);
  return adding(details, {
    X: entry(details, 'X', T.number) ?? endX(spanner, bound, side, details),
    Y: isLevel ? (y ?? 0) : endY(spanner, side, y),
    ...(text !== undefined && { stencil: grobMarkup(spanner, text) }),
  });
}

/** The spanner's own `text` starts its first piece. */
function withText(spanner: Grob, details: Scm): Scm {
  const text = spanner.get(P.text);
  const isFirst = spanner.bound(LEFT)?.breakStatus === 0;
  if (text === undefined || !isFirst || entry(details, 'stencil', stencilType)) return details;
  return adding(details, { stencil: grobMarkup(spanner, text) });
}

/** The callbacks for `left-bound-info` and `right-bound-info`. */
export interface BoundCallbacks {
  readonly left: Callback<Scm>;
  readonly leftWithText: Callback<Scm>;
  readonly right: Callback<Scm>;
}

function boundCallbacks(prefix: string, isLevel: boolean): BoundCallbacks {
  return {
    left: callback(`${prefix}::calc-left-bound-info`, P.leftBoundInfo, (grob) =>
      boundInfo(grob, LEFT, isLevel),
    ),
    right: callback(`${prefix}::calc-right-bound-info`, P.rightBoundInfo, (grob) =>
      boundInfo(grob, RIGHT, isLevel),
    ),
    leftWithText: callback(`${prefix}::calc-left-bound-info-and-text`, P.leftBoundInfo, (grob) =>
      withText(grob, boundInfo(grob, LEFT, isLevel)),
    ),
  };
}

/** For a line that runs from the middle of one bound to that of the other. */
export const SLOPED_BOUNDS: BoundCallbacks = boundCallbacks('ly:line-spanner', false);
export const LEVEL_BOUNDS: BoundCallbacks = boundCallbacks('ly:horizontal-line-spanner', true);

export const boundsCrossStaff: Callback<boolean> = pureCallback(
  'ly:line-spanner::calc-cross-staff',
  P.crossStaff,
  (piece) => {
    const whole = piece.original ?? piece;
    const [left, right] = [LEFT, RIGHT].map((side) => whole.bound(side)?.get(O.staffSymbol));
    return (left?.original ?? left) !== (right?.original ?? right);
  },
);

function spansNoTime(left: Grob | undefined, right: Grob | undefined): boolean {
  const [start, end] = [left, right].map((bound) => bound?.column?.get(P.when));
  return start !== undefined && end !== undefined && start.main.equals(end.main);
}

/** Drops the piece after a line break of a spanner that ends on the line's first note, or before. */
export const killZeroSpannedTime: Callback<boolean> = action(
  'ly:spanner::kill-zero-spanned-time',
  (piece) => {
    if (!piece.bound(LEFT)?.breakStatus) return;
    if (spansNoTime(piece.bound(LEFT), piece.bound(RIGHT))) piece.suicide();
  },
);

/** Whether a spanner has a piece on the next line that is not dropped there. */
export function isSeenOnNextLine(piece: Grob): boolean {
  const whole = piece.original;
  if (!whole || !isShownBeyond(piece, RIGHT)) return false;
  const dropping = whole.data(P.afterLineBreaking);
  if (dropping === killZeroSpannedTime) return !spansNoTime(piece.bound(RIGHT), whole.bound(RIGHT));
  if (!(dropping instanceof Callback)) return true;
  const next = neighborOf(piece, RIGHT);
  next?.get(P.afterLineBreaking);
  return next?.isLive ?? false;
}
