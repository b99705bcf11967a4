import { type Direction, LEFT, RIGHT, Skyline, X, Y } from '../../../base/index.ts';
import { type Grob, LAST_COLUMN } from '../../../interpret/index.ts';
import { type Spring, conditionalSkyline } from '../../../layout/index.ts';
import { columnFirstHead } from '../note-columns/index.ts';
import { isMusical } from './durations.ts';
import { gapCorrection, hasFlag } from './optical.ts';
import { type Upright, barUpright, outermostSymbol, stemUpright } from './uprights.ts';
import { O, P } from './words.ts';

/** What a voice comes to next: more notes, or a column of clefs, signatures and bar lines. */
interface Goal {
  readonly notes: readonly Grob[];
  /** The grob from which heights count. */
  readonly frame: Grob | undefined;
  /** The left sides of all that the voice could run into. */
  readonly faces: readonly Skyline[];
  /** How far the goal's column stands from the voice's, if the voice's room ends at `end`. */
  distance(end: number, touching: number): number;
  upright(): Upright | undefined;
}

function isNoteColumn(item: Grob): boolean {
  return item.has('note-column-interface');
}

function faceOf(item: Grob, side: Direction): Skyline {
  return item.get(P.horizontalSkylines)?.at(side) ?? new Skyline(side);
}

function raised(face: Skyline, note: Grob, frame: Grob | undefined): Skyline {
  return face.moved(note.pureY(frame, 0, LAST_COLUMN), 0);
}

function nextNotes(wish: Grob, from: readonly Grob[], column: Grob): Goal {
  const notes = wish
    .list(O.rightItems)
    .filter((item) => isNoteColumn(item) && item.column === column);
  const frame = from[0]?.common(Y, from).common(Y, notes);
  const faces = notes.map((note) => raised(faceOf(note, LEFT), note, frame));
  for (const note of notes) {
    const before = conditionalSkyline(note, wish);
    if (!before.isEmpty) faces.push(raised(before, note, frame));
  }
  return { notes, frame, faces, distance: (end) => end, upright: () => stemUpright(notes) };
}

/**
 * Symbols take no time, so they stand within the room of the note before them: that runs up to the
 * bar line. If there is none it takes in all the symbols, for up to half of its free white.
 */
function amongSymbols(column: Grob, end: number, touching: number): number {
  const bar = column
    .list(O.elements)
    .find((item) => item.get(P.breakAlignSymbol) === 'staff-bar' && !item.extent(item, X).isEmpty);
  if (bar) return end - bar.extent(column, X).lo;
  return end - Math.min(column.extentOrPoint(column, X).hi, (end - touching) / 2);
}

function nextSymbols(wish: Grob, column: Grob): Goal {
  const face = faceOf(column, LEFT);
  const areWithin = !face.isEmpty && wish.get(P.spaceToBarline);
  return {
    notes: [],
    frame: column.yParent,
    faces: [face],
    distance: (end, touching) => (areWithin ? amongSymbols(column, end, touching) : end),
    upright: () => barUpright(outermostSymbol(wish, column, LEFT)),
  };
}

function joined(faces: readonly Skyline[], side: Direction): Skyline {
  return faces.length === 1 ? faces[0] : Skyline.merge(faces, side);
}

/** How near the two columns can come before anything of this voice touches. */
function touchingAt(notes: readonly Grob[], { faces, frame }: Goal, margin: number): number {
  const backs = notes.map((note) => raised(faceOf(note, RIGHT), note, frame));
  return Math.max(0, joined(backs, RIGHT).distance(joined(faces, LEFT), margin));
}

/** Where the head or rest ends. */
function inkEnd(note: Grob | undefined): number {
  const head = note && (note.get(O.rest) ?? columnFirstHead(note));
  const extent = head?.extent(head.column, X);
  return extent && !extent.isEmpty ? extent.hi : 0;
}

function isHeadless(note: Grob | undefined): boolean {
  const head = note && !note.get(O.rest) ? columnFirstHead(note) : undefined;
  return head !== undefined && head.extent(head, X).isEmpty;
}

/**
 * One voice's spring from its notes to the next column. What shows a duration is the white after
 * the head. So of the `timed` room, which allows `headWidth` for a head, the white is kept and is
 * set after the real head, however wide that is and wherever a collision has put it.
 */
export function noteWish(wish: Grob, column: Grob, timed: Spring, headWidth: number): Spring {
  const notes = wish.list(O.leftItems).filter(isNoteColumn);
  const goal = isMusical(column) ? nextNotes(wish, notes, column) : nextSymbols(wish, column);
  const touching = touchingAt(notes, goal, column.number(P.skylineVerticalPadding));
  // Without a head, there is nothing to set the white after.
  if (isHeadless(notes.at(-1))) return timed.resized(0, touching);
  const white = timed.ideal - headWidth;
  const measured = goal.distance(white + inkEnd(notes.at(-1)), touching);

  const left = notes.some(hasFlag) ? undefined : stemUpright(notes);
  const right = left && goal.upright();
  const optical =
    left && right ? gapCorrection({ wish, left, right, rightNotes: goal.notes, headWidth }) : 0;
  return timed.resized(Math.max(0, measured + optical), touching);
}
