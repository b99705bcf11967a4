// Engraves a coordinator's cases on another machine. It runs whatever the queue hands it.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Engine, Setup } from '../adapters/adapter.ts';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import { describeError, FarmError } from '../errors.ts';
import { Pool } from '../pool/pool.ts';
import { nameOf } from '../run.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { hashOf, isInside } from '../store/files.ts';
import {
  type Answer,
  blobKey,
  connect,
  LIFETIME_SECONDS,
  type Order,
  PREFIX,
  type Presence,
  presenceKey,
  PRESENCE_MS,
  queueName,
} from './protocol.ts';

/** How many workers may die with a job before its cases count as crashed. */
const MAX_STALLS = 3;
const BEATS_PER_PRESENCE = 5;

export interface FarmWorker {
  engine: Engine;
  /** Finishes the jobs in hand, and leaves. */
  close(): Promise<void>;
}

function mirrored(scratch: string, path: string): string {
  const place = join(scratch, path.replace(/^(\w):/, '$1').replaceAll('\\', '/'));
  if (!isInside(scratch, place)) throw new FarmError(`the path ${path} leaves the job's folder`);
  return place;
}

async function fetchSources(redis: Redis, { sources }: Order, scratch: string): Promise<void> {
  for (const [path, hash] of Object.entries(sources)) {
    const bytes = await redis.getBuffer(blobKey(hash));
    if (!bytes || hashOf(bytes) !== hash)
      throw new FarmError(`${path} is missing or damaged in Redis`);
    const place = mirrored(scratch, path);
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(place, bytes);
  }
}

async function engraveOrder(order: Order, pool: Pool, scratch: string): Promise<Outcome[]> {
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

/**
 * The coordinator cannot vouch for a file or a font of this machine, and so must not cache what
 * asked for one. Nor does it know which of its subfolders the mirror lacked.
 */
function portable(outcome: Outcome, root: string, scratch: string): Outcome {
  const isMirrored = (path: string): boolean => isInside(scratch, resolve(root, path));
  const { reads, outside } = outcome;
  const fontFolders = outside?.fontFolders ?? [];
  if (reads?.every(isMirrored) && fontFolders.length === 0) return outcome;
  return {
    ...outcome,
    reads: reads?.filter(isMirrored),
    outside: { ...outside, fontFolders: fontFolders.filter(isMirrored) },
    isForeign: true,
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
      await fetchSources(redis, order, scratch);
      return { outcomes: await engraveOrder(order, pool, scratch) };
    } catch (error) {
      return { fault: `on a worker: ${describeError(error)}` };
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }

  const worker = new Worker<Order>(
    queueName(engine.build),
    async ({ id = '', data }) => {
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
      lockDuration: PRESENCE_MS,
      stalledInterval: PRESENCE_MS / BEATS_PER_PRESENCE,
      maxStalledCount: MAX_STALLS,
    },
  );
  // The connection comes back by itself, and the coordinator says so if it does not.
  worker.on('error', () => {});

  const key = presenceKey(randomUUID());
  const presence: Presence = { ...nameOf(engine), lanes: config.jobs };
  const announce = (): Promise<unknown> =>
    redis.set(key, JSON.stringify(presence), 'PX', PRESENCE_MS).catch(() => {});
  await announce();
  const heartbeat = setInterval(announce, PRESENCE_MS / BEATS_PER_PRESENCE);
  return {
    engine,
    async close() {
      clearInterval(heartbeat);
      const isConnected = redis.status === 'ready';
      await worker.close(!isConnected);
      if (isConnected) await redis.del(key);
      redis.disconnect();
      await pool.close();
    },
  };
}
