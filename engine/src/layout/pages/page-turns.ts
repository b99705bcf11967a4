import type { Permission } from '../lines/measures.ts';
import { pageTurnAt } from './blocks.ts';
import {
  type CastOff,
  type Division,
  alternatives,
  bestOf,
  castOff,
  galleyOf,
  rowsByPage,
} from './casting-off.ts';
import type { Item, Row } from './contents.ts';
import type { PageFormat } from './page-format.ts';
import { bestPages, exactPages, fullestPages } from './pagination.ts';
import { ScoreSections, type Section, sectionsOf } from './sections.ts';

/** A place where the page may be turned: in an item, or at its end. */
interface Turn {
  readonly item: number;
  /** In a score, the index of the break. */
  readonly at: number;
  readonly permission: Permission;
  readonly endsScore: boolean;
  readonly penalty: number;
}

/** The pages that lie open between two turns, with those before them. */
interface Opening {
  readonly content: CastOff;
  readonly firstNumber: number;
  readonly demerits: number;
  readonly previous: Opening | undefined;
}

const BEGINNING: Turn = { item: 0, at: 0, permission: 'force', endsScore: false, penalty: 0 };

/** The number of the left-hand page after an opening. */
function numberAfter({ firstNumber, content }: Opening): number {
  const next = firstNumber + content.pages.length;
  return next + (next % 2);
}

class TurnSearch {
  private readonly scores: readonly (ScoreSections | undefined)[];
  private readonly turns: readonly Turn[];
  private readonly choosesFirstNumber: boolean;

  constructor(
    private readonly format: PageFormat,
    private readonly items: readonly Item[],
  ) {
    this.scores = items.map((item) =>
      item.kind === 'score' ? new ScoreSections(format, item) : undefined,
    );
    const all = items.flatMap((item, i) => this.turnsIn(item, i));
    this.turns = [BEGINNING, ...all.filter((turn, i) => turn.permission || i === all.length - 1)];
    this.choosesFirstNumber = format.paper.flag('auto-first-page-number');
  }

  run(): Opening | undefined {
    const reached: (Opening | undefined)[] = [undefined];
    for (let end = 1; end < this.turns.length; end++) {
      let best: Opening | undefined;
      for (let start = end - 1; start >= 0; start--) {
        const previous = reached[start];
        if (!best || !previous || previous.demerits <= best.demerits) {
          const opening = this.bestOpening(start, end, previous);
          if (!opening) break;
          best = bestOf([best, opening]);
        }
        if (this.turns[start].permission === 'force') break;
      }
      reached.push(best);
    }
    return reached.at(-1);
  }

  private turnsIn(item: Item, index: number): Turn[] {
    if (item.kind === 'text')
      return [{ ...BEGINNING, item: index, at: 1, permission: item.pageBreak && item.pageTurn }];
    const { breaks } = item.breaker;
    return (this.scores[index]?.lineEnds ?? []).map((at) => {
      const endsScore = at === breaks.length - 1;
      const { page, turn } = breaks[at];
      const permission = endsScore ? page.permission && turn.permission : pageTurnAt(breaks[at]);
      return { item: index, at, permission, endsScore, penalty: turn.penalty };
    });
  }

  private sectionsBetween(start: Turn, end: Turn): Section[] {
    return this.items.slice(start.item, end.item + 1).flatMap((item, offset) => {
      const index = start.item + offset;
      const from = offset === 0 ? start.at : 0;
      if (item.kind === 'text') return from === 0 ? sectionsOf(this.format, item) : [];
      const to = index === end.item ? end.at : item.breaker.breaks.length - 1;
      return from < to ? (this.scores[index]?.between(from, to) ?? []) : [];
    });
  }

  /** Adds lines one by one, from the fewest, for as long as that can be of use. */
  private bestOpening(
    start: number,
    end: number,
    previous: Opening | undefined,
  ): Opening | undefined {
    const sections = this.sectionsBetween(this.turns[start], this.turns[end]);
    let choices: Division[] = [sections.map((section) => section.fewest())];
    let best: Opening | undefined;
    while (choices.length > 0) {
      const tried = bestOf(choices.map((division) => this.open(division, start, end, previous)));
      if (!tried) break;
      const overflows =
        tried.content.pages.length + (previous ? 0 : this.format.firstNumber % 2) > 2;
      if (best && overflows && numberAfter(tried) > numberAfter(best)) break;
      if (!best || tried.demerits < best.demerits) best = tried;
      else if (best.content.division.every((setting) => setting.isStretched)) break;
      choices = alternatives(sections, tried.content.division, 1);
    }
    return best;
  }

  private open(
    division: Division,
    start: number,
    end: number,
    previous: Opening | undefined,
  ): Opening | undefined {
    const { format } = this;
    const galley = galleyOf(format, division, end === this.turns.length - 1);
    const number = previous ? numberAfter(previous) : format.firstNumber;
    const isFree = this.choosesFirstNumber && !previous;
    const fewest = fullestPages(galley, number).length;
    // Where no turn is allowed in between, a bad turn cannot be helped.
    if (start < end - 1 && fewest + (this.choosesFirstNumber ? 0 : number % 2) > 2)
      return undefined;
    const onPages = (count: number, penalty: number): CastOff | undefined => {
      const pages = exactPages(galley, number, count);
      const result = pages && castOff(division, galley, pages);
      return result && { ...result, demerits: result.demerits + penalty * format.pageWeight };
    };
    const endsOnLeft = (isFree ? fewest : number + fewest) % 2 !== 0;
    const blank = isFree ? 0 : this.blankPenalty(end);
    const content =
      (endsOnLeft
        ? bestOf([onPages(fewest + 1, 0), onPages(fewest, blank)])
        : onPages(fewest, 0)) ?? castOff(division, galley, bestPages(galley, number));
    const turning = this.turns[end].penalty * format.pageWeight;
    return {
      content,
      firstNumber: isFree ? number + 1 - (content.pages.length % 2) : number,
      demerits: (previous?.demerits ?? 0) + content.demerits + turning,
      previous,
    };
  }

  private blankPenalty(end: number): number {
    const within = this.turns[end].endsScore ? 'after-score-page' : 'page';
    const place = end === this.turns.length - 1 ? 'last-page' : within;
    return this.format.paper.number(`blank-${place}-penalty`);
  }
}

/** Breaks pages so that each right-hand page ends where a turn is allowed; some may be blank. */
export function castOffForTurns(
  format: PageFormat,
  items: readonly Item[],
): { pages: Row[][]; firstNumber: number; demerits: number } {
  const openings: Opening[] = [];
  for (let at = new TurnSearch(format, items).run(); at; at = at.previous) openings.push(at);
  const [first] = openings.reverse();
  if (first?.firstNumber === 1 && first.content.pages.length > 1) {
    const problem = 'cannot fit the first page turn onto a single page.';
    const advice = 'Consider setting first-page-number to an even number.';
    format.cx.diagnostics.warning(`${problem}  ${advice}`, format.paper.origin);
  }
  const pages = openings.flatMap((opening, i) => {
    const filled = rowsByPage(opening.content);
    const isShort =
      i < openings.length - 1 && numberAfter(opening) > opening.firstNumber + filled.length;
    return isShort ? [...filled, []] : filled;
  });
  const demerits = openings.reduce((sum, { content }) => sum + content.pageDemerits, 0);
  return { pages, firstNumber: first?.firstNumber ?? format.firstNumber, demerits };
}
