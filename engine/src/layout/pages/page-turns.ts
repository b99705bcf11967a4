import { rowsByPage } from './casting-off.ts';
import type { Item, Row } from './contents.ts';
import { type Opening, type Stretch, bestOpening, numberAfter } from './openings.ts';
import type { PageFormat } from './page-format.ts';
import { TurnPlaces } from './turn-places.ts';

/** The best way found to come to a turn, as a list from its last opening backward. */
interface Arrival {
  readonly demerits: number;
  readonly last?: { readonly opening: Opening; readonly before: Arrival };
}

function stretchOf(
  format: PageFormat,
  places: TurnPlaces,
  [start, end]: readonly [number, number],
  { last }: Arrival,
): Stretch {
  const turns = places.all;
  const endsPart = end === turns.length - 1;
  const within = turns[end].endsScore ? 'after-score-page' : 'page';
  return {
    format,
    sections: places.between(turns[start], turns[end]),
    number: last ? numberAfter(last.opening) : format.firstNumber,
    choosesSide: !last && format.paper.flag('auto-first-page-number'),
    isIndivisible: end === start + 1,
    endsPart,
    blankPenalty: format.paper.number(`blank-${endsPart ? 'last-page' : within}-penalty`),
  };
}

/**
 * From each turn in order, tries the later ones that one opening can reach. So a turn is first
 * reached by its fullest openings, against which most of the shorter ones need no trial.
 */
function bestOpenings(format: PageFormat, places: TurnPlaces): Opening[] {
  const turns = places.all;
  const arrivals: Arrival[] = turns.map((_, i) => ({ demerits: i === 0 ? 0 : Infinity }));
  turns.forEach((turn, start) => {
    const before = arrivals[start];
    for (let end = start + 1; end < turns.length; end++) {
      const known = arrivals[end].demerits;
      const turning = turns[end].penalty * format.pageWeight;
      const worth = known - before.demerits - turning;
      if (worth >= 0) {
        const opening = bestOpening(stretchOf(format, places, [start, end], before), worth);
        if (!opening) break;
        const demerits = before.demerits + opening.demerits + turning;
        if (format.cx.flag('debug-page-breaking-scoring')) {
          const trial = `turns ${start} to ${end}, ${opening.systems} systems on ${opening.pages.length} pages`;
          format.cx.diagnostics.message(`${trial}: ${demerits.toFixed(3)} demerits\n`);
        }
        if (demerits <= known) arrivals[end] = { demerits, last: { opening, before } };
      }
      if (turns[end].permission === 'force') break;
    }
    places.leave(turn);
  });
  const openings: Opening[] = [];
  for (let last = arrivals.at(-1)?.last; last; last = last.before.last) openings.push(last.opening);
  return openings.reverse();
}

/** Breaks pages so that each right-hand page ends where a turn is allowed; some may be blank. */
export function castOffForTurns(
  format: PageFormat,
  items: readonly Item[],
): { pages: Row[][]; firstNumber: number; demerits: number } {
  const openings = bestOpenings(format, new TurnPlaces(format, items));
  const first = openings.at(0);
  if (first?.number === 1 && first.pages.length > 1) {
    const problem = 'cannot fit the first page turn onto a single page.';
    const advice = 'Consider setting first-page-number to an even number.';
    format.cx.diagnostics.warning(`${problem}  ${advice}`, format.paper.origin);
  }
  const pages = openings.flatMap((opening, i) => {
    const filled = rowsByPage(opening);
    const isShort =
      i < openings.length - 1 && numberAfter(opening) > opening.number + filled.length;
    return isShort ? [...filled, []] : filled;
  });
  const demerits = openings.reduce((sum, opening) => sum + opening.pageDemerits, 0);
  return { pages, firstNumber: first?.number ?? format.firstNumber, demerits };
}
