// The pairs of pictures that a case has to show. Each is a tab of its viewer.
import type { CaseResult, Change, FileResult, PageResult } from '../src/result.ts';
import { rareFirst } from './change-order.ts';

export interface Comparison {
  title: string;
  names: { old: string; new: string };
  /** False where there is nothing to compare with, as for a new case. */
  hasSides: boolean;
  pages: PageResult[];
  /** Rare ones first. */
  changes: Change[];
  note?: string;
  isAlarming?: boolean;
}

function ownPages({ pages, explanation }: CaseResult): Comparison {
  return {
    title: 'Pages',
    names: { old: 'old', new: 'new' },
    hasSides: explanation !== undefined,
    pages,
    changes: rareFirst(explanation?.changes ?? []),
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
    note,
    isAlarming: agrees === false,
  };
}

export function comparisonsOf(entry: CaseResult): Comparison[] {
  return [ownPages(entry), ...(entry.files ?? []).map((file) => drawnFile(entry, file))];
}

/** A file that does not show its page is the first thing to see. */
export function firstToShow(comparisons: readonly Comparison[]): Comparison {
  return comparisons.find(({ isAlarming, pages }) => isAlarming && pages[0]) ?? comparisons[0];
}
