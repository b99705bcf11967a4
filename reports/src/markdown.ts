import { printable } from './printable.ts';
import type { CaseResult, RunResult } from './result.ts';
import {
  describeCounts,
  describeGroup,
  describeSides,
  describeSlack,
  formatDuration,
} from './wording.ts';

/** These keep the summary within the 65,536 characters of a pull request's comment. */
const MAX_ROWS = 40;
const MAX_CELL = 200;

/** Plain text on one line: no markup, no link, no mention, no end of a table's cell. */
export function plain(text: string): string {
  const cut = text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text;
  return printable(cut)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|~&$]/g, '\\$&')
    .replaceAll('@', '@\u200B');
}

function section<Item>(
  head: string[],
  items: readonly Item[],
  row: (item: Item) => string,
): string[] {
  if (items.length === 0) return [];
  const rest = items.length > MAX_ROWS ? ['', `And ${items.length - MAX_ROWS} more.`] : [];
  return ['', ...head, ...items.slice(0, MAX_ROWS).map(row), ...rest];
}

function caseRow({ id, status, flaky, summary = '' }: CaseResult): string {
  return `| ${plain(id)} | ${flaky ? 'flaky' : status} | ${plain(summary)} |`;
}

/** A summary for a pull request. */
export function markdownReport(result: RunResult): string {
  const open = result.cases.filter((entry) => entry.status !== 'passed');
  const tableHead = ['### Cases', '', '| case | status | what |', '| --- | --- | --- |'];
  return [
    `## Burin farm: ${describeCounts(result)}`,
    '',
    `${plain(describeSides(result))}, in ${formatDuration(result.ms)}.`,
    ...(result.notes ?? [])
      .concat(describeSlack(result) ?? [])
      .flatMap((note) => ['', plain(note)]),
    ...section(['### Changes', ''], result.groups, (group) => `- ${plain(describeGroup(group))}`),
    ...section(tableHead, open, caseRow),
    '',
  ].join('\n');
}
