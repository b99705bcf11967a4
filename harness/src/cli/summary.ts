// What the terminal is told at the end of a run, in fewer than eighty lines.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  canApprove,
  type CaseResult,
  describeCounts,
  describeGroup,
  describePartialBaselines,
  describeSlack,
  formatDuration,
  githubAnnotations,
  plural,
  printable,
  type RunResult,
} from '../../../reports/src/index.ts';
import { loadConfig } from '../config.ts';
import { fullRunIn } from '../store/last-runs.ts';
import { REPORTS, RESULT } from '../store/run-folder.ts';

const MAX_LINES = 20;
const MAX_GROUPS = 30;
const MAX_WIDTH = 300;

function listed(lines: string[], limit: number = MAX_LINES): string[] {
  const cut = (line: string): string =>
    line.length > MAX_WIDTH ? `${line.slice(0, MAX_WIDTH)}…` : line;
  const more = lines.length > limit ? [`and ${lines.length - limit} more`] : [];
  return [...lines.slice(0, limit), ...more].map((line) => `  ${cut(line)}`);
}

/** Prints one line, whatever names are in it. */
export function say(line: string): void {
  console.log(printable(line));
}

export function printList(lines: string[]): void {
  for (const line of listed(lines)) say(line);
}

export function caseLine({ id, status, summary }: CaseResult): string {
  return `${status} ${id}: ${summary}`;
}

function defaultOut(): string | undefined {
  try {
    return loadConfig().out;
  } catch {
    return undefined;
  }
}

/** A command for the run in `out`, as a shell takes it. */
function commandFor(name: string, out: string): string {
  const path = relative(process.cwd(), out) || '.';
  const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  return `npx burin-farm ${name}${out === defaultOut() ? '' : ` --out ${quoted}`}`;
}

function nextSteps({ cases, against }: RunResult, out: string): string[] {
  const open = cases.filter(({ status }) => status !== 'passed');
  if (open.length === 0) return [];
  const review = `Next: ${commandFor('review', out)}`;
  if (against || !open.some(canApprove)) return [review];
  const prune = open.some(({ status }) => status === 'orphaned') ? ' [--prune]' : '';
  return [review, `  or: ${commandFor('approve', out)} [--group N]${prune}`];
}

function groupLines({ cases, groups }: RunResult): string[] {
  const firsts = new Map(cases.toReversed().map(({ group, id }) => [group, id]));
  return groups.map(
    (group, index) =>
      `#${index + 1} ${describeGroup(group)} (${firsts.get(index)}${group.size > 1 ? ', …' : ''})`,
  );
}

function remarks(result: RunResult, out: string): string[] {
  const count = (test: (entry: CaseResult) => unknown, words: string): string[] => {
    const found = result.cases.filter(test).length;
    return found > 0 ? [`${plural(found, 'case')} ${words}`] : [];
  };
  const full = fullRunIn(out);
  return [
    ...count(
      ({ diagnostics }) => diagnostics?.some(({ severity }) => severity === 'notice'),
      'with notices, such as input that is not engraved',
    ),
    ...count(
      ({ conflict }) => conflict,
      'whose baselines a merge left in conflict; approving resolves it',
    ),
    ...(result.notes ?? []),
    ...[describePartialBaselines(result) ?? [], describeSlack(result) ?? []].flat(),
    ...(existsSync(join(full, RESULT))
      ? [`The last full run is kept: ${commandFor('review', full)}`]
      : []),
  ];
}

/** The last lines of a run: what failed, the groups, the counts, the report and the next command. */
export function summaryOf(result: RunResult, out: string): string[] {
  const { cases } = result;
  const singular = cases.filter(
    ({ status, group, flaky, conflict }) =>
      status === 'failed' || flaky || conflict || (status !== 'passed' && group === undefined),
  );
  const cached = cases.filter((entry) => entry.cached).length;
  return [
    ...listed(singular.map(caseLine)),
    ...listed(groupLines(result), MAX_GROUPS),
    ...remarks(result, out),
    `${describeCounts(result)} in ${formatDuration(result.ms)}${cached ? ` (${cached} from the cache)` : ''}`,
    `Report: ${join(out, REPORTS.page)}`,
    ...nextSteps(result, out),
  ].map(printable);
}

/** A shard leaves the annotations to `merge`, so that they come once. */
export function annotationsOf(result: RunResult, isAsked?: boolean): string {
  const isWanted = isAsked ?? (process.env.GITHUB_ACTIONS === 'true' && !result.shard);
  return isWanted ? githubAnnotations(result) : '';
}

/** Prints what a run found, and gives its exit code. */
export function conclude(result: RunResult, out: string, annotations: boolean | undefined): number {
  console.log(annotationsOf(result, annotations) + summaryOf(result, out).join('\n'));
  return result.cases.every(({ status }) => status === 'passed') ? 0 : 1;
}
