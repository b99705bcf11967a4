import { join } from 'node:path';
import {
  type CaseResult,
  describeCounts,
  describeGroup,
  formatDuration,
  githubAnnotations,
  plural,
  type RunResult,
} from '../../../reports/src/index.ts';
import { REPORTS } from '../store/run-folder.ts';

const MAX_LINES = 20;

export function printList(lines: string[]): void {
  for (const line of lines.slice(0, MAX_LINES)) console.log(`  ${line.replace(/\p{Cc}/gu, ' ')}`);
  if (lines.length > MAX_LINES) console.log(`  and ${lines.length - MAX_LINES} more`);
}

export function caseLine({ id, status, summary }: CaseResult): string {
  return `${status} ${id}: ${summary}`;
}

/** Prints what a run found, and gives its exit code. */
export function conclude(result: RunResult, out: string, annotations: boolean | undefined): number {
  const { cases, groups } = result;
  const open = cases.filter(({ status }) => status !== 'passed');
  const firsts = new Map(open.toReversed().map(({ group, id }) => [group, id]));
  printList(open.filter(({ group }) => group === undefined).map(caseLine));
  printList(
    groups.map(
      (group, index) =>
        `#${index + 1} ${describeGroup(group)} (${firsts.get(index)}${group.size > 1 ? ', …' : ''})`,
    ),
  );
  if (annotations ?? process.env.GITHUB_ACTIONS === 'true')
    process.stdout.write(githubAnnotations(result));
  const unsupported = cases.filter(({ diagnostics }) =>
    diagnostics?.some(({ severity }) => severity === 'notice'),
  );
  if (unsupported.length > 0)
    console.log(
      `${plural(unsupported.length, 'case')} with notices, such as input that is not engraved`,
    );
  const cached = cases.filter((entry) => entry.cached).length;
  console.log(
    `${describeCounts(result)} in ${formatDuration(result.ms)}${cached ? ` (${cached} from the cache)` : ''}`,
  );
  console.log(`Report: ${join(out, REPORTS.page)}`);
  return open.length === 0 ? 0 : 1;
}
