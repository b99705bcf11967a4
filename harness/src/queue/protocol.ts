// What a coordinator and its workers say to each other through Redis.
import { Redis } from 'ioredis';
import type { EngraverName } from '../../../reports/src/index.ts';
import type { Setup } from '../adapters/adapter.ts';
import { describeError, FarmError } from '../errors.ts';
import type { Outcome } from '../snapshot/snapshot.ts';

const CONNECT_TIMEOUT_MS = 5000;
/** Whatever a run leaves in Redis is gone after this many seconds. */
export const LIFETIME_SECONDS = 24 * 3600;
/** A worker that has not said so for this long is taken to be gone, and so is its hold on a job. */
export const PRESENCE_MS = 10_000;
export const PREFIX = 'burin-farm';

export interface QueueSettings {
  url: string;
  /** How long to go on without any worker, or without an answer from Redis. */
  waitSeconds: number;
}

/** Paths are the coordinator's own; a worker mirrors them in a scratch folder. */
export interface Order {
  build: string;
  /** The list that takes the answer. */
  replyTo: string;
  files: string[];
  setup: Setup;
  /** The content hash of every file that the cases need. */
  sources: Record<string, string>;
  fresh: boolean;
}

export interface Answer {
  id: string;
  /** In the order of `files`. */
  outcomes?: Outcome[];
  fault?: string;
}

export interface Presence extends EngraverName {
  lanes: number;
}

/** Each build has its own queue, so a worker never takes another build's job. */
export function queueName(build: string): string {
  return `build-${build}`;
}

export function blobKey(hash: string): string {
  return `${PREFIX}:source:${hash}`;
}

export function presenceKey(worker: string): string {
  return `${PREFIX}:worker:${worker}`;
}

/** Without its password, for messages. */
export function addressOf(url: string): string {
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url))
    throw new FarmError('a queue is a redis:// or rediss:// address');
  return new URL(url).host;
}

/** Fails at once if Redis is not there. With `patienceMs`, gives up when it goes away. */
export async function connect(url: string, patienceMs?: number): Promise<Redis> {
  const address = addressOf(url);
  let wasReached = false;
  let cause: unknown;
  const redis = new Redis(url, {
    lazyConnect: true,
    connectTimeout: CONNECT_TIMEOUT_MS,
    commandTimeout: patienceMs,
    maxRetriesPerRequest: null,
    retryStrategy: () => (wasReached && patienceMs === undefined ? 1000 : null),
  });
  redis.on('error', (error) => (cause = error));
  await redis.connect().catch((error) => {
    throw new FarmError(`cannot reach Redis at ${address}: ${describeError(cause ?? error)}`);
  });
  wasReached = true;
  return redis;
}
