import { rowsByPage } from './casting-off.ts';
import type { Item, Row } from './contents.ts';
import { type Opening, bestOpening, numberAfter } from './openings.ts';
import type { PageFormat } from './page-format.ts';
import { type Arrival, TurnPlaces, openingsTo } from './turn-places.ts';
import { type LikelyTurn, likelyTurns } from './turn-survey.ts';

/**
 * The best way to come to a turn, and the earliest arrival that was worth a look. Openings are tried
 * from the shortest up, and one with more music never has fewer systems than the one before it.
 */
function arriveAt(
  format: PageFormat,
  places: TurnPlaces,
  arrivals: readonly Arrival[],
  { index: end, earliest }: LikelyTurn,
): [best: Arrival, first: number] {
  let best: Arrival = { turn: end, demerits: Infinity };
  let floor = 0;
  for (let i = arrivals.length - 1; ; i--) {
    const before = arrivals[i];
    if (before.demerits <= best.demerits) {
      const opening = bestOpening(places.stretch(before, end, i === arrivals.length - 1), floor);
      if (!opening) return [best, i];
      const arrival = places.arrival(before, opening, end);
      if (format.cx.flag('debug-page-breaking-scoring')) {
        const trial = `${opening.systems} systems on ${opening.pages.length} pages`;
        const cost = `${arrival.demerits.toFixed(3)} demerits`;
        format.cx.diagnostics.message(`turns ${before.turn} to ${end}, ${trial}: ${cost}`);
      }
      if (arrival.demerits < best.demerits) best = arrival;
      floor = opening.systems;
    }
    if (before.turn < earliest || places.all[before.turn].permission === 'force') return [best, i];
  }
}

function bestOpenings(format: PageFormat, places: TurnPlaces): Opening[] {
  const arrivals: Arrival[] = [{ turn: 0, demerits: 0 }];
  let left = 0;
  for (const turn of likelyTurns(format, places)) {
    const [best, first] = arriveAt(format, places, arrivals, turn);
    arrivals.push(best);
    while (left < first) places.leave(places.all[arrivals[left++].turn]);
  }
  return openingsTo(arrivals[arrivals.length - 1]).map(({ opening }) => opening);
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
