import { dirname, join } from 'node:path';
import {
  flakyCasesOf,
  historyPage,
  historyRows,
  plural,
  stepsOf,
} from '../../../reports/src/index.ts';
import { FarmError } from '../errors.ts';
import { keepEntry, readHistory } from '../history/history.ts';
import { writeAtomically } from '../store/files.ts';
import { Reports } from '../store/reports.ts';
import { type CommandMaker, complain } from './command.ts';
import { configOf, count, type Flags } from './flags.ts';
import { printList, say } from './summary.ts';

function takeIn(other: string, history: string): void {
  const { entries, unread } = readHistory(other);
  if (entries.length + unread.length === 0) throw new FarmError(`${other} holds no history`);
  for (const file of unread) complain(`warning: ${file} cannot be read, and is left where it is`);
  for (const entry of entries) keepEntry(history, entry);
}

async function historyAction(
  others: string[],
  flags: Flags & { branch?: string; last: number },
): Promise<number> {
  const { history, out } = configOf(flags);
  if (!history) throw new FarmError('the config keeps no history');
  for (const other of others) takeIn(other, history);
  const { entries, unread } = readHistory(history);
  for (const file of unread) complain(`warning: ${file} cannot be read, and is left out`);
  const wanted = entries.filter(
    ({ branch }) => flags.branch === undefined || branch === flags.branch,
  );
  if (wanted.length === 0)
    throw new FarmError(
      `${history} holds no run or benchmark${flags.branch ? ` of ${flags.branch}` : ''}`,
    );
  const steps = stepsOf(wanted).slice(-flags.last);
  const page = join(flags.out ? out : join(out, 'history'), 'index.html');
  new Reports('history', dirname(page)).claim();
  writeAtomically(page, historyPage(steps));
  printList(
    historyRows(steps)
      .toReversed()
      .map((cells) => cells.filter(Boolean).join('  ')),
  );
  printList(flakyCasesOf(steps).map(({ id, runs }) => `flaky in ${plural(runs, 'run')}: ${id}`));
  say(`Trends: ${page}`);
  return 0;
}

export function historyCommands(command: CommandMaker): void {
  command(
    'history [others...]',
    'draw the trends of past runs, taking in other histories',
    historyAction,
  )
    .option('--history <dir>', 'where the history is kept')
    .option('--branch <name>', 'only what was run on this branch')
    .option('--last <n>', 'the number of commits to show', count, 100)
    .option('--out <dir>', 'where the page goes');
}
