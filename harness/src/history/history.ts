// The history is a folder with one file for each run or benchmark. No file is ever rewritten, and
// each is named by its content, so two histories are merged by copying one into the other.
import { join } from 'node:path';
import {
  type BenchResult,
  countStatuses,
  HISTORY_FORMAT,
  type HistoryEntry,
  historyEntrySchema,
  type RunResult,
} from '../../../reports/src/index.ts';
import type { Config } from '../config.ts';
import { type Checkout, checkoutOf, gitText } from '../revisions/checkout.ts';
import { hashOf, listFiles, parseJson, readIfPresent, writeIfDifferent } from '../store/files.ts';

const NAME_DIGITS = { commit: 12, content: 8 };

export interface History {
  entries: HistoryEntry[];
  /** The files that are damaged, or of a later format. */
  unread: string[];
}

export function keepEntry(folder: string, entry: HistoryEntry): void {
  const text = `${JSON.stringify(historyEntrySchema.parse(entry))}\n`;
  const commit = entry.commit?.slice(0, NAME_DIGITS.commit) ?? 'no-commit';
  const time = entry.at.replace(/[-:]|\.\d+/g, '');
  const name = `${time}-${entry.kind}-${hashOf(text).slice(0, NAME_DIGITS.content)}.json`;
  writeIfDifferent(join(folder, commit, name), text);
}

export function readHistory(folder: string): History {
  const history: History = { entries: [], unread: [] };
  for (const file of listFiles(folder, '**/*-{run,bench}-*.json')) {
    const { data } = historyEntrySchema.safeParse(
      parseJson(readIfPresent(join(folder, file)) ?? ''),
    );
    if (data) history.entries.push(data);
    else history.unread.push(join(folder, file));
  }
  return history;
}

function dated({ commit, branch }: Checkout): Checkout & { committedAt?: string } {
  const time =
    commit && gitText('.', 'show', '--no-patch', '--format=%cI', '--end-of-options', commit);
  return { commit, branch, committedAt: time ? new Date(time).toISOString() : undefined };
}

/** A shard is kept only as a part of the run that `merge` makes of it. */
export function keepRun({ history }: Config, result: RunResult): void {
  if (!history || result.shard || result.against) return;
  const { origin, engraver, corpus, cases, ms } = result;
  keepEntry(history, {
    format: HISTORY_FORMAT,
    kind: 'run',
    at: result.startedAt,
    ...dated(origin ?? {}),
    engraver,
    corpus,
    filtered: origin?.filtered,
    ms,
    statuses: countStatuses(cases),
    flaky: cases.filter(({ flaky }) => flaky).map(({ id }) => id),
    counters: result.work ?? {},
  });
}

export function keepBench({ history }: Config, { engraver, machine, points }: BenchResult): void {
  if (!history) return;
  const scores = points.flatMap(({ kind, bars, own }) => {
    if (!own) return [];
    const times = Object.entries({ process: own.total, ...own.stages });
    const quality = Object.entries(own.quality ?? {}).filter(([, value]) => Number.isFinite(value));
    return {
      name: bars ? `${kind}, ${bars} bars` : kind,
      stages: Object.fromEntries(times.map(([stage, { median }]) => [stage, median])),
      counters: own.counters,
      quality: Object.fromEntries(quality),
    };
  });
  keepEntry(history, {
    format: HISTORY_FORMAT,
    kind: 'bench',
    at: new Date().toISOString(),
    ...dated(checkoutOf('.')),
    engraver,
    machine,
    scores,
  });
}
