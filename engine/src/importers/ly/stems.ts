// Gives the voices that share a staff their directions, and keeps only the stems that go against them.
import { groupsOf, middleCOf } from '../builders.ts';
import type { Note, Part, Voice } from '../model.ts';
import { heightOf } from '../pitch.ts';
import type { StaffPlan } from './staves.ts';
import type { Style } from './style.ts';

/** From 1 for `\voiceOne`. A note that is alone on its staff in its bar has none. */
export type Ranks = Map<Note, number>;

function leaningOf(notes: readonly Note[]): number {
  const votes = notes.map(({ stem, grace }) =>
    grace ? 0 : stem === 'up' ? 1 : stem === 'down' ? -1 : 0,
  );
  return Math.sign(votes.reduce((sum: number, vote) => sum + vote, 0));
}

function rankBar(voices: readonly (readonly Note[])[], ranks: Ranks, style: Style): void {
  const taken = [0, 0];
  const leanings = voices.map((notes) => (style.keeps('stems') ? leaningOf(notes) : 0));
  const give = (notes: readonly Note[], isDown: boolean): void => {
    const rank = (isDown ? 2 : 1) + 2 * Math.min(1, taken[Number(isDown)]++);
    for (const note of notes) ranks.set(note, rank);
  };
  for (const [index, notes] of voices.entries())
    if (leanings[index]) give(notes, leanings[index] < 0);
  for (const [index, notes] of voices.entries())
    if (!leanings[index]) give(notes, taken[0] > taken[1]);
}

function beamGroups({ notes }: Voice): Note[][] {
  const groups: Note[][] = [];
  for (const note of notes) {
    if (note.grace) continue;
    if (note.beam === 'continue' || note.beam === 'stop') groups[groups.length - 1].push(note);
    else groups.push([note]);
  }
  return groups;
}

/** Stems point away from the head that is furthest from the middle line; where none is, either way will do. */
function isNatural(group: readonly Note[], stem: 'up' | 'down', staff: StaffPlan): boolean {
  const places = group.flatMap((note) =>
    note.heads.map(({ pitch }) => heightOf(pitch) + middleCOf(staff.clefAt(note))),
  );
  const balance = places.reduce((a, b) => Math.max(a, b)) + places.reduce((a, b) => Math.min(a, b));
  return balance === 0 || balance < 0 === (stem === 'up');
}

/** A beam across staves lies between them, unless the source says otherwise. */
function bendBeam(group: readonly Note[]): void {
  const top = group.reduce((least, { staff }) => Math.min(least, staff), Infinity);
  if (group.every(({ staff }) => staff === top)) return;
  const stated = group.find(({ stem }) => stem)?.stem;
  for (const note of group) note.stem ??= stated ?? (note.staff === top ? 'down' : 'up');
}

export function directStems(part: Part, staves: readonly StaffPlan[], style: Style): Ranks {
  const ranks: Ranks = new Map();
  const placeOf = ({ staff, bar }: Note): string => `${staff} ${bar}`;
  const isSeen = ({ kind, heads }: Note): boolean =>
    kind !== 'skip' && !(heads.length > 0 && heads.every(({ isHidden }) => isHidden));
  const stretches = part.voices.flatMap(({ notes }) =>
    [...groupsOf(notes, placeOf).values()].filter((each) => each.some(isSeen)),
  );
  for (const voices of groupsOf(stretches, ([first]) => placeOf(first)).values()) {
    if (voices.length > 1) rankBar(voices, ranks, style);
  }
  for (const voice of part.voices) {
    for (const note of voice.notes) {
      const isMoot = note.grace || note.value.log < 1 || staves[note.staff].type === 'TabStaff';
      if (isMoot || (!style.keeps('stems') && !note.sharesStem)) note.stem = undefined;
    }
    for (const group of beamGroups(voice)) {
      const stemmed = group.filter(({ heads }) => heads.length > 0);
      const [first] = stemmed;
      bendBeam(stemmed);
      if (!first?.stem || first.stem === 'none') continue;
      if (stemmed.some(({ stem, staff }) => stem !== first.stem || staff !== first.staff)) continue;
      const rank = ranks.get(first);
      const isOwn = rank
        ? rank % 2 === Number(first.stem === 'up')
        : isNatural(stemmed, first.stem, staves[first.staff]);
      if (isOwn) for (const note of group) note.stem = undefined;
    }
  }
  return ranks;
}
