import { fileURLToPath } from 'node:url';
import type { MessagePort, ResourceLimits, Worker } from 'node:worker_threads';
import type { Channel, Duty, Threads } from '../base/index.ts';
import type { FileOptions } from '../result.ts';
import { builtIn } from './built-ins.ts';

/** In megabytes. A worker has room for the deepest recursion that Scheme allows. */
export const STACK_SIZE = 128;

const LIMITS: ResourceLimits = { stackSizeMb: STACK_SIZE };

/** In bytes. */
const LONGEST_REASON = 200;

/** Cells of shared memory. The first two count the messages each way, and are waited on. */
interface Signals {
  readonly orders: Int32Array;
  readonly answers: Int32Array;
  readonly hasEnded: Int32Array;
}

/** What a compilation's thread is started with. launch/overseer.cjs knows its fields too. */
export interface Task {
  readonly duty: Duty;
  readonly request: FileOptions;
  readonly port: MessagePort;
  readonly signals: Signals;
  /** Why it failed, in UTF-8. */
  readonly reason: Uint8Array;
}

function cell(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

/** A channel that needs no event loop. */
export class PortChannel<Out, In> implements Channel<Out, In> {
  private readonly take = builtIn('node:worker_threads').receiveMessageOnPort;

  constructor(
    private readonly port: MessagePort,
    private readonly sent: Int32Array,
    private readonly come: Int32Array,
    private readonly hasEnded: Int32Array,
  ) {}

  send(message: Out, moved: readonly ArrayBuffer[] = []): void {
    this.port.postMessage(message, moved);
    Atomics.add(this.sent, 0, 1);
    Atomics.notify(this.sent, 0);
  }

  poll(): In | undefined {
    return this.take(this.port)?.message;
  }

  receive(): In | undefined {
    for (;;) {
      const count = Atomics.load(this.come, 0);
      const isOver = Atomics.load(this.hasEnded, 0) === 1;
      const message = this.poll();
      if (message !== undefined || isOver) return message;
      Atomics.wait(this.come, 0, count);
    }
  }
}

/** With the option on but no number, the cores are shared out among the jobs. */
function threadCount({ options = {} }: FileOptions): number {
  const { 'thread-count': count, 'job-count': jobs } = options;
  if (count !== true) return Math.floor(Number(count)) || 1;
  return Math.floor(builtIn('node:os').availableParallelism() / (Number(jobs) || 1));
}

/** Nothing is loaded or started until a thread is asked for. */
export class WorkerThreads implements Threads {
  private overseer: Worker | undefined = undefined;
  private count: number | undefined = undefined;
  private readonly started: { readonly port: MessagePort; readonly reason: Uint8Array }[] = [];

  constructor(private readonly request: FileOptions) {}

  get spare(): number {
    this.count ??= threadCount(this.request);
    return Math.max(this.count - 1 - this.started.length, 0);
  }

  start<Order, Answer>(duty: Duty): Channel<Order, Answer> {
    const { port1: own, port2: port } = new (builtIn('node:worker_threads').MessageChannel)();
    const signals = { orders: cell(), answers: cell(), hasEnded: cell() };
    const reason = new Uint8Array(new SharedArrayBuffer(LONGEST_REASON));
    const task: Task = { duty, request: this.request, port, signals, reason };
    this.started.push({ port: own, reason });
    try {
      this.overseer ??= startOverseer();
      this.overseer.postMessage({ task, limits: LIMITS }, [port]);
    } catch (error) {
      new TextEncoder().encodeInto(error instanceof Error ? error.message : String(error), reason);
      signals.hasEnded[0] = 1;
    }
    return new PortChannel(own, signals.orders, signals.answers, signals.hasEnded);
  }

  stop(): string[] {
    void this.overseer?.terminate();
    this.overseer = undefined;
    return this.started.splice(0).flatMap(({ port, reason }) => {
      port.close();
      return reason[0] ? new TextDecoder().decode(reason.filter(Boolean)) : [];
    });
  }
}

/** If it fails to come up, so do its threads, and nobody waits for those. */
function startOverseer(): Worker {
  const path = fileURLToPath(new URL('overseer.cjs', import.meta.url));
  const overseer = new (builtIn('node:worker_threads').Worker)(path, { execArgv: [] });
  overseer.on('error', () => {}).unref();
  return overseer;
}
