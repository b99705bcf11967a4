// The farm's pipeline: find cases, look up the cache, engrave, judge, confirm, report.
import {
  type CaseResult,
  type EngraverName,
  plural,
  RESULT_FORMAT,
  type RunResult,
} from '../../reports/src/index.ts';
import type { EngineChoice } from './adapters/adapter.ts';
import { chooseEngine } from './adapters/engines.ts';
import { type Config, setupOf } from './config.ts';
import { markFlaky } from './confirm.ts';
import { Conflicts } from './conflicts.ts';
import {
  type Case,
  findCases,
  selectByGlob,
  selectByShard,
  type Selector,
  type Shard,
} from './corpus/cases.ts';
import { FarmError } from './errors.ts';
import { rankAndGroup } from './explain/groups.ts';
import { Dice } from './hunt/dice.ts';
import { isSigned, Judge, type Reference } from './judge.ts';
import { originOf } from './origin.ts';
import { Press } from './press.ts';
import type { QueueSettings } from './queue/settings.ts';
import { describeOtherEngravers } from './store/engravers.ts';
import { portablePath } from './store/files.ts';
import { setAsideFullRun } from './store/last-runs.ts';
import { withLock } from './store/lock.ts';
import { RunFolder } from './store/run-folder.ts';
import { SnapshotFolder } from './store/snapshot-folder.ts';

/** Hears how a run goes. */
export interface Progress {
  start(total: number): void;
  advance(entry: Pick<CaseResult, 'id' | 'status' | 'summary'>): void;
  stop(): void;
  /** Gives what hears of the second runs, which look for flaky cases. */
  again?(): Progress;
}

export interface RunOptions {
  /** A glob, or a test of the id. */
  filter?: string | Selector;
  shard?: Shard;
  /** A seed. The cases are engraved in an order drawn from it, and not the longest first. */
  shuffle?: string;
  queue?: QueueSettings;
  singleFile?: boolean;
  progress?: Progress;
  /** Is told every file that the result depends on. */
  onSources?: (paths: string[]) => void;
}

export interface Selection {
  cases: Case[];
  /** Whether a baseline belongs to this run and has no case. */
  isOrphan: Selector;
  /** Whether the filter left a case out. */
  isFiltered: boolean;
}

export function selectCases({ corpus, exclude }: Config, { filter, shard }: RunOptions): Selection {
  const [wanted, inShard] = [
    typeof filter === 'function' ? filter : selectByGlob(filter),
    selectByShard(shard),
  ];
  const all = findCases(corpus, exclude);
  const matching = all.filter(({ id }) => wanted(id));
  if (matching.length === 0) {
    throw new FarmError(
      all.length > 0 ? `no case in ${corpus} matches the filter` : `no .ly file in ${corpus}`,
    );
  }
  const known = new Set(all.map(({ id }) => id));
  return {
    cases: matching.filter(({ id }) => inShard(id)),
    isFiltered: matching.length < all.length,
    isOrphan: (id) => !known.has(id) && wanted(id) && inShard(id),
  };
}

export function nameOf({ name, version, build }: EngraverName): EngraverName {
  return { name, version, build };
}

/** The old side of a run, made ready once the run's folder is locked. */
export type ReferenceMaker = (
  selection: Selection,
  press: Press,
) => Promise<Reference & { against?: EngraverName }>;

function drawnTimes(cases: readonly Case[], seed: string): Map<string, number> {
  return new Map(new Dice(seed).shuffled(cases).map(({ id }, i) => [id, i + 1]));
}

type Verdicts = Pick<RunResult, 'cases' | 'work'> & { unsigned: string[] };

function describeUnsigned(ids: string[]): string[] {
  if (ids.length === 0) return [];
  const named = `${ids.toSorted()[0]}${ids.length > 1 ? ', …' : ''}`;
  return [`${plural(ids.length, 'case')} with no signature, judged by pixels alone (${named}).`];
}

async function judgeAll(
  config: Config,
  { cases, isOrphan }: Selection,
  reference: Awaited<ReturnType<ReferenceMaker>>,
  press: Press,
  { progress, lastTimes }: { progress?: Progress; lastTimes: Map<string, number> },
): Promise<Verdicts> {
  const folder = new RunFolder(config.out);
  const judge = new Judge(config, reference, press, folder);
  const conflicts = new Conflicts(
    reference.snapshots.path,
    folder,
    (snapshots, place) => new Judge(config, { snapshots }, press, place),
  );
  const orphans = reference.snapshots.ids().filter(isOrphan);
  const verdicts = orphans.map((id): CaseResult => ({
    ...judge.orphan(id),
    sources: press.sources.textsOf(`${id}.ly`),
  }));
  const doubted = new Map<Case, CaseResult>();
  const work: Record<string, number> = {};
  const unsigned: string[] = [];
  progress?.start(cases.length);
  await press
    .engrave(cases, lastTimes, async (entry, outcome, cached) => {
      const first = await judge.judge(entry, outcome, cached);
      const verdict = await conflicts.reconsider(entry, outcome, first);
      if (verdict.digest) verdict.sources = press.sources.textsOf(`${entry.id}.ly`, outcome.reads);
      const isOpen =
        verdict.status === 'changed' || (verdict.status === 'new' && !reference.against);
      if (isOpen && !outcome.confirmed && !reference.leeway) doubted.set(entry, verdict);
      for (const [name, count] of Object.entries(outcome.snapshot?.counters ?? {}))
        work[name] = (work[name] ?? 0) + count;
      if (outcome.snapshot && !isSigned(outcome.snapshot)) unsigned.push(entry.id);
      verdicts.push(verdict);
      progress?.advance(verdict);
    })
    .finally(() => progress?.stop());
  const again = doubted.size > 0 ? progress?.again?.() : undefined;
  again?.start(doubted.size);
  await markFlaky(doubted, press, folder.new, ({ id, flaky }) =>
    again?.advance({ id, status: flaky ? 'changed' : 'passed' }),
  ).finally(() => again?.stop());
  return { cases: verdicts, work, unsigned };
}

export async function runAgainst(
  config: Config,
  choice: EngineChoice,
  makeReference: ReferenceMaker,
  options: RunOptions,
): Promise<RunResult> {
  const { progress, queue, shard, shuffle } = options;
  const started = new Date();
  const selection = selectCases(config, options);
  const origin = originOf(config, selection.isFiltered);
  const folder = new RunFolder(config.out);
  return withLock(config.out, () => {
    const lastTimes = shuffle ? drawnTimes(selection.cases, shuffle) : folder.lastTimes();
    folder.claim();
    setAsideFullRun(folder, selection.isFiltered);
    folder.withdrawResult();
    return Press.use({ config, setup: setupOf(config), choice, queue }, async (press) => {
      const reference = await makeReference(selection, press);
      const { against } = reference;
      const { cases, work, unsigned } = await judgeAll(config, selection, reference, press, {
        progress,
        lastTimes,
      });
      const result: RunResult = {
        format: RESULT_FORMAT,
        corpus: portablePath(process.cwd(), config.corpus),
        engraver: nameOf(press.engine),
        against,
        shard,
        origin,
        notes: [
          ...(against ? [] : describeOtherEngravers(config.baselines, press.engine)),
          ...describeUnsigned(unsigned),
        ],
        work,
        startedAt: started.toISOString(),
        ms: Date.now() - started.getTime(),
        ...rankAndGroup(cases),
      };
      folder.publish(result, options.singleFile ?? false);
      options.onSources?.(press.sources.paths());
      return result;
    });
  });
}

/** Engraves the corpus and compares it with its baselines. */
export function run(config: Config, options: RunOptions = {}): Promise<RunResult> {
  const baselines = async (): Promise<Reference> => ({
    snapshots: new SnapshotFolder(config.baselines),
  });
  return runAgainst(config, chooseEngine(config.engine), baselines, options);
}
