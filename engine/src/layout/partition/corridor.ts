import type { Course, Piece } from './course.ts';

/** The cheapest cuts to one stop, for each count of pieces from `fewest` on. */
interface Row<Each> {
  readonly fewest: number;
  readonly totals: number[];
  readonly lasts: (Each | undefined)[];
}

/**
 * The cheapest cuts into given numbers of pieces. At each stop it keeps only `width` counts, from
 * the one that `fewestAt` names, so its work is in proportion to the length of the course.
 */
export class Corridor<Each extends Piece> {
  private readonly rows: Row<Each>[] = [];
  private continued = 0;

  constructor(
    private readonly course: Course<Each>,
    private readonly start: number,
    private readonly width: number,
    private readonly fewestAt: (stop: number) => number,
  ) {
    this.rows.push({ fewest: 0, totals: [0], lasts: [undefined] });
  }

  piecesTo(stop: number, count: number): Each[] | undefined {
    while (this.start + this.continued < stop) this.continueFrom(this.continued++);
    const pieces: Each[] = [];
    let at = stop;
    for (let left = count; left > 0; left--) {
      const row = this.rows.at(at - this.start);
      const last = row?.lasts[left - row.fewest];
      if (!last) return undefined;
      pieces.push(last);
      at = last.from;
    }
    this.course.spend(count);
    return at === this.start ? pieces.reverse() : undefined;
  }

  private rowAt(stop: number): Row<Each> {
    const { rows, width, start } = this;
    while (rows.length <= stop - start) {
      rows.push({
        fewest: this.fewestAt(start + rows.length),
        totals: new Array<number>(width).fill(Infinity),
        lasts: new Array<Each | undefined>(width).fill(undefined),
      });
    }
    return rows[stop - start];
  }

  private continueFrom(at: number): void {
    const { course, width } = this;
    const { fewest, totals, lasts } = this.rowAt(this.start + at);
    for (let slot = 0; slot < totals.length; slot++) {
      if (totals[slot] === Infinity) continue;
      const pieces = course.piecesFrom(this.start + at, fewest + slot);
      course.spend(pieces.length);
      for (const piece of pieces) {
        const row = this.rowAt(piece.to);
        const next = fewest + slot + 1 - row.fewest;
        if (next < 0 || next >= width) continue;
        const total = totals[slot] + (piece.cost + (course.joint?.(lasts[slot], piece) ?? 0));
        if (row.totals[next] < total) continue;
        row.totals[next] = total;
        row.lasts[next] = piece;
      }
    }
  }
}
