import { fileURLToPath } from 'node:url';
import type { ResourceLimits, Worker } from 'node:worker_threads';
import { builtIn } from '../node/built-ins.ts';

/** In megabytes. A worker has room for the deepest recursion that Scheme allows. */
const STACK_SIZE = 128;

/** Starts a thread that loads the commands and hands `task` to their `serve`. */
export function startThread(task: object, limits: ResourceLimits): Worker {
  const { Worker } = builtIn('node:worker_threads');
  return new Worker(fileURLToPath(new URL('worker.cjs', import.meta.url)), {
    workerData: task,
    argv: process.argv.slice(2),
    resourceLimits: { stackSizeMb: STACK_SIZE, ...limits },
  });
}
