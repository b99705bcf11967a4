// The commands that say what the cases would miss.
import { join } from 'node:path';
import type { Command } from 'commander';
import { plural } from '../../../reports/src/index.ts';
import type { Config } from '../config.ts';
import type { CoverageMap } from '../coverage/map.ts';
import type { Fate } from '../mutation/fates.ts';
import type { MutationOptions } from '../mutation/mutate.ts';
import { writeAtomically } from '../store/files.ts';
import { withLock } from '../store/lock.ts';
import { Reports } from '../store/reports.ts';
import type { CommandMaker } from './command.ts';
import { configOf, count, engravingFlags, type Flags, number } from './flags.ts';
import { terminalProgress } from './progress.ts';

interface MapFlags extends Flags {
  only?: string[];
  failUnder?: number;
}

async function withMap(
  corpus: string | undefined,
  flags: MapFlags,
  writers: ('coverage' | 'mutate')[],
  work: (config: Config, map: CoverageMap) => Promise<number>,
): Promise<number> {
  const { measure } = await import('../coverage/measure.ts');
  const given = configOf(flags, corpus);
  const config = flags.out ? given : { ...given, out: join(given.out, 'coverage') };
  for (const writer of writers) new Reports(writer, config.out).claim();
  return withLock(config.out, async () => {
    const map = await measure(config, { filter: flags.filter, progress: terminalProgress() });
    for (const { id, failure } of map.cases) if (failure) console.error(`failed ${id}: ${failure}`);
    return work(config, map);
  });
}

function exitCodeFor(part: number, whole: number, { failUnder = 0 }: MapFlags): number {
  return 100 * part < failUnder * whole ? 1 : 0;
}

function coverageAction(
  corpus: string | undefined,
  flags: MapFlags & { line?: string },
): Promise<number> {
  return withMap(corpus, flags, ['coverage'], async ({ out }, map) => {
    const { casesReaching, gapsOf, lcovOf, linesOf, shareOf, summaryOf } =
      await import('../coverage/gaps.ts');
    if (flags.line !== undefined) {
      const { ids, isOnce } = casesReaching(map, flags.line);
      for (const id of ids) console.log(id);
      const caveat = isOnce ? '; a process runs it only once, so others may depend on it too' : '';
      console.error(`Reached by ${plural(ids.length, 'case')}${caveat}.`);
      return 0;
    }
    const files = linesOf(map, flags.only);
    writeAtomically(join(out, 'unreached.txt'), gapsOf(map, files));
    writeAtomically(join(out, 'lcov.info'), lcovOf(files));
    console.log(`${summaryOf(map, files)}\nThe lists: ${join(out, 'unreached.txt')}`);
    const { reached, all } = shareOf(files);
    return exitCodeFor(reached, all, flags);
  });
}

function printSurvivor({ file, line, source, was, now, candidates }: Fate): void {
  const cases = plural(candidates, 'case');
  console.log(
    `${file}:${line} survived ${cases}\n  ${source}\n  ${now ? `${was} → ${now}` : 'left out'}`,
  );
}

function mutateAction(
  corpus: string | undefined,
  flags: MapFlags & MutationOptions,
): Promise<number> {
  return withMap(corpus, flags, ['coverage', 'mutate'], async (config, map) => {
    const { mutate } = await import('../mutation/mutate.ts');
    const { percent } = await import('../coverage/gaps.ts');
    const fates = await mutate(config, map, { ...flags, progress: terminalProgress });
    const survivors = fates.filter((fate) => !fate.caught);
    survivors.forEach(printSurvivor);
    const caught = fates.length - survivors.length;
    console.log(
      `Caught ${caught} of ${plural(fates.length, 'mutant')}: ${percent(caught, fates.length)}`,
    );
    return exitCodeFor(caught, fates.length, flags);
  });
}

function mapFlags(command: Command): Command {
  return engravingFlags(command)
    .option('--engine <engine>', 'burin, or the path of one that is built from its source')
    .option('--out <dir>', 'where the map and the reports go')
    .option('--filter <glob>', 'only the cases that match')
    .option('--only <paths>', 'only these folders or files of the engraver', (text) =>
      text.split(','),
    )
    .option('--fail-under <percent>', 'exit with 1 if the share is less', number);
}

export function coverageCommands(command: CommandMaker): void {
  mapFlags(
    command('coverage [corpus]', 'say what of the engraver no case reaches', coverageAction),
  ).option('--line <file:line>', 'list the cases that reach this line');

  mapFlags(
    command('mutate [corpus]', 'say how many small slips the cases would catch', mutateAction),
  )
    .option('--seed <n>', 'decides the mutants', number, 1)
    .option('--count <n>', 'how many mutants', count, 150);
}
