// The first pass: finds each note with its manner and its time, and leaves a blank in its place.
import type { Compilation, Rational } from '../../../base/index.ts';
import { C } from '../../../interpret/index.ts';
import {
  Duration,
  M,
  type Music,
  articulationsOf,
  elementsOf,
  findMusic,
  mapChildren,
  music,
  musicLength,
  scaleDurations,
  sequential,
} from '../../../music/index.ts';
import { as } from '../../../scheme/index.ts';
import { type KeyEntry, keyEntries } from '../../staves/keys/index.ts';
import { factor } from './factors.ts';
import { type Manner, MarkReader, TempoReader, isPlayedOut } from './manner.ts';
import { type Slot, Timeline } from './timeline.ts';

/** A note, chord or rest, with all that is needed to play it. */
export interface Note {
  /** With the marks that it keeps. */
  readonly chord: Music;
  readonly manner: Manner;
  readonly key: readonly KeyEntry[];
  /** The changes of tempo that it brings, in whole notes to a minute. */
  readonly tempos: readonly Rational[];
  readonly slot: Slot;
  /** The empty sequence that stands for it in the music. */
  readonly blank: Music;
}

export function asChord(source: Music): Music {
  if (source.name === 'EventChord') return source;
  const marks = articulationsOf(source);
  const elements = [source.set(M.articulations, undefined), ...marks];
  return music('EventChord', M.elements.is(elements)).at(source.origin);
}

/** A grace note that is slurred to its main note and has no stroke. */
function isAppoggiatura(grace: Music): boolean {
  const isOpening = (each: Music): boolean =>
    each.name === 'EventChord' &&
    musicLength(each).isZero &&
    elementsOf(each).some((mark) => mark.is('slur-event'));
  const hasStroke = findMusic(grace, (each) => each.get(M.symbol) === 'Flag').length > 0;
  return !hasStroke && findMusic(grace, isOpening).length > 0;
}

/** An appoggiatura takes half of its main note, dots aside. */
function timeOnBeat(grace: Music, main: Music | undefined): Rational | undefined {
  if (!main || !isAppoggiatura(grace)) return undefined;
  const value = findMusic(main, (each) => each.is('rhythmic-event'))[0]?.get(M.duration);
  return value && new Duration(value.log + 1, 0, value.factor).length.main;
}

export class Reading {
  readonly notes: Note[] = [];
  private key: readonly KeyEntry[] = [];
  private readonly timeline = new Timeline();
  private readonly marks = new MarkReader();
  private readonly tempo: TempoReader;

  constructor(private readonly cx: Compilation) {
    this.tempo = new TempoReader(cx);
  }

  /** Gives the music with blanks for its notes. `next` is what follows it in a sequence. */
  read(source: Music, next?: Music): Music {
    if (source.name === 'EventChord' || source.is('rhythmic-event')) return this.note(source);
    switch (source.name) {
      case 'LyricCombineMusic':
        return source;
      case 'GraceMusic':
        return this.grace(source, next);
      case 'MultiMeasureRestMusic':
      case 'SkipMusic': {
        const duration = source.get(M.duration) ?? new Duration(0);
        return this.note(music('SkipEvent', M.duration.is(duration)).at(source.origin));
      }
      case 'SimultaneousMusic':
        return mapChildren(source, (voice) => this.voice(voice));
      case 'KeyChangeEvent':
        this.key = keyEntries(source.get(M.pitchAlist));
    }
    if (source.get(M.symbol) === C.tempoWholesPerMinute.name) {
      this.tempo.set(as(C.tempoWholesPerMinute.type, source.get(M.value))?.main);
    }
    if (!source.is('sequential-music')) return mapChildren(source, (child) => this.read(child));
    const pieces = elementsOf(source).map((piece, i, all) => this.read(piece, all.at(i + 1)));
    return source.set(M.elements, pieces);
  }

  private voice(source: Music): Music {
    const result = this.read(source);
    this.timeline.endVoice();
    return result;
  }

  private grace(source: Music, next: Music | undefined): Music {
    const notes = source.get(M.element) ?? sequential([]);
    const written = musicLength(notes).main;
    const readScaled = (scale: Rational) => (): Music => this.read(scaleDurations(notes, scale));
    const onBeat = timeOnBeat(source, next);
    if (!onBeat) {
      const scale = factor(this.cx, 'defaultGrace');
      return this.timeline.beforeBeat(written.times(scale), readScaled(scale));
    }
    return written.isZero ? source : this.timeline.onBeat(onBeat, readScaled(onBeat.over(written)));
  }

  private note(source: Music): Music {
    const chord = asChord(source);
    const parts = [...elementsOf(chord), ...articulationsOf(chord)];
    const kept = parts.filter((part) => !isPlayedOut(part));
    chord.set(M.articulations, undefined).set(M.elements, kept);
    const blank = sequential([]);
    this.notes.push({
      chord,
      manner: this.marks.read(parts),
      key: this.key,
      tempos: parts.flatMap((part) => this.tempo.read(part) ?? []),
      slot: this.timeline.note(musicLength(chord).main),
      blank,
    });
    return blank;
  }
}
