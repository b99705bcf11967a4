import { firstOf } from '../../base/index.ts';
import { type Course, type Leeway, Partition, type Piece } from '../partition/index.ts';
import { bestOf } from './casting-off.ts';
import type { Galley } from './galley.ts';
import { FIGURES, breakCost, fillingCost, miscountOf } from './rules.ts';

const LEEWAY: Leeway = { tabled: 0, shared: 0, drift: 2, prices: 3 };
const MOST_BLANK_PAGES = 1000;
/** A blank page is as bad as one that is overfull. */
const OVERFULL = { force: -Infinity, cost: FIGURES.overfull };

/** A page of a galley: its blocks from `from` up to, and without, `to`. */
export interface PageCut extends Piece {
  readonly force: number;
  /** Systems beyond the limit for a page, or (negative) short of it. */
  readonly miscount: number;
  /** For the break before it and for its count of systems. */
  readonly penalty: number;
}

/** A page that holds the blocks from `first` on, and is offered the block `next`. */
interface Offer {
  readonly galley: Galley;
  readonly first: number;
  readonly next: number;
  readonly room: () => number;
}

const endsPage: (offer: Offer) => boolean | undefined = firstOf<Offer, boolean | undefined>(
  {
    'a page ends with the music, and where the file says so': ({ galley: { blocks }, next }) =>
      next === blocks.length || blocks[next - 1].pageBreak === 'force' || undefined,

    'a page that is short of its fewest systems goes on, whatever its height': (offer) => {
      const { galley, first, next } = offer;
      return galley.systemsIn(first, next - 1) < galley.format.fewestSystems ? false : undefined;
    },
  },
  undefined,
);

/** The pages that a galley can be cut into, if the first has a given number. */
export class Pagination implements Course<PageCut> {
  /** Pages differ only in the room that their headers and footers leave, so few are kept. */
  private readonly known: { room: number; lastRoom: number; pages: readonly PageCut[] }[][];
  private readonly ends: number[] = [];
  private readonly partition: Partition<PageCut> = new Partition(this, 0);

  constructor(
    private readonly galley: Galley,
    private readonly firstNumber: number,
  ) {
    this.known = galley.blocks.map(() => []);
  }

  /** The cut into any number of pages that fills them most evenly. */
  best(): PageCut[] {
    return this.counted() ?? this.partition.cheapest(this.galley.blocks.length);
  }

  /** The best cut into exactly `count` pages, if there is any. */
  exactly(count: number): PageCut[] | undefined {
    const { length } = this.galley.blocks;
    return (
      this.counted() ??
      (count <= 2 ? this.few(count) : this.partition.exactly(count, length, LEEWAY))
    );
  }

  /**
   * On `count` pages, come what may. If there are too few blocks, the last pages are blank. If there
   * are too many, the pages hold all that they can, and the last one takes the rest as well.
   */
  forcedOn(count: number): PageCut[] {
    const { length } = this.galley.blocks;
    const counted = this.counted();
    if (counted) return counted;
    const pages = this.exactly(Math.min(count, length)) ?? this.crammed(count);
    const blank = { from: length, to: length, miscount: 0, penalty: 0, ...OVERFULL };
    const blanks = Math.max(0, Math.min(count - pages.length, MOST_BLANK_PAGES));
    return [...pages, ...Array.from({ length: blanks }, () => blank)];
  }

  /** The cut that puts as much as will fit on each page, at its tightest and whatever the limits. */
  packed(): PageCut[] {
    return this.inTurn(
      ({ galley, first, next, room }) =>
        galley.tightHeight(first, next) > galley.roomFor(first, next, room()),
    );
  }

  /** How many pages it needs at least. As in GNU LilyPond, footnotes are not counted in that. */
  fewest(): number {
    return this.fullest(false).length;
  }

  piecesFrom(first: number, before: number): readonly PageCut[] {
    const end = (this.ends[first] ??= this.furthestEnd(first));
    const [room, lastRoom] = [this.roomOn(before, first + 1), this.roomOn(before, end)];
    for (const each of this.known[first])
      if (each.room === room && each.lastRoom === lastRoom) return each.pages;
    const pages: PageCut[] = [];
    for (let to = first + 1; to <= end; to++)
      pages.push(this.page(first, to, to === end ? lastRoom : room));
    this.known[first].push({ room, lastRoom, pages });
    return pages;
  }

  spend(steps: number): void {
    this.galley.format.cx.counters.pageBreakSteps += steps;
  }

  /** The last page from a block on, if one page can hold all that. */
  private rest(first: number, before: number): PageCut | undefined {
    const { length } = this.galley.blocks;
    this.spend(1);
    if (first >= length || this.furthestEnd(first) < length) return undefined;
    return this.page(first, length, this.roomOn(before, length));
  }

  /** One page or two need no search, and every opening asks for them. */
  private few(count: number): PageCut[] | undefined {
    if (this.galley.blocks.length < count) return undefined;
    const only = count === 1 ? this.rest(0, 0) : undefined;
    if (count < 2) return only && [only];
    const pairs = this.piecesFrom(0, 0).flatMap((first) => {
      const second = this.rest(first.to, 1);
      return second ? { pages: [first, second], demerits: first.cost + second.cost } : [];
    });
    // Of just two ragged pages, the first is filled.
    const fullest = this.galley.format.isRagged ? this.fullest(true) : [];
    const filled = [1, 2].includes(fullest.length)
      ? pairs.findLast(({ pages }) => pages[0].to <= fullest[0].to)
      : undefined;
    const isPlain = filled?.pages.every((page) => page.penalty === 0);
    return (isPlain ? filled : bestOf(pairs.reverse()))?.pages;
  }

  /** As full as the limits on systems allow, and without squeezing a ragged page. */
  private fullest(countsNotes: boolean): PageCut[] {
    return this.inTurn((offer) => {
      const { galley, first, next, room } = offer;
      const { format } = galley;
      if (miscountOf({ format, systems: galley.systemsIn(first, next) }) > 0) return true;
      if (galley.systemsIn(first, next - 1) < format.systemsPerPage) return false;
      const height = galley.heightOf(first, next) - (countsNotes ? 0 : galley.notesIn(first, next));
      return endsPage(offer) ?? height > galley.roomFor(first, next, room());
    });
  }

  private crammed(count: number): PageCut[] {
    const { length } = this.galley.blocks;
    let end = 0;
    for (let page = 0; page < count && end < length; page++) end = this.furthestEnd(end);
    const pages = this.partition.exactly(count, end, LEEWAY) ?? this.best();
    return pages.map((page) => (page.to === end ? { ...page, to: length, ...OVERFULL } : page));
  }

  /** With `systems-per-page` there is nothing to weigh. */
  private counted(): PageCut[] | undefined {
    const { galley } = this;
    const { systemsPerPage } = galley.format;
    if (systemsPerPage === 0) return undefined;
    return this.inTurn(({ first, next }) => galley.systemsIn(first, next - 1) >= systemsPerPage);
  }

  /** A page may be overfull, as its height is only estimated, but no taller than the paper. */
  private furthestEnd(first: number): number {
    const { galley } = this;
    const limit = galley.format.paperHeight;
    const room = (): number => limit;
    let next = first + 1;
    while (!(endsPage({ galley, first, next, room }) ?? galley.heightOf(first, next) > limit))
      next++;
    return next;
  }

  private inTurn(isFull: (offer: Offer) => boolean): PageCut[] {
    const { galley } = this;
    const pages: PageCut[] = [];
    this.spend(galley.blocks.length);
    for (let first = 0, next = 1; first < galley.blocks.length; next++) {
      const offer = { galley, first, next, room: () => this.roomOn(pages.length, next + 1) };
      if (!endsPage(offer) && !isFull(offer)) continue;
      pages.push(this.page(first, next, this.roomOn(pages.length, next)));
      first = next;
    }
    return pages;
  }

  private isLast(to: number): boolean {
    return this.galley.endsPart && to === this.galley.blocks.length;
  }

  private roomOn(before: number, to: number): number {
    return this.galley.format.roomOn(this.firstNumber + before, this.isLast(to));
  }

  private page(from: number, to: number, room: number): PageCut {
    const { galley } = this;
    const { format, blocks } = galley;
    const filling = galley.force(from, to - 1, room);
    // A ragged last page may stay half empty at no cost.
    const isRagged = this.isLast(to) && (format.isRagged || format.isLastRagged);
    const force = isRagged ? Math.min(0, filling) : filling;
    const miscount = miscountOf({ format, systems: galley.systemsIn(from, to - 1) });
    const entry =
      from > 0 ? breakCost({ format, before: blocks[from - 1], after: blocks[from] }) : 0;
    const penalty = entry + Math.abs(miscount) * FIGURES.miscount;
    return { from, to, force, miscount, penalty, cost: fillingCost(force) + penalty };
  }
}
