import {
  type Box,
  type Direction,
  Interval,
  LEFT,
  SIDES,
  Skyline,
  X,
  Y,
} from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { groupExtent, staffPosition, staffSpace, verticalGroupOf } from '../../../layout/index.ts';
import { headPositions, isNormalStem, stemDirection, supportHead } from '../stems/index.ts';
import { TIE_FIGURES } from './figures.ts';

/** The outline that a chord, or the edge of a line, shows to the ties on one side of it. */
export class ChordSide {
  /** The staff positions of all its heads, and the height of the tied ones. */
  positions: Interval = Interval.EMPTY;
  headHeight: Interval = Interval.EMPTY;
  stem: Box | undefined = undefined;
  dotWidth: Interval = Interval.EMPTY;
  readonly dotPositions: number[] = [];
  private outline: Skyline;
  private readonly boxes: Box[] = [];

  /** `side` is the end of the ties at which it stands. Heights count from the staff's middle. */
  constructor(
    private readonly side: Direction,
    private readonly common: Grob,
    floor: number,
  ) {
    this.outline = new Skyline(-side).withFloor(floor);
  }

  /** `areBeamsPlaced` is false before line breaking, when a beamed stem has no length yet. */
  static ofHeads(
    heads: readonly Grob[],
    side: Direction,
    common: Grob,
    padding: number,
    areBeamsPlaced: boolean,
  ): ChordSide {
    const chord = new ChordSide(
      side,
      common,
      groupExtent(heads, common, X).or(Interval.ZERO).at(side),
    );
    chord.addHeads(heads);
    const stem = heads[0].get(O.stem);
    if (stem) chord.addStem(stem, heads, areBeamsPlaced);
    chord.outline = Skyline.ofBoxes(chord.boxes, Y, -side).padded(padding).merged(chord.outline);
    return chord;
  }

  /** At a line break, ties stop at the bar line or start after the signatures of their staff. */
  static ofLineEdge(column: Grob, tie: Grob, side: Direction, common: Grob): ChordSide {
    const staff = verticalGroupOf(tie);
    const own = column.list(O.elements).filter((item) => verticalGroupOf(item) === staff);
    const width = groupExtent(own, common, X);
    return new ChordSide(
      side,
      common,
      width.isEmpty ? column.relative(common, X) : width.at(-side),
    );
  }

  /** The empty side across from this one, for ties that hang in the air. */
  opposite(): ChordSide {
    return new ChordSide(
      -this.side,
      this.common,
      this.outline.peak - this.side * TIE_FIGURES.openLength,
    );
  }

  /** Where on the horizontal a tie at this height would meet it. */
  edgeAt(y: number): number {
    return this.outline.heightAt(y);
  }

  private add(grob: Grob, y: Interval): Box {
    const box = { x: grob.extent(this.common, X), y };
    this.boxes.push(box);
    return box;
  }

  private ownHeight(grob: Grob, position: number): Interval {
    return grob.extent(grob, Y).shifted((position * staffSpace(grob)) / 2);
  }

  private addHeads(heads: readonly Grob[]): void {
    const boxes = heads.map((head) => {
      const position = staffPosition(head);
      const dots = this.side === LEFT ? head.get(O.dot) : undefined;
      if (dots?.isLive) {
        const place = Math.trunc(staffPosition(dots));
        this.dotPositions.push(place);
        this.dotWidth = this.dotWidth.union(this.add(dots, this.ownHeight(dots, place)).x);
      }
      return this.add(head, new Interval(position - 1, position + 1).scaled(staffSpace(head) / 2));
    });
    for (const { y } of boxes) this.headHeight = this.headHeight.union(y);
    // Above and below the chord, a tie may reach as far as the middle of the outer head.
    for (const way of SIDES) {
      const { x, y } = boxes[way < 0 ? 0 : boxes.length - 1];
      const beyond = Interval.ALL.withEnd(-way, y.at(way));
      this.boxes.push({ x: x.withEnd(-this.side, x.center), y: beyond });
    }
  }

  private addStem(stem: Grob, tied: readonly Grob[], areBeamsPlaced: boolean): void {
    this.positions = headPositions(stem);
    if (isNormalStem(stem)) this.addStemLine(stem, areBeamsPlaced);
    else {
      const middle = supportHead(stem)?.extentOrPoint(this.common, X).center ?? 0;
      this.boxes.push({ x: Interval.ALL.withEnd(-this.side, middle), y: this.headHeight });
    }
    for (const head of stem.list(O.noteHeads)) {
      if (!tied.includes(head)) this.add(head, this.ownHeight(head, staffPosition(head)));
      const accidental = this.side === LEFT ? undefined : head.get(O.accidentalGrob);
      accidental?.get(P.afterLineBreaking);
      if (accidental?.isLive) this.add(accidental, this.ownHeight(accidental, staffPosition(head)));
    }
  }

  private addStemLine(stem: Grob, areBeamsPlaced: boolean): void {
    const direction = stemDirection(stem);
    const space = staffSpace(stem);
    const heads = this.positions.scaled(space / 2);
    const staff = verticalGroupOf(stem);
    let tip = heads.at(direction);
    if (stem.get(P.crossStaff)) tip = direction * Infinity;
    else if (areBeamsPlaced || !stem.get(O.beam)) {
      tip = stem.extent(staff, Y).at(direction);
    }
    const x = Interval.ZERO.shifted(stem.relative(this.common, X)).widened(space / 20);
    this.stem = { x, y: Interval.between(heads.at(-direction), tip) };
    this.boxes.push(this.stem);
    const flag = this.side === LEFT ? stem.get(O.flag) : undefined;
    if (flag?.isLive) this.add(flag, flag.extent(staff, Y));
  }
}
