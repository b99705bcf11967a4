import { type Compilation, Slot } from '../base/index.ts';
import { MutableString, Pair, type Scm } from './values.ts';

/** So many values are remembered, which bounds what the record keeps alive. */
const MOST_REMEMBERED = 500_000;

/** So many watchers may wait to be entered, and are kept alive meanwhile. */
const MOST_WAITING = 200_000;

type Changeable = Pair | MutableString | Scm[];

/** Keeps something in step with a Scheme value. */
export interface Watcher {
  readonly form: Scm;
  isWaiting?: boolean;
  refresh(): void;
}

class Changes {
  /**
   * Built-in lists and vectors, such as a grob's `details`, are made once for all compilations, and a
   * file may change them in place. So what each held at first is kept here, and put back at the end.
   */
  readonly originals = new Map<Pair | Scm[], readonly Scm[]>();
  readonly watchers = new WeakMap<Changeable, Watcher | Set<Watcher>>();
  /** Few files change anything, so a watcher's pairs are entered only when one does. */
  readonly waiting: Watcher[] = [];
  /** What has changed since its watchers were last told. */
  pending: Changeable[] = [];

  /** False if it watches the part already. */
  add(part: Changeable, watcher: Watcher): boolean {
    const known = this.watchers.get(part);
    if (known instanceof Set) return known.size < known.add(watcher).size;
    if (known === watcher) return false;
    this.watchers.set(part, known ? new Set([known, watcher]) : watcher);
    return true;
  }

  enterWaiting(): void {
    for (const watcher of this.waiting.splice(0)) {
      watcher.isWaiting = false;
      this.watch(watcher.form, watcher);
    }
  }

  watch(value: Scm, watcher: Watcher): void {
    let rest = value;
    for (; rest instanceof Pair && this.add(rest, watcher); rest = rest.cdr) {
      this.watch(rest.car, watcher);
    }
    if (rest instanceof MutableString) this.add(rest, watcher);
  }
}

const CHANGES = new Slot(() => new Changes(), 'scratch');

/** Tells the watcher of each change to its form: a string, or a list at any depth. */
export function watch(cx: Compilation, watcher: Watcher): void {
  if (watcher.isWaiting) return;
  watcher.isWaiting = true;
  const changes = cx.use(CHANGES);
  if (changes.waiting.push(watcher) > MOST_WAITING) changes.enterWaiting();
}

/** Gives a pair, a string or a vector that a `primitive` is about to change. */
export function changing<Target extends Changeable>(cx: Compilation, target: Target): Target {
  const changes = cx.use(CHANGES);
  const { originals, watchers, pending, waiting } = changes;
  if (waiting.length > 0 && !Array.isArray(target)) changes.enterWaiting();
  cx.schemeChanges++;
  if (watchers.has(target)) pending.push(target);
  if (target instanceof MutableString) return target;
  if (originals.size < MOST_REMEMBERED && !originals.has(target)) {
    originals.set(target, target instanceof Pair ? [target.car, target.cdr] : target.slice());
  }
  return target;
}

/** For the end of a call that has changed something: each watcher is told once. */
export function tellWatchers(cx: Compilation): void {
  const changes = cx.use(CHANGES);
  if (changes.pending.length === 0) return;
  const concerned = new Set<Watcher>();
  for (const part of changes.pending.splice(0)) {
    const known = changes.watchers.get(part) as Watcher | Set<Watcher>;
    for (const watcher of known instanceof Set ? known : [known]) {
      concerned.add(watcher);
      if (part instanceof Pair)
        for (const each of [part.car, part.cdr]) changes.watch(each, watcher);
    }
  }
  for (const watcher of concerned) watcher.refresh();
}

/** For the end of a compilation: the next one must find what is built in as it was. */
export function undoChanges(cx: Compilation): void {
  for (const [target, held] of cx.use(CHANGES).originals) {
    if (target instanceof Pair) [target.car, target.cdr] = held;
    else Object.assign(target, held);
  }
}
