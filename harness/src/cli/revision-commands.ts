// The commands that set two engravers or revisions side by side.
import { printable } from '../../../reports/src/index.ts';
import type { CompareOptions } from '../compare.ts';
import type { BisectOptions } from '../revisions/bisect.ts';
import type { CommandMaker } from './command.ts';
import {
  configOf,
  engravingFlags,
  type Flags,
  number,
  runOptionsOf,
  verdictFlags,
} from './flags.ts';
import { conclude, printList, say } from './summary.ts';

async function compareAction(
  corpus: string | undefined,
  flags: Flags & Pick<CompareOptions, 'old' | 'new' | 'tolerance' | 'maxDistance'>,
): Promise<number> {
  const { compare } = await import('../compare.ts');
  const config = configOf(flags, corpus);
  const { old, new: next, tolerance, maxDistance } = flags;
  const result = await compare(config, {
    ...runOptionsOf(flags),
    old,
    new: next,
    tolerance,
    maxDistance,
  });
  return conclude(result, config.out, flags.annotations);
}

async function bisectAction(name: string, flags: Flags & BisectOptions): Promise<number> {
  const { bisect } = await import('../revisions/bisect.ts');
  const onStep = (commit: string, verdict: string): void =>
    console.error(printable(`${commit.slice(0, 10)} ${verdict}`));
  const { commits, summary } = await bisect(name, configOf(flags), { ...flags, onStep });
  console.log(
    commits.length === 1
      ? 'First changed by:'
      : 'First changed by one of these, which do not all build:',
  );
  printList(commits);
  say(summary);
  return 0;
}

export function revisionCommands(command: CommandMaker): void {
  verdictFlags(command('compare [corpus]', 'compare two engravers or git revisions', compareAction))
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

  engravingFlags(command('bisect <case>', 'find the commit that changed a case', bisectAction))
    .requiredOption('--good <revision>', 'a revision with the old output')
    .option('--bad <revision>', 'a revision with other output', 'HEAD');
}
