import type { Row } from './contents.ts';
import type { Galley } from './galley.ts';
import type { PageFormat } from './page-format.ts';

/** The most that the filling of one page can cost: that of a page that is overfull. */
export const OVERFULL: number = 1e6;
/** For each system too many or too few on a page, which is worse than an overfull page. */
const MISCOUNT = 1e8;

/** The last page of a way to cut a galley, with the pages before it. */
export interface PageCut {
  readonly first: number;
  readonly last: number;
  readonly number: number;
  readonly force: number;
  /** Systems beyond the limit for a page, or (negative) short of it. */
  readonly miscount: number;
  /** For the break before it and for its count of systems. */
  readonly penalty: number;
  /** Of all the pages so far. */
  readonly demerits: number;
  readonly previous: PageCut | undefined;
}

function listed(end: PageCut | undefined): PageCut[] {
  const pages: PageCut[] = [];
  for (let page = end; page; page = page.previous) pages.push(page);
  return pages.reverse();
}

export function forceCost(force: number): number {
  return Math.min(force * force, OVERFULL);
}

function miscountOf(format: PageFormat, systems: number): number {
  const { systemsPerPage, fewestSystems, mostSystems } = format;
  if (systemsPerPage > 0) return systems - systemsPerPage;
  if (mostSystems > 0 && systems > mostSystems) return systems - mostSystems;
  return Math.min(0, systems - fewestSystems);
}

function penaltyBefore({ blocks, format }: Galley, first: number): number {
  if (first === 0) return 0;
  const isAt = (row: Row | undefined, place: string): number =>
    row?.kind === 'text' && row.paragraph === place ? 1 : 0;
  const strays = isAt(blocks[first - 1].rows.at(-1), 'first') + isAt(blocks[first].rows[0], 'last');
  return blocks[first - 1].penalty + strays * format.orphanPenalty;
}

/** The page that follows `previous`, or has the number `firstNumber`, and ends with `last`. */
function cut(
  galley: Galley,
  previous: PageCut | undefined,
  last: number,
  firstNumber: number,
): PageCut {
  const { format } = galley;
  const first = previous ? previous.last + 1 : 0;
  const number = previous ? previous.number + 1 : firstNumber;
  const isLast = galley.endsPart && last === galley.blocks.length - 1;
  let force = galley.force(first, last, format.roomOn(number, isLast));
  // A ragged last page may stay half empty at no cost.
  if (isLast && (format.isRagged || format.isLastRagged)) force = Math.min(0, force);
  const miscount = miscountOf(format, galley.systemsIn(first, last));
  const penalty = penaltyBefore(galley, first) + Math.abs(miscount) * MISCOUNT;
  const demerits = (previous?.demerits ?? 0) + forceCost(force) + penalty;
  return { first, last, number, force, miscount, penalty, demerits, previous };
}

/** The best page that ends with the block `last`, after one of the pages in `ends` or after none. */
function bestPageTo(
  galley: Galley,
  last: number,
  ends: readonly (PageCut | undefined)[],
  start: { readonly number: number; readonly isAllowed: boolean },
): PageCut | undefined {
  const { format, blocks } = galley;
  const limit = format.paper.number('paper-height');
  let best: PageCut | undefined;
  for (let first = last; first >= 0; first--) {
    format.cx.counters.pageBreakSteps++;
    const height =
      galley.tightHeight(first, last) + (format.isRagged ? galley.slack(first, last) : 0);
    const isShort = galley.systemsIn(first + 1, last) < format.fewestSystems;
    if (first < last && height > limit && !isShort) break;
    const previous = first > 0 ? ends[first - 1] : undefined;
    if (previous || (first === 0 && start.isAllowed)) {
      const page = cut(galley, previous, last, start.number);
      if (!best || page.demerits < best.demerits) best = page;
    }
    if (first > 0 && blocks[first - 1].pageBreak === 'force') break;
  }
  return best;
}

/** The cut into any number of pages that fills them most evenly. */
export function bestPages(galley: Galley, number: number): PageCut[] {
  if (galley.format.systemsPerPage > 0) return countedPages(galley, number);
  const ends: (PageCut | undefined)[] = [];
  const start = { number, isAllowed: true };
  galley.blocks.forEach((_, last) => ends.push(bestPageTo(galley, last, ends, start)));
  return listed(ends.at(-1));
}

/** The best cut into exactly `count` pages, if there is any. */
export function exactPages(galley: Galley, number: number, count: number): PageCut[] | undefined {
  if (galley.format.systemsPerPage > 0) return countedPages(galley, number);
  if (count > galley.blocks.length) return undefined;
  let ends: (PageCut | undefined)[] = [];
  for (let page = 0; page < count; page++) {
    const [before, start] = [ends, { number, isAllowed: page === 0 }];
    ends = galley.blocks.map((_, last) => bestPageTo(galley, last, before, start));
  }
  return ends.at(-1) && listed(ends.at(-1));
}

/** Fills each page in turn, until `isFull` says that it cannot take the block `next`. */
function fillInTurn(
  galley: Galley,
  firstNumber: number,
  isFull: (first: number, next: number, number: number) => boolean,
): PageCut[] {
  const { blocks } = galley;
  const pages: PageCut[] = [];
  galley.format.cx.counters.pageBreakSteps += blocks.length;
  let first = 0;
  for (let next = 1; next <= blocks.length; next++) {
    const mustEnd = next === blocks.length || blocks[next - 1].pageBreak === 'force';
    if (mustEnd || isFull(first, next, firstNumber + pages.length)) {
      pages.push(cut(galley, pages.at(-1), next - 1, firstNumber));
      first = next;
    }
  }
  return pages;
}

function countedPages(galley: Galley, number: number): PageCut[] {
  const { systemsPerPage } = galley.format;
  return fillInTurn(
    galley,
    number,
    (first, next) => galley.systemsIn(first, next - 1) >= systemsPerPage,
  );
}

/** The cut that puts as much as will fit on each page. */
export function fullestPages(galley: Galley, firstNumber: number): PageCut[] {
  const { format } = galley;
  return fillInTurn(galley, firstNumber, (first, next, number) => {
    if (miscountOf(format, galley.systemsIn(first, next)) > 0) return true;
    if (miscountOf(format, galley.systemsIn(first, next - 1)) < 0) return false;
    const isLast = galley.endsPart && next === galley.blocks.length - 1;
    const height =
      galley.tightHeight(first, next) + (format.isRagged ? galley.slack(first, next) : 0);
    return height > galley.roomFor(first, next, format.roomOn(number, isLast));
  });
}
