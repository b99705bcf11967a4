// A slur sees each note as a head, perhaps with a stem that points at it. All else about the notes
// is measured here once, from reference points that the slur and its surroundings share.
import { type Box, type Direction, Interval, Sided, X, Y } from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { penWidth, staffSpace, staffSymbolOf, verticalGroupOf } from '../../../layout/index.ts';
import { columnFirstHead } from '../note-columns/index.ts';
import { beamThickness, extremalHead, isInvisibleStem, stemDirection } from '../stems/index.ts';
import { type SlurDetails, detailsOf } from './figures.ts';
import { O } from './words.ts';

/** What one end of a slur is attached to. At a line break there is neither column nor head. */
export interface SlurEnd {
  readonly bound: Grob;
  readonly column: Grob | undefined;
  readonly head: Grob | undefined;
  readonly headWidth: Interval;
  readonly stem: Grob | undefined;
  /** Whether the stem points to the slur's side, drawn or not. */
  readonly hasStemOnSide: boolean;
  /** Of a visible stem on the slur's side, with its flag. */
  readonly stemBox: Box | undefined;
}

/** A note under a slur: how far its head, and its head or stem, reach toward the slur. */
export interface Note {
  readonly column: Grob;
  readonly x: number;
  readonly head: number;
  readonly stem: number;
}

/** The side from which a slur looks at its notes, and what it measures them from. */
export interface View {
  readonly slur: Grob;
  readonly direction: Direction;
  readonly commonX: Grob;
  readonly commonY: Grob;
}

export interface SlurSetting extends View {
  readonly details: SlurDetails;
  readonly space: number;
  readonly thickness: number;
  /** A slur with less room than this is cramped. */
  readonly shortest: number;
  readonly ends: Sided<SlurEnd>;
  readonly notes: readonly Note[];
}

export function widthIn({ commonX }: View, grob: Grob): Interval {
  return grob.extentOrPoint(commonX, X);
}

export function heightIn({ commonY }: View, grob: Grob): Interval {
  return grob.extentOrPoint(commonY, Y);
}

/** How far a grob comes toward the slur. */
export function reachIn(view: View, grob: Grob): number {
  return heightIn(view, grob).at(view.direction);
}

/** The horizontal middle of a note, not counting heads on the far side of its stem. */
export function middleIn(view: View, column: Grob): number {
  return widthIn(view, columnFirstHead(column) ?? column).center;
}

/** The clefs and signatures that a column has in the slur's staff. */
export function symbolsIn({ slur }: View, column: Grob): Grob[] {
  const staff = verticalGroupOf(slur);
  return column
    .list(O.elements)
    .filter((item) => item.get(P.avoidSlur) === 'inside' && verticalGroupOf(item) === staff);
}

export function isAtBreak({ column, head }: SlurEnd): boolean {
  return !column && !head;
}

/** A note stands at its stem if that points at the slur, and otherwise at its head. */
function noteIn(view: View, column: Grob): Note {
  const { direction } = view;
  const stem = column.get(O.stem);
  const outer = stem && extremalHead(stem, direction);
  const head = reachIn(view, outer ?? column);
  const pointing = outer && stemDirection(stem) === direction && stem.extent(view.commonY, Y);
  if (pointing && !pointing.isEmpty) {
    // The stem ends in the middle of its beam.
    const beam = stem.get(O.beam);
    const tip = pointing.at(direction) + (beam ? (direction * beamThickness(beam)) / 2 : 0);
    return { column, x: widthIn(view, stem).center, head, stem: tip };
  }
  const x = stem ? middleIn(view, column) : column.relative(view.commonX, X);
  return { column, x, head, stem: head };
}

function flaggedBox(view: View, stem: Grob): Box {
  const flag = stem.get(O.flag);
  return {
    x: widthIn(view, stem).union(flag?.extent(view.commonX, X) ?? Interval.EMPTY),
    y: heightIn(view, stem).union(flag?.extent(view.commonY, Y) ?? Interval.EMPTY),
  };
}

/** An end is bound to a whole note or rest, to one head of a chord, or to the edge of a line. */
function endIn(view: View, bound: Grob): SlurEnd {
  const column = bound.has('note-column-interface') ? bound : undefined;
  const stem = column?.get(O.stem);
  const ownHead = bound.has('note-head-interface') ? bound : undefined;
  const head = column
    ? (extremalHead(stem ?? column, view.direction) ?? column.get(O.rest))
    : ownHead;
  const hasStemOnSide = stem !== undefined && stemDirection(stem) === view.direction;
  const headWidth = head?.extent(view.commonX, X) ?? Interval.EMPTY;
  const stemBox = hasStemOnSide && !isInvisibleStem(stem) ? flaggedBox(view, stem) : undefined;
  return { bound, column, head, headWidth, stem, hasStemOnSide, stemBox };
}

export function settingOf(slur: Grob, bounds: Sided<Grob>): SlurSetting {
  const columns = slur.list(O.noteColumns);
  const all = [...columns, ...slur.list(O.encompassObjects)];
  const heads = [bounds.left, bounds.right].filter((each) => each.has('note-head-interface'));
  const direction = slur.get(P.direction) || 1;
  const commonX = slur.common(X, [bounds.left, bounds.right, ...all]);
  const commonY = slur.common(Y, [...all, ...heads, staffSymbolOf(slur)]);
  const view = { slur, direction, commonX, commonY };
  const space = staffSpace(slur);
  return {
    slur,
    direction,
    commonX,
    commonY,
    details: detailsOf(slur),
    space,
    thickness: penWidth(slur),
    shortest: space * slur.numberOrDefault(P.minimumLength),
    ends: Sided.of((side) => endIn(view, bounds.at(side))),
    notes: columns.map((column) => noteIn(view, column)),
  };
}
