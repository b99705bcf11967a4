import type { Memory } from '../base/index.ts';
import { withDefaults } from '../options.ts';
import type { Invocation } from './arguments.ts';
import { builtIn } from '../node/built-ins.ts';
import { type Job, type Outcome, runJob } from './job.ts';
import { Log, STANDARD_OUTPUT, say } from './log.ts';
import { startThread } from './threads.ts';
import { tuneForBatch } from './tuning.ts';

/** Jobs that several threads share. Each takes the next one that nobody has taken. */
export interface Batch {
  readonly jobs: readonly Job[];
  readonly call: Invocation;
  readonly taken: Int32Array;
}

/** What this thread has kept of each job's earlier runs. */
type Memories = ReadonlyMap<Job, Memory>;

type Report = (index: number, outcome: Outcome) => void;

/** Of a worker, in megabytes. */
const YOUNG_GENERATION = 96;

/** In files. By then the workers have read the code cache, which other flags would spoil for them. */
const LONG_BATCH = 16;

function batchOf(jobs: readonly Job[], call: Invocation): Batch {
  return { jobs, call, taken: new Int32Array(new SharedArrayBuffer(4)) };
}

function* work({ jobs, call, taken }: Batch, memories?: Memories): Generator<[number, Outcome]> {
  for (let i = Atomics.add(taken, 0, 1); i < jobs.length; i = Atomics.add(taken, 0, 1)) {
    if (i === LONG_BATCH) tuneForBatch();
    yield [i, runJob(jobs[i], call, memories?.get(jobs[i]))];
  }
}

/** Takes jobs in a worker thread until none is left. */
export function serveBatch(batch: Batch): void {
  const { parentPort } = builtIn('node:worker_threads');
  for (const done of work(batch)) parentPort?.postMessage(done);
}

/** Gives the reason if the worker was stopped. */
function startWorker(batch: Batch, report: Report): Promise<string | undefined> {
  const {
    safe,
    'time-limit': seconds,
    'memory-limit': megabytes,
  } = withDefaults(batch.call.options);
  const worker = startThread(batch, {
    maxYoungGenerationSizeMb: YOUNG_GENERATION,
    ...(safe && { maxOldGenerationSizeMb: Number(megabytes) }),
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
async function workHere(batch: Batch, report: Report, memories?: Memories): Promise<undefined> {
  for (const [index, outcome] of work(batch, memories)) {
    const needsDepth = outcome.hasOverflowed && builtIn('node:worker_threads').isMainThread;
    report(index, needsDepth ? await runAlone(batch.jobs[index], batch.call) : outcome);
    if (batch.jobs.length > 1) await new Promise(setImmediate);
  }
}

/** Runs the jobs, `job-count` at a time, and tells of each as it ends. */
async function runJobs(
  jobs: readonly Job[],
  call: Invocation,
  onDone: (outcome: Outcome) => void,
  memories?: Memories,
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
  const own = safe ? workAlone(batch, report) : workHere(batch, report, memories);
  const problems = await Promise.all([...others, own]);
  return jobs.map((job, index) => {
    const outcome = outcomes.get(index) ?? stopped(job, call, problems.find(Boolean));
    if (!outcomes.has(index)) onDone(outcome);
    return outcome;
  });
}

function conclusion(outcomes: readonly Outcome[], { logLevel }: Invocation): string {
  const failed = outcomes.filter(({ ok }) => !ok).map(({ file }) => file);
  const log = new Log(logLevel);
  if (failed.length > 0) log.add('ERROR', `fatal error: failed files: "${failed.join(' ')}"`);
  else log.add('BASIC', 'Success: compilation successfully completed');
  return log.text;
}

/** Runs the jobs, and writes what they say to the file descriptor `log`. */
export async function runAndReport(
  jobs: readonly Job[],
  call: Invocation,
  log: number,
  memories?: Memories,
): Promise<Outcome[]> {
  const outcomes = await runJobs(
    jobs,
    call,
    (outcome) => {
      say(STANDARD_OUTPUT, outcome.printed);
      say(log, outcome.log);
    },
    memories,
  );
  say(log, conclusion(outcomes, call));
  return outcomes;
}
