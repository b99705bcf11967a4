import type { Compilation } from '../base/index.ts';
import {
  M,
  Music,
  elementsOf,
  filterMusic,
  findMusic,
  musicListType,
  musicType,
  pitchType,
  pitchesIn,
  walkMusic,
} from '../music/index.ts';
import {
  type Definition,
  type Procedure,
  type Scm,
  T,
  as,
  listType,
  primitive,
  asTest,
} from '../scheme/index.ts';
import { NAMES } from './types.ts';

const PITCHES = listType(pitchType, 'list?', 'list of pitches');

/** Replaces the music directly within. What `change` gives that is not music is dropped. */
function changeChildren(parent: Music, change: (child: Music) => Scm): Music {
  const element = parent.get(M.element);
  if (element) parent.set(M.element, as(musicType, change(element)));
  for (const key of [M.elements, M.articulations]) {
    const changed = parent.get(key)?.map((child) => change(child));
    parent.set(
      key,
      changed?.filter((each) => each instanceof Music),
    );
  }
  return parent;
}

function mapSelectively(
  cx: Compilation,
  descends: (music: Music) => boolean,
  change: Procedure,
  source: Music,
): Scm {
  const visit = (each: Music): Scm =>
    change.apply(cx, [descends(each) ? changeChildren(each, visit) : each]);
  return visit(source);
}

function mapSome(cx: Compilation, change: Procedure, source: Music): Scm {
  const changed = change.apply(cx, [source]);
  return changed === false
    ? changeChildren(source, (child) => mapSome(cx, change, child))
    : changed;
}

function hasType(types: readonly string[]): (each: Music) => boolean {
  return (each) => types.some((type) => each.types.has(type));
}

function notesOf(chord: Music): Music[] {
  return elementsOf(chord).filter((each) => each.is('note-event'));
}

export const MUSIC_TRAVERSAL_BINDINGS: readonly Definition[] = [
  primitive('music-map', [T.procedure, musicType], T.any, (cx, change, source) =>
    mapSelectively(cx, () => true, change, source),
  ),
  primitive(
    'music-selective-map',
    [T.procedure, T.procedure, musicType],
    T.any,
    (cx, descends, change, source) => mapSelectively(cx, asTest(cx, descends), change, source),
  ),
  primitive('map-some-music', [T.procedure, musicType], T.any, mapSome),
  primitive('for-some-music', [T.procedure, musicType], T.void, (cx, stops, source) =>
    walkMusic(source, (each) => !asTest(cx, stops)(each)),
  ),
  primitive(
    'fold-some-music',
    [T.procedure, T.procedure, T.any, musicType],
    T.any,
    (cx, test, combine, seed, source) =>
      findMusic(source, asTest(cx, test)).reduce<Scm>(
        (result, each) => combine.apply(cx, [each, result]),
        seed,
      ),
  ),
  primitive('music-filter', [T.procedure, musicType], musicType, (cx, keep, source) =>
    filterMusic(source, asTest(cx, keep)),
  ),
  primitive(
    'music-selective-filter',
    [T.procedure, T.procedure, musicType],
    musicType,
    (cx, descends, keep, source) => {
      const reached = new Set<Music>();
      walkMusic(source, (each) => {
        reached.add(each);
        return asTest(cx, descends)(each);
      });
      return filterMusic(source, (each) => !reached.has(each) || asTest(cx, keep)(each));
    },
  ),
  primitive('extract-music', [musicType, T.procedure], musicListType, (cx, source, test) =>
    findMusic(source, asTest(cx, test)),
  ),
  primitive('extract-named-music', [musicType, NAMES], musicListType, (_cx, source, names) =>
    findMusic(source, (each) => names.includes(each.name)),
  ),
  primitive('extract-typed-music', [musicType, NAMES], musicListType, (_cx, source, types) =>
    findMusic(source, hasType(types)),
  ),
  primitive('music-type-predicate', [NAMES], T.procedure, (_cx, types) =>
    primitive('music-type-predicate', [musicType], T.boolean, (_inner, each) =>
      hasType(types)(each),
    ),
  ),
  primitive('music-pitches', [musicType], PITCHES, (_cx, source) => pitchesIn(source)),
  primitive('event-chord-notes', [musicType], musicListType, (_cx, chord) => notesOf(chord)),
  primitive('event-chord-pitches', [musicType], PITCHES, (_cx, chord) =>
    notesOf(chord).flatMap(pitchesIn),
  ),
  primitive('change-pitches', [musicType, T.procedure], T.void, (cx, source, convert) =>
    walkMusic(source, (each) => {
      const pitch = each.get(M.pitch);
      if (pitch) each.set(M.pitch, as(pitchType, convert.apply(cx, [pitch])) ?? pitch);
    }),
  ),
];
