// The farm's pipeline: find cases, look up the cache, engrave, compare, judge, report.
import {
  type CaseResult,
  type EngraverName,
  RESULT_FORMAT,
  type RunResult,
} from '../../reports/src/index.ts';
import type { EngineChoice } from './adapters/adapter.ts';
import { chooseEngine } from './adapters/engines.ts';
import { type Config, setupOf } from './config.ts';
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
import { Judge, type Reference } from './judge.ts';
import { Press } from './press.ts';
import type { QueueSettings } from './queue/protocol.ts';
import { portablePath } from './store/files.ts';
import { withLock } from './store/lock.ts';
import { RunFolder } from './store/run-folder.ts';
import { SnapshotFolder } from './store/snapshot-folder.ts';

/** Hears how a run goes. */
export interface Progress {
  start(total: number): void;
  advance(entry: Pick<CaseResult, 'id' | 'status' | 'summary'>): void;
  stop(): void;
}

export interface RunOptions {
  /** A glob, or a test of the id. */
  filter?: string | Selector;
  shard?: Shard;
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

export async function runAgainst(
  config: Config,
  choice: EngineChoice,
  makeReference: ReferenceMaker,
  options: RunOptions,
): Promise<RunResult> {
  const { progress, queue, shard } = options;
  const started = new Date();
  const selection = selectCases(config, options);
  const folder = new RunFolder(config.out);
  return withLock(config.out, () => {
    const lastTimes = folder.lastTimes();
    folder.withdrawResult();
    return Press.use({ config, setup: setupOf(config), choice, queue }, async (press) => {
      const reference = await makeReference(selection, press);
      const judge = new Judge(config, reference, press, folder);
      const verdicts = reference.snapshots
        .ids()
        .filter(selection.isOrphan)
        .map((id) => judge.orphan(id));
      progress?.start(selection.cases.length);
      await press
        .engrave(selection.cases, lastTimes, async (entry, outcome, cached) => {
          const verdict = await judge.judge(entry, outcome, cached);
          verdicts.push(verdict);
          progress?.advance(verdict);
        })
        .finally(() => progress?.stop());
      const result: RunResult = {
        format: RESULT_FORMAT,
        corpus: portablePath(process.cwd(), config.corpus),
        engraver: nameOf(press.engine),
        against: reference.against,
        shard,
        startedAt: started.toISOString(),
        ms: Date.now() - started.getTime(),
        ...rankAndGroup(verdicts),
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
