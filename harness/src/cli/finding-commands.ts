// The commands that find faults, and make them small.
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { plural } from '../../../reports/src/index.ts';
import { FarmError } from '../errors.ts';
import type { Find, HuntOptions } from '../hunt/hunt.ts';
import type { ReduceOptions } from '../reduce/reduce.ts';
import { writeAtomically } from '../store/files.ts';
import type { CommandMaker } from './command.ts';
import { configOf, count, engravingFlags, type Flags, number } from './flags.ts';

async function reduceAction(
  file: string,
  flags: Flags & ReduceOptions & { to?: string },
): Promise<number> {
  const { reduce } = await import('../reduce/reduce.ts');
  const { to } = flags;
  if (to && resolve(to) === resolve(file)) throw new FarmError('--to would overwrite the score');
  const { text, bytesBefore, trials } = await reduce(file, configOf(flags), {
    ...flags,
    onStart(fault, others) {
      console.error(`Keeping: ${fault}`);
      if (others.length > 0) console.error(`--kind chooses another: ${others.join('; ')}`);
    },
    // So a run that is stopped leaves its best so far.
    onShrink: (smaller) => to && writeAtomically(resolve(to), smaller),
  });
  if (to) writeAtomically(resolve(to), text);
  console.log(text.trimEnd());
  console.error(`${bytesBefore} → ${Buffer.byteLength(text)} bytes, in ${plural(trials, 'trial')}`);
  return 0;
}

async function huntAction(flags: Flags & HuntOptions): Promise<number> {
  const { hunt } = await import('../hunt/hunt.ts');
  const config = configOf(flags);
  const out = flags.out ? config.out : join(config.out, 'hunt');
  const onFind = ({ account, file, text, isMinimal }: Find): void => {
    const shown = isMinimal ? text.trimEnd() : '(the time ran out before it was small)';
    console.log(
      `${account}\n${[join(out, file), ...shown.split('\n')].map((line) => `  ${line}\n`).join('')}`,
    );
  };
  const result = await hunt({ ...config, out }, { ...flags, onFind });
  const { scores, faulty, finds, compared, misplaced, misplacedShare } = result;
  const percent = (100 * misplacedShare).toFixed(1);
  if (compared > 0) console.log(`${misplaced} of ${compared} compared are misplaced (${percent}%)`);
  console.log(
    `${plural(scores, 'score')}, ${faulty} with a fault: ${plural(finds.length, 'kind')}`,
  );
  return finds.length === 0 ? 0 : 1;
}

function sideFlags(command: Command): Command {
  return engravingFlags(command)
    .option('--engine <engine>', 'the one engraver, where there is no --old')
    .option('--old <side>', 'an engine or a git revision to compare with')
    .option('--new <side>', 'an engine or a git revision (default: the --engine)')
    .option(
      '--tolerance <spaces>',
      'how far a mark may be off (default: 0.5 between engravers)',
      number,
    );
}

export function findingCommands(command: CommandMaker): void {
  sideFlags(
    command('reduce <file>', 'shrink a score to a few lines that show its fault', reduceAction),
  )
    .option('--to <file>', 'where the small score goes, besides standard output')
    .option('--message <text>', 'the fault is that the log has this text')
    .option('--kind <words>', 'the difference to keep (default: the most telling)');

  sideFlags(command('hunt', 'look for faults in random scores, and reduce each kind', huntAction))
    .option('--seed <n>', 'decides the scores', number, 1)
    .option('--minutes <m>', 'how long to hunt', number, 5)
    .option('--scores <n>', 'stop after so many scores', count)
    .option('--out <dir>', 'where the small files go');
}
