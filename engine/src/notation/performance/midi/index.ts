import type { Compilation } from '../../../base/index.ts';
import { markupToString } from '../../../drawing/index.ts';
import { type Notation, assign, interpret } from '../../../interpret/index.ts';
import type { Performance } from '../../../layout/index.ts';
import { Moment, isMarkup } from '../../../music/index.ts';
import {
  HashTable,
  Pair,
  type Scm,
  T,
  cons,
  define,
  listFrom,
  orFalse,
  primitive,
  sym,
} from '../../../scheme/index.ts';
import { performanceHeaders } from './after-writing.ts';
import {
  DEFAULT_VOLUME,
  DYNAMIC_PERFORMER,
  EQUALIZER,
  VOLUMES,
  defaultEqualizer,
  defaultVolume,
} from './dynamics.ts';
import { drumPitches, instruments } from './general-midi.ts';
import { NOTE_PERFORMERS } from './note-performers.ts';
import { SCORE_PERFORMERS } from './score-performers.ts';
import { STAFF_PERFORMERS } from './staff-performers.ts';
import { takeOf } from './take.ts';
import type { Track } from './tracks.ts';
import { VOICE_PERFORMERS } from './voice-performers.ts';
import { C, WORDS } from './words.ts';

export { afterWriting } from './after-writing.ts';
export { drumPitches, instruments } from './general-midi.ts';
export { type Message, TICKS_PER_QUARTER, type TimedNote, type Track } from './tracks.ts';

/** Plays a score to the performers of its `\midi` block. Music with no contexts gives nothing. */
export function perform(
  cx: Compilation,
  { music, midi, header }: Performance,
): Track[] | undefined {
  const { score } = interpret(cx, music, midi);
  const title = header.lookup('midititle') ?? header.lookup('title');
  return score && takeOf(score).tracks(isMarkup(title) ? markupToString(title) : '');
}

function drumPitchTable(): Scm {
  const table = new HashTable();
  for (const [drum, pitch] of drumPitches()) table.set(sym(drum), pitch);
  return table;
}

export const MIDI: Notation = {
  name: 'midi',
  words: WORDS,
  engravers: [
    ...SCORE_PERFORMERS,
    ...STAFF_PERFORMERS,
    ...NOTE_PERFORMERS,
    ...VOICE_PERFORMERS,
    DYNAMIC_PERFORMER,
  ],
  definitions: [
    define('dynamic-default-volume', () => Number(DEFAULT_VOLUME.toFixed(2))),
    define('instrument-names-alist', () =>
      listFrom(Array.from(instruments(), ([name, { program }]) => cons(name, program))),
    ),
    performanceHeaders,
    primitive(
      'midi-program',
      [T.symbol],
      orFalse(T.index),
      (_cx, name) => instruments().get(name)?.program,
    ),
    primitive(
      'percussion?',
      [T.symbol],
      T.boolean,
      (_cx, name) => instruments().get(name)?.isDrumKit ?? false,
    ),
    defaultVolume,
    defaultEqualizer,
    define('absolute-volume-alist', () =>
      listFrom(Object.entries(VOLUMES).map(([name, volume]) => new Pair(name, volume))),
    ),
    define('instrument-equalizer-alist', () =>
      listFrom(
        Object.entries(EQUALIZER).map(([name, range]) => new Pair(name, T.interval.encode(range))),
      ),
    ),
    define('midiDrumPitches', () =>
      listFrom(drumPitches().map(([drum, pitch]) => new Pair(sym(drum), pitch))),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      output: 'midi',
      operations: [
        assign(C.midiChannelMapping, 'staff'),
        assign(C.tempoWholesPerMinute, Moment.of(15)),
        assign(C.ignoreBarNumberChecks, true),
        assign(C.dynamicAbsoluteVolumeFunction, defaultVolume),
        assign(C.instrumentEqualizer, defaultEqualizer),
        assign(C.drumPitchTable, drumPitchTable()),
      ],
    },
    { name: 'DrumStaff', output: 'midi', operations: [assign(C.midiInstrument, 'drums')] },
    {
      name: 'TabStaff',
      output: 'midi',
      operations: [
        assign(C.midiInstrument, 'acoustic guitar (nylon)'),
        assign(C.autoBeaming, false),
      ],
    },
  ],
};
