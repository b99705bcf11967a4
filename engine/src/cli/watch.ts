import { resolve } from 'node:path';
import { Memory } from '../base/index.ts';
import type { Invocation } from './arguments.ts';
import { type Watched, changeTest, nextChange } from './changes.ts';
import { UsageError } from './flags.ts';
import type { Job } from './job.ts';
import { Log, STANDARD_ERROR, say } from './log.ts';
import { runAndReport } from './pool.ts';
import { startThread } from './threads.ts';
import { emptyYoungGeneration, tuneForRepeats, withRoomForRepeats } from './tuning.ts';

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
  const memories = new Map(jobs.map((job) => [job, new Memory()]));
  const dependencies = new Map<Job, Watched>();
  let changed = new Set<string>();
  for (let due = jobs; ;) {
    const started = Date.now();
    const known = [...dependencies.values()].flatMap(({ paths }) => paths);
    const hasChanged = changeTest(changed, known);
    const outcomes = await runAndReport(due, call, log, memories);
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
    emptyYoungGeneration();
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
