// How the commands set V8 up for their work, beyond the flags of launch/load.cjs. Nothing here
// changes what is engraved.
import { existsSync, readdirSync } from 'node:fs';
import type { ResourceLimits } from 'node:worker_threads';
import { once } from '../base/index.ts';
import { builtIn } from '../node/built-ins.ts';

const THREADS = '/proc/self/task';
/** At this niceness, V8's four helper threads together weigh about as much as one other thread. */
const HELPER_NICENESS = 7;
const LEAST_PRIORITY = 19;

function setFlags(flags: string): void {
  builtIn('node:v8').setFlagsFromString(flags);
}

/** With few cores, the optimiser's threads would keep the engraver itself waiting. Linux only. */
function lowerHelpers(steps: number): void {
  if (!existsSync(THREADS)) return;
  const { getPriority, setPriority } = builtIn('node:os');
  try {
    const niceness = Math.min(getPriority() + steps, LEAST_PRIORITY);
    for (const thread of readdirSync(THREADS).map(Number)) {
      if (thread !== process.pid) setPriority(thread, niceness);
    }
  } catch {
    // A sandbox may forbid it.
  }
}

/** For one score of a few pages. */
export function tuneForShortRun(): void {
  lowerHelpers(HELPER_NICENESS);
}

/**
 * For a run that is over before optimised code could repay any wait for it. A longer one would lose
 * much on a busy machine, where the optimiser would then never get a turn.
 */
export function putHelpersLast(): void {
  lowerHelpers(LEAST_PRIORITY);
}

/** In a large young generation, more objects die before they have to be copied. */
function growYoungGeneration(): void {
  setFlags('--semi-space-growth-factor=16');
}

/** In bytes of code run. Only Node 20's V8 has this flag, and others would complain of it. */
function optimiseAfter(budget: number): void {
  if (process.versions.v8.startsWith('11.3.')) setFlags(`--interrupt-budget=${budget}`);
}

/** Many files reach much code a little, and the optimiser would take a core from the engravers. */
export function tuneForBatch(): void {
  growYoungGeneration();
  optimiseAfter(400_000);
}

/** A score that takes seconds also repays the inlining that the loader stops. */
export function tuneForLongRun(): void {
  growYoungGeneration();
  setFlags('--max-inlined-bytecode-size-cumulative=500 --max-inlined-bytecode-size=200');
}

/** In megabytes: more than a page of music allocates. V8's young generation is three of these. */
const ROOM_FOR_A_RUN = 64;

/** Gives the limits for the next thread, whose runs then need no collection. Its loader undoes this. */
export function withRoomForRepeats(): ResourceLimits {
  setFlags(`--min-semi-space-size=${ROOM_FOR_A_RUN}`);
  return { maxYoungGenerationSizeMb: 3 * ROOM_FOR_A_RUN };
}

/** One file is engraved over and over, and the optimiser has the time between for all its code. */
export function tuneForRepeats(): void {
  tuneForLongRun();
  optimiseAfter(4000);
}

const collector = once((): ((options: { type: 'minor' }) => void) => {
  setFlags('--expose-gc');
  return builtIn('node:vm').runInNewContext('gc');
});

/** While nobody waits. The next run then has all the room, and needs fewer collections. */
export function emptyYoungGeneration(): void {
  collector()({ type: 'minor' });
}
