import type { CaseResult, RunResult, Status } from '../src/result.ts';

export interface Filter {
  words: string;
  /** `open` is all that did not pass. */
  status: Status | 'open' | 'all';
  group?: number;
}

export function initialFilter({ cases }: RunResult): Filter {
  return { words: '', status: cases.some(({ status }) => status !== 'passed') ? 'open' : 'all' };
}

function searchText({ id, sentence, summary, explanation, diagnostics = [] }: CaseResult): string {
  const phrases = explanation?.traits.map(({ phrase }) => phrase) ?? [];
  return [id, sentence, summary, ...phrases, ...diagnostics.map(({ message }) => message)]
    .join(' ')
    .toLowerCase();
}

export function filterCases(
  cases: readonly CaseResult[],
  { words, status, group }: Filter,
): CaseResult[] {
  const wanted = words.toLowerCase().split(/\s+/).filter(Boolean);
  return cases.filter((entry) => {
    if (status === 'open' ? entry.status === 'passed' : status !== 'all' && entry.status !== status)
      return false;
    if (group !== undefined && entry.group !== group) return false;
    const text = wanted.length > 0 ? searchText(entry) : '';
    return wanted.every((word) => text.includes(word));
  });
}
