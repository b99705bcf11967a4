import type { Compilation } from '../../base/index.ts';
import {
  type Definition,
  type Procedure,
  type Scm,
  SchemeError,
  T,
  as,
  instanceType,
  list,
  listType,
  machineOf,
  optional,
  primitive,
} from '../../scheme/index.ts';
import { keysType, symbolsType } from '../argument-types.ts';
import { musicLength } from '../length.ts';
import { MarkupProcedure, isMarkup } from '../markup.ts';
import { momentType } from '../moment.ts';
import { eventFunction, musicFunction, syntaxFunction } from '../music-function.ts';
import { M, MUSIC_KEYS } from '../music-properties.ts';
import { type Music, music, musicType, postEventType } from '../music.ts';
import { makeRepeat } from '../repeats.ts';
import { expandRepeatChords } from '../repeated-notes.ts';
import { repeatedEventTypes } from '../score-music.ts';
import { articulationsOf, elementsOf, mapMusic, mapSomeMusic, walkMusic } from '../traversal.ts';
import { separateVoices } from '../voice-separation.ts';
import { splitVoices } from './parallel.ts';
import { retrograde } from './retrograde.ts';

function applyTo(cx: Compilation, procedure: Procedure, source: Music): Music {
  const result = as(musicType, procedure.apply(cx, [source]));
  if (result) return result;
  throw new SchemeError('wrong-type-arg', 'the procedure must return music', cx.location);
}

function withRepeatedChords(cx: Compilation, source: Music, types: readonly string[] = []): Music {
  return expandRepeatChords(cx, source, [...types, ...repeatedEventTypes(cx)]);
}

/** Makes a chord of each single note or rest, with its post-events beside it. */
function wrapInChords(source: Music): Music {
  return mapSomeMusic(source, (each) => {
    if (each.name === 'EventChord') return each;
    if (!each.is('rhythmic-event')) return undefined;
    const elements = [each, ...articulationsOf(each)];
    each.set(M.articulations, undefined);
    return music('EventChord', M.elements.is(elements)).at(each.origin);
  });
}

/** Keeps the first note of each chord, with the post-events of the whole chord. */
function reduceChords(source: Music): Music {
  return mapSomeMusic(source, (each) => {
    if (each.name !== 'EventChord') return undefined;
    const note = elementsOf(each).find((event) => event.is('rhythmic-event'));
    return note?.set(
      M.articulations,
      elementsOf(each).filter((event) => event.is('post-event')),
    );
  });
}

function mapMarkups(path: readonly string[], command: MarkupProcedure, source: Music): Music {
  const [kind, property] = path.length > 1 ? path : [undefined, path[0]];
  walkMusic(source, (each) => {
    const text = each.named(property) as Scm | undefined;
    if ((kind ?? each.name) === each.name && isMarkup(text))
      each.setNamed(property, list(command, text));
  });
  return source;
}

const markupFunctionType = instanceType('markup-function?', 'markup function', MarkupProcedure);
const voiceIdsType = listType(T.key, keysType.name, keysType.description);

export const STRUCTURE_FUNCTIONS: readonly Definition[] = [
  musicFunction('retrograde', 'Gives music backward.', [musicType], (cx, source) =>
    retrograde(withRepeatedChords(cx, source)),
  ),
  syntaxFunction(
    'parallelMusic',
    'Defines variables from music that gives a bar of each in turn.',
    [T.symbols, musicType],
    T.void,
    (cx, names, source) => {
      const voices = names.length > 0 ? splitVoices(cx, source, names.length) : [];
      voices.forEach((voice, i) => machineOf(cx).module.define(names[i], voice));
    },
  ),
  musicFunction(
    'voices',
    'Says which voices the parts between `\\\\` are.',
    [voiceIdsType, musicType],
    (cx, ids, source) => separateVoices(cx, source, ids),
  ),
  musicFunction(
    'chordRepeats',
    'Fills in each `q` now, with post-events of the given types.',
    [optional(T.symbols, []), musicType],
    (cx, types, source) => withRepeatedChords(cx, source, types),
  ),
  musicFunction('eventChords', 'Makes a chord of each single note.', [musicType], (cx, source) =>
    wrapInChords(withRepeatedChords(cx, source)),
  ),
  musicFunction('reduceChords', 'Leaves one note of each chord.', [musicType], (cx, source) =>
    reduceChords(withRepeatedChords(cx, source)),
  ),
  musicFunction(
    'applyMusic',
    'Passes music through a procedure.',
    [T.procedure, musicType],
    applyTo,
  ),
  musicFunction(
    'musicMap',
    'Passes each expression through a procedure.',
    [T.procedure, musicType],
    (cx, procedure, source) => mapMusic(source, (each) => applyTo(cx, procedure, each)),
  ),
  musicFunction(
    'markupMap',
    'Puts a markup command around the texts in a property of music.',
    [symbolsType, markupFunctionType, musicType],
    (_cx, path, command, source) => mapMarkups(path, command, source),
  ),
  musicFunction(
    'withMusicProperty',
    'Sets a property of music.',
    [T.symbol, T.any, musicType],
    (cx, name, value, source) => {
      const key = MUSIC_KEYS.named(name);
      return source.set(key, key.admit(cx, value) ?? undefined);
    },
  ),
  eventFunction(
    '\\=',
    'Names a spanner, so that it may overlap others.',
    [T.key, postEventType],
    (_cx, id, event) => event.set(M.spannerId, id),
  ),
  musicFunction('\\*', 'Short for `\\repeat unfold`.', [T.index, musicType], (cx, count, body) =>
    makeRepeat(cx, 'UnfoldedRepeatedMusic', count, body),
  ),
  musicFunction('\\%', 'Short for `\\repeat percent`.', [T.index, musicType], (cx, count, body) =>
    makeRepeat(cx, 'PercentRepeatedMusic', count, body),
  ),
  syntaxFunction(
    'musicLength',
    'The length of music, as a moment.',
    [musicType],
    momentType,
    (_cx, source) => musicLength(source),
  ),
  syntaxFunction(
    'void',
    'Evaluates its argument and gives nothing.',
    [T.any],
    T.void,
    () => undefined,
  ),
  primitive('voicify-music', [musicType, optional(voiceIdsType, [])], musicType, separateVoices),
  primitive('expand-repeat-chords!', [T.symbols, musicType], musicType, (cx, types, source) =>
    expandRepeatChords(
      cx,
      source,
      types.filter((type) => type !== 'rhythmic-event'),
    ),
  ),
  primitive('event-chord-wrap!', [musicType], musicType, (cx, source) =>
    wrapInChords(withRepeatedChords(cx, source)),
  ),
  primitive('event-chord-reduce', [musicType], musicType, (cx, source) =>
    reduceChords(withRepeatedChords(cx, source)),
  ),
  primitive('retrograde-music', [musicType], musicType, (_cx, source) => retrograde(source)),
];
