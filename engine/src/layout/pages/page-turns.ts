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
  const within = turns[end].endsScore ? 'blank-after-score-page-penalty' : 'blank-page-penalty';
  return {
    format,
    sections: places.between(turns[start], turns[end]),
    number: last ? numberAfter(last.opening) : format.firstNumber,
    choosesSide: !last && format.paper.flag('auto-first-page-number'),
    isIndivisible: end === start + 1,
    endsPart,
    blankPenalty: format.paper.number(endsPart ? 'blank-last-page-penalty' : within),
  };
}

/**
 * The best way to come to a turn, and the earliest turn that was worth a look. Openings are tried
 * from the shortest up, and one with more music never has fewer systems than the one before it.
 */
function arriveAt(
  format: PageFormat,
  places: TurnPlaces,
  arrivals: readonly Arrival[],
): [best: Arrival, earliest: number] {
  const end = arrivals.length;
  const turning = places.all[end].penalty * format.pageWeight;
  let best: Arrival = { demerits: Infinity };
  let floor = 0;
  for (let start = end - 1; ; start--) {
    const before = arrivals[start];
    if (before.demerits <= best.demerits) {
      const opening = bestOpening(stretchOf(format, places, [start, end], before), floor);
      if (!opening) return [best, start];
      const demerits = before.demerits + opening.demerits + turning;
      if (format.cx.flag('debug-page-breaking-scoring')) {
        const trial = `${opening.systems} systems on ${opening.pages.length} pages`;
        const cost = `${demerits.toFixed(3)} demerits`;
        format.cx.diagnostics.message(`turns ${start} to ${end}, ${trial}: ${cost}\n`);
      }
      if (demerits < best.demerits) best = { demerits, last: { opening, before } };
      floor = opening.systems;
    }
    if (places.all[start].permission === 'force') return [best, start];
  }
}

function bestOpenings(format: PageFormat, places: TurnPlaces): Opening[] {
  const arrivals: Arrival[] = [{ demerits: 0 }];
  let left = 0;
  while (arrivals.length < places.all.length) {
    const [best, earliest] = arriveAt(format, places, arrivals);
    arrivals.push(best);
    while (left < earliest) places.leave(places.all[left++]);
  }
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
