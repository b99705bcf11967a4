// The commands of the gate: run a corpus, and take its output as the baselines.
import { plural } from '../../../reports/src/index.ts';
import { chooseEngine } from '../adapters/engines.ts';
import { describeStaleBuild } from '../adapters/stale-build.ts';
import type { ApproveOptions } from '../approve.ts';
import type { Config } from '../config.ts';
import { findCases, selectByGlob } from '../corpus/cases.ts';
import { keepRun } from '../history/history.ts';
import { run, type RunOptions } from '../run.ts';
import { lastFailed } from '../store/last-runs.ts';
import { withLock } from '../store/lock.ts';
import { RunFolder } from '../store/run-folder.ts';
import { type CommandMaker, complain, onceOrWatching } from './command.ts';
import {
  BASELINES,
  configOf,
  count,
  ENGINE,
  type Flags,
  LAST_RUN,
  number,
  reportFlags,
  runOptionsOf,
  verdictFlags,
  WATCH,
} from './flags.ts';
import { caseLine, conclude, printList } from './summary.ts';

/** With no case to take up again all are run, so that the flag never passes for want of cases. */
function failedLastTime(config: Config, glob: string | undefined): RunOptions['filter'] {
  const [failed, wanted] = [lastFailed(config.out), selectByGlob(glob)];
  const filter = (id: string): boolean => failed.has(id) && wanted(id);
  if (findCases(config.corpus, config.exclude).some(({ id }) => filter(id))) return filter;
  console.error('No case is left that did not pass last time, so all are run.');
  return glob;
}

function runAction(
  corpus: string | undefined,
  flags: Flags & { lastFailed?: boolean },
): Promise<number> {
  const config = configOf(flags, corpus);
  return onceOrWatching(config, flags, async (onSources) => {
    const warning = describeStaleBuild(chooseEngine(config.engine));
    if (warning) complain(`warning: ${warning}`);
    const filter = flags.lastFailed ? failedLastTime(config, flags.filter) : flags.filter;
    const result = await run(config, { ...runOptionsOf(flags), filter, onSources });
    if (!flags.watch) keepRun(config, result);
    return conclude(result, config.out, flags.annotations);
  });
}

async function approveAction(
  glob: string | undefined,
  flags: Flags & ApproveOptions,
): Promise<number> {
  const { approve } = await import('../approve.ts');
  const { approved, pruned, left } = await approve(configOf(flags), { ...flags, glob });
  console.log(
    `Approved ${plural(approved.length, 'case')}${flags.prune ? `, and removed ${plural(pruned.length, 'orphan')}` : ''}.`,
  );
  if (left.length > 0) console.log('Left as they were (--prune removes orphans):');
  printList(left.map(caseLine));
  return 0;
}

async function reportAction(flags: Flags): Promise<number> {
  const folder = new RunFolder(configOf(flags).out);
  await withLock(folder.path, () => {
    const result = folder.readResult();
    folder.writeReports(result, flags.singleFile ?? false);
    conclude(result, folder.path, flags.annotations);
  });
  return 0;
}

async function mergeAction(folders: string[], flags: Flags): Promise<number> {
  const { merge } = await import('../merge.ts');
  const config = configOf(flags);
  const result = await merge(folders, config.out, flags.singleFile);
  keepRun(config, result);
  return conclude(result, config.out, flags.annotations);
}

export function gateCommands(command: CommandMaker): void {
  verdictFlags(command('run [corpus]', 'compare a corpus with its baselines', runAction))
    .option(...BASELINES)
    .option(...ENGINE)
    .option('--last-failed', 'only the cases that did not pass last time')
    .option('--strict', 'fail a case for a warning that it does not expect')
    .option(...WATCH);

  command('approve [glob]', "make the last run's output the baselines", approveAction)
    .option(...BASELINES)
    .option(...LAST_RUN)
    .option('--group <n>', "only this group of the run's summary", count)
    .option('--below <amount>', 'only cases in which marks moved, by fewer staff spaces', number)
    .option('--force', 'even a run of another commit, or of cases edited since')
    .option('--prune', 'also remove baselines that have no case')
    .option('--refresh', 'also write anew the baselines of cases that passed');

  reportFlags(command('report', 'write the reports again from result.json', reportAction)).option(
    ...LAST_RUN,
  );

  reportFlags(command('merge <runs...>', 'join the runs of all shards', mergeAction)).option(
    '--out <dir>',
    'where the joined run goes',
  );
}
