import { type Compilation, Slot } from '../base/index.ts';
import { Pair, type Scm } from './values.ts';

/** So many pairs and vectors are remembered, which bounds what the record keeps alive. */
const MOST_REMEMBERED = 500_000;

/**
 * Built-in lists and vectors, such as a grob's `details`, are made once for all compilations, and a
 * file may change them in place. So what each held at first is kept here, and put back at the end.
 */
const ORIGINALS = new Slot(() => new Map<Pair | Scm[], readonly Scm[]>());

/** Gives a pair or a vector that Scheme code is about to change. */
export function changing<Target extends Pair | Scm[]>(cx: Compilation, target: Target): Target {
  const originals = cx.use(ORIGINALS);
  if (originals.size < MOST_REMEMBERED && !originals.has(target)) {
    originals.set(target, target instanceof Pair ? [target.car, target.cdr] : target.slice());
  }
  return target;
}

/** For the end of a compilation: the next one must find what is built in as it was. */
export function undoChanges(cx: Compilation): void {
  for (const [target, held] of cx.use(ORIGINALS)) {
    if (target instanceof Pair) [target.car, target.cdr] = held;
    else Object.assign(target, held);
  }
}
