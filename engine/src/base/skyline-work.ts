/**
 * Skylines know no compilation, so their steps are tallied here. The profile empties the tally
 * whenever a stage starts or ends, and so none of it passes from one compilation to the next.
 */
export const SKYLINE_WORK: { steps: number } = { steps: 0 };

/** For skylines that a process keeps: counting them would make a file depend on those before it. */
export function uncounted<T>(work: () => T): T {
  const { steps } = SKYLINE_WORK;
  const result = work();
  SKYLINE_WORK.steps = steps;
  return result;
}
