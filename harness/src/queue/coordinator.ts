// The workforce behind a BullMQ queue.
import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Engine, Setup } from '../adapters/adapter.ts';
import { scanIncludes } from '../corpus/includes.ts';
import { describeError, FarmError } from '../errors.ts';
import type { Deliver, Workforce } from '../pool/workforce.ts';
import { failedOutcome, type Outcome } from '../snapshot/snapshot.ts';
import { hashOf, readIfPresent } from '../store/files.ts';
import { fontsBelow } from '../store/sources.ts';
import {
  addressOf,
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
  type QueueSettings,
} from './protocol.ts';

const POLL_SECONDS = 0.5;

interface Line {
  redis: Redis;
  /** A connection of its own, as waiting for answers blocks it. */
  inbox: Redis;
}

async function workersPresent(redis: Redis): Promise<Presence[]> {
  const keys: string[] = (
    await redis.scanStream({ match: presenceKey('*'), count: 10_000 }).toArray()
  ).flat();
  const found = keys.length > 0 ? await redis.mget(keys) : [];
  return found.flatMap((text) => (text ? [JSON.parse(text) as Presence] : []));
}

/** A worker has its own variables and clock, and its mirror of the sources has no links. */
function travels(file: string, setup: Setup, { outside }: Outcome): boolean {
  if (outside?.variables?.length || outside?.unrepeatable) return false;
  return !scanIncludes([file], setup.includePaths).leavesByLink;
}

/** The files that a worker read or missed in its mirror, and the fonts of the folders it searched. */
function pathsAskedFor({ reads = [], outside }: Outcome, { root }: Setup): string[] {
  const fonts = (outside?.fontFolders ?? []).flatMap((folder) => fontsBelow(resolve(root, folder)));
  return [...reads.map((path) => resolve(root, path)), ...fonts];
}

export class Coordinator implements Workforce {
  lanes = 0;
  private readonly queue: Queue<Order>;
  private readonly replyTo = `${PREFIX}:answers:${randomUUID()}`;
  private readonly awaited = new Map<string, (answer: Answer) => void>();
  private readonly sent = new Set<string>();
  private fault: string | undefined;
  private closed = false;
  private listening: Promise<void> | undefined;

  private constructor(
    private readonly settings: QueueSettings,
    private readonly engine: Engine,
    private readonly line: Line,
    private readonly home: Workforce,
  ) {
    this.queue = new Queue<Order>(queueName(engine.build), {
      connection: line.redis,
      prefix: PREFIX,
    });
    this.queue.on('error', () => {});
  }

  /** `home` takes the cases that depend on this machine. */
  static async connect(
    settings: QueueSettings,
    engine: Engine,
    home: Workforce,
  ): Promise<Coordinator> {
    const patience = Math.max(settings.waitSeconds * 1000, PRESENCE_MS);
    const line = {
      redis: await connect(settings.url, patience),
      inbox: await connect(settings.url, patience),
    };
    const coordinator = new Coordinator(settings, engine, line, home);
    try {
      coordinator.lanes = await coordinator.awaitWorkers();
    } catch (error) {
      await coordinator.close();
      throw error;
    }
    coordinator.listening = coordinator.listen();
    return coordinator;
  }

  async engrave(files: string[], setup: Setup, deliver: Deliver): Promise<void> {
    const outcomes = await this.order(files, setup, false);
    for (const [index, file] of files.entries()) {
      if (travels(file, setup, outcomes[index])) deliver(file, outcomes[index]);
      else await this.home.engrave([file], setup, deliver);
    }
  }

  async engraveAlone(file: string, setup: Setup, fresh: boolean): Promise<Outcome> {
    const [outcome] = await this.order([file], setup, fresh);
    return travels(file, setup, outcome) ? outcome : this.home.engraveAlone(file, setup, fresh);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.line.inbox.disconnect();
    await this.listening;
    if (this.line.redis.status === 'ready') {
      await Promise.allSettled([...this.awaited.keys()].map((id) => this.queue.remove(id)));
    }
    this.line.redis.disconnect();
  }

  /** An include whose name is computed shows only when a worker misses it; it is then sent too. */
  private async order(files: string[], setup: Setup, fresh: boolean): Promise<Outcome[]> {
    const sources: Order['sources'] = {};
    let wanted = files.flatMap((file) => {
      const roots = [file].concat(setup.settings ?? []);
      const { included, named } = scanIncludes(roots, setup.includePaths);
      return [...roots, ...included, ...named];
    });
    let outcomes: Outcome[] | undefined;
    while ((await this.upload(wanted, sources)) || !outcomes) {
      outcomes = await this.submit({
        build: this.engine.build,
        replyTo: this.replyTo,
        files,
        setup,
        sources,
        fresh,
      });
      wanted = outcomes.flatMap((outcome) => pathsAskedFor(outcome, setup));
    }
    return outcomes;
  }

  /** Whether any of the files was new to `sources`. */
  private async upload(paths: string[], sources: Order['sources']): Promise<boolean> {
    const before = Object.keys(sources).length;
    for (const path of paths) {
      const bytes = path in sources ? undefined : readIfPresent(path);
      if (!bytes) continue;
      const hash = (sources[path] = hashOf(bytes));
      if (!this.sent.has(hash))
        await this.line.redis
          .set(blobKey(hash), bytes, 'EX', LIFETIME_SECONDS)
          .catch((error) => this.lose(error));
      this.sent.add(hash);
    }
    return Object.keys(sources).length > before;
  }

  private async submit(order: Order): Promise<Outcome[]> {
    if (this.fault) throw new FarmError(this.fault);
    const jobId = randomUUID();
    const answered = new Promise<Answer>((settle) => this.awaited.set(jobId, settle));
    const keep = { removeOnComplete: true, removeOnFail: { age: LIFETIME_SECONDS } };
    this.queue.add('engrave', order, { jobId, ...keep }).catch((error) => this.lose(error));
    const { outcomes, fault } = await answered;
    if (!outcomes) throw new FarmError(fault);
    return outcomes;
  }

  private settle(answer: Answer): void {
    this.awaited.get(answer.id)?.(answer);
    this.awaited.delete(answer.id);
  }

  private lose(error: unknown): void {
    this.fault ??=
      error instanceof FarmError
        ? error.message
        : `lost Redis at ${addressOf(this.settings.url)}: ${describeError(error)}`;
    for (const [id, settle] of this.awaited) settle({ id, fault: this.fault });
  }

  private async listen(): Promise<void> {
    try {
      while (!this.closed) {
        const popped = await this.line.inbox.blpop(this.replyTo, POLL_SECONDS);
        if (popped) this.settle(JSON.parse(popped[1]));
        else if (this.awaited.size > 0)
          await Promise.all([this.awaitWorkers(), this.collectAbandoned()]);
      }
    } catch (error) {
      this.lose(error);
    }
  }

  /** A job that takes down every worker that tries it fails alone. */
  private async collectAbandoned(): Promise<void> {
    for (const { id = '', data, failedReason } of await this.queue.getFailed()) {
      if (this.awaited.has(id))
        this.settle({
          id,
          outcomes: data.files.map(() => failedOutcome(`crashed: ${failedReason}`, 0)),
        });
    }
  }

  /** Gives how many cases the workers for this build can take at once. */
  private async awaitWorkers(): Promise<number> {
    const { waitSeconds, url } = this.settings;
    for (const deadline = Date.now() + waitSeconds * 1000; ; await sleep(POLL_SECONDS * 1000)) {
      const workers = await workersPresent(this.line.redis);
      const lanes = workers.reduce(
        (sum, worker) => sum + (worker.build === this.engine.build ? worker.lanes : 0),
        0,
      );
      if (lanes > 0 || this.closed) return lanes;
      if (Date.now() < deadline) continue;
      const others = workers.map(({ name, version, build }) => `${name} ${version} (${build})`);
      const refusal =
        others.length > 0
          ? `; those there refuse it, as they run ${[...new Set(others)].join(', ')}`
          : '';
      throw new FarmError(
        `no worker at ${addressOf(url)} for build ${this.engine.build} after ${waitSeconds} s${refusal}`,
      );
    }
  }
}
