import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { OptionValue } from '../base/index.ts';
import { withDefaults } from '../options.ts';
import type { Answer, Task } from './engraving.ts';

const MAX_THREADS = 3;
/** In megabytes: room for the deepest recursion that Scheme allows. */
const STACK_SIZE = 128;
/**
 * In milliseconds. A new thread is slow and knows nothing of earlier edits, so work that nobody
 * wants any more may still finish within twice the time that the thread's last task took.
 */
const GRACE = { least: 700, most: 5000 };
/** In milliseconds: when every thread is busy, a task may take over one that has run this long. */
const PATIENCE = 2000;

interface Order {
  /** A later order with the same key replaces it. */
  readonly key: string;
  readonly task: Task;
  readonly settle: (answer: Answer | undefined) => void;
  isStale: boolean;
  /** One that has had to give up its thread waits for a free one. */
  hasYielded: boolean;
}

interface Thread {
  readonly worker: Worker;
  /** That of its latest order. */
  key: string;
  order: Order | undefined;
  /** Nothing while it is idle or still loading. */
  startedAt: number | undefined;
  lastTook: number;
}

function failure(message: string): Answer {
  return { diagnostics: [{ severity: 'error', message }] };
}

/** Runs tasks in threads that stay alive from edit to edit, and can be ended at any time. */
export class Threads {
  /** The one that was used last stands last. */
  private threads: Thread[] = [];
  private waiting: Order[] = [];
  private timer: NodeJS.Timeout | undefined;
  private readonly seconds: number;
  private readonly megabytes: number | undefined;

  constructor(options: Readonly<Record<string, OptionValue>> | undefined) {
    const { safe, 'time-limit': seconds, 'memory-limit': megabytes } = withDefaults(options);
    this.seconds = Number(seconds);
    this.megabytes = safe ? Number(megabytes) : undefined;
  }

  /** Gives nothing if the task is replaced or cancelled before it is done. */
  run(key: string, task: Task): Promise<Answer | undefined> {
    this.cancel(key);
    return new Promise((settle) => {
      this.waiting.push({ key, task, settle, isStale: false, hasYielded: false });
      this.review();
    });
  }

  cancel(key: string): void {
    for (const order of [...this.waiting, ...this.threads.map((thread) => thread.order)]) {
      if (order?.key !== key) continue;
      order.isStale = true;
      order.settle(undefined);
    }
    this.waiting = this.waiting.filter(({ isStale }) => !isStale);
    this.review();
  }

  /** When a thread has to end, in milliseconds after the start of its task. */
  private limitOf({ order, lastTook }: Thread): number {
    const limit = 1000 * this.seconds;
    if (order?.isStale) return Math.min(Math.max(GRACE.least, 2 * lastTook), GRACE.most);
    const isCrowded = this.waiting.some(
      ({ key, hasYielded }) => !hasYielded && !this.threads.some((thread) => thread.key === key),
    );
    return isCrowded ? Math.min(PATIENCE, limit) : limit;
  }

  /** Starts what can start, ends what has run too long, and comes back when the next is due. */
  private review(): void {
    clearTimeout(this.timer);
    const byUrgency = this.waiting.toSorted((a, b) => Number(a.hasYielded) - Number(b.hasYielded));
    this.waiting = byUrgency.filter((order) => !this.start(order));
    const now = performance.now();
    const [next] = this.threads
      .map((thread) => ({ thread, due: (thread.startedAt ?? Infinity) + this.limitOf(thread) }))
      .filter(({ due }) => due < Infinity)
      .sort((a, b) => a.due - b.due);
    if (!next) return;
    if (next.due > now) {
      this.timer = setTimeout(() => this.review(), Math.min(next.due - now, 2 ** 31 - 1));
      return;
    }
    const { order, startedAt = now } = next.thread;
    if (now - startedAt >= 1000 * this.seconds) {
      order?.settle(failure(`stopped at the time limit of ${this.seconds} s`));
    } else if (order && !order.isStale) this.waiting.push({ ...order, hasYielded: true });
    this.end(next.thread);
  }

  private start(order: Order): boolean {
    const thread =
      this.threads.find(({ key }) => key === order.key) ??
      (this.threads.length < MAX_THREADS ? this.spawn() : this.threads.find((each) => !each.order));
    if (!thread || thread.order) return false;
    [thread.key, thread.order] = [order.key, order];
    this.threads = [...this.threads.filter((each) => each !== thread), thread];
    thread.worker.postMessage(order.task);
    return true;
  }

  private spawn(): Thread {
    // Standard output belongs to the protocol, so the thread does not get it.
    const worker = new Worker(fileURLToPath(new URL('lsp-worker.cjs', import.meta.url)), {
      stdout: true,
      resourceLimits: { stackSizeMb: STACK_SIZE, maxOldGenerationSizeMb: this.megabytes },
    });
    const thread: Thread = { worker, key: '', order: undefined, startedAt: undefined, lastTook: 0 };
    worker.on('message', (answer: Answer | null) => {
      if (!this.threads.includes(thread)) return;
      const now = performance.now();
      if (answer) {
        thread.order?.settle(answer);
        thread.lastTook = now - (thread.startedAt ?? now);
        thread.order = thread.startedAt = undefined;
      } else thread.startedAt = now;
      this.review();
    });
    worker.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      const isFull = code === 'ERR_WORKER_OUT_OF_MEMORY';
      thread.order?.settle(failure(isFull ? 'out of memory' : `internal error: ${message}`));
      this.end(thread);
    });
    return thread;
  }

  private end(thread: Thread): void {
    void thread.worker.terminate();
    this.threads = this.threads.filter((each) => each !== thread);
    this.review();
  }
}
