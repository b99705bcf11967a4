import { type FSWatcher, existsSync, statSync, watch as watchFolder } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isInside } from '../node/file-host.ts';
import type { Invocation } from './arguments.ts';
import { UsageError } from './flags.ts';
import { type Job, type Outcome, rehearse } from './job.ts';
import { Log, STANDARD_ERROR, say } from './log.ts';
import { growYoungGeneration } from './tuning.ts';

/** An editor may save in several steps; this is how long they are given, in milliseconds. */
const SETTLING_TIME = 15;
/** A short piece takes less than half the time once it has been engraved this often. */
const REHEARSALS = 20;
/** In milliseconds. A save waits for the rehearsal that is under way, so none may be long. */
const LONGEST_REHEARSAL = 1000;

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? folder : nearestFolder(folder);
}

function changedSince(path: string, time: number): boolean {
  return existsSync(path) && statSync(path).ctimeMs >= time && statSync(path).ctimeMs <= Date.now();
}

/**
 * Waits until some of the paths change, and gives those. Folders are watched, not files, as many
 * editors save by replacing the file. What changed during the last run counts too.
 */
function nextChange(paths: ReadonlySet<string>, since: number): Promise<Set<string>> {
  return new Promise((done) => {
    const changed = new Set<string>();
    const watchers: FSWatcher[] = [];
    let timer: NodeJS.Timeout | undefined;
    const note = (path: string): void => {
      changed.add(path);
      clearTimeout(timer);
      timer = setTimeout(() => {
        for (const watcher of watchers) watcher.close();
        done(changed);
      }, SETTLING_TIME);
    };
    for (const folder of new Set([...paths].map(nearestFolder))) {
      const onEvent = (_: string, name: string | null): void => {
        const touched = resolve(folder, name ?? '');
        for (const path of paths) if (isInside(touched, path)) note(path);
      };
      watchers.push(watchFolder(folder, onEvent).on('error', () => onEvent('', null)));
    }
    for (const path of paths) if (changedSince(path, since)) note(path);
  });
}

/** Uses the wait for the first save to warm the engraver up. */
async function rehearseUntil(change: Promise<unknown>, job: Job, call: Invocation): Promise<void> {
  const pause = (): Promise<false> =>
    new Promise((done) => setTimeout(done, 2 * SETTLING_TIME, false));
  for (let i = 0; i < REHEARSALS && !(await Promise.race([change, pause()])); i++) {
    rehearse(job, call);
  }
}

/** Runs the jobs, and each again whenever a file that it read is saved. It never ends. */
export async function watch(
  jobs: readonly Job[],
  run: (jobs: readonly Job[]) => Promise<Outcome[]>,
  call: Invocation,
): Promise<never> {
  if (jobs.some(({ source }) => source)) throw new UsageError('cannot watch standard input');
  growYoungGeneration();
  const dependencies = new Map<Job, string[]>();
  for (let due = jobs; ;) {
    const started = Date.now();
    const outcomes = await run(due);
    due.forEach((job, i) =>
      dependencies.set(
        job,
        outcomes[i].dependencies.map((path) => resolve(path)),
      ),
    );
    const change = nextChange(new Set([...dependencies.values()].flat()), started);
    const elapsed = Date.now() - started;
    const line = `Engraved in ${elapsed} ms. Watching for changes...`;
    say(STANDARD_ERROR, new Log(call.logLevel).add('BASIC', line).text);
    // In safe mode each run has a new thread, which gains nothing from this one.
    if (due === jobs && elapsed <= LONGEST_REHEARSAL && !call.options.safe) {
      await rehearseUntil(change, jobs[0], call);
    }
    const changed = await change;
    due = jobs.filter((job) => dependencies.get(job)?.some((path) => changed.has(path)));
  }
}
