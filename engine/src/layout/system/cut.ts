import { type Direction, LEFT, RIGHT } from '../../base/index.ts';
import { ASIDE, type Grob, type LineSpan, type Sheet } from '../../interpret/index.ts';
import type { PlacedColumns } from '../lines/place-columns.ts';

const NO_LINE = -1;

/** A spanner that has pieces, with the bounds of the first and of the last. */
interface Broken extends LineSpan {
  readonly left: Grob | undefined;
  readonly right: Grob | undefined;
}

/** Says which of a sheet's grobs lie on which of its lines. It changes none of them. */
export class Cut {
  readonly root: Grob;
  /** By line, in the sheet's order: the grobs that lie on it whole, and those with a piece on it. */
  readonly residents: Grob[][];
  readonly crossing: Grob[][];
  /** By the index of a grob. */
  private readonly lineNumbers: Int32Array;
  private readonly broken = new Map<Grob, Broken>();
  private readonly dealt = new Map<readonly Grob[], Grob[][]>();

  constructor(
    readonly sheet: Sheet,
    readonly lines: readonly PlacedColumns[],
  ) {
    const { grobs, root } = sheet;
    if (!root) throw new Error('a sheet without a system cannot be cut');
    this.root = root;
    const lineNumbers = (this.lineNumbers = new Int32Array(grobs.length).fill(NO_LINE));
    this.residents = lines.map(() => []);
    this.crossing = lines.map(() => []);
    lines.forEach(({ places }, line) => {
      for (const column of places.keys()) lineNumbers[column.index] = line;
    });
    for (const grob of grobs) {
      const column = grob.isLive ? grob.column : undefined;
      if (column) lineNumbers[grob.index] = lineNumbers[column.index];
    }
    const [left, right] = [lines.at(0)?.start, lines.at(-1)?.end];
    this.broken.set(root, { first: 0, last: lines.length - 1, left, right });
    for (const grob of grobs) {
      if (grob.index === ASIDE) continue;
      if (grob.isSpanner && grob.isLive && grob !== root) this.addSpanner(grob);
      const line = lineNumbers[grob.index];
      if (line !== NO_LINE) this.residents[line].push(grob);
    }
  }

  lineOf(grob: Grob | undefined): number {
    return grob && grob.index !== ASIDE ? this.lineNumbers[grob.index] : NO_LINE;
  }

  spanOf(spanner: Grob): LineSpan | undefined {
    return this.broken.get(spanner);
  }

  /** Where the piece of a spanner on a line starts and ends. */
  boundsOn(spanner: Grob, line: number): [Grob | undefined, Grob | undefined] {
    const span = this.broken.get(spanner);
    const { start, end } = this.lines[line];
    const bound = spanner.bound(LEFT);
    if (bound && bound === spanner.bound(RIGHT) && spanner !== this.root) {
      const form = line === span?.first ? span.left : span?.right;
      return [form, form];
    }
    return [line === span?.first ? span.left : start, line === span?.last ? span.right : end];
  }

  /**
   * Those of the grobs that a broken spanner links to that have a form on one line. They are sorted
   * out once for all its lines, as they may be all the notes of a staff.
   */
  shareOf(grobs: readonly Grob[], spanner: Grob, line: number): readonly Grob[] {
    const span = this.broken.get(spanner);
    if (!span || span.first === span.last) return grobs;
    let hands = this.dealt.get(grobs);
    if (!hands) this.dealt.set(grobs, (hands = this.dealOut(grobs, span)));
    return hands[line] ?? [];
  }

  private dealOut(grobs: readonly Grob[], within: LineSpan): Grob[][] {
    const hands: Grob[][] = [];
    const deal = (grob: Grob, line: number): void => {
      if (line >= within.first && line <= within.last) (hands[line] ??= []).push(grob);
    };
    for (const grob of grobs) {
      const line = this.lineOf(grob);
      const span = grob.isSpanner ? this.broken.get(grob) : undefined;
      if (line !== NO_LINE) deal(grob, line);
      else if (span) for (let each = span.first; each <= span.last; each++) deal(grob, each);
      else if (!grob.isSpanner) for (const copy of grob.pieces) deal(copy, this.lineOf(copy));
    }
    return hands;
  }

  private addSpanner(spanner: Grob): void {
    const left = spanner.bound(LEFT);
    const right = spanner.bound(RIGHT);
    if (!left || !right) return;
    const line = this.lineOf(left);
    if (line !== NO_LINE && line === this.lineOf(right)) this.lineNumbers[spanner.index] = line;
    else if (left === right) {
      // Within one column at a break, it is seen on both sides of the break.
      const forms = left.pieces.filter((form) => this.lineOf(form) !== NO_LINE);
      this.addBroken(spanner, forms.at(0), forms.at(-1));
    } else {
      // What ends on an empty chord after the last note ends with the last line.
      const end = this.lines.at(-1)?.end;
      const last =
        end && (right.column?.rank ?? 0) > end.rank ? end : this.formOfBound(right, RIGHT);
      this.addBroken(spanner, this.formOfBound(left, LEFT), last);
    }
  }

  private addBroken(spanner: Grob, left: Grob | undefined, right: Grob | undefined): void {
    const [first, last] = [this.lineOf(left), this.lineOf(right)];
    if (first === NO_LINE || last < first) return;
    this.broken.set(spanner, { first, last, left, right });
    for (let line = first; line <= last; line++) this.crossing[line].push(spanner);
  }

  /** The form of a bound that is on a line: for one at a break, the copy that faces the spanner. */
  private formOfBound(bound: Grob, side: Direction): Grob | undefined {
    if (this.lineOf(bound) !== NO_LINE) return bound;
    const copy = bound.brokenCopy(-side);
    // A copy that is not seen at this side of the break leaves its column to stand in.
    return this.lineOf(copy) === NO_LINE ? (bound.column ?? copy?.column)?.brokenCopy(-side) : copy;
  }
}
