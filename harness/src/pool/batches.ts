import type { Case } from '../corpus/cases.ts';
import { groupBy } from '../grouping.ts';
import { statOf } from '../store/files.ts';

/** Keeps a command line, and the work lost with a process, within bounds. */
const MAX_BATCH = 200;
/** A batch takes this share of a lane's part of what is left, so the last ones even out the end. */
const BATCH_SHARE = 0.85;
/** Below this many files, starting another process costs more than it evens out. */
const MIN_BATCH = 3;
/** The fixed cost of a case, in bytes of source. */
const BYTES_OF_OVERHEAD = 2000;

export interface Job {
  file: string;
  cost: number;
}

/** By the time that each case last took; by its size, at the same rate, where that is unknown. */
export function longestFirst(cases: readonly Case[], lastTimes: Map<string, number>): Job[] {
  const sized = cases.map(({ id, file }) => ({
    file,
    ms: lastTimes.get(id),
    size: BYTES_OF_OVERHEAD + (statOf(file)?.size ?? 0),
  }));
  const rates = sized.flatMap(({ ms, size }) => (ms ? [ms / size] : [])).toSorted((a, b) => a - b);
  const rate = rates[rates.length >> 1] ?? 1;
  return sized
    .map(({ file, ms, size }) => ({ file, cost: ms ?? size * rate }))
    .toSorted((a, b) => b.cost - a.cost);
}

function totalCost(jobs: readonly Job[]): number {
  return jobs.reduce((sum, { cost }) => sum + cost, 0);
}

/** Batches of files with one key, the costliest first, getting smaller towards the end. */
export function planBatches(
  jobs: Job[],
  lanes: number,
  keyOf: (file: string) => string,
): string[][] {
  const least = Math.min(MIN_BATCH, Math.ceil(jobs.length / lanes));
  const batches: Job[][] = [];
  let left = totalCost(jobs);
  const kinds = [...groupBy(jobs, ({ file }) => keyOf(file)).values()];
  for (const kind of kinds.toSorted((a, b) => totalCost(b) - totalCost(a))) {
    for (let next = 0; next < kind.length;) {
      const batch: Job[] = [];
      let room = lanes === 1 ? Infinity : (left / lanes) * BATCH_SHARE;
      while (next < kind.length && batch.length < MAX_BATCH && (room > 0 || batch.length < least)) {
        room -= kind[next].cost;
        batch.push(kind[next++]);
      }
      left -= totalCost(batch);
      batches.push(batch);
    }
  }
  return batches
    .toSorted((a, b) => totalCost(b) - totalCost(a))
    .map((batch) => batch.map(({ file }) => file));
}
