import { fileURLToPath } from 'node:url';
import type { ResourceLimits } from 'node:worker_threads';
import { withDefaults } from '../options.ts';
import type { Invocation } from './arguments.ts';
import { builtIn } from '../node/built-ins.ts';
import { type Job, type Outcome, runJob } from './job.ts';
import { Log } from './log.ts';
import { tuneForBatch } from './tuning.ts';

/** Jobs that several threads share. Each takes the next one that nobody has taken. */
interface Batch {
  readonly jobs: readonly Job[];
  readonly call: Invocation;
  readonly taken: Int32Array;
}

type Report = (index: number, outcome: Outcome) => void;

/** In megabytes. A worker has room for the deepest recursion that Scheme allows. */
const WORKER_LIMITS: ResourceLimits = { stackSizeMb: 8, maxYoungGenerationSizeMb: 96 };

/** In files. By then the workers have read the code cache, which other flags would spoil for them. */
const LONG_BATCH = 16;

function batchOf(jobs: readonly Job[], call: Invocation): Batch {
  return { jobs, call, taken: new Int32Array(new SharedArrayBuffer(4)) };
}

function* work({ jobs, call, taken }: Batch): Generator<[number, Outcome]> {
  for (let i = Atomics.add(taken, 0, 1); i < jobs.length; i = Atomics.add(taken, 0, 1)) {
    if (i === LONG_BATCH) tuneForBatch();
    yield [i, runJob(jobs[i], call)];
  }
}

/** The whole life of a worker thread. */
export function serve(): void {
  const { parentPort, workerData } = builtIn('node:worker_threads');
  for (const done of work(workerData)) parentPort?.postMessage(done);
}

/** Gives the reason if the worker was stopped. */
function startWorker(batch: Batch, report: Report): Promise<string | undefined> {
  const {
    safe,
    'time-limit': seconds,
    'memory-limit': megabytes,
  } = withDefaults(batch.call.options);
  const { Worker } = builtIn('node:worker_threads');
  const worker = new Worker(fileURLToPath(new URL('worker.cjs', import.meta.url)), {
    workerData: batch,
    argv: process.argv.slice(2),
    resourceLimits: {
      ...WORKER_LIMITS,
      ...(safe && { maxOldGenerationSizeMb: Number(megabytes) }),
    },
  });
  let problem: string | undefined;
  const stop = (): void => {
    problem = `stopped at the time limit of ${seconds} s`;
    void worker.terminate();
  };
  const timer = safe ? setTimeout(stop, 1000 * Number(seconds)) : undefined;
  worker.on('message', ([index, outcome]) => report(index, outcome));
  worker.on('error', (error: NodeJS.ErrnoException) => {
    const limit = safe ? `stopped at the memory limit of ${megabytes} MB` : 'out of memory';
    problem =
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? limit : `internal error: ${error.message}`;
  });
  return new Promise((done) => {
    worker.on('exit', () => {
      clearTimeout(timer);
      done(problem);
    });
  });
}

function stopped({ file }: Job, call: Invocation, problem: string | undefined): Outcome {
  const { text } = new Log(call.logLevel).add('ERROR', `${file}: error: ${problem}`);
  return { file, ok: false, log: text, printed: '', dependencies: [file] };
}

/** Runs a job in a thread of its own, which has a deep stack and can be stopped. */
async function runAlone(job: Job, call: Invocation): Promise<Outcome> {
  let outcome: Outcome | undefined;
  const problem = await startWorker(batchOf([job], call), (_, done) => (outcome = done));
  return outcome ?? stopped(job, call, problem);
}

async function workAlone({ jobs, call, taken }: Batch, report: Report): Promise<undefined> {
  for (let i = Atomics.add(taken, 0, 1); i < jobs.length; i = Atomics.add(taken, 0, 1)) {
    report(i, await runAlone(jobs[i], call));
  }
}

/** The main thread has a small stack, so a file that overflows it is given to a worker. */
async function workHere(batch: Batch, report: Report): Promise<undefined> {
  for (const [index, outcome] of work(batch)) {
    report(index, outcome.hasOverflowed ? await runAlone(batch.jobs[index], batch.call) : outcome);
    if (batch.jobs.length > 1) await new Promise(setImmediate);
  }
}

/** Runs the jobs, `job-count` at a time, and tells of each as it ends. */
export async function runJobs(
  jobs: readonly Job[],
  call: Invocation,
  onDone: (outcome: Outcome) => void,
): Promise<Outcome[]> {
  const batch = batchOf(jobs, call);
  const outcomes = new Map<number, Outcome>();
  const report: Report = (index, outcome) => {
    outcomes.set(index, outcome);
    onDone(outcome);
  };
  const { safe, 'job-count': count } = call.options;
  const others = Array.from({ length: Math.min(Number(count || 1), jobs.length) - 1 }, () =>
    safe ? workAlone(batch, report) : startWorker(batch, report),
  );
  const problems = await Promise.all([...others, (safe ? workAlone : workHere)(batch, report)]);
  return jobs.map((job, index) => {
    const outcome = outcomes.get(index) ?? stopped(job, call, problems.find(Boolean));
    if (!outcomes.has(index)) onDone(outcome);
    return outcome;
  });
}
