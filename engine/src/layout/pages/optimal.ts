import {
  type CastOff,
  type Division,
  alternatives,
  bestOf,
  castOff,
  galleyOf,
  systemCount,
} from './casting-off.ts';
import type { Galley } from './galley.ts';
import type { PageFormat } from './page-format.ts';
import { OVERFULL, bestPages, exactPages, fullestPages } from './pagination.ts';
import type { Section } from './sections.ts';

/**
 * Each count of systems that is tried takes time in proportion to the part's length. So that the
 * whole stays linear, the search ends once it has paginated this many systems; a part so long
 * has freedom enough in its page breaks alone.
 */
const SEARCH_BUDGET = 20_000;
const LONGEST_SEARCHED = 600;

function hasMiscount({ pages }: CastOff, sign: number): boolean {
  return pages.some((page) => page.miscount * sign > 0);
}

/** Starts from the best lines, and tries fewer and more of them for the sake of the pages. */
class Search {
  private best: CastOff;
  private readonly start: CastOff;
  /** Zero if the paper leaves it open. */
  private readonly wantedPages: number;
  private budget: number;

  constructor(
    private readonly format: PageFormat,
    private readonly sections: readonly Section[],
  ) {
    this.wantedPages = format.count('page-count');
    const ideal = sections.map((section) => section.ideal);
    const isConstrained = this.wantedPages > 0 || format.systemsPerPage > 0;
    this.budget = isConstrained ? Infinity : SEARCH_BUDGET;
    if (!isConstrained && systemCount(ideal) > LONGEST_SEARCHED) this.budget = 0;
    this.best = this.start = this.paginate(ideal, galleyOf(format, ideal));
  }

  run(): CastOff {
    const prescribed = this.prescribed();
    if (prescribed) return prescribed;
    this.tryFewer();
    this.tryMore();
    const { wantedPages, best, format } = this;
    if (wantedPages > 0 && best.pages.length !== wantedPages) {
      format.cx.diagnostics.advise(
        `cannot set the music on exactly ${wantedPages} page(s)`,
        format.paper.origin,
      );
    }
    return best;
  }

  private get pageCount(): number {
    return this.wantedPages || this.start.pages.length;
  }

  private paginate(division: Division, galley: Galley): CastOff {
    const { wantedPages, format } = this;
    this.budget -= systemCount(division);
    const count = Math.min(wantedPages, galley.blocks.length);
    const exact = count > 0 ? exactPages(galley, format.firstNumber, count) : undefined;
    const result = castOff(division, galley, exact ?? bestPages(galley, format.firstNumber));
    if (format.cx.flag('debug-page-breaking-scoring')) {
      const trial = `${systemCount(division)} systems on ${result.pages.length} pages`;
      format.cx.diagnostics.message(`${trial}: ${result.demerits.toFixed(3)} demerits\n`);
    }
    const missed = wantedPages > 0 ? Math.abs(result.pages.length - wantedPages) : 0;
    return { ...result, demerits: result.demerits + missed * format.pageWeight * 2 * OVERFULL };
  }

  /** `page-count` with `systems-per-page` leaves only one count of systems. */
  private prescribed(): CastOff | undefined {
    const { format, sections } = this;
    const wanted = this.wantedPages * format.systemsPerPage;
    if (wanted === 0) return undefined;
    let choices = [this.start.division];
    while (choices.length > 0 && systemCount(choices[0]) !== wanted) {
      choices = alternatives(sections, choices[0], Math.sign(wanted - systemCount(choices[0])));
    }
    if (choices.length === 0) {
      const problem = 'could not satisfy systems-per-page and page-count at the same time';
      format.cx.diagnostics.warning(`${problem}, ignoring systems-per-page`, format.paper.origin);
    }
    return bestOf(choices.map((division) => this.paginate(division, galleyOf(format, division))));
  }

  /** Fewer systems are worth trying only as far as they might save the last two pages. */
  private get fewestSystems(): number {
    if (this.wantedPages > 0) return this.wantedPages;
    const { galley, pages, division } = this.start;
    const [last = 0, before = 0] = pages
      .slice(-2)
      .map(
        ({ first, last: end }) =>
          galley.blocks.slice(first, end + 1).flatMap(({ rows }) => rows).length,
      )
      .reverse();
    return Math.max(1, systemCount(division) - last - (before > 1 ? before : 0));
  }

  private tryFewer(): void {
    const { fewestSystems, wantedPages, format } = this;
    let tried: CastOff | undefined = this.start;
    while (tried && this.budget > 0 && systemCount(tried.division) > fewestSystems) {
      const isLoose =
        tried.pages.length < this.pageCount &&
        tried.pages.reduce((sum, page) => sum + page.force, 0) > 0;
      const isHopeless = tried.demerits >= OVERFULL && wantedPages === 0;
      if ((isLoose || isHopeless) && !hasMiscount(this.best, 1)) return;
      const choices: Division[] = alternatives(this.sections, tried.division, -1);
      tried = bestOf(
        choices.map((division) => this.paginate(division, galleyOf(format, division))),
      );
      this.best = bestOf([this.best, tried]) ?? this.best;
    }
  }

  private tryMore(): void {
    const { format } = this;
    let tried: CastOff | undefined = this.start;
    while (tried && this.budget > 0) {
      const choices: Division[] = alternatives(this.sections, tried.division, 1);
      tried = bestOf(
        choices.map((division) => {
          const galley = galleyOf(format, division);
          const fits = fullestPages(galley, format.firstNumber).length <= this.pageCount;
          return fits ? this.paginate(division, galley) : undefined;
        }),
      );
      this.best = bestOf([this.best, tried]) ?? this.best;
      const needsMore = hasMiscount(this.best, -1) || this.best.pages.length < this.wantedPages;
      if (tried && tried.demerits >= OVERFULL && !needsMore) return;
    }
  }
}

/** Chooses lines and pages together, so that both are evenly filled. */
export function castOffOptimally(format: PageFormat, sections: readonly Section[]): CastOff {
  return new Search(format, sections).run();
}
