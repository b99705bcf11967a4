import type { CaseResult, RunResult } from './result.ts';
import { accountOf, caseFile } from './wording.ts';

/** GitHub shows no more than this many for a job. */
const MAX_ANNOTATIONS = 50;
const MAX_LINES = 12;

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

function firstLine({ explanation, diagnostics = [] }: CaseResult): number {
  const places = explanation?.changes ?? diagnostics;
  return places.find((place) => place.line !== undefined && !place.file)?.line ?? 1;
}

function annotation(result: RunResult, entry: CaseResult): string {
  const file = escapeProperty(caseFile(result, entry));
  const title = escapeProperty(`${entry.id}: ${entry.status}`);
  const message = escapeMessage(accountOf(entry).slice(0, MAX_LINES).join('\n'));
  return `::error file=${file},line=${firstLine(entry)},title=${title}::${message}\n`;
}

/** Workflow commands that GitHub Actions shows beside the lines of the worst cases. */
export function githubAnnotations(result: RunResult): string {
  return result.cases
    .filter((entry) => entry.status !== 'passed')
    .slice(0, MAX_ANNOTATIONS)
    .map((entry) => annotation(result, entry))
    .join('');
}
