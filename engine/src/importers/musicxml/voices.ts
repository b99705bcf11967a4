// A file may number its voices anyhow: the same on each staff, anew in each bar, or not at all.
import { byTime, commonest, endOf, groupsOf } from '../builders.ts';
import type { Note } from '../model.ts';
import type { Entry } from './reading.ts';

export interface Lane {
  readonly staff: number;
  readonly entries: Entry[];
}

function overlaps(before: Note, after: Note): boolean {
  return byTime(endOf(before), after) > 0;
}

/** Whether a name is used for a voice on each of two staves at once. */
function isShared(entries: readonly Entry[]): boolean {
  const notes = entries.map(({ note }) => note).sort(byTime);
  return notes.some((note, index) => {
    const before = notes[index - 1];
    return index > 0 && before.staff !== note.staff && overlaps(before, note);
  });
}

/** Notes that overlap an earlier one of their voice go to a further voice, and stay there while they can. */
function untangle(entries: readonly Entry[]): Entry[][] {
  const lanes: Entry[][] = [];
  let current: Entry[] = [];
  for (const entry of entries) {
    const isFree = (lane: Entry[]): boolean => !overlaps(lane[lane.length - 1].note, entry.note);
    const goesOn = current.at(-1)?.note.bar === entry.note.bar && isFree(current);
    const lane = goesOn ? current : lanes.find(isFree);
    current = lane ?? [];
    if (!lane) lanes.push(current);
    current.push(entry);
  }
  return lanes;
}

/** Voices of one staff that never meet in a bar are one voice. */
function merge(lanes: readonly Lane[]): Lane[] {
  const merged: (Lane & { bars: Set<number> })[] = [];
  for (const { staff, entries } of lanes) {
    const isClear = ({ bars }: { bars: Set<number> }): boolean =>
      entries.every(({ note }) => !bars.has(note.bar));
    const host = merged.find((each) => each.staff === staff && isClear(each));
    const lane = host ?? { staff, entries: [], bars: new Set<number>() };
    if (!host) merged.push(lane);
    for (const entry of entries) {
      lane.entries.push(entry);
      lane.bars.add(entry.note.bar);
    }
  }
  for (const { entries } of merged) entries.sort((one, other) => one.note.bar - other.note.bar);
  return merged;
}

/** `mayCross` says whether a voice can move between the part's staves. */
export function lanesOf(entries: readonly Entry[], mayCross: boolean): Lane[] {
  const rank = (name: string): number =>
    /^\d+$/u.test(name) ? Number(name) : Number.MAX_SAFE_INTEGER;
  const lanes = [...groupsOf(entries, ({ voice }) => voice)]
    .sort(([one], [other]) => rank(one) - rank(other))
    .flatMap(([, named]) =>
      mayCross && !isShared(named)
        ? [named]
        : [...groupsOf(named, ({ note }) => note.staff).values()],
    )
    .flatMap(untangle)
    .map((lane) => ({ staff: commonest(lane.map(({ note }) => note.staff)) ?? 0, entries: lane }));
  return merge(lanes).sort((one, other) => one.staff - other.staff);
}
