import { type FSWatcher, existsSync, readFileSync, statSync, watch as watchFolder } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isFile, isInside } from '../node/file-host.ts';
import { isFolder, listingOf, stateOfFolder, stateOfFontFolder } from '../node/ledger.ts';
import type { Invocation } from './arguments.ts';
import { UsageError } from './flags.ts';
import { type Job, rehearse } from './job.ts';
import { Log, STANDARD_ERROR, say } from './log.ts';
import { runAndReport } from './pool.ts';
import { startThread } from './threads.ts';
import { emptyYoungGeneration, tuneForRepeats, withRoomForRepeats } from './tuning.ts';

// Times are in milliseconds.
/** An editor may save in several steps. While a file is empty or missing, more are sure to come. */
const SETTLING_TIME = { whole: 1, unfinished: 50 };
/** A short piece takes a third of the time once it has been engraved about this often. */
const REHEARSALS = 80;
const REHEARSAL_TIME = 8000;
/** A save waits for the rehearsal that is under way, so none may be long. */
const LONGEST_REHEARSAL = 1000;
/** Before a rehearsal: after a save, which is often followed by another, and otherwise. */
const PAUSE = { afterSave: 1000, usual: 10 };

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? folder : nearestFolder(folder);
}

function changedSince(path: string, time: number): boolean {
  return existsSync(path) && statSync(path).ctimeMs >= time && statSync(path).ctimeMs <= Date.now();
}

/** Tells two states of a file apart, even if they are closer in time than its clock can. */
function stateOf(path: string): string {
  try {
    return `${statSync(path).mtimeMs} ${readFileSync(path, 'latin1')}`;
  } catch {
    return '';
  }
}

/** Gives a test for a change from now on. The save of some files may still be under way. */
function changeTest(justSaved: Iterable<string>): (path: string) => boolean {
  const now = Date.now();
  const states = new Map([...justSaved].map((path) => [path, stateOf(path)]));
  return (path) =>
    states.has(path) ? states.get(path) !== stateOf(path) : changedSince(path, now);
}

function isWhole(path: string): boolean {
  return isFile(path) && (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > 0;
}

/**
 * Waits until some of the paths change, and gives those. Folders are watched, not files, as many
 * editors save by replacing the file. What changed during the last run counts too.
 */
function nextChange(
  paths: ReadonlySet<string>,
  fontFolders: ReadonlySet<string>,
  foldersRead: ReadonlySet<string>,
  hasChanged: (path: string) => boolean,
): Promise<Set<string>> {
  return new Promise((done) => {
    const changed = new Set<string>();
    const watchers: FSWatcher[] = [];
    let timer: NodeJS.Timeout | undefined;
    const finish = (): void => {
      for (const watcher of watchers) watcher.close();
      done(changed);
    };
    const settle = (): void => {
      if ([...changed].every(isWhole)) finish();
      else timer = setTimeout(finish, SETTLING_TIME.unfinished);
    };
    const note = (path: string): void => {
      changed.add(path);
      clearTimeout(timer);
      timer = setTimeout(settle, SETTLING_TIME.whole);
    };
    // Output may be written beside fonts, so an event in their folder is not yet a change.
    const folders = [
      ...[...fontFolders].map((path) => ({ path, stateOf: stateOfFontFolder })),
      ...[...foldersRead].map((path) => ({ path, stateOf: stateOfFolder })),
    ].map(({ path, stateOf }) => ({ path, stateOf, state: stateOf(path) }));
    const searched = folders.map(({ path }) => path);
    const around = [...paths, ...searched].map(nearestFolder);
    for (const folder of new Set([...around, ...searched.filter(isFolder)])) {
      const onEvent = (_: string, name: string | null): void => {
        const touched = resolve(folder, name ?? '');
        for (const path of paths) if (isInside(touched, path)) note(path);
        for (const { path, stateOf, state } of folders) {
          const isNear = path === folder || isInside(touched, path);
          if (isNear && stateOf(path) !== state) note(path);
        }
      };
      watchers.push(watchFolder(folder, onEvent).on('error', () => onEvent('', null)));
    }
    for (const path of paths) if (hasChanged(path)) note(path);
    for (const folder of fontFolders) if (listingOf(folder).fonts.some(hasChanged)) note(folder);
  });
}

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
  const dependencies = new Map<
    Job,
    Record<'paths' | 'fontFolders' | 'foldersRead', readonly string[]>
  >();
  let changed = new Set<string>();
  for (let due = jobs; ;) {
    const started = Date.now();
    const hasChanged = changeTest(changed);
    const outcomes = await runAndReport(due, call, log);
    due.forEach((job, i) =>
      dependencies.set(job, {
        paths: outcomes[i].dependencies.map((path) => resolve(path)),
        fontFolders: outcomes[i].fontFolders ?? [],
        foldersRead: outcomes[i].foldersRead ?? [],
      }),
    );
    const all = [...dependencies.values()];
    const change = nextChange(
      new Set(all.flatMap(({ paths }) => paths)),
      new Set(all.flatMap(({ fontFolders }) => fontFolders)),
      new Set(all.flatMap(({ foldersRead }) => foldersRead)),
      hasChanged,
    );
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
