// Dots are set from the lowest up. One that is on a line, or in the place that the next one wants,
// must give way, and with it the dots that stand close beyond it. The rules choose up or down.
import { type Counters, DOWN, type Direction, UP } from '../../../base/index.ts';
import { Search, ruleTable } from '../../../layout/index.ts';

/** A dot that wants the staff position of its head, and may prefer to leave it one way. */
export interface DotWish {
  readonly position: number;
  readonly direction: Direction;
  /** A Kievan dot may stay on a line. */
  readonly avoidsLines: boolean;
}

/** The staff positions of the dots that are set so far, in the order of their wishes. */
type Places = readonly number[];
type IsLine = (position: number) => boolean;

/** These weights are GNU LilyPond's. */
const WEIGHTS = { distance: 2, voice: 2, rise: 1 };

interface Column {
  readonly details: typeof WEIGHTS;
  readonly wishes: readonly DotWish[];
}

/** A measure of all dots, from one of a single dot's move. */
function eachDot(
  fault: (move: number, wish: DotWish) => number | boolean,
): (places: Places, column: Column) => number {
  return (places, { wishes }) =>
    places.reduce((sum, place, i) => sum + Number(fault(place - wishes[i].position, wishes[i])), 0);
}

function defies(move: number, { direction }: DotWish): boolean {
  return direction !== 0 && Math.sign(move) !== direction;
}

const RULES = ruleTable<Places, Column>([
  {
    name: 'distance',
    says: 'A dot stays near its head; two short moves are better than one long one.',
    weight: 'distance',
    effort: 'pass',
    measure: eachDot((move) => move ** 2),
  },
  {
    name: 'voice',
    says: 'In a voice, a dot goes the way of that voice.',
    weight: 'voice',
    effort: 'pass',
    measure: eachDot(defies),
  },
  {
    name: 'rise',
    says: 'Other things being equal, a dot stands above its head.',
    weight: 'rise',
    effort: 'pass',
    measure: eachDot((move, wish) => move <= 0 && !defies(move, wish)),
  },
]);

/** The dot at `from` goes to the next space, and the unbroken row that starts there moves on. */
function givingWay(places: Places, from: number, way: Direction, isLine: IsLine): Places {
  const space = from + (isLine(from) ? way : 2 * way);
  const row: number[] = [];
  for (let next = space; places.includes(next); next += 2 * way) row.push(next);
  return places.map((place) => {
    if (place === from) return space;
    return row.includes(place) ? place + 2 * way : place;
  });
}

/** Gives each dot a space of its own. The wishes are in order from the lowest up. */
export function stackDots(wishes: readonly DotWish[], isLine: IsLine, counters: Counters): Places {
  const freed = (places: Places, position: number): Places => {
    const search = new Search(RULES, { details: WEIGHTS, wishes }, counters);
    for (const way of [DOWN, UP]) search.offer(givingWay(places, position, way, isLine));
    return search.best ?? places;
  };
  return wishes.reduce<Places>((set, { position, avoidsLines }) => {
    const places = [...(set.includes(position) ? freed(set, position) : set), position];
    return avoidsLines && isLine(position) ? freed(places, position) : places;
  }, []);
}
