import { Bezier, type Direction, Interval, SIDES, type Sided, point } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import {
  isOnLine,
  isOnStaffLine,
  lineSpan,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { bowHeight, bowIndent } from '../slurs/index.ts';
import type { ChordSide } from './chord-side.ts';
import type { TieDetails } from './details.ts';

/** The crown of a curve is this share of the height of its control points. */
const CROWN = 0.75;
/** How near to the edge of the chord, and how far off a dot, a tie is set; in staff spaces. */
const NUDGE = 0.25;

/** One tie to be shaped: what it joins, and what the user has fixed. */
export interface TieTask {
  readonly tie: Grob;
  /** The staff position of its heads. */
  readonly position: number;
  readonly heads: Sided<Grob | undefined>;
  readonly sides: Sided<ChordSide>;
  /** The number of columns that it spans. */
  readonly span: number;
  direction: Direction | undefined;
  /** A whole number is tuned to the staff lines like any other; a fraction is kept as it is. */
  fixedPosition: number | undefined;
}

/** A tie at one staff position, curving one way, fitted between its chords and the staff lines. */
export class TieShape {
  /** The height of its ends above the middle of the staff. */
  y: number;
  width: Interval = Interval.EMPTY;
  readonly halfSpace: number;

  constructor(
    readonly task: TieTask,
    readonly position: number,
    readonly direction: Direction,
    private readonly details: TieDetails,
    dotPositions: readonly number[],
  ) {
    this.halfSpace = staffSpace(task.tie) / 2;
    this.y = position * this.halfSpace;
    if (task.fixedPosition !== undefined && !Number.isInteger(task.fixedPosition)) {
      this.y = task.fixedPosition * this.halfSpace;
    } else if (dotPositions.includes(position)) this.y += direction * NUDGE * 2 * this.halfSpace;
    else {
      this.hugOuterHead();
      this.clearStaffLines();
    }
    this.fitWidth();
  }

  /** How far its crown stands from the line between its ends. */
  get height(): number {
    return CROWN * bowHeight(this.width.length, this.details.heightLimit, this.details.ratio);
  }

  get crown(): number {
    return this.y + this.direction * this.height;
  }

  get curve(): Bezier {
    const { lo, hi } = this.width;
    const indent = bowIndent(this.width.length, this.details.heightLimit);
    const top = this.y + (this.direction * this.height) / CROWN;
    return new Bezier(
      point(lo, this.y),
      point(lo + indent, top),
      point(hi - indent, top),
      point(hi, this.y),
    );
  }

  isAmongHeads(position: number): boolean {
    const { left, right } = this.task.sides;
    return left.positions.contains(position) || right.positions.contains(position);
  }

  /** Whether a position lies between the outer lines of the staff. */
  isInStaff(position: number): boolean {
    const staff = staffSymbolOf(this.task.tie);
    return staff !== undefined && lineSpan(staff).widened(-1).contains(position);
  }

  /** Whether it is low enough to lie within one space of the staff. */
  private get isFlat(): boolean {
    return this.height < this.details.intraSpaceThreshold * this.halfSpace;
  }

  private roomAt(y: number): Interval {
    const { left, right } = this.task.sides;
    return new Interval(left.edgeAt(y), right.edgeAt(y));
  }

  private hugOuterHead(): void {
    const { task, direction } = this;
    const edges = SIDES.map((side) => task.sides.at(side).headHeight.at(direction));
    if (edges.some((edge) => !(Math.abs(edge - this.y) < NUDGE))) return;
    if (isOnLine(task.tie, this.position)) return;
    this.y = edges[0] + direction * this.details.outerTieVerticalGap;
  }

  /** A flat tie is set within a space; a higher one keeps its crown off the lines. */
  private clearStaffLines(): void {
    const { position, direction, details, halfSpace } = this;
    const staff = staffSymbolOf(this.task.tie);
    const isInStaff = this.isInStaff(position);
    if (!staff || (!isInStaff && !this.isAmongHeads(position))) return;
    this.width = this.roomAt(this.y);
    if (!this.isFlat) {
      const crown = this.crown / halfSpace;
      const line = Math.round(crown);
      if (Math.abs(crown - line) < details.centerStaffLineClearance && isOnStaffLine(staff, line)) {
        const shift = line + direction * details.centerStaffLineClearance - crown;
        this.y = (position + shift) * halfSpace;
      }
    } else if (isOnLine(staff, position)) {
      this.y += direction * details.tipStaffLineClearance * halfSpace;
    } else if (isInStaff) this.y = position * halfSpace - (direction * this.height) / 2;
  }

  private fitWidth(): void {
    const { details, task, y } = this;
    this.width = this.roomAt(y);
    if (this.isFlat) {
      const bulge = (this.direction * details.intraSpaceThreshold * this.halfSpace) / 2;
      this.width = this.width.intersection(this.roomAt(y + bulge));
    }
    this.width = this.width.widened(-details.noteHeadGap);
    for (const side of task.span > 0 ? SIDES : []) {
      const { stem } = task.sides.at(side);
      if (!stem?.y.contains(y)) continue;
      const clear = side * stem.x.at(-side) - details.stemGap;
      this.width = this.width.withEnd(side, side * Math.min(side * this.width.at(side), clear));
    }
  }
}
