import type { Compilation } from '../base/index.ts';
import { Pair, type Scm, T, as, list, sym, symbols, toArray } from '../scheme/index.ts';
import { symbolsType } from './argument-types.ts';
import { Score } from './book.ts';
import { type Markup, MarkupProcedure, isMarkup } from './markup.ts';
import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { lookupNamed } from './named-procedures.ts';
import { tagGroupsOf } from './tag-groups.ts';
import { filterMusic, walkMusic } from './traversal.ts';

/** What is to be done with tagged markup, by the name of the markup command that does it. */
export type TagEdit =
  | { readonly kind: 'keep-with-tag' | 'remove-with-tag'; readonly tags: readonly string[] }
  | {
      readonly kind: 'push-to-tag' | 'append-to-tag' | 'replace-with-tag';
      readonly tag: string;
      readonly more: Markup;
    };

/** A markup or a markup list, with the edits that are still to be made within it. */
export interface TaggedPiece {
  readonly content: Scm;
  readonly edits: readonly TagEdit[];
}

export function tagsOf(music: Music): readonly string[] {
  return music.get(M.tags) ?? [];
}

/** Whether what has these tags is left by the edit. Without a compilation there are no groups. */
export function survivesEdit(
  cx: Compilation | undefined,
  edit: TagEdit,
  tags: readonly string[],
): boolean {
  if (!('tags' in edit)) return true;
  const isNamed = tags.some((tag) => edit.tags.includes(tag));
  if (edit.kind === 'remove-with-tag') return !isNamed;
  return cx ? tagGroupsOf(cx).keeps(edit.tags, tags) : isNamed;
}

/**
 * What stands in the place of tagged markup after the edits, which are made innermost first.
 * What one edit adds is open only to those after it.
 */
export function editTagged(
  cx: Compilation | undefined,
  tags: readonly string[],
  content: Scm,
  edits: readonly TagEdit[],
): TaggedPiece[] {
  const pieces: TaggedPiece[] = [{ content, edits }];
  for (const [i, edit] of edits.entries()) {
    if (!survivesEdit(cx, edit, tags)) return [];
    if ('tags' in edit || !tags.includes(edit.tag)) continue;
    const added = { content: edit.more, edits: edits.slice(i + 1) };
    if (edit.kind === 'replace-with-tag') return [added];
    if (edit.kind === 'push-to-tag') pieces.unshift(added);
    else pieces.push(added);
  }
  return pieces;
}

/** The edit that a markup command makes with these arguments, if it is one of those. */
export function editOf(command: string, [first, more]: readonly Scm[]): TagEdit | undefined {
  const kind = command.replace(/-markup$/, '');
  if (kind === 'keep-with-tag' || kind === 'remove-with-tag')
    return { kind, tags: as(symbolsType, first) ?? [] };
  const takesMore =
    kind === 'push-to-tag' || kind === 'append-to-tag' || kind === 'replace-with-tag';
  const tag = as(T.symbol, first);
  return takesMore && tag && isMarkup(more) ? { kind, tag, more } : undefined;
}

/** A score within markup may hold tags too. */
function holdsTags(markup: Scm): boolean {
  if (markup instanceof MarkupProcedure) return /^tag-(list-)?markup/.test(markup.name);
  return markup instanceof Score || (markup instanceof Pair && toArray(markup).some(holdsTags));
}

function withEdit(cx: Compilation, edit: TagEdit, markup: Markup): Pair {
  const command = lookupNamed(cx, `${edit.kind}-markup`) ?? false;
  const args = 'tags' in edit ? [symbols(...edit.tags)] : [sym(edit.tag), edit.more];
  return new Pair(command, list(...args, markup));
}

/** Changes each text and setting of music that holds tagged markup, in place. */
export function changeTaggedMarkup(source: Music, change: (markup: Pair & Markup) => Scm): Music {
  walkMusic(source, (each) => {
    for (const name of ['text', 'value']) {
      const markup = each.named(name);
      if (markup instanceof Pair && isMarkup(markup) && holdsTags(markup))
        each.setNamed(name, change(markup));
    }
  });
  return source;
}

/** Makes an edit in all the texts and settings of music, and filters the music by it. In place. */
export function editMusic(cx: Compilation, source: Music, edit: TagEdit): Music {
  const kept = filterMusic(source, (each) => survivesEdit(cx, edit, tagsOf(each)));
  return changeTaggedMarkup(kept, (markup) => withEdit(cx, edit, markup));
}
