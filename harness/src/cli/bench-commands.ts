import { join } from 'node:path';
import { benchTable } from '../../../reports/src/index.ts';
import type { BenchOptions } from '../bench/bench.ts';
import { SCORE_KINDS } from '../bench/scores.ts';
import type { CommandMaker } from './command.ts';
import { configOf, count, ENGINE, type Flags, formats, listOf, number } from './flags.ts';

async function benchAction(
  files: string[],
  flags: Flags & Omit<BenchOptions, 'files'>,
): Promise<number> {
  const { bench } = await import('../bench/bench.ts');
  const config = configOf(flags);
  const out = flags.out ? config.out : join(config.out, 'bench');
  const result = await bench(
    { ...config, out },
    { ...flags, files, onPoint: (name) => console.error(name) },
  );
  console.log(`${benchTable(result)}\nReport: ${join(out, 'index.html')}`);
  return result.points.some(({ failure }) => failure) ? 1 : 0;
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
}
