import type { Compilation } from './compilation.ts';

/** Finds one value of a compilation's state. It holds on to no compilation. */
export type Reading = (cx: Compilation) => unknown;

/**
 * Watches a piece of work, to say whether its result may be kept, and for which later compilations
 * it holds. Work is spoilt by any Scheme that runs, by any message, and by any state of the
 * compilation that has not been declared fit for this.
 */
export class Witness {
  isSpoilt: boolean = false;
  private readonly sums = new Map<unknown, readonly [Reading, number]>();
  private readonly fresh = new Map<unknown, Reading>();

  /** The work depends on this value, and does not change it. */
  note(name: unknown, reading: Reading): void {
    if (!this.sums.has(name)) this.fresh.set(name, reading);
  }

  /** More work may be added by further calls. */
  observe<T>(cx: Compilation, work: () => T): T {
    const { witness: outer, schemeRuns } = cx;
    const { count } = cx.diagnostics;
    let isClean = false;
    cx.witness = this;
    try {
      const result = work();
      isClean = cx.schemeRuns === schemeRuns && cx.diagnostics.count === count;
      return result;
    } finally {
      cx.witness = undefined;
      this.isSpoilt ||= !isClean;
      if (!this.isSpoilt) this.sumFresh(cx);
      cx.witness = outer;
    }
  }

  /** Whether all that the work read is the same in another compilation. */
  holdsIn(cx: Compilation): boolean {
    if (this.isSpoilt) return false;
    for (const [reading, sum] of this.sums.values()) {
      if (cx.digest().add(reading(cx)).sum !== sum) return false;
    }
    return true;
  }

  private sumFresh(cx: Compilation): void {
    for (const [name, reading] of this.fresh) {
      this.sums.set(name, [reading, cx.digest().add(reading(cx)).sum]);
    }
    this.fresh.clear();
  }
}

/** Says that the work under way cannot be kept for a later compilation. */
export function spoil({ witness }: Compilation): void {
  if (witness) witness.isSpoilt = true;
}
