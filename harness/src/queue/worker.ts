// Engraves a coordinator's cases on another machine. It runs whatever the queue hands it.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Engine, Setup } from '../adapters/adapter.ts';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import { describeError, FarmError } from '../errors.ts';
import { Pool } from '../pool/pool.ts';
import { nameOf } from '../run.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { hashOf, isInside, slashed } from '../store/files.ts';
import { premisesOf } from './premises.ts';
import {
  type Answer,
  blobKey,
  connect,
  expireQueue,
  HEARTBEAT_MS,
  LIFETIME_SECONDS,
  type Order,
  PREFIX,
  type Presence,
  presenceKey,
  PRESENCE_MS,
  queueName,
  type RemoteOutcome,
} from './protocol.ts';

/** How many workers may die with a job before its cases count as crashed. */
const MAX_STALLS = 3;
/** How soon an idle worker looks at the queue, should Redis have lost the key that wakes it. */
const IDLE_SECONDS = 1;

export interface FarmWorker {
  engine: Engine;
  /** Finishes the jobs in hand, unless Redis goes away, and leaves. */
  close(): Promise<void>;
}

function mirrored(scratch: string, path: string): string {
  const place = join(scratch, slashed(path).replace(/^(\w):/, '$1'));
  if (!isInside(scratch, place)) throw new FarmError(`the path ${path} leaves the job's folder`);
  return place;
}

/** Whether Redis still had them all. */
async function fetchSources(redis: Redis, { sources }: Order, scratch: string): Promise<boolean> {
  for (const [path, hash] of Object.entries(sources)) {
    const bytes = await redis.getBuffer(blobKey(hash));
    if (!bytes || hashOf(bytes) !== hash) return false;
    const place = mirrored(scratch, path);
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(place, bytes);
  }
  return true;
}

async function engraveOrder(order: Order, pool: Pool, scratch: string): Promise<RemoteOutcome[]> {
  const here = (path: string): string => mirrored(scratch, path);
  const { root, includePaths, settings } = order.setup;
  const setup: Setup = {
    ...order.setup,
    root: here(root),
    includePaths: includePaths.map(here),
    settings: settings && here(settings),
  };
  const files = order.files.map(here);
  const outcomes: Outcome[] = [];
  if (order.fresh) outcomes.push(await pool.engraveAlone(files[0], setup, true));
  else
    await pool.engrave(files, setup, (file, outcome) => (outcomes[files.indexOf(file)] = outcome));
  return outcomes.map((outcome) => portable(outcome, setup.root, scratch));
}

/** Parts what the outcome took from the mirror from what it took from this machine. */
function portable(outcome: Outcome, root: string, scratch: string): RemoteOutcome {
  const isMirrored = (path: string): boolean => isInside(scratch, resolve(root, path));
  const own = (paths: readonly string[] = []): string[] =>
    paths.filter((path) => !isMirrored(path)).map((path) => resolve(root, path));
  const { reads, outside, files = {} } = outcome;
  const asked = {
    files: own(reads),
    fontFolders: own(outside?.fontFolders),
    variables: outside?.fontVariables ?? [],
  };
  return {
    outcome: {
      ...outcome,
      reads: reads?.filter(isMirrored),
      outside: outside && { ...outside, fontFolders: outside.fontFolders?.filter(isMirrored) },
    },
    premises: Object.values(asked).flat().length > 0 ? premisesOf(asked) : undefined,
    namesMirror: Object.values(files).some((file) =>
      Buffer.from(file, 'base64').includes(basename(scratch)),
    ),
  };
}

export async function startWorker(
  config: Config,
  url: string,
  onJob?: (files: string[]) => void,
): Promise<FarmWorker> {
  const engine = await identifyEngine(chooseEngine(config.engine), setupOf(config));
  const redis = await connect(url);
  const pool = new Pool(engine, config.jobs, config.memory);

  async function work(order: Order): Promise<Omit<Answer, 'id'>> {
    if (order.build !== engine.build)
      return { fault: `a worker for build ${engine.build} refuses build ${order.build}` };
    onJob?.(order.files);
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'burin-farm-job-')));
    try {
      if (!(await fetchSources(redis, order, scratch))) return { isLost: true };
      return { results: await engraveOrder(order, pool, scratch) };
    } catch (error) {
      return { fault: `on a worker: ${describeError(error)}` };
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }

  const worker = new Worker<Order>(
    queueName(engine.build),
    async ({ id = '', data }) => {
      // Redis has lost all of the job but its number; the coordinator sends another.
      if (!data?.replyTo) return;
      const answer: Answer = { id, ...(await work(data)) };
      await redis
        .multi()
        .rpush(data.replyTo, JSON.stringify(answer))
        .expire(data.replyTo, LIFETIME_SECONDS)
        .exec();
    },
    {
      connection: redis,
      prefix: PREFIX,
      concurrency: config.jobs,
      drainDelay: IDLE_SECONDS,
      runRetryDelay: IDLE_SECONDS * 1000,
      lockDuration: PRESENCE_MS,
      stalledInterval: HEARTBEAT_MS,
      maxStalledCount: MAX_STALLS,
    },
  );
  // The connection comes back by itself, and the coordinator says so if it does not.
  worker.on('error', () => {});

  const key = presenceKey(randomUUID());
  const presence: Presence = { ...nameOf(engine), lanes: config.jobs };
  const announce = (): Promise<unknown> =>
    Promise.allSettled([
      redis.set(key, JSON.stringify(presence), 'PX', PRESENCE_MS),
      expireQueue(redis, engine.build),
    ]);
  await announce();
  redis.on('ready', announce);
  const heartbeat = setInterval(() => redis.status === 'ready' && announce(), HEARTBEAT_MS);
  return {
    engine,
    async close() {
      clearInterval(heartbeat);
      redis.off('ready', announce);
      const isConnected = redis.status === 'ready';
      const leave = async (): Promise<void> => {
        await worker.close(!isConnected);
        if (isConnected) await Promise.all([redis.del(key), expireQueue(redis, engine.build)]);
      };
      // Taking leave of a Redis that has just gone would wait for it to come back.
      await Promise.race([leave(), new Promise((lost) => redis.once('close', lost))]);
      redis.disconnect();
      await pool.close();
    },
  };
}
