import { Rational, appendTo } from '../../../base/index.ts';
import type { Context } from '../../../interpret/index.ts';
import { type Chord, endOfChord } from './chords.ts';
import type { Staff } from './parts.ts';

/** A voice of the document: chords that never overlap, at home on one staff. */
export interface Voice {
  readonly chords: Chord[];
}

/** Chords of one context that belong together: they touch, or share a beam or a tuplet. */
function runsOf(chords: readonly Chord[]): Chord[][] {
  const runs: Chord[][] = [];
  const open = new Map<Context, Chord[][]>();
  for (const chord of chords) {
    const candidates = (open.get(chord.voice) ?? []).filter((run) => mayGoOn(run, chord));
    const run = candidates.find((each) => endOfRun(each).compare(chord.start) <= 0);
    if (run) run.push(chord);
    else candidates.push(runs[runs.push([chord]) - 1]);
    open.set(chord.voice, candidates);
  }
  return runs;
}

function endOfRun(run: readonly Chord[]): Rational {
  const last = run.at(-1);
  return last ? endOfChord(last) : Rational.ZERO;
}

function mayGoOn(run: readonly Chord[], next: Chord): boolean {
  const last = run[run.length - 1];
  if (endOfChord(last).compare(next.start) >= 0) return true;
  const sharesTuplet = last.tuplets.length > 0 && last.tuplets[0] === next.tuplets[0];
  return sharesTuplet || (last.beam !== undefined && last.beam === next.beam);
}

/**
 * LilyPond makes and drops voices freely, and MusicXML wants few. Each run takes the voice that its
 * context first had if that is free, and otherwise the first that is.
 */
export function voicesOf(chords: readonly Chord[]): Map<Staff, Voice[]> {
  const voices = new Map<Staff, Voice[]>();
  const homes = new Map<Context, { staff: Staff; voice: Voice }>();
  for (const run of runsOf(chords)) {
    const [first] = run;
    const home = homes.get(first.voice);
    const staff = home?.staff ?? first.staff;
    const candidates = [...(home ? [home.voice] : []), ...(voices.get(staff) ?? [])];
    let voice = candidates.find((each) => endOfRun(each.chords).compare(first.start) <= 0);
    if (!voice) appendTo(voices, staff, (voice = { chords: [] }));
    for (const chord of run) voice.chords.push(chord);
    if (!home) homes.set(first.voice, { staff, voice });
  }
  return voices;
}
