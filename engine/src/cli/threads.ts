import { fileURLToPath } from 'node:url';
import type { ResourceLimits, Worker } from 'node:worker_threads';
import { builtIn } from '../node/built-ins.ts';
import { STACK_SIZE } from '../node/threads.ts';

/** V8 lets these flags of Node's overrule a thread's limits. At 0 they say nothing. */
const HEAP_FLAGS = '--max-old-space-size=0 --max-heap-size=0 --max-semi-space-size=0';

/** Starts a thread that loads the commands and hands `task` to their `serve`. */
export function startThread(task: object, limits: ResourceLimits): Worker {
  const { Worker } = builtIn('node:worker_threads');
  if (limits.maxOldGenerationSizeMb) builtIn('node:v8').setFlagsFromString(HEAP_FLAGS);
  return new Worker(fileURLToPath(new URL('worker.cjs', import.meta.url)), {
    workerData: task,
    argv: process.argv.slice(2),
    resourceLimits: { stackSizeMb: STACK_SIZE, ...limits },
  });
}
