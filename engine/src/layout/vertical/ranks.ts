/** The index of the first of some ascending column ranks that is not below `rank`. */
export function firstAtLeast(ranks: readonly number[], rank: number): number {
  let lo = 0;
  let hi = ranks.length;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (ranks[middle] < rank) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}

/** The columns at the two ends of a line that is being tried, by rank. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}
