// How the commands set V8 up for repeated work, beyond the flags of launch/load.cjs. Nothing here
// changes what is engraved.
import type { ResourceLimits } from 'node:worker_threads';
import { once } from '../base/index.ts';
import { builtIn } from '../node/built-ins.ts';

function setFlags(flags: string): void {
  builtIn('node:v8').setFlagsFromString(flags);
}

/** In a large young generation, more objects die before they have to be copied. */
export function tuneForBatch(): void {
  setFlags('--semi-space-growth-factor=16');
}

/** In megabytes: more than a page of music allocates. V8's young generation is three of these. */
const ROOM_FOR_A_RUN = 64;

/** Gives the limits for the next thread, whose runs then need no collection. Its loader undoes this. */
export function withRoomForRepeats(): ResourceLimits {
  setFlags(`--min-semi-space-size=${ROOM_FOR_A_RUN}`);
  return { maxYoungGenerationSizeMb: 3 * ROOM_FOR_A_RUN };
}

/** One file is engraved over and over, which repays the inlining that the loader stops. */
export function tuneForRepeats(): void {
  tuneForBatch();
  setFlags('--max-inlined-bytecode-size-cumulative=500 --max-inlined-bytecode-size=200');
}

const collector = once((): ((options: { type: 'minor' }) => void) => {
  setFlags('--expose-gc');
  return builtIn('node:vm').runInNewContext('gc');
});

/** While nobody waits. The next run then has all the room, and needs fewer collections. */
export function emptyYoungGeneration(): void {
  collector()({ type: 'minor' });
}
