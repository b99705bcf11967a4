import { resolve } from 'node:path';
import type { Invocation } from './arguments.ts';
import { type Watched, changeTest, nextChange } from './changes.ts';
import { UsageError } from './flags.ts';
import { type Job, rehearse } from './job.ts';
import { Log, STANDARD_ERROR, say } from './log.ts';
import { runAndReport } from './pool.ts';
import { startThread } from './threads.ts';
import { emptyYoungGeneration, tuneForRepeats, withRoomForRepeats } from './tuning.ts';

// Times are in milliseconds.
/** A short piece takes a third of the time once it has been engraved about this often. */
const REHEARSALS = 80;
const REHEARSAL_TIME = 8000;
/** A save waits for the rehearsal that is under way, so none may be long. */
const LONGEST_REHEARSAL = 1000;
/** Before a rehearsal: after a save, which is often followed by another, and otherwise. */
const PAUSE = { afterSave: 1000, usual: 10 };

/** Uses the first waits for a save to warm the engraver up. */
class Rehearsals {
  private count = 0;
  private time = 0;

  constructor(private readonly call: Invocation) {}

  async holdUntil(change: Promise<unknown>, job: Job, firstPause: number): Promise<void> {
    const isChangedWithin = (pause: number): Promise<unknown> =>
      Promise.race([change, new Promise((done) => setTimeout(done, pause, false))]);
    for (let pause = firstPause; ; pause = PAUSE.usual) {
      emptyYoungGeneration();
      if (this.count >= REHEARSALS || this.time >= REHEARSAL_TIME) return;
      if (await isChangedWithin(pause)) return;
      const started = Date.now();
      rehearse(job, this.call);
      this.time += Date.now() - started;
      this.count++;
    }
  }
}

export interface Watch {
  readonly jobs: readonly Job[];
  readonly call: Invocation;
  /** A file descriptor. */
  readonly log: number;
}

/**
 * Runs the jobs, and each again whenever a file that it read is saved. It ends only by failing.
 * The work is done in a thread of its own, as only a new thread can be given a young generation
 * that holds a whole run.
 */
export function watch(task: Watch): Promise<never> {
  if (task.jobs.some(({ source }) => source)) throw new UsageError('cannot watch standard input');
  const thread = startThread(task, withRoomForRepeats());
  return new Promise((_, fail) => thread.on('error', fail));
}

export async function serveWatch({ jobs, call, log }: Watch): Promise<never> {
  tuneForRepeats();
  const rehearsals = new Rehearsals(call);
  const dependencies = new Map<Job, Watched>();
  let changed = new Set<string>();
  for (let due = jobs; ;) {
    const started = Date.now();
    const known = [...dependencies.values()].flatMap(({ paths }) => paths);
    const hasChanged = changeTest(changed, known);
    const outcomes = await runAndReport(due, call, log);
    due.forEach((job, i) =>
      dependencies.set(job, {
        paths: outcomes[i].dependencies.map((path) => resolve(path)),
        fontFolders: outcomes[i].fontFolders ?? [],
        foldersRead: outcomes[i].foldersRead ?? [],
      }),
    );
    const change = nextChange([...dependencies.values()], hasChanged);
    const elapsed = Date.now() - started;
    const line = `Engraved in ${elapsed} ms. Watching for changes...`;
    say(STANDARD_ERROR, new Log(call.logLevel).add('BASIC', line).text);
    // In safe mode each run has a new thread, which gains nothing from this one.
    if (elapsed <= LONGEST_REHEARSAL && !call.options.safe) {
      await rehearsals.holdUntil(change, due[0], due === jobs ? PAUSE.usual : PAUSE.afterSave);
    }
    changed = await change;
    due = [...dependencies]
      .filter(([, each]) =>
        Object.values(each)
          .flat()
          .some((path) => changed.has(path)),
      )
      .map(([job]) => job);
  }
}
