import { join } from 'node:path';
import {
  benchTable,
  closingLine,
  isSlower,
  printable,
  unjudged,
} from '../../../reports/src/index.ts';
import type { BenchOptions } from '../bench/bench.ts';
import { SCORE_KINDS } from '../bench/scores.ts';
import { FarmError } from '../errors.ts';
import { keepBench } from '../history/history.ts';
import type { CommandMaker } from './command.ts';
import { configOf, count, ENGINE, type Flags, formats, listOf, number } from './flags.ts';

async function benchAction(
  files: string[],
  flags: Flags & Omit<BenchOptions, 'files'>,
): Promise<number> {
  if (flags.failIfSlower !== undefined && flags.against === undefined)
    throw new FarmError('--fail-if-slower needs --against');
  const { bench } = await import('../bench/bench.ts');
  const config = configOf(flags);
  const out = flags.out ? config.out : join(config.out, 'bench');
  const result = await bench(
    { ...config, out },
    { ...flags, files, onPoint: (name) => console.error(printable(name)) },
  );
  keepBench(config, result);
  console.log(`${benchTable(result)}\nReport: ${join(out, 'index.html')}`);
  const verdict = closingLine(result);
  if (verdict) console.log(printable(verdict));
  const isGate = flags.failIfSlower !== undefined;
  if ((isGate && isSlower(result)) || result.points.some(({ failure }) => failure)) return 1;
  if (isGate && unjudged(result).length > 0)
    throw new FarmError('--fail-if-slower has no verdict: allow more --runs, or a longer --budget');
  return 0;
}

export function benchCommands(command: CommandMaker): void {
  command('bench [files...]', 'time each stage on seeded scores, or on your files', benchAction)
    .option('--out <dir>', 'where the report goes')
    .option(...ENGINE)
    .option('--kinds <list>', `any of ${SCORE_KINDS.join(', ')}`, listOf(SCORE_KINDS), [
      ...SCORE_KINDS,
    ])
    .option(
      '--bars <list>',
      'the lengths (default: by kind, from 10 to 10,000; with --against, up to 1,000)',
      (text) => text.split(',').map(count),
    )
    .option(
      '--runs <n>',
      'the most samples of each score (default: 5; with --against, until decided)',
      count,
    )
    .option(
      '--budget <seconds>',
      'take no further sample of a score after this long (default: 60, or until a verdict)',
      number,
    )
    .option('--timeout <seconds>', 'time limit for each sample', number, 900)
    .option('--memory <mb>', 'memory limit for each sample', count, 4096)
    .option('--formats <list>', 'any of pdf, png and svg', formats, ['pdf'])
    .option('--against <side>', 'an engine or a git revision to run in turn')
    .option(
      '--fail-if-slower <percent>',
      'exit with 1 if a stage is slower beyond this and beyond the noise; with 2 if the samples are too few',
      number,
    )
    .option('--cpu-profile', 'also write a .cpuprofile of each score');
}
