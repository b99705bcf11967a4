import type { Course, Piece } from './course.ts';

/**
 * The cheapest cuts from one stop to each later one, if every piece costs a price on top. The
 * higher the price, the fewer pieces they have. Each is worked out when it is first asked for.
 */
export class PricedCuts<Each extends Piece> {
  private readonly totals = [0];
  private readonly counts = [0];
  private readonly lasts: (Each | undefined)[] = [undefined];
  private continued = 0;

  constructor(
    private readonly course: Course<Each>,
    private readonly start: number,
    private readonly price: number,
  ) {}

  countTo(stop: number): number {
    while (this.start + this.continued < stop) this.continueFrom(this.continued++);
    return this.counts[stop - this.start];
  }

  piecesTo(stop: number): Each[] {
    this.countTo(stop);
    const { lasts, start } = this;
    const pieces: Each[] = [];
    for (let last = lasts[stop - start]; last; last = lasts[last.from - start]) pieces.push(last);
    return pieces.reverse();
  }

  /** Of two equal cuts, the one whose last piece is shorter is kept. */
  private continueFrom(at: number): void {
    const { course, totals, counts, lasts, start, price } = this;
    const pieces = course.piecesFrom(start + at, counts[at]);
    course.spend(pieces.length);
    for (const piece of pieces) {
      const end = piece.to - start;
      const total = totals[at] + (piece.cost + (course.joint?.(lasts[at], piece) ?? 0) + price);
      if (end < totals.length && totals[end] < total) continue;
      totals[end] = total;
      counts[end] = counts[at] + 1;
      lasts[end] = piece;
    }
  }
}
