// The words that the terminal, the review page and the other reports share.
import type { CaseResult, Change, Group, Rank, RunResult, Status, Trait } from './result.ts';

export const RANK_NAMES: Record<Rank, string> = {
  broken: 'Broken files',
  symbols: 'Lost or wrong symbols',
  breaks: 'Breaks',
  distance: 'Distances',
  unseen: 'Not on the page',
};

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Two decimals, or three where two would show nothing. */
function formatAmount(amount: number): string {
  return String(Number(amount.toFixed(amount < 0.01 ? 3 : 2)));
}

export function formatDuration(ms: number): string {
  if (ms < 10) return `${ms.toFixed(1)} ms`;
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function describeTrait({ phrase, range }: Pick<Trait, 'phrase' | 'range'>): string {
  if (!range) return phrase;
  const [least, most] = range.map(formatAmount);
  return least === most ? `${phrase} by ${most}` : `${phrase} by ${least} to ${most}`;
}

/** What changed, without its place: "Stem longer by 0.25". */
export function describeChange({ subject, verb, amount, detail }: Change): string {
  const by = amount === undefined ? '' : ` by ${formatAmount(amount)}`;
  return `${subject} ${verb}${by}${detail ? `: ${detail}` : ''}`;
}

export function describePlace({ bar, line, file, oldSource }: Change): string {
  const place = file ? `${file}:${line}` : `line ${line}`;
  const source = oldSource ? `${place} of the old source` : place;
  return [bar !== undefined && `bar ${bar}`, line !== undefined && source]
    .filter(Boolean)
    .join(', ');
}

export function describeFollowers(followers: Record<string, number>): string {
  const counts = Object.entries(followers).toSorted((a, b) => b[1] - a[1]);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const list = counts.map(([grob, count]) => `${grob} ×${count}`).join(', ');
  return `${plural(total, 'mark')} shifted with it: ${list}`;
}

export function describeGroup({ size, title }: Group): string {
  return `${plural(size, 'case')}: ${title}`;
}

export function countStatuses(cases: readonly CaseResult[]): Record<Status, number> {
  const counts = { failed: 0, changed: 0, new: 0, orphaned: 0, passed: 0 };
  for (const { status } of cases) counts[status]++;
  return counts;
}

/** "2 failed, 212 changed, 986 passed" */
export function describeCounts({ cases }: RunResult): string {
  const found = Object.entries(countStatuses(cases)).filter(([, count]) => count > 0);
  const parts = found.map(([status, count]) => `${count.toLocaleString('en')} ${status}`);
  return parts.join(', ') || 'no cases';
}

export function describeSides({ engraver, against }: RunResult): string {
  const old = against ? `${against.name} ${against.version}` : 'the baselines';
  return `${engraver.name} ${engraver.version} against ${old}`;
}

export function caseFile({ corpus }: RunResult, { id }: CaseResult): string {
  return corpus === '' ? `${id}.ly` : `${corpus}/${id}.ly`;
}

/** The lines of a plain-text account of why a case did not pass. */
export function accountOf({ summary, explanation, files = [], log }: CaseResult): string[] {
  const lines = summary ? [summary] : [];
  for (const change of explanation?.changes ?? []) {
    const place = describePlace(change);
    lines.push(`- ${describeChange(change)}${place && ` (${place})`}`);
    if (change.followers) lines.push(`  ${describeFollowers(change.followers)}`);
  }
  if (explanation?.unlisted) lines.push(`- and ${explanation.unlisted} more`);
  for (const { name, renderer, note } of files) if (!renderer) lines.push(`- ${name}: ${note}`);
  const texts = explanation ? [explanation.logDiff, explanation.midiDiff] : [log];
  return [...lines, ...texts.flatMap((text) => (text ? text.split('\n') : []))];
}

/** Whether all that changed in a case or a group is distances of less than `limit` staff spaces. */
export function isBelow({ amount }: Pick<CaseResult, 'amount'>, limit: number): boolean {
  return amount !== undefined && amount < limit;
}

/** The one line about baselines that hold less than they could, if the run met any. */
export function describePartialBaselines({ cases }: RunResult): string | undefined {
  const count = cases.filter(({ partialBaseline }) => partialBaseline).length;
  if (count === 0) return undefined;
  return `${plural(count, 'baseline')} of format 1, without colour and output files: \`burin-farm approve --refresh\` adds them`;
}

/** The one line about work that has fallen, which the baselines would let rise again. */
export function describeSlack({ cases, against }: RunResult): string | undefined {
  const loose = cases.filter(({ slack, partialBaseline }) => slack && !partialBaseline);
  if (against || loose.length === 0) return undefined;
  const names = [...new Set(loose.flatMap(({ slack = [] }) => slack))].join(', ');
  return `Work fell past the tolerance, or is newly counted, in ${plural(loose.length, 'case')} (${names}): \`burin-farm approve --refresh\` locks that in`;
}

/** A flaky case has no one output to approve, and a failed one has none at all. */
export function canApprove({ status, flaky }: CaseResult): boolean {
  return status !== 'passed' && status !== 'failed' && !flaky;
}

/** Demerits within this share of each other, or this near, are as good as each other. */
const SAME_DEMERITS = { share: 0.005, amount: 0.01 };

/** Fewer demerits are better breaks. */
export function describeDemerits(
  old: number,
  next: number,
): { verdict: 'better' | 'worse' | 'as good'; figures: string } {
  const leeway = Math.max(SAME_DEMERITS.amount, SAME_DEMERITS.share * Math.abs(old));
  const text = (demerits: number): string => demerits.toFixed(Math.abs(demerits) < 1000 ? 2 : 0);
  const figures = `demerits ${text(old)} → ${text(next)}`;
  if (Math.abs(next - old) <= leeway) return { verdict: 'as good', figures };
  return { verdict: next < old ? 'better' : 'worse', figures };
}
