import { type Direction, Interval, LEFT, RIGHT, Sided, X, Y } from '../../../base/index.ts';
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
  readonly stemBox: { readonly x: Interval; readonly y: Interval } | undefined;
}

/** A note under a slur: how far its head, and its head or stem, reach toward the slur. */
export interface Note {
  readonly column: Grob;
  readonly x: number;
  readonly head: number;
  readonly stem: number;
}

/** A slur with the notes that it spans, all measured from common reference points. */
export class SlurSetting {
  readonly direction: Direction;
  readonly details: SlurDetails;
  readonly space: number;
  readonly thickness: number;
  /** A slur with less room than this is cramped. */
  readonly shortest: number;
  readonly commonX: Grob;
  readonly commonY: Grob;
  readonly ends: Sided<SlurEnd>;
  readonly notes: readonly Note[];

  constructor(
    readonly slur: Grob,
    bounds: Sided<Grob>,
  ) {
    const columns = slur.list(O.noteColumns);
    const all = [...columns, ...slur.list(O.encompassObjects)];
    const heads = [bounds.left, bounds.right].filter((each) => each.has('note-head-interface'));
    this.direction = slur.get(P.direction) || 1;
    this.details = detailsOf(slur);
    this.space = staffSpace(slur);
    this.thickness = penWidth(slur);
    this.shortest = this.space * slur.numberOrDefault(P.minimumLength);
    this.commonX = slur.common(X, [bounds.left, bounds.right, ...all]);
    this.commonY = slur.common(Y, [...all, ...heads, staffSymbolOf(slur)]);
    this.ends = Sided.of((side) => this.endAt(bounds.at(side)));
    this.notes = columns.map((column) => this.noteAt(column));
  }

  get isBroken(): boolean {
    const isOpen = ({ column, head }: SlurEnd): boolean => !column && !head;
    return isOpen(this.ends.at(LEFT)) || isOpen(this.ends.at(RIGHT));
  }

  width(grob: Grob): Interval {
    return grob.extentOrPoint(this.commonX, X);
  }

  height(grob: Grob): Interval {
    return grob.extentOrPoint(this.commonY, Y);
  }

  /** The horizontal middle of a note, not counting heads on the far side of its stem. */
  middleOf(column: Grob): number {
    return this.width(columnFirstHead(column) ?? column).center;
  }

  /** The clefs and signatures that a column has in the slur's staff. */
  symbolsIn(column: Grob): Grob[] {
    const staffOf = (grob: Grob): Grob | undefined => verticalGroupOf(grob);
    const staff = staffOf(this.slur);
    return column
      .list(O.elements)
      .filter((item) => item.get(P.avoidSlur) === 'inside' && staffOf(item) === staff);
  }

  private endAt(bound: Grob): SlurEnd {
    const column = bound.has('note-column-interface') ? bound : undefined;
    const stem = column?.get(O.stem);
    const ownHead = bound.has('note-head-interface') ? bound : undefined;
    const head = stem ? (extremalHead(stem, this.direction) ?? bound.get(O.rest)) : ownHead;
    const hasStemOnSide = stem !== undefined && stemDirection(stem) === this.direction;
    const headWidth = head?.extent(this.commonX, X) ?? Interval.EMPTY;
    const stemBox = hasStemOnSide && !isInvisibleStem(stem) ? this.boxOf(stem) : undefined;
    return { bound, column, head, headWidth, stem, hasStemOnSide, stemBox };
  }

  private boxOf(stem: Grob): SlurEnd['stemBox'] {
    const flag = stem.get(O.flag);
    return {
      x: this.width(stem).union(flag?.extent(this.commonX, X) ?? Interval.EMPTY),
      y: this.height(stem).union(flag?.extent(this.commonY, Y) ?? Interval.EMPTY),
    };
  }

  private noteAt(column: Grob): Note {
    const { direction } = this;
    const stem = column.get(O.stem);
    const outermost = stem && extremalHead(stem, direction);
    const x = stem ? this.middleOf(column) : column.relative(this.commonX, X);
    const head = this.height(outermost ?? column).at(direction);
    const reach = outermost && stemDirection(stem) === direction && stem.extent(this.commonY, Y);
    if (!reach || reach.isEmpty) return { column, x, head, stem: head };
    const beam = stem.get(O.beam);
    const tip = reach.at(direction) + (beam ? (direction * beamThickness(beam)) / 2 : 0);
    return { column, x: this.width(stem).center, head, stem: tip };
  }
}
