// Brings a part's notes to what LilyPond can say, and leaves out what it would do by itself.
import type { Rational } from '../../base/index.ts';
import { byTime, endOf, groupsOf } from '../builders.ts';
import type { Bar, Head, Note, Part, Voice } from '../model.ts';
import { alterInSignature, heightOf, midiKeyOf } from '../pitch.ts';
import { scaleOf } from '../tuplets.ts';
import { SHORTEST, lengthOf, valueOf, valueWithin } from '../values.ts';
import type { Frame } from './frames.ts';
import type { StaffPlan } from './staves.ts';
import type { Style } from './style.ts';

function follows(note: Note, next: Note, bars: readonly Bar[]): boolean {
  const end = endOf(note);
  const isAtBarLine =
    end.at.equals(bars[end.bar].length) && next.bar === end.bar + 1 && next.at.isZero;
  return isAtBarLine || byTime(end, next) === 0;
}

/** The most notes that a tie may pass over, as in a broken chord. */
const MOST_PASSED = 16;

/** A tie holds within its voice. Afterwards `endsTie` marks the ties that come from no note. */
function settleTies(
  { notes }: Voice,
  staff: StaffPlan,
  bars: readonly Bar[],
  { report }: Style,
): Set<Head> {
  const reached = new Set<Head>();
  for (const [index, note] of notes.entries()) {
    for (const head of note.heads) {
      if (reached.has(head)) head.endsTie = false;
      if (head.tie !== 'next') continue;
      const isPartner = ({ pitch }: Head): boolean => midiKeyOf(pitch) === midiKeyOf(head.pitch);
      const ahead = notes.slice(index + 1, index + 2 + MOST_PASSED);
      const next = ahead.find(({ heads, bar }) => bar <= note.bar + 1 && heads.some(isPartner));
      const partner = next?.heads.find(isPartner);
      const isNext = next && next === ahead[0] && follows(note, next, bars);
      if (partner && (isNext || partner.endsTie)) {
        reached.add(partner);
        if (!isNext) staff.require('tieWaitForNote = ##t');
      } else {
        head.tie = 'open';
        report.warn('a tie that leads to no note of its voice is left open', bars[note.bar]);
      }
    }
  }
  return reached;
}

/** Leaves beams that start and stop, over two or more notes. Grace notes have beams of their own. */
function settleBeams(notes: readonly Note[]): void {
  let group: Note[] = [];
  const close = (): void => {
    while (group.length > 0 && group[group.length - 1].beam === undefined) group.pop();
    for (const [index, note] of group.entries()) {
      const place = index === 0 ? 'start' : index === group.length - 1 ? 'stop' : 'continue';
      note.beam = group.length > 1 ? place : undefined;
    }
    group = [];
  };
  for (const note of notes) {
    if (note.value.log < 3 || note.alternation !== undefined || note.kind === 'skip')
      note.beam = undefined;
    if (note.beam === 'start' || (note.kind === 'note' && !note.beam)) close();
    if (note.beam || group.length > 0) group.push(note);
    if (note.beam === 'stop') close();
  }
  close();
}

/** The value of each stroke of a two-note tremolo, and how often the pair is played. */
export function alternationOf(note: Note): { log: number; count: Rational } {
  const log = Math.min(SHORTEST, 2 + Math.max(1, note.alternation ?? 0));
  return { log, count: note.length.over(scaleOf(note.tuplets)).over(lengthOf({ log, dots: 0 })) };
}

/** Afterwards only the first note of each sound pair has an `alternation`. */
function settleAlternations({ notes }: Voice, bars: readonly Bar[], { report }: Style): void {
  for (const [index, note] of notes.entries()) {
    if (note.alternation === undefined) continue;
    const next = notes.at(index + 1);
    const isPair =
      next?.alternation !== undefined &&
      byTime(endOf(note), next) === 0 &&
      !note.grace &&
      next.length.equals(note.length) &&
      [note, next].every(({ kind }) => kind === 'note') &&
      scaleOf(next.tuplets).equals(scaleOf(note.tuplets)) &&
      alternationOf(note).count.den === 1;
    if (isPair) next.alternation = undefined;
    else {
      note.alternation = undefined;
      report.omit('a tremolo between notes that make no pair', bars[note.bar]);
    }
  }
}

/** Grace notes cling to the note before only if there is one; at the end of a bar they must. */
function settleGraces({ notes }: Voice, bars: readonly Bar[]): Note[][] {
  const runs: Note[][] = [];
  for (const [index, note] of notes.entries()) {
    if (!note.grace) continue;
    const before = index > 0 ? notes[index - 1] : undefined;
    const isJoined = before && byTime(endOf(before), note) === 0;
    const mayCling = isJoined && (!before.grace || before.grace === 'after');
    if (note.at.equals(bars[note.bar].length)) note.grace = 'after';
    else if (note.grace === 'after' && !mayCling) note.grace = 'plain';
    if (isJoined && before.grace && (before.grace === 'after') === (note.grace === 'after')) {
      runs[runs.length - 1].push(note);
    } else runs.push([note]);
  }
  return runs;
}

/** Keeps `accidental` only on the heads that would otherwise get none. */
function settleAccidentals(
  part: Part,
  staves: readonly StaffPlan[],
  tied: ReadonlySet<Head>,
): void {
  const notes = part.voices.flatMap((voice) => voice.notes);
  for (const inBar of groupsOf(notes, ({ staff, bar }) => `${staff} ${bar}`).values()) {
    const altered = new Map<number, number>();
    for (const note of inBar.sort(byTime)) {
      const key = staves[note.staff].keyAt(note);
      for (const head of note.heads) {
        const { step, alter } = head.pitch;
        const inKey = alterInSignature(key, step);
        const isNeeded = !tied.has(head) && alter !== (altered.get(heightOf(head.pitch)) ?? inKey);
        if (isNeeded && head.accidental === 'plain') head.accidental = undefined;
        if (!tied.has(head)) altered.set(heightOf(head.pitch), alter);
      }
    }
  }
}

export function tidy(
  part: Part,
  staves: readonly StaffPlan[],
  frames: readonly Frame[],
  style: Style,
): void {
  const bars = frames.map(({ bar }) => bar);
  const tied = new Set<Head>();
  for (const voice of part.voices) {
    for (const note of voice.notes) {
      if (note.arpeggio && note.heads.length < 2) {
        note.arpeggio = undefined;
        style.report.omit('an arpeggio on what is no chord in its voice', bars[note.bar]);
      }
      if (note.kind !== 'bar-rest' || !frames[note.bar].isPartial) continue;
      note.kind = 'rest';
      note.value = valueOf(note.length) ?? valueWithin(note.length);
    }
    for (const head of settleTies(voice, staves[voice.staff], bars, style)) tied.add(head);
    for (const run of settleGraces(voice, bars)) {
      const isUnbeamed = run.every(({ beam, value }) => !beam && value.log >= 3);
      if (isUnbeamed) for (const note of run) note.beam = 'continue';
      settleBeams(run);
    }
    const main = voice.notes.filter(({ grace }) => !grace);
    if (!style.keeps('beams')) for (const note of main) note.beam = undefined;
    settleBeams(main);
    settleAlternations(voice, bars, style);
  }
  settleAccidentals(part, staves, tied);
}
