import type { Course, Piece } from './course.ts';

/** The cheapest cuts into one count of pieces, to each stop from `first` on. */
interface Layer<Each> {
  readonly first: number;
  readonly totals: number[];
  readonly lasts: (Each | undefined)[];
  /** How many of its stops have been continued into the next layer. */
  continued: number;
}

/**
 * The cheapest cuts into every count, to every stop. It is filled only as far as it is asked, but
 * its work is the count times the length, so it is for small counts.
 */
export class Table<Each extends Piece> {
  private readonly layers: Layer<Each>[];

  constructor(
    private readonly course: Course<Each>,
    start: number,
  ) {
    this.layers = [{ first: start, totals: [0], lasts: [undefined], continued: 0 }];
  }

  piecesTo(stop: number, count: number): Each[] | undefined {
    const { layers } = this;
    // Each piece that is still to come needs a stop of its own.
    for (let before = 0; before < count; before++) this.continueTo(stop - (count - before), before);
    this.course.spend(count);
    const pieces: Each[] = [];
    let at = stop;
    for (let left = count; left > 0; left--) {
      const last = layers[left].lasts[at - layers[left].first];
      if (!last) return undefined;
      pieces.push(last);
      at = last.from;
    }
    return at === layers[0].first ? pieces.reverse() : undefined;
  }

  /** Of two equal cuts, the one whose last piece is shorter is kept. */
  private continueTo(stop: number, before: number): void {
    const { course, layers } = this;
    const layer = layers[before];
    layers[before + 1] ??= { first: layer.first + 1, totals: [], lasts: [], continued: 0 };
    const { first, totals, lasts } = layers[before + 1];
    const end = Math.min(layer.totals.length, stop + 1 - layer.first);
    for (; layer.continued < end; layer.continued++) {
      const [reached, previous] = [layer.totals[layer.continued], layer.lasts[layer.continued]];
      const pieces = course.piecesFrom(layer.first + layer.continued, before);
      course.spend(pieces.length);
      for (const piece of pieces) {
        const place = piece.to - first;
        const total = reached + (piece.cost + (course.joint?.(previous, piece) ?? 0));
        if (place < totals.length && totals[place] < total) continue;
        totals[place] = total;
        lasts[place] = piece;
      }
    }
  }
}
