import {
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
import { staffSymbolOf } from '../../../layout/index.ts';
import { stemDirection } from '../stems/index.ts';
import { boundItem } from './span.ts';
import { O, P } from './words.ts';

/** Where a bracket lies, and the points there that it may have to pass. */
export class Site {
  readonly side: Direction;
  readonly columns: readonly Grob[];
  /** From one end of the bracket to the other. */
  readonly span: Interval;
  /** The height from which the bracket's `positions` count. */
  readonly base: number;
  private readonly frameX: Grob;
  private readonly frameY: Grob;

  constructor(readonly bracket: Grob) {
    const others = [O.noteColumns, O.tuplets, O.scripts].flatMap((key) => bracket.list(key));
    this.side = bracket.get(P.direction) ?? UP;
    this.columns = bracket.list(O.noteColumns);
    this.frameX = bracket.system ?? bracket;
    this.frameY = bracket.common(Y, [...others, staffSymbolOf(bracket)]);
    const end = (side: Direction): number =>
      boundItem(bracket, side).extentOrPoint(this.frameX, X).at(side);
    this.span = new Interval(end(LEFT), end(RIGHT));
    this.base = bracket.relative(this.frameY, Y);
  }

  /** The tip of a note's stem, which lies in its beam. */
  stemTip(column: Grob): Point {
    const stem = column.get(O.stem) ?? column;
    const y = stem.extentOrPoint(this.frameY, Y).at(stemDirection(stem));
    return point(stem.relative(this.frameX, X), y);
  }

  /** The outermost point of a note or rest. Its stem counts, even if that goes to another staff. */
  noteEdge(column: Grob): Point {
    const x = column.relative(this.frameX, X);
    const stem = column.get(O.stem);
    const own = column.extent(this.frameY, Y);
    const whole = stem?.get(P.crossStaff) ? own.union(stem.extent(this.frameY, Y)) : own;
    return point(x, whole.at(this.side));
  }

  /** The height of the staff with its `staff-padding`; empty if the bracket may enter the staff. */
  staff(): Interval {
    const { bracket } = this;
    const staff = staffSymbolOf(bracket);
    const padding = bracket.get(P.staffPadding);
    if (!staff || padding === undefined || padding < 0) return Interval.EMPTY;
    return bracket.get(P.crossStaff)
      ? Interval.EMPTY
      : staff.extent(this.frameY, Y).widened(padding);
  }

  /** The two ends of each bracket within this one, and its number. */
  innerTuplets(): Point[] {
    return this.bracket.list(O.tuplets).flatMap((inner) => {
      const x = inner.extent(this.frameX, X);
      const y = inner.extent(this.frameY, Y);
      const { lo, hi } = inner.get(P.positions) ?? Interval.ZERO;
      const climb = Math.sign(hi - lo);
      const ends = [point(x.lo, y.interpolate(-climb)), point(x.hi, y.interpolate(climb))];
      const number = inner.get(O.tupletNumber);
      return number ? [...ends, this.crown(number)] : ends;
    });
  }

  /** Scripts that are placed outside the staff, or round a slur, go outside the bracket too. */
  scripts(): Point[] {
    const isStacked = (grob: Grob): boolean => grob.get(P.outsideStaffPriority) !== undefined;
    if (!this.bracket.get(P.avoidScripts) || isStacked(this.bracket)) return [];
    return this.bracket
      .list(O.scripts)
      .filter((script) => !isStacked(script) && !script.get(O.slur))
      .map((script) => this.crown(script));
  }

  /** The middle of the side of a grob that faces the bracket. */
  private crown(grob: Grob): Point {
    return point(grob.extent(this.frameX, X).center, grob.extent(this.frameY, Y).at(this.side));
  }
}
