import { Rational } from '../../base/index.ts';
import type { Tuplet } from '../model.ts';
import { UnmarkedTuplets, scaleOf } from '../tuplets.ts';
import { isPowerOfTwo, lengthOf } from '../values.ts';
import { sideOf } from './common.ts';
import type { Element } from './element.ts';
import type { Entry } from './reading.ts';

type Ratio = readonly [actual: number, normal: number];

const MOST_NESTED = 6;

/** The ratio of a note's tuplets. That of a two-note tremolo is part of its `time-modification`. */
function ratioOf({ note, ratio }: Entry): Ratio | undefined {
  if (note.kind === 'bar-rest' && !ratio) return undefined;
  const own = lengthOf(note.value)
    .over(note.length)
    .over(note.alternation === undefined ? 1 : 2);
  if (own.equals(Rational.ONE)) return undefined;
  if (ratio && own.equals(Rational.of(...ratio))) return ratio;
  // Without a stated ratio, only a length that looks like a tuplet's is taken for one.
  const isLikely = !isPowerOfTwo(own.num) && isPowerOfTwo(own.den) && own.num < 16;
  const isNear = own.num > own.den && own.num < 2 * own.den;
  const isStated = ratio && note.alternation !== undefined;
  return isStated || (isLikely && isNear && !isPowerOfTwo(note.length.den))
    ? [own.num, own.den]
    : ratio;
}

function statedRatio(start: Element): Ratio | undefined {
  const [actual, normal] = ['tuplet-actual', 'tuplet-normal'].map((name) =>
    start.child(name)?.countOf('tuplet-number', 1, 999),
  );
  return actual && normal ? [actual, normal] : undefined;
}

function tupletOf(start: Element, [actual, normal]: Ratio): Tuplet {
  const shown = statedRatio(start);
  const number = start.get('show-number');
  const bracket = start.get('bracket');
  const isSame = shown && shown[0] * normal === shown[1] * actual;
  return {
    ...(isSame ? { actual: shown[0], normal: shown[1] } : { actual, normal, shown }),
    number: start.isHidden ? 'none' : number === 'none' || number === 'both' ? number : undefined,
    hasBracket: start.isHidden ? false : bracket ? bracket === 'yes' : undefined,
    side: sideOf(start),
  };
}

/** Puts the notes of one voice in one bar into their tuplets. */
export function groupTuplets(entries: readonly Entry[]): void {
  let open: { name: string; tuplet: Tuplet }[] = [];
  const unmarked = new UnmarkedTuplets();
  const nameOf = (element: Element): string => element.get('number') || '1';
  for (const entry of entries) {
    const { note } = entry;
    if (note.grace) continue;
    const ratio = ratioOf(entry);
    const ends = (type: string): Element[] => [
      ...new Map(
        entry.tuplets
          .filter((each) => each.get('type') === type)
          .map((each) => [nameOf(each), each]),
      ).values(),
    ];
    const starts = ends('start').slice(0, MOST_NESTED);
    // A tuplet that was never closed ends with its ratio, or where its number starts again.
    const again = open.findIndex(({ name }) => starts.some((start) => nameOf(start) === name));
    if (again >= 0) open = open.slice(0, again);
    if (!ratio || open.length >= MOST_NESTED) open = [];
    if (!ratio || starts.length > 0) unmarked.close();
    if (!ratio) continue;
    const leftOver = (): Ratio => {
      const left = scaleOf(open.map(({ tuplet }) => tuplet)).times(Rational.of(...ratio));
      return open.length === 0 ? ratio : [left.num, left.den];
    };
    for (const start of starts) {
      const own = start === starts.at(-1) ? leftOver() : (statedRatio(start) ?? [3, 2]);
      open.push({ name: nameOf(start), tuplet: tupletOf(start, own) });
    }
    const [actual, normal] = leftOver();
    const inner = actual === normal ? [] : [unmarked.add(note, actual, normal)];
    note.tuplets = [...open.map(({ tuplet }) => tuplet), ...inner];
    const stopped = open.findIndex(({ name }) =>
      ends('stop').some((stop) => nameOf(stop) === name),
    );
    if (stopped >= 0) open = open.slice(0, stopped);
  }
}
