import { Rational } from '../../base/index.ts';
import { groupsOf, newNote } from '../builders.ts';
import type { Head, Note, Voice } from '../model.ts';
import { heightOf } from '../pitch.ts';
import type { Report } from '../report.ts';
import { valueWithin } from '../values.ts';
import type { Beat, Pulse } from './beats.ts';
import type { Tone } from './quantise.ts';
import { Rhythm } from './rhythm.ts';

interface Chord {
  readonly start: Rational;
  end: Rational;
  /** From the lowest. */
  keys: number[];
}

/** Makes the head of a key, at a time in quarter notes and before the keys that follow it in its voice. */
export type Speller = (key: number, time: number, next: readonly number[]) => Head;

const MOST_VOICES = 4;

function ascending(keys: readonly number[]): number[] {
  return [...new Set(keys)].sort((one, other) => one - other);
}

/** Notes that start and end together are a chord. Each chord, the highest first, takes the first free voice. */
function separate(tones: readonly Tone[], pulse: Pulse, report: Report): Chord[][] {
  const chords = [...groupsOf(tones, ({ start, end }) => `${start} ${end}`).values()]
    .map((same): Chord => ({
      start: same[0].start,
      end: same[0].end,
      keys: ascending(same.map(({ key }) => key)),
    }))
    .sort(
      (one, other) =>
        one.start.compare(other.start) || Math.max(...other.keys) - Math.max(...one.keys),
    );
  const voices: Chord[][] = [];
  for (const chord of chords) {
    const lasts = voices.map((voice) => voice[voice.length - 1]);
    const free = lasts.findIndex(({ end }) => end.compare(chord.start) <= 0);
    if (free >= 0) voices[free].push(chord);
    else if (voices.length < MOST_VOICES) voices.push([chord]);
    else {
      report.warn(
        'more than four voices sound on one staff, so the length of a note is changed',
        pulse.barAt(chord.start.toNumber() * 4),
      );
      const twin = lasts.findLast(({ start }) => start.equals(chord.start));
      const [soonest] = lasts.toSorted((one, other) => one.end.compare(other.end));
      if (twin) twin.keys = ascending([...twin.keys, ...chord.keys]);
      else {
        soonest.end = chord.start;
        voices[lasts.indexOf(soonest)].push(chord);
      }
    }
  }
  return voices.length > 0 ? voices : [[]];
}

/** The first voice has rests throughout, and the others only in the bars where they have notes. */
function notate(
  chords: readonly Chord[],
  isFirst: boolean,
  staff: number,
  pulse: Pulse,
  speller: Speller,
): Note[] {
  const rhythm = new Rhythm(
    pulse,
    chords.flatMap(({ start, end }) => [start, end]),
  );
  const beatAt = (time: Rational): Beat => pulse.beats[pulse.beatAt(time.toNumber() * 4)];
  const notes: Note[] = [];
  const restUntil = (from: Rational, to: Rational): void => {
    for (let start = from; start.compare(to) < 0;) {
      const { bar, barStart } = beatAt(start);
      const { length } = pulse.bars[bar];
      const barEnd = barStart.plus(length);
      const end = barEnd.compare(to) < 0 ? barEnd : to;
      if (!end.minus(start).equals(length)) {
        notes.push(
          ...rhythm
            .cut(start, end, true)
            .map((piece) => newNote({ kind: 'rest', staff, ...piece })),
        );
      } else if (isFirst)
        notes.push(
          newNote({
            kind: 'bar-rest',
            bar,
            at: Rational.ZERO,
            length,
            value: valueWithin(length),
            staff,
          }),
        );
      start = end;
    }
  };
  let now = Rational.ZERO;
  for (const [index, { start, end, keys }] of chords.entries()) {
    restUntil(now, start);
    const heads = keys.map((key) =>
      speller(key, start.toNumber() * 4, chords.at(index + 1)?.keys ?? []),
    );
    const pieces = rhythm.cut(start, end, false);
    for (const piece of pieces) {
      const tie = piece === pieces.at(-1) ? undefined : 'next';
      notes.push(
        newNote({ kind: 'note', staff, ...piece, heads: heads.map((head) => ({ ...head, tie })) }),
      );
    }
    now = end;
  }
  restUntil(
    now,
    pulse.bars.reduce((sum, { length }) => sum.plus(length), Rational.ZERO),
  );
  return notes;
}

/** Where voices share a bar, the stems of the higher half go up. */
function directStems(voices: readonly Voice[]): void {
  const stretches = voices.flatMap(({ notes }) => [...groupsOf(notes, ({ bar }) => bar).values()]);
  const heightIn = (notes: readonly Note[]): number => {
    const heights = notes.flatMap(({ heads }) => heads.map(({ pitch }) => heightOf(pitch)));
    return heights.length > 0
      ? heights.reduce((sum, each) => sum + each) / heights.length
      : Infinity;
  };
  for (const shared of groupsOf(stretches, ([{ bar }]) => bar).values()) {
    if (shared.length < 2) continue;
    for (const [place, notes] of shared
      .sort((one, other) => heightIn(other) - heightIn(one))
      .entries()) {
      for (const note of notes) note.stem = place < shared.length / 2 ? 'up' : 'down';
    }
  }
}

export function voicesOf(
  tones: readonly Tone[],
  staff: number,
  pulse: Pulse,
  speller: Speller,
  report: Report,
): Voice[] {
  const voices = separate(tones, pulse, report).map((chords, index) => ({
    staff,
    notes: notate(chords, index === 0, staff, pulse, speller),
  }));
  directStems(voices);
  return voices;
}
