import { Corridor } from './corridor.ts';
import type { Course, Piece } from './course.ts';
import { PricedCuts } from './priced.ts';
import { Table } from './table.ts';

/** Prices stand on a scale of so many notches to either side of nothing, two to a doubling. */
const NOTCHES = 120;
/** So low that it decides only between near equals; the highest outweighs any demerits. */
const LOWEST_PRICE = 2 ** -12;
const CORRIDORS_KEPT = 4;

/** How thoroughly a given count of pieces is looked for. */
export interface Leeway {
  /** Up to this count, every cut is looked at. */
  readonly tabled: number;
  /** One search serves this many counts to either side of its own. */
  readonly shared: number;
  /** On its way, a cut may be this many pieces ahead of an even one, or behind it. */
  readonly drift: number;
  /** How many prices are tried for that even cut, at most. */
  readonly prices: number;
}

/** A corridor that reaches `half` counts to either side of a guide. */
interface Search<Each extends Piece> {
  readonly guide: (stop: number) => number;
  readonly half: number;
  readonly corridor: Corridor<Each>;
}

function priceAt(notch: number): number {
  return Math.sign(notch) * LOWEST_PRICE * Math.sqrt(2 ** Math.abs(notch));
}

/**
 * Cuts a course from one stop on, at the least cost. For a large count it looks for the price of a
 * piece at which the cheapest cut has about that count, and searches only along that cut.
 */
export class Partition<Each extends Piece> {
  private readonly priced = new Map<number, PricedCuts<Each>>();
  private readonly searches: Search<Each>[] = [];
  private table: Table<Each> | undefined;

  constructor(
    private readonly course: Course<Each>,
    readonly start: number,
  ) {}

  cheapest(end: number): Each[] {
    return this.at(0).piecesTo(end);
  }

  fewest(end: number): number {
    return this.at(NOTCHES).countTo(end);
  }

  exactly(count: number, end: number, leeway: Leeway): Each[] | undefined {
    if (count < 0 || count > end - this.start) return undefined;
    if (count <= leeway.tabled)
      return (this.table ??= new Table(this.course, this.start)).piecesTo(end, count);
    return this.corridorFor(count, end, leeway).piecesTo(end, count);
  }

  private at(notch: number): PricedCuts<Each> {
    let cuts = this.priced.get(notch);
    if (!cuts)
      this.priced.set(notch, (cuts = new PricedCuts(this.course, this.start, priceAt(notch))));
    return cuts;
  }

  private corridorFor(count: number, end: number, leeway: Leeway): Corridor<Each> {
    const { course, start, searches } = this;
    const { shared, drift, prices } = leeway;
    const half = shared + drift;
    const known = searches.find(
      (search) => search.half === half && Math.abs(search.guide(end) - count) <= shared,
    );
    if (known) return known.corridor;
    const free = this.at(0).countTo(end);
    const offset = (2 * shared + 1) * Math.round((count - free) / (2 * shared + 1));
    const guide = this.guideTo(free + offset, end, prices);
    const corridor = new Corridor(course, start, 2 * half + 1, (stop) => guide(stop) - half);
    if (searches.push({ guide, half, corridor }) > CORRIDORS_KEPT) searches.shift();
    return corridor;
  }

  /**
   * How many pieces an even cut into `count` has at each stop. Where all bars are alike no price
   * gives the count, so it is taken from between the cuts at a higher price and a lower.
   */
  private guideTo(count: number, end: number, prices: number): (stop: number) => number {
    const excess = (notch: number): number => this.at(notch).countTo(end) - count;
    const side = Math.sign(excess(0));
    let [near, far] = [0, side * NOTCHES];
    for (let left = prices; left > 0 && Math.abs(far - near) > 1 && excess(near) !== 0; left--) {
      const middle = Math.trunc((near + far) / 2);
      if (side * excess(middle) >= 0) near = middle;
      else far = middle;
    }
    const [one, other] = [this.at(near), this.at(excess(near) === 0 ? near : far)];
    const apart = one.countTo(end) - other.countTo(end);
    const share = apart === 0 ? 0 : Math.min(1, excess(near) / apart);
    return (stop) => Math.round((1 - share) * one.countTo(stop) + share * other.countTo(stop));
  }
}
