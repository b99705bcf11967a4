// What a coordinator and its workers say to each other through Redis.
import { isIP } from 'node:net';
import { Redis } from 'ioredis';
import type { EngraverName } from '../../../reports/src/index.ts';
import type { Setup } from '../adapters/adapter.ts';
import { describeError, FarmError } from '../errors.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import type { Premises } from './premises.ts';

const CONNECT_TIMEOUT_MS = 5000;
const RECONNECT_PAUSE_MS = 200;
/** Whatever a run leaves in Redis is gone after this many seconds. */
export const LIFETIME_SECONDS = 24 * 3600;
/** A worker that has not said so for this long is taken to be gone, and so is its hold on a job. */
export const PRESENCE_MS = 10_000;
export const HEARTBEAT_MS = 2000;
export const PREFIX = 'burin-farm';
/** The keys that BullMQ keeps for a queue that is used as the farm uses it. */
const QUEUE_KEYS = ['meta', 'id', 'events', 'marker', 'wait', 'active', 'stalled', 'failed'];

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

export interface RemoteOutcome {
  /** Of what it depends on, it names only what lay in the worker's mirror. */
  outcome: Outcome;
  /** The rest, if there is any. */
  premises?: Premises;
  /** A file that it wrote holds a path of the mirror, as a link to the source does. */
  namesMirror?: boolean;
}

export interface Answer {
  id: string;
  /** In the order of `files`. */
  results?: RemoteOutcome[];
  /** The job, or a source that it needs, is no longer in Redis. */
  isLost?: boolean;
  /** Why no worker got to its end. */
  crash?: string;
  /** Why the run cannot go on. */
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

/** BullMQ lets no key expire, and makes a list anew whenever it has run empty. */
export function expireQueue(redis: Redis, build: string, jobId?: string): Promise<unknown> {
  const keys = QUEUE_KEYS.concat(jobId ?? []).map((key) => `${PREFIX}:${queueName(build)}:${key}`);
  const script = "for _, key in ipairs(KEYS) do redis.call('expire', key, ARGV[1]) end";
  return redis.eval(script, keys.length, ...keys, LIFETIME_SECONDS);
}

/** Without its password, for messages. */
export function addressOf(url: string): string {
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url))
    throw new FarmError('a queue is a redis:// or rediss:// address');
  return new URL(url).host;
}

/**
 * Fails at once if Redis is not there. Afterwards it connects again whenever it must, and sends
 * again what was not answered; with `silenceMs`, also when an answer is that late.
 */
export async function connect(url: string, silenceMs?: number): Promise<Redis> {
  const address = addressOf(url);
  const { protocol, hostname } = new URL(url);
  // A server that holds many databases picks its certificate by the name that it is sent.
  const isNamed = protocol === 'rediss:' && !isIP(hostname.replace(/^\[|\]$/g, ''));
  let wasReached = false;
  let cause: unknown;
  const redis = new Redis(url, {
    lazyConnect: true,
    connectTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: silenceMs,
    maxRetriesPerRequest: null,
    retryStrategy: () => (wasReached ? RECONNECT_PAUSE_MS : null),
    ...(isNamed && { tls: { servername: hostname } }),
  });
  redis.on('error', (error) => (cause = error));
  await redis.connect().catch((error) => {
    throw new FarmError(`cannot reach Redis at ${address}: ${describeError(cause ?? error)}`);
  });
  wasReached = true;
  return redis;
}
