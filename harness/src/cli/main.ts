#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { SCORE_KINDS } from '../bench/scores.ts';
import { PACKAGE_ROOT } from '../installation.ts';
import * as actions from './actions.ts';
import {
  corpusFlags,
  count,
  engravingFlags,
  formats,
  listOf,
  number,
  reportFlags,
  verdictFlags,
} from './flags.ts';

/** For a wrong call or a fault of the farm; 1 is for cases that did not pass. */
const EXIT_FAULT = 2;
const ENGINE = [
  '--engine <engine>',
  'burin, lilypond, the path of either, or an adapter module',
] as const;
const BASELINES = ['--baselines <dir>', 'where the approved output lives'] as const;
const LAST_RUN = ['--out <dir>', 'the folder of the run'] as const;
const WATCH = ['--watch', 'do it again whenever a file changes'] as const;

const program = new Command('burin-farm')
  .description('Engraves many LilyPond files at once, and says what changed.')
  .version(JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version)
  .exitOverride();

function command<Args extends unknown[]>(
  usage: string,
  description: string,
  action: (...args: Args) => Promise<number>,
): Command {
  return program
    .command(usage)
    .description(description)
    .option('--config <file>', 'defaults for the flags (default: burin-farm.config.json)')
    .action(async (...args) => void (process.exitCode = await action(...(args as Args))));
}

verdictFlags(command('run [corpus]', 'compare a corpus with its baselines', actions.runAction))
  .option(...BASELINES)
  .option(...ENGINE)
  .option('--strict', 'fail a case for a warning that it does not expect')
  .option(...WATCH);

command('approve [glob]', "make the last run's output the baselines", actions.approveAction)
  .option(...BASELINES)
  .option(...LAST_RUN)
  .option('--group <n>', "only this group of the run's summary", count)
  .option('--prune', 'also remove baselines that have no case')
  .option('--refresh', 'also take the work counters of cases that passed');

command('review', 'serve the last run on loopback, with approve and undo', actions.reviewAction)
  .option(...BASELINES)
  .option(...LAST_RUN)
  .option('--port <n>', 'the port (default: any free one)', number);

reportFlags(
  command('report', 'write the reports again from result.json', actions.reportAction),
).option(...LAST_RUN);

verdictFlags(
  command('compare [corpus]', 'compare two engravers or git revisions', actions.compareAction),
)
  .requiredOption('--old <side>', 'an engine or a git revision')
  .option('--new <side>', 'an engine or a git revision', 'burin')
  .option(
    '--tolerance <spaces>',
    'how far a mark may be off (default: 0.5 between engravers)',
    number,
  )
  .option(
    '--max-distance <share>',
    'the share of marks that may then differ (default: 0.02)',
    number,
  );

engravingFlags(
  command('bisect <case>', 'find the commit that changed a case', actions.bisectAction),
)
  .requiredOption('--good <revision>', 'a revision with the old output')
  .option('--bad <revision>', 'a revision with other output', 'HEAD');

corpusFlags(
  command('build <library>', 'engrave a library into a mirrored tree', actions.buildAction),
)
  .option('--formats <list>', 'any of pdf, png and svg', formats, ['pdf'])
  .option(...ENGINE)
  .option(...WATCH);

command('worker', "engrave a coordinator's cases; the queue must be trusted", actions.workerAction)
  .requiredOption('--queue <url>', 'the Redis to take jobs from')
  .option(...ENGINE)
  .option('-j, --jobs <n>', 'cases to engrave at once', count)
  .option('--memory <mb>', 'memory limit for each case', count);

reportFlags(command('merge <runs...>', 'join the runs of all shards', actions.mergeAction)).option(
  '--out <dir>',
  'where the joined run goes',
);

command(
  'bench [files...]',
  'time each stage on seeded scores, or on your files',
  actions.benchAction,
)
  .option('--out <dir>', 'where the report goes')
  .option(...ENGINE)
  .option('--kinds <list>', `any of ${SCORE_KINDS.join(', ')}`, listOf(SCORE_KINDS), [
    ...SCORE_KINDS,
  ])
  .option(
    '--bars <list>',
    'the lengths',
    (text) => text.split(',').map(count),
    [10, 100, 1000, 10_000],
  )
  .option('--runs <n>', 'samples of each score', count, 5)
  .option('--budget <seconds>', 'take no further sample of a score after this long', number, 60)
  .option('--timeout <seconds>', 'time limit for each sample', number, 900)
  .option('--memory <mb>', 'memory limit for each sample', count, 4096)
  .option('--formats <list>', 'any of pdf, png and svg', formats, ['pdf'])
  .option('--against <side>', 'an engine or a git revision to run in turn')
  .option('--cpu-profile', 'also write a .cpuprofile of each score');

function abandon(error: unknown): never {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : EXIT_FAULT);
  actions.complain(error);
  process.exit(EXIT_FAULT);
}

// A reader that has seen enough, such as `head`, must not stop the run.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', abandon);
await program.parseAsync().catch(abandon);
