// Turns the history's entries into figures by commit. Only like is set beside like.
import type { HistoryEntry } from './history-entry.ts';

const SHORT_COMMIT = 7;

/** A commit, or one entry that was made outside a repository. */
export interface Step {
  name: string;
  /** Oldest first. */
  entries: HistoryEntry[];
}

export interface Trend {
  /** What was measured: a corpus or a score, and the engraver. */
  subject: string;
  measure: 'Work' | 'Cases not passed' | 'Stage times' | 'Quality of the breaks';
  /** For each name, its value by the step's index. */
  values: Map<string, Map<number, number>>;
}

export interface FlakyCase {
  id: string;
  runs: number;
  lastStep: string;
}

/** Oldest first. */
export function stepsOf(entries: readonly HistoryEntry[]): Step[] {
  const timeOf = ({ committedAt, at }: HistoryEntry): number => Date.parse(committedAt ?? at);
  const steps = new Map<string, Step>();
  const ordered = entries.toSorted(
    (a, b) => timeOf(a) - timeOf(b) || Date.parse(a.at) - Date.parse(b.at),
  );
  for (const entry of ordered) {
    const name = entry.commit?.slice(0, SHORT_COMMIT) ?? entry.at.slice(5, 16).replace('T', ' ');
    const step = steps.get(entry.commit ?? entry.at) ?? { name, entries: [] };
    steps.set(entry.commit ?? entry.at, step);
    step.entries.push(entry);
  }
  return [...steps.values()];
}

type Reading = [subject: string, measure: Trend['measure'], values: Record<string, number>];

function readingsOf(entry: HistoryEntry): Reading[] {
  const { name: engraver } = entry.engraver;
  if (entry.kind === 'bench') {
    return entry.scores.flatMap(({ name, stages, counters, quality }): Reading[] => [
      [`${name}, ${engraver}, on ${entry.machine}`, 'Stage times', stages],
      [`${name}, ${engraver}`, 'Work', counters],
      [`${name}, ${engraver}`, 'Quality of the breaks', quality],
    ]);
  }
  if (entry.filtered) return [];
  const subject = `${entry.corpus || '.'}, ${engraver}`;
  const { passed: _, ...open } = entry.statuses;
  return [
    [subject, 'Work', entry.counters],
    [subject, 'Cases not passed', { ...open, flaky: entry.flaky.length }],
  ];
}

/** Where a commit was measured twice, the later counts. */
export function trendsOf(steps: readonly Step[]): Trend[] {
  const trends = new Map<string, Trend>();
  for (const [index, { entries }] of steps.entries()) {
    for (const [subject, measure, values] of entries.flatMap(readingsOf)) {
      for (const [name, value] of Object.entries(values)) {
        const trend = trends.get(measure + subject) ?? { subject, measure, values: new Map() };
        trends.set(measure + subject, trend);
        trend.values.set(name, (trend.values.get(name) ?? new Map()).set(index, value));
      }
    }
  }
  return [...trends.values()];
}

/** The most often flaky first. */
export function flakyCasesOf(steps: readonly Step[]): FlakyCase[] {
  const cases = new Map<string, FlakyCase>();
  for (const { name, entries } of steps) {
    for (const id of entries.flatMap((entry) => (entry.kind === 'run' ? entry.flaky : [])))
      cases.set(id, { id, runs: (cases.get(id)?.runs ?? 0) + 1, lastStep: name });
  }
  return [...cases.values()].toSorted((a, b) => b.runs - a.runs);
}
