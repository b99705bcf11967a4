// The pairs of pictures that a case has to show. Each is a tab of its viewer.
import type { CaseResult, Change, Explanation, FileResult, PageResult } from '../src/result.ts';
import { rareFirst } from './change-order.ts';

export interface Comparison {
  title: string;
  names: { old: string; new: string };
  /** False where there is nothing to compare with, as for a new case. */
  hasSides: boolean;
  pages: PageResult[];
  /** Rare ones first. */
  changes: Change[];
  explanation?: Explanation;
  /** A file's changes are listed with those of the engraver's pages. */
  isFile?: boolean;
  note?: string;
  isAlarming?: boolean;
}

function enginePages({
  pages,
  explanation,
}: Pick<CaseResult, 'pages' | 'explanation'>): Comparison {
  return {
    title: 'Pages',
    names: { old: 'old', new: 'new' },
    hasSides: explanation !== undefined,
    pages,
    explanation,
    changes: rareFirst(explanation?.changes ?? []),
  };
}

/** One parent of a baseline that a merge left in conflict. */
function parentPages(name: string, against: Pick<CaseResult, 'pages' | 'explanation'>): Comparison {
  const state = against.explanation ? 'differs from' : 'is the same as';
  return {
    ...enginePages(against),
    title: `Against ${name}`,
    names: { old: name, new: 'new' },
    note: `The baseline is in conflict, and approving resolves that. The new output ${state} the one on ${name}.`,
  };
}

function drawnFile(entry: CaseResult, file: FileResult): Comparison {
  const { name, kind, renderer, note, agrees, drawn } = file;
  const pages = drawn.map(({ picture, page }) => ({
    old: page === undefined ? undefined : entry.pages[page]?.old,
    new: picture,
  }));
  return {
    title: name,
    names: { old: 'old', new: `new ${kind}, drawn by ${renderer}` },
    hasSides: pages.some(({ old }) => old),
    pages,
    changes: [],
    isFile: true,
    note,
    isAlarming: agrees === false,
  };
}

export function comparisonsOf(entry: CaseResult): Comparison[] {
  const { conflict, files = [] } = entry;
  const own = conflict
    ? [parentPages(conflict.ours, entry), parentPages(conflict.theirs, conflict)]
    : [enginePages(entry)];
  return [...own, ...files.map((file) => drawnFile(entry, file))];
}

/** A file that does not show its page is the first thing to see. */
export function firstToShow(comparisons: readonly Comparison[]): Comparison {
  return (
    comparisons.find(({ isAlarming, pages }) => isAlarming && pages[0]) ??
    comparisons.find(({ explanation }) => explanation) ??
    comparisons[0]
  );
}
