// What makes a good page. What the rules measure, and their figures, are GNU LilyPond's, so that
// pages break where they do there.
import { firstOf, sumOf } from '../../base/index.ts';
import type { Block } from './blocks.ts';
import type { Row } from './contents.ts';
import type { PageFormat } from './page-format.ts';

export const FIGURES = {
  /** The most that the filling of one page can cost: that of a page that is overfull. */
  overfull: 1e6,
  /** For each system too many or too few on a page, which is worse than an overfull page. */
  miscount: 1e8,
  /** In staff spaces: a page of rigid blocks still gives this much, so that its force is finite. */
  leastGive: 0.1,
  /** How readily a text takes up spare room; a system does so by its height and distance. */
  textGive: 1,
  /** Of the sections that could gain or lose a line, so many are tried on pages. */
  sectionsTried: 5,
} as const;

/** One badly filled page is worse than several that are a little off. */
export function fillingCost(force: number): number {
  return Math.min(force * force, FIGURES.overfull);
}

interface Load {
  readonly format: PageFormat;
  readonly systems: number;
}

/** The systems beyond what the paper allows a page, or (negative) short of it. */
export const miscountOf: (load: Load) => number = firstOf<Load, number>(
  {
    'a page holds as many systems as systems-per-page says': ({ format, systems }) =>
      format.systemsPerPage > 0 ? systems - format.systemsPerPage : undefined,

    'a page holds no more than max-systems-per-page': ({ format: { mostSystems }, systems }) =>
      mostSystems > 0 && systems > mostSystems ? systems - mostSystems : undefined,

    'a page holds no fewer than min-systems-per-page': ({ format, systems }) =>
      systems < format.fewestSystems ? systems - format.fewestSystems : undefined,
  },
  0,
);

interface PageBreak {
  readonly format: PageFormat;
  readonly before: Block;
  readonly after: Block;
}

function strays(row: Row | undefined, place: string): boolean {
  return row?.kind === 'text' && row.paragraph === place;
}

export const breakCost: (at: PageBreak) => number = sumOf<PageBreak>({
  'a file may charge for a break, or reward it': ({ before }) => before.penalty,

  'the first line of a paragraph does not end a page': ({ format, before }) =>
    strays(before.rows.at(-1), 'first') ? format.orphanPenalty : 0,

  'the last line of a paragraph does not begin a page': ({ format, after }) =>
    strays(after.rows[0], 'last') ? format.orphanPenalty : 0,
});
