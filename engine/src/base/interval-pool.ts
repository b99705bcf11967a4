import { Interval } from './interval.ts';

/** A power of two. */
const SIZE = 512;

/**
 * Lets those who keep equal intervals share one. A score has few different extents, and each that
 * is kept is three objects for the garbage collector to move and for the processor to fetch.
 */
export class IntervalPool {
  private readonly kept: Interval[] = new Array<Interval>(SIZE).fill(Interval.EMPTY);

  shared(interval: Interval): Interval {
    const { lo, hi } = interval;
    const place = (lo * 7919 + hi * 12_289) & (SIZE - 1);
    const known = this.kept[place];
    if (Object.is(known.lo, lo) && Object.is(known.hi, hi)) return known;
    return (this.kept[place] = interval);
  }
}
