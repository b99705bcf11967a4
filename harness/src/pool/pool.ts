// The local workforce: warm piscina threads, in which a case that hangs or crashes fails alone.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import type { Batch, Engine, Setup } from '../adapters/adapter.ts';
import { describeError, errorCode, FarmError } from '../errors.ts';
import type { Explained, Pair } from '../explain/explain.ts';
import { FARM_BUILD } from '../installation.ts';
import { Seats } from '../lanes.ts';
import { failedOutcome, type Outcome } from '../snapshot/snapshot.ts';
import { endStrays } from './strays.ts';
import type { ThreadMessage } from './thread.ts';
import type { Deliver, Workforce } from './workforce.ts';

const START_LIMIT_MS = 120_000;
/** An engraver makes much short-lived garbage; a roomy nursery spares most of the collecting. */
const NURSERY_MB = 96;
/** As deep as the stack of the `burin` command, so that a file which it engraves is engraved here. */
const STACK_MB = 128;
/** V8 lets these flags of Node's overrule a thread's limits. At 0 they say nothing. */
const HEAP_FLAGS = '--max-old-space-size=0 --max-heap-size=0 --max-semi-space-size=0';

async function startThreads(count: number, memoryMb: number): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  setFlagsFromString(HEAP_FLAGS);
  const threads = new Piscina({
    filename: pathToFileURL(join(FARM_BUILD, 'pool-thread.js')).href,
    minThreads: 0,
    maxThreads: count,
    idleTimeout: Infinity,
    atomics: 'disabled',
    recordTiming: false,
    resourceLimits: {
      maxOldGenerationSizeMb: memoryMb,
      maxYoungGenerationSizeMb: NURSERY_MB,
      stackSizeMb: STACK_MB,
    },
  });
  // A thread that dies between tasks is replaced; one that dies in a task rejects that task.
  return threads.on('error', () => {});
}

function describeCrash(error: unknown, { memoryMb }: Setup): string {
  if (errorCode(error) === 'ENOSPC') throw error;
  if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
    return `over the memory limit of ${memoryMb} MB`;
  const message = describeError(error);
  return message.startsWith('over the ') ? message : `crashed: ${message}`;
}

/** Runs one batch in one thread, against the clock. Gives the failure that cut it short, if any. */
async function attempt(
  threads: Piscina,
  batch: Batch,
  receive: (outcome: Outcome) => void,
): Promise<Outcome> {
  const { port1: inbox, port2: port } = new MessageChannel();
  const stop = new AbortController();
  let clock = setTimeout(() => stop.abort(), START_LIMIT_MS);
  let since: number | undefined;
  let fault: unknown;
  function take(message: ThreadMessage): void {
    clearTimeout(clock);
    clock = setTimeout(() => stop.abort(), batch.setup.timeoutSeconds * 1000);
    since = performance.now();
    try {
      if (message !== 'ready' && !fault) receive(message);
    } catch (error) {
      fault = error;
      stop.abort();
    }
  }
  inbox.on('message', take);
  const options = { name: 'engrave', transferList: [port], signal: stop.signal };
  const error: unknown = await threads.run({ batch, port }, options).catch((thrown) => thrown);
  for (let left = receiveMessageOnPort(inbox); left; left = receiveMessageOnPort(inbox))
    take(left.message);
  clearTimeout(clock);
  inbox.close();
  if (fault) throw fault;
  if (since === undefined)
    throw new FarmError(`the engraver does not start: ${describeError(error)}`);
  const failure = stop.signal.aborted
    ? `over the time limit of ${batch.setup.timeoutSeconds} s`
    : describeCrash(error ?? 'the engraver gave no result', batch.setup);
  return failedOutcome(failure, Math.round(performance.now() - since));
}

export class Pool implements Workforce {
  private threads: Promise<Piscina> | undefined;
  private closed = false;
  /** A task waits here, not in piscina's queue, so that its clock does not run meanwhile. */
  private readonly seats: Seats;

  constructor(
    private readonly engine: Engine,
    readonly lanes: number,
    private readonly memoryMb: number,
  ) {
    this.seats = new Seats(lanes);
  }

  /** A file that fails after others in its batch may be their victim, so it gets a batch of its own. */
  async engrave(files: string[], setup: Setup, deliver: Deliver): Promise<void> {
    const suspects: string[] = [];
    for (let left = files; left.length > 0;) {
      const batch = left;
      let done = 0;
      const settle = (outcome: Outcome): void => {
        const failed =
          outcome.failure ?? outcome.diagnostics.some((said) => said.severity === 'error');
        if (failed && done > 0) suspects.push(batch[done++]);
        else deliver(batch[done++], outcome);
      };
      const failure = await this.seats.take(() => this.runBatch(batch, setup, settle));
      if (done < batch.length) settle(failure);
      left = batch.slice(done);
    }
    for (const file of suspects) await this.engrave([file], setup, deliver);
  }

  async engraveAlone(file: string, setup: Setup, fresh: boolean): Promise<Outcome> {
    const pool = fresh ? new Pool(this.engine, 1, this.memoryMb) : this;
    const outcomes: Outcome[] = [];
    try {
      await pool.engrave([file], setup, (_, outcome) => outcomes.push(outcome));
    } finally {
      if (fresh) await pool.close();
    }
    return outcomes[0];
  }

  async explain(pair: Pair): Promise<Explained> {
    return this.seats.take(async () => (await this.started()).run(pair, { name: 'explain' }));
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.threads)?.destroy();
  }

  /** A run that finds all in the cache starts no thread. */
  private started(): Promise<Piscina> {
    if (this.closed) throw new FarmError('the run was stopped');
    return (this.threads ??= startThreads(this.lanes, this.memoryMb));
  }

  private async runBatch(
    files: string[],
    setup: Setup,
    receive: (outcome: Outcome) => void,
  ): Promise<Outcome> {
    const threads = await this.started();
    const scratch = mkdtempSync(join(tmpdir(), 'burin-farm-'));
    try {
      const failure = await attempt(
        threads,
        { files, setup, engine: this.engine, scratch },
        receive,
      );
      if (this.closed) throw new FarmError('the run was stopped');
      return failure;
    } finally {
      endStrays(scratch);
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}
