// A spanner is estimated for each bar that it crosses. One that lasts the whole piece must not go
// through all its notes each time.
import { appendTo } from '../../base/index.ts';
import { type Grob, GrobTable } from '../../interpret/index.ts';

/** A spanner is long if it crosses more columns than this. */
const LONG = 128;

function isLong(grob: Grob): boolean {
  return grob.isSpanner && grob.ranks.length > LONG;
}

/** For an estimate that is taken over all of a spanner, whichever line is asked about. */
export function onceIfLong<Asked extends unknown[], Value>(
  estimate: (grob: Grob, ...asked: Asked) => Value,
): (grob: Grob, ...asked: Asked) => Value {
  const kept = new GrobTable<Value>();
  return (grob, ...asked) => {
    const known = isLong(grob) ? kept.get(grob) : undefined;
    if (known !== undefined) return known;
    if (grob.isSpanner) grob.sheet.counters.heightSteps += grob.ranks.length;
    const value = estimate(grob, ...asked);
    return isLong(grob) ? kept.set(grob, value) : value;
  };
}

const MEMBERS = new GrobTable<Map<number, Grob[]>>();

function stretchOf(rank: number): number {
  return Math.floor(rank / LONG);
}

/** At least those of a spanner's members that lie between two columns; some may come twice. */
export function membersNear(
  spanner: Grob,
  members: readonly Grob[],
  start: number,
  end: number,
): readonly Grob[] {
  if (end - start > LONG || members.length <= LONG || !isLong(spanner)) return members;
  const stretches = MEMBERS.get(spanner) ?? MEMBERS.set(spanner, byStretch(members));
  const [first, last] = [stretchOf(start), stretchOf(end)];
  const near = stretches.get(first) ?? [];
  return first === last ? near : [...near, ...(stretches.get(last) ?? [])];
}

function byStretch(members: readonly Grob[]): Map<number, Grob[]> {
  const stretches = new Map<number, Grob[]>();
  for (const member of members) {
    const { lo, hi, length } = member.ranks;
    if (!Number.isFinite(length) || lo > hi) continue;
    for (let at = stretchOf(lo); at <= stretchOf(hi); at++) appendTo(stretches, at, member);
  }
  return stretches;
}
