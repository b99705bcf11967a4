import type { Compilation } from './compilation.ts';
import { HostRecord } from './host-record.ts';
import { appendTo } from './grouping.ts';
import { Witness } from './witness.ts';

/** What no run has used for this many is let go. A text that is being typed is often broken for some. */
const RUNS_KEPT = 4;

/** The result of some work, with what the work read. */
export class Kept<Value> {
  /** The latest run that used it. No run uses it twice, as it points into that run's source. */
  run: number = 0;
  isDropped: boolean = false;

  constructor(
    readonly value: Value,
    readonly witness: Witness,
  ) {}
}

/** Names one kind of result in a memory. */
export class Shelf<Value> {
  declare readonly valueType: Value;
}

/** What the compilations of one changing text hand on to each other, each under a digest. */
export class Memory {
  readonly hostRecord: HostRecord = new HostRecord();
  private readonly shelves = new Map<Shelf<unknown>, Map<number, Kept<unknown>[]>>();
  private run = 0;

  startRun(): void {
    this.run++;
    this.dropAll(({ run }) => run < this.run - RUNS_KEPT);
  }

  /** Before a book is set: nothing holds if a font or a picture is no longer what it was. */
  startBook(cx: Compilation): void {
    cx.forgetDigests();
    if (!this.hostRecord.isUnchanged()) this.dropAll(() => true);
  }

  /** A result under this key that holds in the compilation. It is taken for this run. */
  take<Value>(
    cx: Compilation,
    shelf: Shelf<Value>,
    key: number,
    suits: (value: Value) => boolean = () => true,
  ): Kept<Value> | undefined {
    const all = (this.shelves.get(shelf)?.get(key) ?? []) as Kept<Value>[];
    return all.find((kept) => this.isFree(kept) && suits(kept.value) && this.claim(cx, kept));
  }

  /** Takes a result that is already at hand, if it is free and holds in the compilation. */
  claim(cx: Compilation, kept: Kept<unknown>): boolean {
    if (!this.isFree(kept) || !kept.witness.holdsIn(cx)) return false;
    kept.run = this.run;
    return true;
  }

  keep<Value>(shelf: Shelf<Value>, key: number, value: Value, witness: Witness): Kept<Value> {
    const kept = new Kept(value, witness);
    kept.run = this.run;
    kept.isDropped = witness.isSpoilt || Number.isNaN(key);
    if (kept.isDropped) return kept;
    const byKey = this.shelves.get(shelf) ?? new Map<number, Kept<unknown>[]>();
    this.shelves.set(shelf, byKey);
    appendTo(byKey, key, kept);
    return kept;
  }

  private isFree(kept: Kept<unknown>): boolean {
    return !kept.isDropped && kept.run !== this.run;
  }

  private dropAll(isStale: (kept: Kept<unknown>) => boolean): void {
    for (const byKey of this.shelves.values()) {
      for (const [key, all] of byKey) {
        for (const kept of all) kept.isDropped ||= kept.witness.isSpoilt || isStale(kept);
        const left = all.filter(({ isDropped }) => !isDropped);
        if (left.length > 0) byKey.set(key, left);
        else byKey.delete(key);
      }
    }
  }
}

/** The result of some work that depends only on what `key` sums up, from the memory if it is there. */
export function remembered<Value>(
  cx: Compilation,
  shelf: Shelf<Value>,
  key: () => number,
  work: () => Value,
  suits?: (value: Value) => boolean,
): Value {
  const { memory } = cx;
  if (!memory) return work();
  const sum = key();
  const kept = memory.take(cx, shelf, sum, suits);
  if (kept) return kept.value;
  const witness = new Witness();
  return memory.keep(shelf, sum, witness.observe(cx, work), witness).value;
}
