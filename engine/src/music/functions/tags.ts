import type { Compilation } from '../../base/index.ts';
import { type Definition, T, orFalse, primitive } from '../../scheme/index.ts';
import { symbolsType } from '../argument-types.ts';
import { markupType } from '../markup.ts';
import { musicFunction, syntaxFunction } from '../music-function.ts';
import { M } from '../music-properties.ts';
import { type Music, musicType } from '../music.ts';
import { changeTaggedMarkup, editMusic, survivesEdit, tagsOf } from '../tag-edits.ts';
import { tagGroupsOf } from '../tag-groups.ts';
import { articulationsOf, elementsOf, mapMusic, mapSomeMusic } from '../traversal.ts';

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
  description: string,
  predicate: string,
  kind: 'keep-with-tag' | 'remove-with-tag',
): Definition[] {
  return [
    musicFunction(name, description, [symbolsType, musicType], (cx, tags, source) =>
      editMusic(cx, source, { kind, tags }),
    ),
    primitive(predicate, [symbolsType], T.procedure, (_cx, tags) =>
      primitive(predicate, [musicType], T.boolean, (cx, music) =>
        survivesEdit(cx, { kind, tags }, tagsOf(music)),
      ),
    ),
  ];
}

function markupEditing(
  name: string,
  description: string,
  kind: 'push-to-tag' | 'append-to-tag' | 'replace-with-tag',
): Definition {
  return musicFunction(
    name,
    description,
    [T.symbol, markupType, musicType],
    (cx, tag, more, source) => editMusic(cx, source, { kind, tag, more }),
  );
}

function report(cx: Compilation, problem: string | undefined): void {
  if (problem) cx.diagnostics.error(problem, cx.location);
}

function defineGroup(cx: Compilation, tags: readonly string[]): readonly string[] {
  report(cx, tagGroupsOf(cx).define(tags));
  return tags;
}

const PROBLEM = orFalse(T.string);

const GROUP_FUNCTIONS: readonly Definition[] = [
  syntaxFunction(
    'tagGroup',
    'Makes tags independent of all others.',
    [T.symbols],
    T.void,
    defineGroup,
  ),
  syntaxFunction(
    'tagGroupRef',
    'Defines a tag group, and gives it.',
    [T.symbols],
    T.symbols,
    defineGroup,
  ),
  syntaxFunction(
    'addToTagGroup',
    'Adds tags to a tag group.',
    [T.symbols, T.symbols],
    T.void,
    (cx, group, tags) => report(cx, tagGroupsOf(cx).add(group, tags)),
  ),
  syntaxFunction(
    'removeFromTagGroup',
    'Takes tags out of a tag group.',
    [T.symbols, T.symbols],
    T.void,
    (cx, group, tags) => report(cx, tagGroupsOf(cx).remove(group, tags)),
  ),
  syntaxFunction('resetTagGroup', 'Dissolves a tag group.', [T.symbols], T.void, (cx, group) =>
    report(cx, tagGroupsOf(cx).dissolve(group)),
  ),
  syntaxFunction<[], void>('resetTagGroups', 'Dissolves all tag groups.', [], T.void, (cx) =>
    tagGroupsOf(cx).dissolveAll(),
  ),
  primitive('define-tag-group', [T.symbols], T.void, defineGroup),
  primitive('tag-group-get', [T.symbol], orFalse(T.symbols), (cx, tag) => tagGroupsOf(cx).of(tag)),
  primitive('tag-group-defined?', [T.symbols], T.boolean, (cx, group) =>
    tagGroupsOf(cx).has(group),
  ),
  primitive('add-to-tag-group', [T.symbols, T.symbols], PROBLEM, (cx, group, tags) =>
    tagGroupsOf(cx).add(group, tags),
  ),
  primitive('remove-from-tag-group', [T.symbols, T.symbols], PROBLEM, (cx, group, tags) =>
    tagGroupsOf(cx).remove(group, tags),
  ),
  primitive('reset-tag-group', [T.symbols], PROBLEM, (cx, group) =>
    tagGroupsOf(cx).dissolve(group),
  ),
  primitive<[], void>('reset-tag-groups', [], T.void, (cx) => tagGroupsOf(cx).dissolveAll()),
];

export const TAG_FUNCTIONS: readonly Definition[] = [
  musicFunction(
    'tag',
    'Marks music, to be kept or removed by name.',
    [symbolsType, musicType],
    (_cx, tags, source) => source.set(M.tags, [...tags, ...tagsOf(source)]),
  ),
  ...filtering(
    'keepWithTag',
    'Removes music and markup whose tags are others than these.',
    'tags-keep-predicate',
    'keep-with-tag',
  ),
  ...filtering(
    'removeWithTag',
    'Removes music and markup that has one of these tags.',
    'tags-remove-predicate',
    'remove-with-tag',
  ),
  splicing('pushToTag', 'Adds music at the start of each expression with a tag.', true),
  splicing('appendToTag', 'Adds music at the end of each expression with a tag.', false),
  musicFunction(
    'replaceWithTag',
    'Puts other music in the place of each expression with a tag.',
    [T.symbol, musicType, musicType],
    (_cx, tag, other, source) =>
      mapSomeMusic(source, (each) => (tagsOf(each).includes(tag) ? other.clone() : undefined)),
  ),
  markupEditing('pushToTagMarkup', 'Adds markup before each markup with a tag.', 'push-to-tag'),
  markupEditing('appendToTagMarkup', 'Adds markup after each markup with a tag.', 'append-to-tag'),
  markupEditing('replaceWithTagMarkup', 'Replaces each markup with a tag.', 'replace-with-tag'),
  primitive(
    'apply-tag-operating-markup',
    [T.procedure, musicType],
    musicType,
    (cx, change, source) => changeTaggedMarkup(source, (markup) => change.apply(cx, [markup])),
  ),
  ...GROUP_FUNCTIONS,
];
