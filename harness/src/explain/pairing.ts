// Finds which mark of the old output is which of the new.
import { groupBy } from '../grouping.ts';
import { lookOf } from '../snapshot/snapshot.ts';
import { middleX, middleY, type Placed } from './placed.ts';

/** Past this many candidate pairs, marks that nothing tells apart are paired in order. */
const MAX_CANDIDATES = 40_000;
/** A mark is far more often pushed along the staff than across it. */
const VERTICAL_WEIGHT = 2;
/** In staff spaces: more than any distance within a system. */
const OTHER_SYSTEM_COST = 1000;
/** In staff spaces: a mark that looks otherwise is taken for the same only in the same place. */
const [SAME_PLACE, OTHER_LOOK_COST] = [0.4, 100];

export interface Match {
  old: Placed;
  new: Placed;
}

export interface Pairing {
  matches: Match[];
  removed: Placed[];
  added: Placed[];
}

interface Likeness {
  keyOf(mark: Placed): unknown[];
  /** Pairs marks only where there are as many as before. */
  isCounted?: boolean;
}

/**
 * From the surest likeness to the loosest. Each pairs what the ones before it left over. Where a bar
 * has as many flags as before, the first is still the first, whatever its glyph.
 */
const LIKENESSES: Likeness[] = [
  { keyOf: (mark) => [lookOf(mark), mark.bar, mark.page, mark.box] },
  { keyOf: (mark) => [mark.bar, mark.line, mark.file, mark.staff, mark.system], isCounted: true },
  { keyOf: (mark) => [lookOf(mark), mark.bar, mark.line, mark.file, mark.system], isCounted: true },
  { keyOf: (mark) => [lookOf(mark), mark.bar, mark.line, mark.file, mark.staff] },
  { keyOf: (mark) => [lookOf(mark), mark.page, mark.box] },
  { keyOf: (mark) => [mark.bar, mark.staff, mark.system], isCounted: true },
  { keyOf: (mark) => [lookOf(mark), mark.bar, mark.staff] },
  { keyOf: (mark) => [mark.bar, mark.line, mark.file, mark.staff] },
  { keyOf: (mark) => [lookOf(mark), mark.bar] },
  { keyOf: (mark) => [lookOf(mark), mark.system, mark.staff] },
  { keyOf: (mark) => [mark.bar, mark.system] },
];

function distanceBetween(a: Placed, b: Placed): number {
  const dx = middleX(a) - a.origin[0] - (middleX(b) - b.origin[0]);
  const dy = middleY(a.box) - a.staffY - (middleY(b.box) - b.staffY);
  const distance = Math.abs(dx) + VERTICAL_WEIGHT * Math.abs(dy);
  const looks = distance > SAME_PLACE && lookOf(a) !== lookOf(b) ? OTHER_LOOK_COST : 0;
  return distance + looks + OTHER_SYSTEM_COST * Math.abs(a.system - b.system);
}

function inOrder(olds: Placed[], news: Placed[]): Match[] {
  return olds.slice(0, news.length).map((old, index) => ({ old, new: news[index] }));
}

function nearestFirst(olds: Placed[], news: Placed[]): Match[] {
  const candidates = olds.flatMap((old) =>
    news.map((mark) => ({ old, new: mark, cost: distanceBetween(old, mark) })),
  );
  const taken = new Set<Placed>();
  return candidates
    .toSorted((a, b) => a.cost - b.cost)
    .filter(
      (match) =>
        !taken.has(match.old) && !taken.has(match.new) && taken.add(match.old).add(match.new),
    );
}

/** Marks keep their order, but those of one chord have none to keep: there, nearness decides. */
function pairAlike(olds: Placed[], news: Placed[]): Match[] {
  if (olds.length * news.length > MAX_CANDIDATES) return inOrder(olds, news);
  if (olds.length !== news.length) return nearestFirst(olds, news);
  const ordered = inOrder(olds, news);
  let start = 0;
  return olds.flatMap((mark, index) => {
    const next = olds[index + 1];
    if (next?.system === mark.system && next.box[0] < mark.box[2]) return [];
    const stack = ordered.slice(start, (start = index + 1));
    return nearestFirst(
      stack.map((match) => match.old),
      stack.map((match) => match.new),
    );
  });
}

export function pairMarks(olds: Placed[], news: Placed[]): Pairing {
  const paired = new Set<Placed>();
  const left = (marks: Placed[]): Placed[] => marks.filter((mark) => !paired.has(mark));
  const matches: Match[] = [];
  for (const likeness of LIKENESSES) {
    const keyOf = (mark: Placed): string => `${mark.grob}|${likeness.keyOf(mark).join('|')}`;
    const candidates = groupBy(left(news), keyOf);
    for (const [key, alike] of groupBy(left(olds), keyOf)) {
      const others = candidates.get(key) ?? [];
      if (likeness.isCounted && others.length !== alike.length) continue;
      for (const match of pairAlike(alike, others)) {
        matches.push(match);
        paired.add(match.old).add(match.new);
      }
    }
  }
  return { matches, removed: left(olds), added: left(news) };
}
