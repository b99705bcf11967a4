import { M, type Music } from '../../music/index.ts';
import type { Catalogue, Notation } from '../catalogue.ts';
import { ApplyContextIterator, ChangeIterator, PropertyIterator } from './commands.ts';
import type { MusicIterator } from './iterator.ts';
import { SequentialIterator } from './sequential.ts';
import { ChordIterator, EventIterator, RhythmicIterator, SimpleIterator } from './simple.ts';
import { SimultaneousIterator } from './simultaneous.ts';
import { ContextIterator, WrapperIterator } from './wrapper.ts';

/** The iterators of the music that belongs to no one notation. */
export const CORE_ITERATORS: NonNullable<Notation['iterators']> = {
  SequentialMusic: (music) => new SequentialIterator(music),
  SimultaneousMusic: (music) => new SimultaneousIterator(music),
  EventChord: (music) => new ChordIterator(music),
  ContextSpeccedMusic: (music) => new ContextIterator(music),
  RelativeOctaveMusic: (music) => new WrapperIterator(music),
  TransposedMusic: (music) => new WrapperIterator(music),
  UnrelativableMusic: (music) => new WrapperIterator(music),
  PropertySet: (music) => new PropertyIterator(music),
  PropertyUnset: (music) => new PropertyIterator(music),
  OverrideProperty: (music) => new PropertyIterator(music),
  RevertProperty: (music) => new PropertyIterator(music),
  ApplyContext: (music) => new ApplyContextIterator(music),
  ContextChange: (music) => new ChangeIterator(music),
  Music: (music) => new SimpleIterator(music),
  SkipMusic: (music) => new SimpleIterator(music),
  SkippedMusic: (music) => new SimpleIterator(music),
  UnfoldedSpeccedMusic: (music) => new SimpleIterator(music),
  RelativeOctaveCheck: (music) => new SimpleIterator(music),
  VoiceSeparator: (music) => new SimpleIterator(music),
};

/** The iterator that the music's name or its types call for; nothing if none is known. */
export function iteratorFor(catalogue: Catalogue, music: Music): MusicIterator | undefined {
  const factory = catalogue.iterators.get(music.name);
  if (factory) return factory(music);
  if (music.is('rhythmic-event')) return new RhythmicIterator(music);
  return music.is('event') ? new EventIterator(music) : undefined;
}

/** Plays what can be played of music that has no iterator of its own. */
export function fallbackIterator(music: Music): MusicIterator {
  if (music.is('music-wrapper-music') && music.get(M.element)) return new WrapperIterator(music);
  return music.is('sequential-music') ? new SequentialIterator(music) : new SimpleIterator(music);
}
