// Waits for a change to anything that a compilation learned from the file system.
import { type FSWatcher, readFileSync, readlinkSync, statSync, watch } from 'node:fs';
import { dirname, isAbsolute, join, parse, sep } from 'node:path';
import { isFile } from '../node/file-host.ts';
import { isFolder, listingOf, stampOf, stateOfFolder, stateOfFontFolder } from '../node/ledger.ts';

// Times are in milliseconds.
/** An editor may save in several steps. While a file is empty or missing, more are sure to come. */
const SETTLING_TIME = { whole: 1, unfinished: 50 };
/** How often to look at what lies in a folder that the system will not watch. */
const POLLING_TIME = 300;
/** More links than this on the way to one file are taken for a loop, as the system takes them. */
const MAX_LINKS = 40;

/** All paths are absolute. */
export interface Watched {
  /** The files that were read, or looked for in vain. */
  readonly paths: readonly string[];
  readonly fontFolders: readonly string[];
  readonly foldersRead: readonly string[];
}

export type ChangeTest = (path: string) => boolean;

function targetOf(link: string): string | undefined {
  try {
    return readlinkSync(link);
  } catch {
    return undefined;
  }
}

/**
 * Every entry of a folder by which the system comes to the path: its folders, links and what they
 * point to. The last is the file itself, or the first entry that is not there.
 */
function routeTo(path: string): string[] {
  const route: string[] = [];
  const namesOf = (way: string): string[] => way.slice(parse(way).root.length).split(sep);
  const ahead = namesOf(path);
  let [folder, links] = [parse(path).root, 0];
  for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
    const entry = join(folder, name);
    const target = targetOf(entry);
    route.push(entry);
    if (target === undefined ? !isFolder(entry) : ++links > MAX_LINKS) break;
    if (target === undefined) folder = entry;
    else {
      if (isAbsolute(target)) folder = parse(target).root;
      ahead.unshift(...namesOf(target));
    }
  }
  return route;
}

function changedSince(path: string, time: number): boolean {
  try {
    const { ctimeMs } = statSync(path);
    return ctimeMs >= time && ctimeMs <= Date.now();
  } catch {
    return false;
  }
}

/** Tells two states of a file apart, even if they are closer in time than its clock can. */
function contentOf(path: string): string {
  try {
    return `${statSync(path).mtimeMs} ${readFileSync(path, 'latin1')}`;
  } catch {
    return '';
  }
}

/**
 * Gives a test for a change from now on. The save of some files may still be under way. Of the
 * files that are `known`, it also notices when one goes, or comes back with its folder.
 */
export function changeTest(justSaved: Iterable<string>, known: Iterable<string>): ChangeTest {
  const now = Date.now();
  const contents = new Map([...justSaved].map((path) => [path, contentOf(path)]));
  const stamps = new Map([...known].map((path) => [path, stampOf(path)]));
  return (path) => {
    if (contents.has(path)) return contents.get(path) !== contentOf(path);
    return changedSince(path, now) || (stamps.has(path) && stamps.get(path) !== stampOf(path));
  };
}

function isWhole(path: string): boolean {
  return isFile(path) && !stampOf(path).startsWith('0 ');
}

/** A file or folder that is waited on. */
class Subject {
  private readonly state: string;

  constructor(
    readonly path: string,
    private readonly stateOf: (path: string) => string,
  ) {
    this.state = stateOf(path);
  }

  get differs(): boolean {
    return this.stateOf(this.path) !== this.state;
  }
}

/** Hears of an event in a folder; the entry is unknown when the folder is only looked at again. */
type Listener = (entry: string | undefined) => void;

/** Watches folders, not files, as many editors save by replacing the file. */
class Folders {
  private readonly listeners = new Map<string, Listener[]>();
  private readonly watchers: FSWatcher[] = [];
  private readonly timers: NodeJS.Timeout[] = [];

  listen(folder: string, listener: Listener): void {
    const known = this.listeners.get(folder);
    if (known) return void known.push(listener);
    const listeners = [listener];
    this.listeners.set(folder, listeners);
    const tell = (name?: string | null): void => {
      for (const each of listeners) each(name ? join(folder, name) : undefined);
    };
    const poll = (): void => void this.timers.push(setInterval(tell, POLLING_TIME));
    try {
      this.watchers.push(watch(folder, (_, name) => tell(name)).on('error', poll));
    } catch {
      poll();
    }
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
    for (const timer of this.timers) clearInterval(timer);
  }
}

/** Waits until some of the paths change, and gives those. What `hasChanged` counts at once. */
export function nextChange(all: readonly Watched[], hasChanged: ChangeTest): Promise<Set<string>> {
  const subjects = (kind: keyof Watched, stateOf: (path: string) => string): Subject[] =>
    [...new Set(all.flatMap((each) => each[kind]))].map((path) => new Subject(path, stateOf));
  const files = subjects('paths', stampOf);
  const fontFolders = subjects('fontFolders', stateOfFontFolder);
  const searched = [...fontFolders, ...subjects('foldersRead', stateOfFolder)];
  return new Promise((done) => {
    const changed = new Set<string>();
    const folders = new Folders();
    let timer: NodeJS.Timeout | undefined;
    const finish = (): void => {
      folders.close();
      done(changed);
    };
    const settle = (): void => {
      if ([...changed].every(isWhole)) finish();
      else timer = setTimeout(finish, SETTLING_TIME.unfinished);
    };
    const note = ({ path }: Subject): void => {
      changed.add(path);
      clearTimeout(timer);
      timer = setTimeout(settle, SETTLING_TIME.whole);
    };
    // Output may be written beside fonts, so an event in their folder is not yet a change.
    const check = (subject: Subject): void => void (subject.differs && note(subject));
    for (const subject of [...files, ...searched]) {
      for (const step of routeTo(subject.path)) {
        const isFolderStep = isFolder(step);
        folders.listen(dirname(step), (entry) => {
          if (entry === step && !isFolderStep) note(subject);
          else if (entry === step || entry === undefined) check(subject);
        });
      }
    }
    for (const subject of searched.filter(({ path }) => isFolder(path)))
      folders.listen(subject.path, () => check(subject));
    for (const file of files) if (hasChanged(file.path)) note(file);
    for (const folder of fontFolders)
      if (listingOf(folder.path).fonts.some(hasChanged)) note(folder);
  });
}
