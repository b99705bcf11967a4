import {
  DOWN,
  type Direction,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  UP,
  X,
  Y,
  point,
} from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import {
  isOnLine,
  lineSpan,
  staffRadius,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { columnDirection, columnHeadPositions } from '../note-columns/index.ts';
import { isKnee, stemDirection } from '../stems/index.ts';
import { boundItem, parallelBeam } from './span.ts';
import { O, P } from './words.ts';

function notesOf(bracket: Grob): Grob[] {
  return bracket.list(O.noteColumns).filter((column) => !column.get(O.rest));
}

/** With most of the stems; if they balance, on the side where the heads stick out less. */
export function bracketDirection(bracket: Grob): Direction {
  const notes = notesOf(bracket);
  const balance = notes.reduce((sum, column) => sum + columnDirection(column), 0);
  const staff = notes.length > 0 ? staffSymbolOf(notes[0]) : undefined;
  if (balance !== 0 || !staff) return Math.sign(balance) || UP;
  const reach = (way: Direction): number => {
    const going = notes.filter((column) => columnDirection(column) === way);
    const furthest = Math.max(...going.map((column) => way * columnHeadPositions(column).at(way)));
    return furthest - way * lineSpan(staff).at(way);
  };
  return reach(UP) <= reach(DOWN) ? UP : DOWN;
}

/** What a bracket must clear, as points measured from its left end and its own height. */
class Contour {
  readonly points: Point[] = [];
  readonly width: number;
  rise = 0;
  private readonly direction: Direction;
  private readonly frame: Grob;
  private readonly common: Grob;
  private readonly origin: Point;

  constructor(private readonly bracket: Grob) {
    const others = [O.noteColumns, O.tuplets, O.scripts].flatMap((key) => bracket.list(key));
    this.direction = bracket.get(P.direction) ?? UP;
    this.frame = bracket.system ?? bracket;
    this.common = bracket.common(Y, [...others, staffSymbolOf(bracket)]);
    const left = boundItem(bracket, LEFT).extentOrPoint(this.frame, X).lo;
    this.width = boundItem(bracket, RIGHT).extentOrPoint(this.frame, X).hi - left;
    this.origin = point(left, bracket.relative(this.common, Y));
  }

  followBeam(columns: readonly Grob[]): void {
    const [first, last] = [columns[0], columns[columns.length - 1]].map((column) => {
      const stem = column.get(O.stem) ?? column;
      const tip = stem.extentOrPoint(this.common, Y).at(stemDirection(stem));
      return this.add(stem.relative(this.frame, X), tip);
    });
    this.rise = last.y - first.y;
  }

  followNotes(): void {
    const staff = this.staffHeight();
    const { direction } = this;
    for (const column of this.bracket.list(O.noteColumns)) {
      this.add(column.relative(this.frame, X), this.heightOf(column).at(direction));
    }
    this.add(this.origin.x, staff.at(direction));
    this.add(this.origin.x + this.width, staff.at(direction));

    const notes = notesOf(this.bracket);
    if (notes.length === 0) return;
    const ends = [notes[0], notes[notes.length - 1]];
    const [from, to] = ends.map((column) => this.heightOf(column).union(staff).at(direction));
    const [before, after] = ends.map(columnHeadPositions);
    // It slopes only if the stems' tips and both edges of the chords all move the same way.
    const way = Math.sign(to - from);
    const agrees =
      Math.sign(after.hi - before.hi) === way && Math.sign(after.lo - before.lo) === way;
    this.rise = agrees ? to - from : 0;
  }

  clearInnerTuplets(): void {
    for (const inner of this.bracket.list(O.tuplets)) {
      const x = inner.extent(this.frame, X);
      const y = inner.extent(this.common, Y);
      const { lo, hi } = inner.get(P.positions) ?? Interval.ZERO;
      for (const side of x.isEmpty ? [] : [LEFT, RIGHT]) {
        this.add(x.at(side), y.interpolate(side * Math.sign(hi - lo)));
      }
      const number = inner.get(O.tupletNumber);
      if (number) this.clear(number);
    }
  }

  /** Scripts that are placed outside the staff, or round a slur, go outside the bracket too. */
  clearScripts(): void {
    for (const script of this.bracket.list(O.scripts)) {
      if (script.get(P.outsideStaffPriority) === undefined && !script.get(O.slur))
        this.clear(script);
    }
  }

  private clear(grob: Grob): void {
    this.add(grob.extent(this.frame, X).center, grob.extent(this.common, Y).at(this.direction));
  }

  private add(x: number, y: number): Point {
    const added = point(x - this.origin.x, y - this.origin.y);
    if (Number.isFinite(x + y)) this.points.push(added);
    return added;
  }

  /** With its stem, even if that reaches into another staff. */
  private heightOf(column: Grob): Interval {
    const stem = column.get(O.stem);
    const own = column.extent(this.common, Y);
    return stem?.get(P.crossStaff) ? own.union(stem.extent(this.common, Y)) : own;
  }

  private staffHeight(): Interval {
    const staff = staffSymbolOf(this.bracket);
    const padding = this.bracket.get(P.staffPadding) ?? -1;
    if (!staff || padding < 0 || this.bracket.get(P.crossStaff)) return Interval.EMPTY;
    return staff.extent(this.common, Y).widened(padding);
  }
}

/** A level bracket within the staff lies in a space. */
function offStaffLines(bracket: Grob, y: number, direction: Direction): number {
  if (Math.abs(y) > staffRadius(bracket) + 0.5) return y;
  const position = Math.round(2 * y);
  return (isOnLine(bracket, position) ? position + direction : position) / 2;
}

/** The heights of its ends, in staff spaces. */
export function bracketPositions(bracket: Grob): Interval {
  const direction = bracket.get(P.direction) ?? UP;
  const columns = bracket.list(O.noteColumns);
  const contour = new Contour(bracket);
  const beam = parallelBeam(bracket);
  if (beam?.get(P.direction) === direction && !isKnee(beam)) contour.followBeam(columns);
  else contour.followNotes();
  contour.clearInnerTuplets();
  if (bracket.get(P.avoidScripts) && bracket.get(P.outsideStaffPriority) === undefined) {
    contour.clearScripts();
  }

  const { points, rise, width } = contour;
  const slope = columns.length > 1 && width ? rise / width : 0;
  const clearances = points.map(({ x, y }) => direction * (y - slope * x));
  const height = (points.length > 0 ? Math.max(...clearances) : 0) + (bracket.get(P.padding) ?? 0);
  const space = staffSpace(bracket);
  const left = (direction * height) / space;
  const start = rise === 0 ? offStaffLines(bracket, left, direction) : left;
  return new Interval(start, start + rise / space);
}
