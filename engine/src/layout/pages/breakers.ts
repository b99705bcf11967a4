import type { OutputDefinition } from '../../music/index.ts';
import { type Definition, Procedure, type Scm } from '../../scheme/index.ts';
import { castOff, galleyOf, rowsByPage } from './casting-off.ts';
import type { Item, Row } from './contents.ts';
import { castOffOptimally } from './optimal.ts';
import type { PageFormat } from './page-format.ts';
import { castOffForTurns } from './page-turns.ts';
import { Pagination } from './pagination.ts';
import { type Section, sectionsOf } from './sections.ts';

/** Longer than any score, in staff spaces. */
const ENDLESS = 1e7;

export interface PagePlan {
  readonly pages: readonly (readonly Row[])[];
  /** If the breaker has chosen it. */
  readonly firstNumber?: number;
  /** How badly the pages are filled, if the breaker has weighed that. */
  readonly demerits?: number;
}

interface BreakerTraits {
  /** Each score is one line, and the paper is as wide as the longest. */
  readonly isOneLine?: boolean;
  /** The paper is cut to the height of the spaced page, or of the music's ink. */
  readonly fitsHeightTo?: 'page' | 'ink';
}

/** A value of the paper's `page-breaking`. */
export class PageBreaker extends Procedure implements Definition {
  constructor(
    readonly name: string,
    readonly plan: (format: PageFormat, items: readonly Item[]) => PagePlan,
    readonly traits: BreakerTraits = {},
  ) {
    super();
  }

  /** Changes a score's layout before its lines are measured. */
  adapt(layout: OutputDefinition): void {
    if (!this.traits.isOneLine) return;
    layout.set('line-width', ENDLESS);
    layout.set('indent', 0);
    layout.set('ragged-right', true);
  }

  valueIn(): Scm {
    return this;
  }

  apply(): Scm {
    return new PromisedPages(this);
  }
}

/** What a built-in breaker gives to a file's own, in place of pages that are not yet set. */
export class PromisedPages {
  static readonly WRITTEN: string = '#<pages to be set>';

  constructor(readonly breaker: PageBreaker) {}

  describe(): string {
    return PromisedPages.WRITTEN;
  }
}

function allSections(format: PageFormat, items: readonly Item[]): Section[] {
  return items.flatMap((item) => sectionsOf(format, item));
}

function optimalPlan(format: PageFormat, items: readonly Item[]): PagePlan {
  const { cx, paper } = format;
  if (paper.number('page-count', 1) <= 0)
    cx.diagnostics.warning('page-count must be positive', paper.origin);
  const best = castOffOptimally(format, allSections(format, items));
  return { pages: rowsByPage(best), demerits: best.pageDemerits };
}

function minimalPlan(format: PageFormat, items: readonly Item[]): PagePlan {
  const division = allSections(format, items).map((section) => section.ideal());
  const galley = galleyOf(format, division);
  const pages = new Pagination(galley, format.firstNumber).packed();
  return { pages: rowsByPage(castOff(division, galley, pages)) };
}

function onePagePlan(format: PageFormat, items: readonly Item[]): PagePlan {
  const blocks = allSections(format, items).flatMap((section) => section.ideal().blocks());
  return { pages: [blocks.flatMap((block) => block.rows)] };
}

function oneLinePlan(_: PageFormat, items: readonly Item[]): PagePlan {
  const scores = items.filter((item) => item.kind === 'score');
  return {
    pages: scores.map((score) => {
      const line = { from: 0, to: score.breaker.last, force: 0, cost: 0 };
      return [{ kind: 'music', score, line }];
    }),
  };
}

export const OPTIMAL_BREAKING: PageBreaker = new PageBreaker('ly:optimal-breaking', optimalPlan);

export const PAGE_BREAKERS: readonly PageBreaker[] = [
  OPTIMAL_BREAKING,
  new PageBreaker('ly:minimal-breaking', minimalPlan),
  new PageBreaker('ly:page-turn-breaking', castOffForTurns),
  new PageBreaker('ly:one-page-breaking', onePagePlan, { fitsHeightTo: 'page' }),
  new PageBreaker('ly:one-line-breaking', oneLinePlan, { isOneLine: true }),
  new PageBreaker('ly:one-line-auto-height-breaking', oneLinePlan, {
    isOneLine: true,
    fitsHeightTo: 'ink',
  }),
];
