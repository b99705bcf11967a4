import {
  type CastOff,
  type Division,
  bestOf,
  castOff,
  galleyOf,
  neighbours,
  resized,
  systemCount,
} from './casting-off.ts';
import type { PageFormat } from './page-format.ts';
import { Pagination } from './pagination.ts';
import { PATIENCE, goesFurther } from './recounting.ts';
import { FIGURES } from './rules.ts';
import type { Section } from './sections.ts';

/**
 * Each count of systems that is tried takes time in proportion to the part's length. So that the
 * whole stays linear, the search ends once it has paginated this many systems; a part so long
 * has freedom enough in its page breaks alone.
 */
const SEARCH_BUDGET = 20_000;
const LONGEST_SEARCHED = 600;
/** Where the paper forces a count, there is time for this many trials, however long the part. */
const FORCED_TRIALS = 200;
/** Each probe for the likeliest count of lines leaves this share of the counts. */
const GOLDEN_SECTION = 0.618;
const MOST_PROBES = 10;

/** Chooses a count of lines, by the rules of [recounting](recounting.ts). */
class Search {
  private best: CastOff;
  private readonly ideal: CastOff;
  /** Zero if the paper leaves it open. */
  private readonly wantedPages: number;
  private budget: number;

  constructor(
    private readonly format: PageFormat,
    private readonly sections: readonly Section[],
  ) {
    this.wantedPages = format.count('page-count');
    const ideal = sections.map((section) => section.ideal());
    const systems = systemCount(ideal);
    if (this.wantedPages > 0 || format.systemsPerPage > 0)
      this.budget = Math.max(SEARCH_BUDGET, FORCED_TRIALS * systems);
    else this.budget = systems > LONGEST_SEARCHED ? 0 : SEARCH_BUDGET;
    this.best = this.ideal = this.paginate(ideal);
  }

  run(): CastOff {
    const { wantedPages, format, ideal } = this;
    const prescribed = this.prescribed();
    if (prescribed) return prescribed;
    const aim = wantedPages > 0 ? this.likeliestCount() : ideal.systems;
    const start = this.isFar(aim) ? this.paginate(resized(this.sections, aim, false)) : ideal;
    this.best = bestOf([ideal, start]) ?? ideal;
    for (const step of [-1, 1]) this.walk(start, step, aim);
    if (wantedPages > 0 && format.systemsPerPage === 0) this.reportPageCount();
    return this.best;
  }

  private reportPageCount(): void {
    const { wantedPages, format, best } = this;
    const { diagnostics } = format.cx;
    const { origin } = format.paper;
    const needed = new Pagination(best.galley, format.firstNumber).fewest();
    if (needed > wantedPages)
      diagnostics.warning(`too few pages: ${wantedPages} (should have at least ${needed})`, origin);
    else if (best.pages.filter(({ from, to }) => from < to).length !== wantedPages)
      diagnostics.advise(`cannot set the music on exactly ${wantedPages} page(s)`, origin);
  }

  /** Line by line, several sections are shared out better than in one leap. */
  private isFar(systems: number): boolean {
    const walked = Math.min(3 * PATIENCE, PATIENCE + this.sections.length);
    return Math.abs(systems - this.ideal.systems) > walked;
  }

  private paginate(division: Division, galley = galleyOf(this.format, division)): CastOff {
    const { wantedPages, format } = this;
    const pagination = new Pagination(galley, format.firstNumber);
    const pages = wantedPages > 0 ? pagination.forcedOn(wantedPages) : pagination.best();
    const result = castOff(division, galley, pages);
    this.budget -= result.systems;
    if (format.cx.flag('debug-page-breaking-scoring')) {
      const trial = `${result.systems} systems on ${result.pages.length} pages`;
      format.cx.diagnostics.message(`${trial}: ${result.demerits.toFixed(3)} demerits`);
    }
    return result;
  }

  /** Lines are never added at the price of another page. */
  private trial(division: Division): CastOff | undefined {
    const { format, ideal } = this;
    const galley = galleyOf(format, division);
    const isTooLong =
      systemCount(division) > ideal.systems &&
      new Pagination(galley, format.firstNumber).fewest() >
        (this.wantedPages || ideal.pages.length);
    return isTooLong ? undefined : this.paginate(division, galley);
  }

  /** Goes from a count to the next, each time in the section that does best by it. */
  private walk(start: CastOff, step: number, aim: number): void {
    const { ideal, wantedPages, sections } = this;
    let tried: CastOff | undefined = start;
    while (tried && this.budget > 0) {
      if (!goesFurther({ step, ideal, best: this.best, tried, wantedPages, aim })) return;
      const choices: Division[] = neighbours(sections, tried.division, step);
      tried = bestOf(choices.map((division) => this.trial(division)));
      this.best = bestOf([this.best, tried]) ?? this.best;
    }
  }

  /**
   * On pages with room to spare, demerits fall and then rise with the count of lines. So a few rough
   * probes find about the best count, however many counts there are.
   */
  private likeliestCount(): number {
    const { sections, ideal, wantedPages, format } = this;
    const probed = new Map<number, number>();
    const demerits = (systems: number): number => {
      if (!probed.has(systems)) {
        const tried = this.trial(resized(sections, systems, true));
        probed.set(systems, tried && tried.demerits < FIGURES.overfull ? tried.demerits : Infinity);
      }
      return probed.get(systems) ?? Infinity;
    };
    const isShort = ideal.pages.some((page) => page.miscount < 0);
    const filled = new Pagination(ideal.galley, format.firstNumber).fewest();
    if (filled > wantedPages || (ideal.demerits >= FIGURES.overfull && !isShort))
      return ideal.systems;
    const held = Math.ceil((2 * ideal.systems * wantedPages) / Math.max(1, filled));
    const most = sections.reduce((sum, section) => sum + section.most, 0);
    let lo = Math.max(
      ideal.systems,
      Math.min(most, wantedPages * Math.max(1, format.fewestSystems)),
    );
    let hi = Math.max(lo, Math.min(most, held));
    let kept = Math.round(lo + GOLDEN_SECTION * (hi - lo));
    while (hi - lo > PATIENCE && probed.size < MOST_PROBES) {
      const far = kept - lo > hi - kept ? lo : hi;
      const probe = Math.round(far + GOLDEN_SECTION * (kept - far));
      const [left, right] = [Math.min(kept, probe), Math.max(kept, probe)];
      if (demerits(left) <= demerits(right)) [hi, kept] = [right, left];
      else [lo, kept] = [left, right];
    }
    return demerits(kept) < Infinity ? kept : lo;
  }

  /** `page-count` with `systems-per-page` leaves only one count of systems. */
  private prescribed(): CastOff | undefined {
    const { format, sections } = this;
    const wanted = this.wantedPages * format.systemsPerPage;
    if (wanted === 0) return undefined;
    let choices = [this.isFar(wanted) ? resized(sections, wanted, false) : this.ideal.division];
    while (choices.length > 0 && systemCount(choices[0]) !== wanted) {
      choices = neighbours(sections, choices[0], Math.sign(wanted - systemCount(choices[0])));
    }
    if (choices.length === 0) {
      const problem = 'could not satisfy systems-per-page and page-count at the same time';
      format.cx.diagnostics.warning(`${problem}, ignoring systems-per-page`, format.paper.origin);
    }
    return bestOf(choices.map((division) => this.paginate(division)));
  }
}

/** Chooses lines and pages together, so that both are evenly filled. */
export function castOffOptimally(format: PageFormat, sections: readonly Section[]): CastOff {
  return new Search(format, sections).run();
}
