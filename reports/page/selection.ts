// Which cases are shown, and the groups that they stand in.
import type { CaseResult, Rank, RunResult } from '../src/result.ts';
import { describeGroup, isBelow, plural } from '../src/wording.ts';
import type { Place } from './place.ts';
import { plainText } from './texinfo.ts';

export type Approved = ReadonlySet<string>;

/** Cases that changed in the same way, or that share a verdict. */
export interface Section {
  key: string;
  title: string;
  rank?: Rank;
  members: CaseResult[];
}

export const STATES = [
  'failed',
  'flaky',
  'changed',
  'new',
  'orphaned',
  'approved',
  'passed',
] as const;
type State = (typeof STATES)[number];

/** A result of format 1 has groups only for the cases that changed. */
const VERDICTS = {
  failed: 'failed, with nothing to approve',
  flaky: 'flaky, with no one output to approve',
  changed: 'the baseline cannot be read',
  new: 'new, with no baseline yet',
  orphaned: 'gone, but the baseline is still there',
};

function verdictOf({ flaky, status }: CaseResult): Exclude<State, 'approved'> {
  return flaky ? 'flaky' : status;
}

export function stateOf(entry: CaseResult, approved: Approved): State {
  return approved.has(entry.id) ? 'approved' : verdictOf(entry);
}

export function isLeft(entry: CaseResult, approved: Approved): boolean {
  return entry.status !== 'passed' && !approved.has(entry.id);
}

export function sectionKey(entry: CaseResult): string {
  return entry.group === undefined ? verdictOf(entry) : String(entry.group + 1);
}

export function sectionsOf({ cases, groups }: RunResult): Section[] {
  const members = new Map<string, CaseResult[]>();
  for (const entry of cases) {
    const key = sectionKey(entry);
    if (!members.get(key)?.push(entry)) members.set(key, [entry]);
  }
  const byVerdict = (key: keyof typeof VERDICTS): Omit<Section, 'members'> => ({
    key,
    title: `${plural(members.get(key)?.length ?? 0, 'case')}: ${VERDICTS[key]}`,
  });
  return [
    ...(['failed', 'flaky', 'changed'] as const).map(byVerdict),
    ...groups.map((group, index) => ({
      key: String(index + 1),
      title: describeGroup(group),
      rank: group.rank,
    })),
    ...(['new', 'orphaned'] as const).map(byVerdict),
  ]
    .map((section) => ({ ...section, members: members.get(section.key) ?? [] }))
    .filter((section) => section.members.length > 0);
}

/** `left` is what did not pass and is not yet approved. */
export function statusFilter({ cases }: RunResult, { status }: Place): string {
  return status ?? (cases.some((entry) => entry.status !== 'passed') ? 'left' : 'all');
}

export function hasStatus(entry: CaseResult, status: string, approved: Approved): boolean {
  if (status === 'left') return isLeft(entry, approved);
  return status === 'all' || stateOf(entry, approved) === status;
}

function searchText({ id, sentence, summary, explanation, diagnostics = [] }: CaseResult): string {
  const phrases = explanation?.traits.map(({ phrase }) => phrase) ?? [];
  const messages = diagnostics.map(({ message }) => message);
  return [id, plainText(sentence ?? ''), summary, ...phrases, ...messages].join(' ').toLowerCase();
}

/** The search and the limit of amount, which also narrow what a group's button approves. */
export function passesFilters(entry: CaseResult, { words = '', below }: Place): boolean {
  if (below && !isBelow(entry, Number(below))) return false;
  const wanted = words.toLowerCase().split(/\s+/).filter(Boolean);
  const text = wanted.length > 0 ? searchText(entry) : '';
  return wanted.every((word) => text.includes(word));
}

export function filterCases(result: RunResult, place: Place, approved: Approved): CaseResult[] {
  const status = statusFilter(result, place);
  return result.cases.filter((entry) => {
    // The open case keeps its row once it is approved, so that the next one is still next.
    const isJustApproved = status === 'left' && entry.id === place.case && approved.has(entry.id);
    if (!isJustApproved && !hasStatus(entry, status, approved)) return false;
    return (!place.group || sectionKey(entry) === place.group) && passesFilters(entry, place);
  });
}
