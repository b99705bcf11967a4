// A coordinator's line to its workers: it gives an order, and gets an answer or word that the order
// was lost. It outlasts a Redis that goes away and comes back, with its data or without.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { describeError, FarmError } from '../errors.ts';
import {
  addressOf,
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
} from './protocol.ts';
import type { QueueSettings } from './settings.ts';

/** After this long without an answer, the line looks for its workers and its orders. */
const POLL_MS = 250;
/** How many sources are remembered as sent. Forgetting one only sends it again. */
const SOURCES_REMEMBERED = 10_000;
/** BullMQ logs events for listeners, and the farm has none. */
const EVENTS_KEPT = 10;

interface Pending {
  settle(answer: Answer): void;
  /** Redis has taken it. */
  isPlaced: boolean;
  /** It is not in the queue, so its answer is either waiting or lost. */
  isMissed: boolean;
}

async function workersPresent(redis: Redis): Promise<Presence[]> {
  const keys: string[] = (
    await redis.scanStream({ match: presenceKey('*'), count: 10_000 }).toArray()
  ).flat();
  const found = keys.length > 0 ? await redis.mget(keys) : [];
  return found.flatMap((text) => (text ? [JSON.parse(text) as Presence] : []));
}

export class Line {
  private readonly queue: Queue<Order>;
  private readonly replyTo = `${PREFIX}:answers:${randomUUID()}`;
  private readonly pending = new Map<string, Pending>();
  private readonly sent = new Set<string>();
  /** Whatever waits for Redis, to be failed if the line is given up. */
  private readonly waiters = new Set<(fault: FarmError) => void>();
  private readonly watchdog = setInterval(() => this.checkSilence(), POLL_MS);
  /** Counted in ticks, so that a busy coordinator does not blame Redis. */
  private silenceMs = 0;
  private fault: FarmError | undefined;

  private constructor(
    private readonly settings: QueueSettings,
    private readonly build: string,
    private readonly redis: Redis,
    /** A connection of its own, as waiting for answers blocks it. */
    private readonly inbox: Redis,
  ) {
    this.queue = new Queue<Order>(queueName(build), {
      connection: redis,
      prefix: PREFIX,
      streams: { events: { maxLen: EVENTS_KEPT } },
    });
    this.queue.on('error', () => {});
  }

  /** Gives the line, and how many cases the workers for this build can take at once. */
  static async open(
    settings: QueueSettings,
    build: string,
  ): Promise<{ line: Line; lanes: number }> {
    // A connection that has died in silence is given up in time for another to be made.
    const silenceMs = Math.max(settings.waitSeconds * 1000, PRESENCE_MS) / 2;
    const redis = await connect(settings.url, silenceMs);
    const inbox = await connect(settings.url, silenceMs).catch((error) => {
      redis.disconnect();
      throw error;
    });
    const line = new Line(settings, build, redis, inbox);
    try {
      const lanes = await line.guarded(line.awaitWorkers());
      line.listen().catch((error) => line.giveUp(error));
      return { line, lanes };
    } catch (error) {
      await line.close();
      throw error;
    }
  }

  async upload(hash: string, bytes: Buffer): Promise<void> {
    if (this.sent.has(hash)) return;
    if (this.sent.size >= SOURCES_REMEMBERED) this.sent.clear();
    // Commands on one connection keep their order, so no later job can overtake this one.
    this.sent.add(hash);
    await this.guarded(this.redis.set(blobKey(hash), bytes, 'EX', LIFETIME_SECONDS));
  }

  async ask(order: Omit<Order, 'build' | 'replyTo'>): Promise<Answer> {
    const answer = await this.guarded(
      this.place({ ...order, build: this.build, replyTo: this.replyTo }),
    );
    if (answer.isLost) this.sent.clear();
    return answer;
  }

  async close(): Promise<void> {
    const wasSound = this.redis.status === 'ready';
    const left = [...this.pending.keys()];
    this.giveUp(new FarmError('the run was stopped'));
    clearInterval(this.watchdog);
    this.inbox.disconnect();
    if (wasSound) {
      const tidied = Promise.allSettled([
        ...left.map((id) => this.queue.remove(id)),
        this.redis.del(this.replyTo),
        expireQueue(this.redis, this.build),
      ]);
      await Promise.race([tidied, sleep(HEARTBEAT_MS, undefined, { ref: false })]);
    }
    this.redis.disconnect();
  }

  /** A command waits for as long as Redis is away, so it must be failed from outside. */
  private guarded<T>(work: Promise<T>): Promise<T> {
    return new Promise((done, fail) => {
      if (this.fault) fail(this.fault);
      else this.waiters.add(fail);
      work.then(done, (error) => this.giveUp(error)).finally(() => this.waiters.delete(fail));
    });
  }

  private giveUp(error: unknown): void {
    const lost = `lost Redis at ${addressOf(this.settings.url)}: ${describeError(error)}`;
    this.fault ??= error instanceof FarmError ? error : new FarmError(lost);
    for (const fail of this.waiters) fail(this.fault);
  }

  private checkSilence(): void {
    const waitMs = this.settings.waitSeconds * 1000;
    const isConnected = [this.redis, this.inbox].every(({ status }) => status === 'ready');
    const limitMs = isConnected ? Math.max(waitMs, PRESENCE_MS) : waitMs + 2 * POLL_MS;
    this.silenceMs += POLL_MS;
    if (this.silenceMs > limitMs) this.giveUp(`no answer for ${this.settings.waitSeconds} s`);
  }

  private place(order: Order): Promise<Answer> {
    const jobId = randomUUID();
    return new Promise((settle, fail) => {
      if (this.fault) return fail(this.fault);
      const pending: Pending = { settle, isPlaced: false, isMissed: false };
      this.pending.set(jobId, pending);
      this.queue
        .add('engrave', order, { jobId, removeOnComplete: true })
        .then(() => expireQueue(this.redis, this.build, jobId))
        .then(() => (pending.isPlaced = true), fail);
    });
  }

  private settle(answer: Answer): void {
    this.pending.get(answer.id)?.settle(answer);
    this.pending.delete(answer.id);
  }

  private async listen(): Promise<void> {
    for (let aloneMs = 0; !this.fault; this.silenceMs = 0) {
      const popped = await this.inbox.blpop(this.replyTo, POLL_MS / 1000);
      if (popped) this.settle(JSON.parse(popped[1]));
      if (popped || this.pending.size === 0) {
        aloneMs = 0;
        continue;
      }
      await this.audit();
      const workers = await workersPresent(this.redis);
      aloneMs = this.lanesOf(workers) > 0 ? 0 : aloneMs + POLL_MS;
      // A Redis that has lost its keys hears of a worker again at its next beat.
      if (aloneMs > this.settings.waitSeconds * 1000 + HEARTBEAT_MS) throw this.absence(workers);
    }
  }

  /**
   * To be called when no answer is waiting. A worker answers before its job leaves the queue, so
   * an order that had left at the last call is lost.
   */
  private async audit(): Promise<void> {
    const look = async ([id, pending]: [string, Pending]): Promise<void> => {
      if (pending.isMissed) return this.settle({ id, isLost: true });
      const state = await this.queue.getJobState(id);
      pending.isMissed = state === 'unknown' || state === 'failed' || state === 'completed';
      if (!pending.isMissed) return;
      const reason = state === 'failed' ? (await this.queue.getJob(id))?.failedReason : undefined;
      // A job that takes down every worker that tries it fails alone.
      if (reason?.includes('stalled')) this.settle({ id, crash: reason });
      await this.redis.del(this.queue.toKey(id));
    };
    await Promise.all([...this.pending].filter(([, { isPlaced }]) => isPlaced).map(look));
  }

  private lanesOf(workers: readonly Presence[]): number {
    return workers.reduce((sum, { build, lanes }) => sum + (build === this.build ? lanes : 0), 0);
  }

  private async awaitWorkers(): Promise<number> {
    const deadline = Date.now() + this.settings.waitSeconds * 1000;
    for (; ; await sleep(POLL_MS)) {
      const workers = await workersPresent(this.redis);
      this.silenceMs = 0;
      if (this.lanesOf(workers) > 0) return this.lanesOf(workers);
      if (Date.now() >= deadline) throw this.absence(workers);
    }
  }

  private absence(workers: readonly Presence[]): FarmError {
    const { url, waitSeconds } = this.settings;
    const others = new Set(
      workers.map(({ name, version, build }) => `${name} ${version} (${build})`),
    );
    const refusal =
      others.size > 0 ? `; those there refuse it, as they run ${[...others].join(', ')}` : '';
    return new FarmError(
      `no worker at ${addressOf(url)} for build ${this.build} after ${waitSeconds} s${refusal}`,
    );
  }
}
