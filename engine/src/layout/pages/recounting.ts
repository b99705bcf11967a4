// For the sake of the pages, a part may be set in more lines or fewer than its best. These rules
// say how far that goes. The limits that cost no demerits are GNU LilyPond's.
import { firstOf } from '../../base/index.ts';
import { type CastOff, isStretched, lineDemerits, rowsByPage } from './casting-off.ts';
import { FIGURES } from './rules.ts';

/** With a `page-count`, so many counts of lines are tried beyond the likeliest and the best. */
export const PATIENCE: number = 10;

/** A search that has come to `tried`, and may go one line further. */
export interface Progress {
  /** 1 while it adds lines, and -1 while it saves them. */
  readonly step: number;
  /** In the best lines. */
  readonly ideal: CastOff;
  readonly best: CastOff;
  readonly tried: CastOff;
  /** The `page-count`, or zero; and the likeliest count of lines for it. */
  readonly wantedPages: number;
  readonly aim: number;
}

function rowsOfLastPages(ideal: CastOff): number {
  const [last = [], before = []] = rowsByPage({ ...ideal, pages: ideal.pages.slice(-2) }).reverse();
  return last.length + (before.length > 1 ? before.length : 0);
}

export const goesFurther: (progress: Progress) => boolean = firstOf<Progress, boolean>(
  {
    'no more lines are saved than the last two pages hold': (progress) => {
      const { step, ideal, tried, wantedPages } = progress;
      if (step > 0) return undefined;
      const fewest = wantedPages || ideal.systems - rowsOfLastPages(ideal);
      return tried.systems <= Math.max(1, fewest) ? false : undefined;
    },

    'lines are saved while a page has too many, and added while one has too few': (progress) =>
      progress.best.pages.some((page) => page.miscount * progress.step < 0) || undefined,

    'with a page-count, the search starts by reaching the likeliest count': (progress) =>
      progress.step * (progress.aim - progress.tried.systems) > 0 || undefined,

    'with a page-count, it ends when many counts in a row have been no better': (progress) => {
      const { step, best, tried, wantedPages, aim } = progress;
      const beyond = Math.min(step * (tried.systems - aim), step * (tried.systems - best.systems));
      return wantedPages > 0 && beyond >= PATIENCE ? false : undefined;
    },

    'loose lines that alone cost more than the best lines and pages only get worse': (progress) => {
      const { step, best, tried } = progress;
      const isWorsening = step > 0 && isStretched(tried.division);
      // A file may reward a break, and then pages can cost less than nothing.
      const isBeaten = tried.pageDemerits >= 0 && lineDemerits(tried.division) > best.demerits;
      return isWorsening && isBeaten ? false : undefined;
    },

    'once a page is saved and the rest are loose, fewer lines are of no use': (progress) => {
      const { step, ideal, tried, wantedPages } = progress;
      const isSaved = tried.pages.length < (wantedPages || ideal.pages.length);
      const isLoose = tried.pages.reduce((sum, page) => sum + page.force, 0) > 0;
      return step < 0 && isSaved && isLoose ? false : undefined;
    },

    'where a line or a page is overfull, or a page blank, the count of lines is left alone': (
      progress,
    ) => {
      const { step, ideal, tried } = progress;
      const isHeeded = step < 0 || tried.systems > ideal.systems;
      return isHeeded && tried.demerits >= FIGURES.overfull ? false : undefined;
    },
  },
  true,
);
