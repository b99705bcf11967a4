import { type Direction, type Interval, X } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { staffPosition } from '../../../layout/index.ts';
import { dotCountOf } from '../note-heads/index.ts';
import { firstHead, headPositions, stemDirection, stemLog } from '../stems/index.ts';

/** The chord of one voice in a collision. */
export class Chord {
  readonly direction: Direction;
  /** The head at which its stem starts: the one that meets the voices of the other direction. */
  readonly head: Grob;
  readonly range: Interval;

  constructor(
    readonly column: Grob,
    readonly stem: Grob,
  ) {
    this.direction = stemDirection(stem);
    this.head = firstHead(stem) ?? column;
    this.range = headPositions(stem);
  }

  /** Its rank among the voices of its direction, if it has been given one. */
  get shift(): number | undefined {
    return this.column.get(P.horizontalShift);
  }

  get heads(): readonly Grob[] {
    return this.stem.list(O.noteHeads);
  }

  get log(): number {
    return stemLog(this.stem);
  }

  /** The value that its head shows, which is a quarter for all that are shorter. */
  get headLog(): number {
    return this.head.number(P.durationLog);
  }

  get dotCount(): number {
    return dotCountOf(this.head);
  }

  get dotColumn(): Grob | undefined {
    return this.head.get(O.dot)?.xParent;
  }

  get headWidth(): Interval {
    return this.head.extentOrPoint(this.head, X);
  }

  /** The staff positions of its heads, from the lowest up. */
  get positions(): number[] {
    return Chord.positionsOf(this.heads);
  }

  /** Those of the heads on the usual side of the stem: the others are out of the way. */
  get mainPositions(): number[] {
    const limit = this.headWidth.length / 2;
    return Chord.positionsOf(this.heads.filter((head) => Math.abs(head.offset(X)) <= limit));
  }

  private static positionsOf(heads: readonly Grob[]): number[] {
    return heads.map((head) => Math.round(staffPosition(head))).toSorted((a, b) => a - b);
  }
}
