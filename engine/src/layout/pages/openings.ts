// An opening is the two pages that lie open between two turns. What it may hold, and what it costs,
// is from LilyPond's manual; how far lines are added to fill it is as in GNU LilyPond.
import { firstOf } from '../../base/index.ts';
import {
  type CastOff,
  type Division,
  bestOf,
  castOff,
  galleyOf,
  isStretched,
  neighbours,
  tightest,
} from './casting-off.ts';
import type { PageFormat } from './page-format.ts';
import { Pagination } from './pagination.ts';
import type { Section } from './sections.ts';

/** The music from one turn to another, and where it would stand. */
export interface Stretch {
  readonly format: PageFormat;
  readonly sections: () => readonly Section[];
  /** Of its first page. */
  readonly number: number;
  /** The paper leaves it to the breaker whether that page is a left-hand one. */
  readonly choosesSide: boolean;
  /** No turn is allowed within it, so that it must be set however long it is. */
  readonly isIndivisible: boolean;
  readonly endsPart: boolean;
  /** For a right-hand page that stays blank after it. */
  readonly blankPenalty: number;
}

export interface Opening extends CastOff {
  readonly number: number;
}

/** The number of the left-hand page after an opening. */
export function numberAfter({ number, pages }: Opening): number {
  const next = number + pages.length;
  return next + (next % 2);
}

/** On the fewest pages; where those end on the left, also on one more, which saves a blank one. */
export function laidOut(stretch: Stretch, division: Division): Opening | undefined {
  const { format, number, choosesSide } = stretch;
  const galley = galleyOf(format, division, stretch.endsPart);
  const pagination = new Pagination(galley, number);
  const fewest = pagination.fewest();
  const taken = fewest + (choosesSide ? 0 : number % 2);
  if (taken > 2 && !stretch.isIndivisible) return undefined;
  const onPages = (count: number, penalty: number): CastOff | undefined => {
    const pages = pagination.exactly(count);
    const result = pages && castOff(division, galley, pages);
    return result && { ...result, demerits: result.demerits + penalty * format.pageWeight };
  };
  const choices =
    taken % 2 === 0
      ? [onPages(fewest, 0)]
      : [onPages(fewest, choosesSide ? 0 : stretch.blankPenalty), onPages(fewest + 1, 0)];
  const chosen = bestOf(choices) ?? castOff(division, galley, pagination.best());
  return { ...chosen, number: choosesSide ? number + 1 - (chosen.pages.length % 2) : number };
}

interface Filling {
  readonly stretch: Stretch;
  readonly best: Opening;
  readonly tried: Opening;
}

type Verdict = 'take' | 'pass' | 'stop';

const verdictOn: (filling: Filling) => Verdict = firstOf<Filling, Verdict>(
  {
    'lines are never added at the price of another turn': ({ stretch, best, tried }) => {
      const isLonger = stretch.choosesSide
        ? tried.pages.length > best.pages.length
        : numberAfter(tried) > numberAfter(best);
      return isLonger && tried.pages.length + (stretch.number % 2) > 2 ? 'stop' : undefined;
    },

    'a line is added if lines and pages are the better for it': ({ best, tried }) =>
      tried.demerits < best.demerits ? 'take' : undefined,

    'where no line is squeezed, one that does not help ends the adding': ({ best }) =>
      isStretched(best.division) ? 'stop' : undefined,
  },
  'pass',
);

/** Of several sections, the one whose lines can best take another may not have the room for it. */
function startsOf(sections: readonly Section[], floor: number): Division[] {
  const fewest = sections.reduce((sum, section) => sum + section.fewest(), 0);
  const hasChoice = sections.length > 1 && floor > fewest;
  const choices = hasChoice ? neighbours(sections, tightest(sections, floor - 1), 1) : [];
  return choices.length > 0 ? choices : [tightest(sections, floor)];
}

/** The best way to set a stretch in `floor` systems or more; nothing if they overfill an opening. */
export function bestOpening(stretch: Stretch, floor: number): Opening | undefined {
  const sections = stretch.sections();
  let best = bestOf(startsOf(sections, floor).map((division) => laidOut(stretch, division)));
  let tried = best;
  while (best && tried) {
    const looser: Division[] = neighbours(sections, tried.division, 1);
    tried = bestOf(looser.map((division) => laidOut(stretch, division)));
    const verdict: Verdict = tried ? verdictOn({ stretch, best, tried }) : 'stop';
    if (verdict === 'stop') break;
    if (verdict === 'take') best = tried;
  }
  return best;
}
