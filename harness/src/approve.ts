// Makes the last run's output the baselines. Nothing is engraved.
import { canApprove, isBelow, type CaseResult, type RunResult } from '../../reports/src/index.ts';
import type { Config } from './config.ts';
import { markResolved } from './conflicts.ts';
import { selectByGlob } from './corpus/cases.ts';
import { FarmError } from './errors.ts';
import { baselinesOf, stalenessOf } from './origin.ts';
import type { Snapshot } from './snapshot/snapshot.ts';
import { recordEngraver } from './store/engravers.ts';
import { withLock } from './store/lock.ts';
import { RunFolder } from './store/run-folder.ts';
import { digestOf, SnapshotFolder } from './store/snapshot-folder.ts';

export interface ApproveOptions {
  glob?: string;
  /** A group's number in the run's summary, from 1. */
  group?: number;
  /** Only the cases in which nothing changed but distances of less than so many staff spaces. */
  below?: number;
  /** Also remove the baselines that have no case. */
  prune?: boolean;
  /** Also write the baselines of the cases that passed anew: their counters, lines and format. */
  refresh?: boolean;
  /** Approve even a run of another commit, or of cases that have been edited since. */
  force?: boolean;
}

export interface Approval {
  approved: string[];
  pruned: string[];
  /** Failed and flaky cases, those not `below`, and orphans without `prune`. */
  left: CaseResult[];
}

/** The baselines, as one finished run may change them. */
export class Approver {
  readonly result: RunResult;
  private readonly folder: RunFolder;
  private readonly baselines: SnapshotFolder;

  private constructor(config: Config) {
    this.folder = new RunFolder(config.out);
    this.result = this.folder.readResult();
    this.baselines = new SnapshotFolder(baselinesOf(config, this.result));
    if (this.result.against)
      throw new FarmError('the last run was a comparison, which has no baselines to approve');
  }

  /** Does `work` while no run can change the output, and no other approval the baselines. */
  static use<T>(config: Config, work: (approver: Approver) => T): Promise<T> {
    return withLock(config.out, () => {
      const approver = new Approver(config);
      return withLock(approver.baselines.path, () => {
        approver.baselines.tidy();
        return work(approver);
      });
    });
  }

  /** Why the run's output may no longer be that of these cases; undefined if it is. */
  staleness(entries: readonly CaseResult[]): string | undefined {
    return stalenessOf(this.result, this.folder.path, entries);
  }

  approve(entries: readonly CaseResult[], force: boolean = false): void {
    if (entries.length === 0) return;
    const staleness = force ? undefined : this.staleness(entries);
    if (staleness) throw new FarmError(`${staleness}; run again, or approve with --force`);
    // All are checked before any is written.
    for (const entry of entries) if (entry.status !== 'orphaned') this.outputOf(entry);
    for (const entry of entries) {
      if (entry.status === 'orphaned') this.baselines.remove(entry.id);
      else this.baselines.replace(entry.id, this.outputOf(entry));
    }
    recordEngraver(this.baselines.path, this.result.engraver, this.isAllApproved());
    markResolved(
      this.baselines.path,
      entries.map(({ id }) => id),
    );
  }

  /** Puts back the baselines that the run was compared with, where they are now its output. */
  undo(entries: readonly CaseResult[]): void {
    const approved = entries.filter((entry) => this.isApproved(entry));
    const merged = approved.find(({ conflict }) => conflict);
    if (merged)
      throw new FarmError(
        `${merged.id} was in conflict: \`git checkout --merge\` brings that back`,
      );
    for (const { id, pages, explanation } of approved) {
      const old = this.folder.old.read(id);
      if (old.state === 'whole') this.baselines.replace(id, old.snapshot);
      else if (!explanation && !pages.some((page) => page.old)) this.baselines.remove(id);
      else throw new FarmError(`the run's copy of the old baseline of ${id} is damaged`);
    }
  }

  isApproved({ id, status, digest }: CaseResult): boolean {
    const stored = this.baselines.read(id);
    if (status === 'orphaned') return stored.state === 'absent';
    return stored.state === 'whole' && digestOf(stored.snapshot) === digest;
  }

  private isAllApproved(): boolean {
    const { cases, origin, shard } = this.result;
    if (origin?.filtered || shard) return false;
    return cases.every((entry) => entry.status === 'passed' || this.isApproved(entry));
  }

  private outputOf({ id, digest }: CaseResult): Snapshot {
    const stored = this.folder.new.read(id);
    if (stored.state === 'whole' && digestOf(stored.snapshot) === digest) return stored.snapshot;
    throw new FarmError(`the last run's output for ${id} is missing or damaged; run again`);
  }
}

export function approve(
  config: Config,
  { glob, group, below, prune, refresh, force }: ApproveOptions = {},
): Promise<Approval> {
  const wanted = selectByGlob(glob);
  return Approver.use(config, (approver) => {
    const chosen = approver.result.cases.filter(
      (entry) => wanted(entry.id) && (group === undefined || entry.group === group - 1),
    );
    if (chosen.length === 0) throw new FarmError('no case of the last run matches');
    const isTaken = (entry: CaseResult): boolean => {
      if (entry.status === 'passed') return Boolean(refresh && entry.digest);
      if (entry.status === 'orphaned') return Boolean(prune);
      return canApprove(entry) && (below === undefined || isBelow(entry, below));
    };
    const taken = chosen.filter(isTaken);
    approver.approve(taken, force);
    return {
      approved: taken.filter(({ status }) => status !== 'orphaned').map(({ id }) => id),
      pruned: taken.filter(({ status }) => status === 'orphaned').map(({ id }) => id),
      left: chosen.filter((entry) => entry.status !== 'passed' && !isTaken(entry)),
    };
  });
}
