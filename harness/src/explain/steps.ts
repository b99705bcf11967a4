// Along a line or down a page, each thing is pushed by those before it. So only a step, where the
// shift differs from that of the thing before, needs a cause.
import type { Finding } from './findings.ts';
import { median } from './motion.ts';

/** A step this many times the usual one is more than a share of the slack. */
const MAX_SHARE = 4;

/** A column of a system, or a staff of a page. */
export interface Stop {
  shift: number;
  /** Set by `traceSteps`: why it stands where it does. */
  cause?: Finding;
}

export interface Tracing<Each extends Stop> {
  precision: number;
  /** The ends are fixed, so what one step takes the others must give. */
  isJustified: boolean;
  /** The change that accounts for a step's direction and size, if there is one. */
  account(step: number, stop: Each, index: number): Finding | undefined;
  /** The step as a change of its own; nothing if the stop is only out of line, and pushes none. */
  describe(step: number, stop: Each, index: number): Finding | undefined;
}

interface Step {
  index: number;
  size: number;
  cause: Finding;
  isOwn: boolean;
}

/** The many small steps against the greatest are the springs giving way to it. */
function shareSlack(steps: Step[]): void {
  const [leader] = steps.toSorted((a, b) => Math.abs(b.size) - Math.abs(a.size));
  const against = steps.filter(({ size, isOwn }) => isOwn && size * leader.size < 0);
  const usual = median(against.map(({ size }) => Math.abs(size)));
  for (const step of against)
    if (Math.abs(step.size) <= MAX_SHARE * usual)
      Object.assign(step, { cause: leader.cause, isOwn: false });
}

/** Gives each stop its cause, and returns the steps that are changes of their own. */
export function traceSteps<Each extends Stop>(stops: Each[], tracing: Tracing<Each>): Finding[] {
  const steps: Step[] = [];
  let reached = 0;
  for (const [index, stop] of stops.entries()) {
    const size = stop.shift - reached;
    if (Math.abs(size) <= tracing.precision) continue;
    // What is where it was needs no cause.
    if (Math.abs(stop.shift) > tracing.precision) {
      const known = tracing.account(size, stop, index);
      const cause = known ?? tracing.describe(size, stop, index);
      if (!cause) {
        stop.shift = reached;
        continue;
      }
      steps.push({ index, size, cause, isOwn: !known });
    }
    reached = stop.shift;
  }
  if (tracing.isJustified) shareSlack(steps);
  const causes = new Map(steps.map(({ index, cause }) => [index, cause]));
  for (const [index, stop] of stops.entries())
    stop.cause = causes.get(index) ?? stops[index - 1]?.cause;
  return steps.filter(({ isOwn }) => isOwn).map(({ cause }) => cause);
}
