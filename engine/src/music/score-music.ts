import { type Compilation, FatalError, Rational, byDialect } from '../base/index.ts';
import {
  type Definition,
  Procedure,
  T,
  as,
  define,
  list,
  primitive,
  toArray,
} from '../scheme/index.ts';
import { sequential, simultaneous } from './builders.ts';
import { Duration } from './duration.ts';
import { musicLength } from './length.ts';
import type { Moment } from './moment.ts';
import { M } from './music-properties.ts';
import { type Music, music, musicType } from './music.ts';
import { callNamed, lookupNamed } from './named-procedures.ts';
import { setByPath } from './property-music.ts';
import { expandRepeatChords, expandRepeatNotes } from './repeated-notes.ts';
import { forEachChild } from './traversal.ts';
import { separateVoices } from './voice-separation.ts';

/** Whether a bare duration repeats bass figures, as it does a chord. */
const repeatsFigures = byDialect({ '2.24': false, '2.26': true });

/** How many expressions one score may hold once its `\repeat unfold`s are written out. */
const MAX_UNFOLDED_SIZE = 2_000_000;

function unfoldedSize(source: Music): number {
  let size = 0;
  forEachChild(source, (child) => (size += unfoldedSize(child)));
  const isPlayedOut =
    source.name === 'UnfoldedRepeatedMusic' || source.name === 'PercentRepeatedMusic';
  const total = 1 + size * (isPlayedOut ? source.number(M.repeatCount) : 1);
  if (total <= MAX_UNFOLDED_SIZE) return total;
  const problem = `limit reached: more than ${MAX_UNFOLDED_SIZE} music expressions in a score, with repeats unfolded`;
  throw new FatalError(problem, source.origin);
}

export function skipOf(length: Moment): Music {
  return music('SkipMusic', M.duration.is(new Duration(0, 0, length.main)));
}

function optionMusic(cx: Compilation, option: 'first' | 'last'): Music | undefined {
  const text = cx.option(option);
  if (!text) return undefined;
  const args = [false, `{ ${String(text)} }`, `-d${option}`];
  return as(musicType, callNamed(cx, 'ly:parse-string-expression', args));
}

/** With `showFirstLength` or `showLastLength`, the rest of the score is passed over. */
function showOnlyEnds(cx: Compilation, source: Music): Music {
  const lengthOf = (name: string, option: 'first' | 'last'): Moment | undefined => {
    const sample = optionMusic(cx, option) ?? as(musicType, lookupNamed(cx, name));
    return sample && musicLength(sample);
  };
  const first = lengthOf('showFirstLength', 'first');
  const last = lengthOf('showLastLength', 'last');
  if (!first && !last) return source;
  const skipping = (isOn: boolean): Music => setByPath(['Score', 'skipTypesetting'], isOn) as Music;
  const switches = first ? [skipOf(first), skipping(true)] : [skipping(true)];
  if (last) {
    const between = musicLength(source).minus(first ? first.plus(last) : last);
    if (!between.main.isFinite || between.main.compare(Rational.ZERO) <= 0) return source;
    switches.push(skipOf(between), skipping(false));
  } else if (first && !first.isBefore(musicLength(source))) return source;
  return simultaneous([sequential(switches), source]).at(source.origin);
}

/** The post-events that `q` repeats with the notes, as `\tabChordRepetition` has set them. */
export function repeatedEventTypes(cx: Compilation): readonly string[] {
  return as(T.symbols, lookupNamed(cx, '$chord-repeat-events')) ?? [];
}

function step(
  name: string,
  change: (cx: Compilation, source: Music) => Music,
): Procedure & Definition {
  return primitive(name, [musicType], musicType, change);
}

const STEPS = [
  step('expand-score-repeat-chords', (cx, source) =>
    expandRepeatChords(cx, source, repeatedEventTypes(cx)),
  ),
  step('expand-repeat-notes!', (cx, source) => expandRepeatNotes(source, repeatsFigures(cx))),
  step('separate-voices', separateVoices),
  step('skip-as-needed', showOnlyEnds),
];

/** What is done to music when it becomes a score. A file may add steps of its own to the list. */
export function prepareScoreMusic(cx: Compilation, source: Music): Music {
  unfoldedSize(source);
  let prepared = source;
  for (const each of toArray(lookupNamed(cx, 'toplevel-music-functions'))) {
    if (each instanceof Procedure) prepared = as(musicType, each.apply(cx, [prepared])) ?? prepared;
  }
  return prepared;
}

export const SCORE_MUSIC_DEFINITIONS: readonly Definition[] = [
  ...STEPS,
  define('toplevel-music-functions', () => list(...STEPS)),
];
