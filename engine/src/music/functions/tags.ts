import { type Compilation, Slot } from '../../base/index.ts';
import { type Definition, T, orFalse, primitive } from '../../scheme/index.ts';
import { symbolsType } from '../argument-types.ts';
import { musicFunction, syntaxFunction } from '../music-function.ts';
import { M } from '../music-properties.ts';
import { type Music, musicType } from '../music.ts';
import { articulationsOf, elementsOf, filterMusic, mapMusic } from '../traversal.ts';

/** The group of each tag that is in one. All other tags form one group together. */
const TAG_GROUPS = new Slot(() => new Map<string, readonly string[]>());

function tagsOf(music: Music): readonly string[] {
  return music.get(M.tags) ?? [];
}

function defineGroup(cx: Compilation, tags: readonly string[]): void {
  const groups = cx.use(TAG_GROUPS);
  const clash = tags.map((tag) => groups.get(tag)).find((group) => group !== undefined);
  if (!clash) for (const tag of tags) groups.set(tag, tags);
  else if (clash.toSorted().join() !== tags.toSorted().join()) {
    cx.diagnostics.error(`conflicting tag group (${clash.join(' ')})`, cx.location);
  }
}

/** Music stays if it has one of the tags, or no tag from any of their groups. */
function keeps(cx: Compilation, wanted: readonly string[]): (music: Music) => boolean {
  const groups = cx.use(TAG_GROUPS);
  const concerned = new Set(wanted.map((tag) => groups.get(tag)));
  return (music) => {
    const tags = tagsOf(music);
    if (tags.some((tag) => wanted.includes(tag))) return true;
    return !tags.some((tag) => concerned.has(groups.get(tag)));
  };
}

function lacks(unwanted: readonly string[]): (music: Music) => boolean {
  return (music) => !tagsOf(music).some((tag) => unwanted.includes(tag));
}

function addTo(cx: Compilation, target: Music, more: Music, isAtFront: boolean): void {
  const join = (list: readonly Music[]): Music[] => (isAtFront ? [more, ...list] : [...list, more]);
  const isEvent = more.is('post-event');
  const isList = target.is('sequential-music') || target.is('simultaneous-music');
  const element = target.get(M.element);
  if (isEvent && target.is('rhythmic-event'))
    target.set(M.articulations, join(articulationsOf(target)));
  else if (isEvent ? target.name === 'EventChord' : isList)
    target.set(M.elements, join(elementsOf(target)));
  else if (element) addTo(cx, element, more, isAtFront);
  else cx.diagnostics.warning(`cannot add ${more.name} to tagged ${target.name}`, target.origin);
}

function splicing(name: string, description: string, isAtFront: boolean): Definition {
  return musicFunction(
    name,
    description,
    [T.symbol, musicType, musicType],
    (cx, tag, more, source) =>
      mapMusic(source, (each) => {
        if (tagsOf(each).includes(tag)) addTo(cx, each, more.clone(), isAtFront);
        return each;
      }),
  );
}

function filtering(
  name: string,
  make: (cx: Compilation, tags: readonly string[]) => (music: Music) => boolean,
): Definition {
  return primitive(name, [symbolsType], T.procedure, (cx, tags) => {
    const test = make(cx, tags);
    return primitive(name, [musicType], T.boolean, (_cx, music) => test(music));
  });
}

export const TAG_FUNCTIONS: readonly Definition[] = [
  musicFunction(
    'tag',
    'Marks music, to be kept or removed by name.',
    [symbolsType, musicType],
    (_cx, tags, source) => source.set(M.tags, [...tags, ...tagsOf(source)]),
  ),
  syntaxFunction(
    'tagGroup',
    'Makes tags independent of all others.',
    [T.symbols],
    T.void,
    defineGroup,
  ),
  musicFunction(
    'keepWithTag',
    'Removes music whose tags are others than these.',
    [symbolsType, musicType],
    (cx, tags, source) => filterMusic(source, keeps(cx, tags)),
  ),
  musicFunction(
    'removeWithTag',
    'Removes music that has one of these tags.',
    [symbolsType, musicType],
    (_cx, tags, source) => filterMusic(source, lacks(tags)),
  ),
  splicing('pushToTag', 'Adds music at the start of each expression with a tag.', true),
  splicing('appendToTag', 'Adds music at the end of each expression with a tag.', false),
  filtering('tags-keep-predicate', keeps),
  filtering('tags-remove-predicate', (_cx, tags) => lacks(tags)),
  primitive('define-tag-group', [T.symbols], T.void, defineGroup),
  primitive('tag-group-get', [T.symbol], orFalse(T.symbols), (cx, tag) =>
    cx.use(TAG_GROUPS).get(tag),
  ),
];
