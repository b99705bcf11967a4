import { printable } from './printable.ts';
import type { CaseResult, RunResult } from './result.ts';
import { accountOf, caseFile, describeGroup, plural } from './wording.ts';

/** GitHub shows no more than this many errors for a step. */
const MAX_ANNOTATIONS = 10;
const MAX_LINES = 12;

function escapeMessage(lines: string[]): string {
  return lines.map(printable).join('\n').replace(/[%\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return printable(text).replace(/[%:,]/g, encodeURIComponent);
}

function firstLine({ explanation, diagnostics = [] }: CaseResult): number {
  const places = [...(explanation?.changes.filter((each) => !each.oldSource) ?? diagnostics)];
  return places.find((place) => place.line !== undefined && !place.file)?.line ?? 1;
}

/** The worst case of each group, worst group first. A case in no group stands for itself. */
function spokesmen({ cases, groups }: RunResult): CaseResult[] {
  const open = cases.filter(({ status }) => status !== 'passed');
  const firsts = new Map(open.toReversed().map((entry) => [entry.group, entry]));
  return [
    ...open.filter(({ group }) => group === undefined),
    ...groups.flatMap((_, index) => firsts.get(index) ?? []),
  ];
}

function annotation(result: RunResult, entry: CaseResult, closing: string[]): string {
  const group = entry.group === undefined ? undefined : result.groups[entry.group];
  const file = escapeProperty(caseFile(result, entry));
  const title = escapeProperty(group ? describeGroup(group) : `${entry.id}: ${entry.status}`);
  const message = escapeMessage([...accountOf(entry).slice(0, MAX_LINES), ...closing]);
  return `::error file=${file},line=${firstLine(entry)},title=${title}::${message}\n`;
}

/** Workflow commands that GitHub Actions shows: one for each of the worst groups. */
export function githubAnnotations(result: RunResult): string {
  const all = spokesmen(result);
  const unshown = all.length - MAX_ANNOTATIONS;
  const closing = unshown > 0 ? [`The report has ${plural(unshown, 'more group')}.`] : [];
  return all
    .slice(0, MAX_ANNOTATIONS)
    .map((entry, index) => annotation(result, entry, index === MAX_ANNOTATIONS - 1 ? closing : []))
    .join('');
}
