import { Rational, START, STOP } from '../../base/index.ts';
import { type Definition, T, optional, primitive, unionType } from '../../scheme/index.ts';
import { symbolsType } from '../argument-types.ts';
import { inContext, sequential, simultaneous } from '../builders.ts';
import { type Duration, durationType } from '../duration.ts';
import { musicLength } from '../length.ts';
import { musicFunction } from '../music-function.ts';
import { M } from '../music-properties.ts';
import type { MusicName } from '../music-types.ts';
import { Music, music, musicListType, musicType } from '../music.ts';
import { REPEAT_KINDS, inVolte, makeRepeat, unfoldRepeats } from '../repeats.ts';
import { scaleDurations, scaleType, shiftDurations } from '../scaling.ts';
import { findMusic } from '../traversal.ts';

/** Each note is longer or shorter than the one before by one ratio; the whole keeps its length. */
function feather(source: Music, ratio: Rational): Music {
  const before = musicLength(source).main;
  let factor = Rational.ONE;
  for (const each of findMusic(
    source,
    (inner) => inner.name === 'EventChord' || inner.is('rhythmic-event'),
  )) {
    if (musicLength(each).isZero) continue;
    scaleDurations(each, factor);
    factor = factor.times(ratio);
  }
  const after = musicLength(source).main;
  return after.isZero ? source : scaleDurations(source, before.over(after));
}

function delayed(delay: Duration, event: Music): Music {
  const chord = music('EventChord', M.elements.is(event.is('post-event') ? [event] : []));
  const skip = music('SkipMusic', M.duration.is(delay));
  return sequential(event.is('post-event') ? [skip, chord] : [skip, chord, event]);
}

function repeatKinds(names: readonly string[]): MusicName[] {
  return names.flatMap((name) => REPEAT_KINDS.get(name.replace(/-repeated-music$/, '')) ?? []);
}

/** Ends, after the note or chord, the spanners that it starts. */
function endSpanners(source: Music): Music {
  const starts = findMusic(source, (each) => each.get(M.spanDirection) === START);
  const ends = starts.map((start) => start.clone().set(M.spanDirection, STOP));
  return sequential([source, music('EventChord', M.elements.is(ends))]);
}

export const TIMING_FUNCTIONS: readonly Definition[] = [
  musicFunction(
    'skip',
    'Lets a duration pass, or the length of some music.',
    [unionType('duration-or-music?', 'duration or music', durationType, musicType)],
    (_cx, length) =>
      length instanceof Music
        ? music('SkippedMusic', M.element.is(length))
        : music('SkipMusic', M.duration.is(length as Duration)),
  ),
  musicFunction(
    'after',
    'Plays an event some time after the start of the music.',
    [durationType, musicType, musicType],
    (cx, delay, event, main) => {
      const later = delayed(delay, event);
      const length = musicLength(main);
      if (!length.isZero && length.isBefore(musicLength(later))) {
        cx.diagnostics.warning('\\after expression longer than main music argument.', cx.location);
      }
      return inContext('Bottom', simultaneous([later, main]));
    },
  ),
  musicFunction(
    'endSpanners',
    'Ends the spanners of a note right after it.',
    [musicType],
    (_cx, source) => endSpanners(source),
  ),
  musicFunction(
    'scaleDurations',
    'Multiplies the length of each note, but not its written value.',
    [scaleType, musicType],
    (_cx, factor, source) => scaleDurations(source, factor),
  ),
  musicFunction(
    'shiftDurations',
    'Halves each written value so many times, and adds dots.',
    [T.integer, T.integer, musicType],
    (_cx, log, dots, source) => shiftDurations(source, log, dots),
  ),
  musicFunction(
    'featherDurations',
    'Speeds notes up or slows them down, within the same length.',
    [scaleType, musicType],
    (_cx, ratio, source) => feather(source, ratio),
  ),
  musicFunction(
    'unfoldRepeats',
    'Writes out all repeats, or those of some kinds.',
    [optional(symbolsType, []), musicType],
    (_cx, kinds, source) => unfoldRepeats(source, repeatKinds(kinds)),
  ),
  musicFunction(
    'volta',
    'Limits music to some passes of a repeat.',
    [T.numbers, musicType],
    (_cx, passes, source) => inVolte(passes, source),
  ),
  musicFunction(
    'unfolded',
    'Hides music until its repeat is unfolded.',
    [musicType],
    (_cx, source) => music('UnfoldedSpeccedMusic', M.element.is(source)),
  ),
  primitive('unfold-repeats', [symbolsType, musicType], musicType, (_cx, kinds, source) =>
    unfoldRepeats(source, repeatKinds(kinds)),
  ),
  primitive(
    'make-repeat',
    [T.string, T.index, musicType, musicListType],
    musicType,
    (cx, kind, count, body, endings) =>
      makeRepeat(cx, REPEAT_KINDS.get(kind) ?? 'VoltaRepeatedMusic', count, body, endings),
  ),
  primitive('ly:music-compress', [musicType, scaleType], musicType, (_cx, source, factor) =>
    scaleDurations(source, factor),
  ),
  primitive(
    'shift-duration-log',
    [musicType, T.integer, T.integer],
    musicType,
    (_cx, source, log, dots) => shiftDurations(source, log, dots),
  ),
];
