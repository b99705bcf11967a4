// Gives one case its verdict, and puts what the reports show of it into the run's folder.
import { type CaseResult, type PageResult, type Picture } from '../../reports/src/index.ts';
import { loadAdapter } from './adapters/load.ts';
import { type Config, setupOf } from './config.ts';
import type { Case } from './corpus/cases.ts';
import { breachOfExpectations, expectationsOf } from './corpus/expectations.ts';
import { headerField } from './corpus/header.ts';
import { excerptsOf, shortLog } from './excerpt.ts';
import { exhibitProofs, withSvgs } from './exhibits.ts';
import { wantsAccount, withAccounts } from './explain/accounts.ts';
import type { Explained } from './explain/explain.ts';
import { summarise } from './explain/groups.ts';
import { isUnchanged, slackCounters } from './explain/sameness.ts';
import type { Press } from './press.ts';
import type { Region } from './snapshot/picture.ts';
import { type Outcome, samePage, type Snapshot } from './snapshot/snapshot.ts';
import { readIfPresent } from './store/files.ts';
import { type RunFolder, type Side, sidePath } from './store/run-folder.ts';
import { pictureName, type SnapshotFolder } from './store/snapshot-folder.ts';

/** This bounds what one case adds to the result file. */
const MAX_DIAGNOSTICS = 20;

/** How near two different engravers must come. */
export interface Leeway {
  /** In staff spaces, for each mark. */
  tolerance: number;
  /** The share of marks that may still differ. */
  maxDistance: number;
}

/** What cases are compared with. */
export interface Reference {
  snapshots: SnapshotFolder;
  leeway?: Leeway;
  /** Why a case has no snapshot, where the reference is another engraver. */
  failures?: Map<string, string>;
}

type Verdict = Omit<CaseResult, 'id'>;

function pagesOf(id: string, sides: Partial<Record<Side, (Region | undefined)[]>>): PageResult[] {
  const count = Math.max(sides.old?.length ?? 0, sides.new?.length ?? 0);
  return Array.from({ length: count }, (_, page) => {
    const pictureOf = (side: Side): Picture | undefined => {
      const region = sides[side]?.[page];
      if (!region) return undefined;
      const { left, top, width, height } = region;
      return { file: sidePath(side, pictureName(id, page)), left, top, width, height };
    };
    return { old: pictureOf('old'), new: pictureOf('new'), diff: pictureOf('diff') };
  });
}

export function isSigned({ pages, signature }: Snapshot): boolean {
  return signature.length >= pages.length;
}

/** Where a side has pages with no signature, no marks can be measured against a tolerance. */
function byPixelsAlone(changed: Verdict, old: Snapshot, next: Snapshot): Verdict {
  const isSame =
    old.pages.length === next.pages.length &&
    old.pages.every((page, index) => samePage(page, next.pages[index]));
  const summary = `no signature, so judged by pixels: they ${isSame ? 'agree' : 'differ'}`;
  return { ...changed, status: isSame ? 'passed' : 'changed', summary };
}

/** Another page count or page turn is never slight, however many marks agree. */
function isWithin({ maxDistance }: Leeway, { explanation }: Explained): boolean {
  const turnsElsewhere = explanation.changes.some(({ subject }) => subject === 'Page breaks');
  return explanation.distance <= maxDistance && !turnsElsewhere;
}

export class Judge {
  constructor(
    private readonly config: Config,
    private readonly reference: Reference,
    private readonly press: Press,
    private readonly folder: RunFolder,
  ) {}

  async judge(entry: Case, outcome: Outcome, cached: boolean): Promise<CaseResult> {
    const source = readIfPresent(entry.file)?.toString() ?? '';
    const { failure, snapshot, diagnostics, ms, memoryMb, log } = outcome;
    const breach =
      failure ?? breachOfExpectations(expectationsOf(source), diagnostics, this.config.strict);
    const verdict =
      breach === undefined && snapshot
        ? await this.compare(entry, snapshot)
        : this.fail(entry.id, snapshot, breach);
    return {
      id: entry.id,
      ...verdict,
      pages: withSvgs(this.folder, entry.id, snapshot, verdict),
      sentence: headerField(source, 'texidoc'),
      cached,
      ms,
      memoryMb,
      diagnostics: diagnostics.length > 0 ? diagnostics.slice(0, MAX_DIAGNOSTICS) : undefined,
      ...(verdict.status !== 'passed' && {
        log: shortLog(log),
        ...excerptsOf(
          source,
          [...(verdict.explanation?.changes ?? []), ...diagnostics.slice(0, MAX_DIAGNOSTICS)],
          outcome,
          this.config.corpus,
        ),
      }),
    };
  }

  orphan(id: string): CaseResult {
    const stored = this.reference.snapshots.read(id);
    const old = stored.state === 'whole' ? stored.snapshot : undefined;
    this.keepOld(id, old);
    return {
      id,
      status: 'orphaned',
      summary: 'a baseline with no case',
      pages: pagesOf(id, { old: old?.pages }),
    };
  }

  private async compare(entry: Case, snapshot: Snapshot): Promise<Verdict> {
    const { id } = entry;
    const { snapshots, leeway, failures } = this.reference;
    const { workTolerance, resolution, timeout } = this.config;
    if (snapshots.holds(id, snapshot))
      return { status: 'passed', pages: this.showOnly(id, snapshot) };
    const stored = snapshots.read(id);
    const malformed = snapshot.files?.find(({ facts }) => facts.faults);
    if (stored.state === 'absent' && malformed)
      return this.fail(id, snapshot, `${malformed.name} is malformed: ${malformed.facts.faults}`);
    const alone = {
      partialBaseline: (stored.state === 'whole' && !stored.snapshot.files) || undefined,
      digest: this.folder.new.write(id, snapshot),
      pages: pagesOf(id, { new: snapshot.pages }),
    };
    if (stored.state !== 'whole') {
      this.keepOld(id, undefined);
      if (stored.state === 'absent')
        return { ...alone, status: 'new', summary: failures?.get(id) ?? 'no baseline yet' };
      return { ...alone, status: 'changed', summary: `the baseline is damaged: ${stored.problem}` };
    }
    const old = stored.snapshot;
    if (isUnchanged(old, snapshot, workTolerance)) {
      const slack = slackCounters(old, snapshot, workTolerance);
      return { ...alone, status: 'passed', slack: slack.length > 0 ? slack : undefined };
    }
    const explained = await this.press.pool.explain({
      old,
      new: snapshot,
      workTolerance,
      tolerance: leeway?.tolerance,
      drawing: { resolution, timeoutSeconds: timeout },
    });
    if (!leeway) await this.addAccounts(entry, snapshot, explained);
    const changed = { ...alone, ...this.describe(id, old, snapshot, explained) };
    if (leeway && ![old, snapshot].every(isSigned)) return byPixelsAlone(changed, old, snapshot);
    return leeway && isWithin(leeway, explained) ? { ...changed, status: 'passed' } : changed;
  }

  private async addAccounts(
    { file }: Case,
    snapshot: Snapshot,
    { explanation }: Explained,
  ): Promise<void> {
    if (!explanation.changes.some(wantsAccount)) return;
    const { engine, pool } = this.press;
    const { accountOptions } = await loadAdapter(engine.adapter);
    if (!accountOptions) return;
    const options = { ...this.config.options, ...accountOptions };
    const setup = { ...setupOf({ ...this.config, options }), marksOnly: true };
    const { snapshot: accounted } = await pool.engraveAlone(file, setup, false);
    if (accounted) explanation.changes = withAccounts(explanation.changes, snapshot, accounted);
  }

  private describe(
    id: string,
    old: Snapshot,
    snapshot: Snapshot,
    { explanation, diffs, proofs }: Explained,
  ): Verdict {
    this.keepOld(id, old);
    for (const [page, diff] of diffs.entries())
      if (diff) this.folder.diff.writePicture(id, page, diff.png);
    const pages = pagesOf(id, { old: old.pages, new: snapshot.pages, diff: diffs });
    return {
      status: 'changed',
      summary: summarise(explanation.traits),
      explanation,
      files: proofs.length > 0 ? exhibitProofs(this.folder, id, proofs) : undefined,
      pages: pages.map((page, index) => ({
        ...page,
        differingPixels: diffs[index]?.differingPixels,
      })),
      counters: Object.entries(snapshot.counters).map(([name, count]) => ({
        name,
        old: old.counters[name],
        new: count,
      })),
    };
  }

  private fail(id: string, snapshot: Snapshot | undefined, summary: string | undefined): Verdict {
    return { status: 'failed', summary, pages: snapshot ? this.showOnly(id, snapshot) : [] };
  }

  /** Pictures to look at, with nothing to approve. */
  private showOnly(id: string, { pages }: Snapshot): PageResult[] {
    for (const [page, { png }] of pages.entries()) this.folder.new.writePicture(id, page, png);
    return pagesOf(id, { new: pages });
  }

  /** The run's copy of the baseline is what an undo goes back to. */
  private keepOld(id: string, old: Snapshot | undefined): void {
    if (old) this.folder.old.write(id, old);
    else this.folder.old.remove(id);
  }
}
