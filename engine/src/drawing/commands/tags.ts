import {
  type Markup,
  type TagEdit,
  editTagged,
  isMarkup,
  markupListType,
  markupType,
  symbolsType,
} from '../../music/index.ts';
import { type Scm, T } from '../../scheme/index.ts';
import { type MarkupCommand, markupCommand, markupListCommand } from '../markup/command.ts';
import { interpretMarkup, interpretMarkupList } from '../markup/interpret.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { tagEditsOf, underTagEdits } from '../markup/tagging.ts';
import { stackLine } from '../stack.ts';
import type { Stencil } from '../stencil.ts';

function tagged(style: MarkupStyle, tags: readonly string[], inner: Scm): Stencil[] {
  return editTagged(style.cx, tags, inner, tagEditsOf(style)).flatMap(({ content, edits }) => {
    const within = underTagEdits(style, edits);
    return isMarkup(content)
      ? interpretMarkup(within, content)
      : interpretMarkupList(within, content);
  });
}

export const tag = markupCommand(
  'tag',
  'Marks a markup, to be kept, removed or added to by name.',
  [symbolsType, markupType],
  (style, tags, inner) => stackLine(tagged(style, tags, inner), style.number('word-space', 0)),
);

export const tagList = markupListCommand(
  'tag-list',
  'Marks a markup list as a whole.',
  [symbolsType, markupListType],
  tagged,
);

function edited(style: MarkupStyle, edit: TagEdit, inner: Markup): Stencil {
  return interpretMarkup(underTagEdits(style, [edit, ...tagEditsOf(style)]), inner);
}

function filtering(
  kind: 'keep-with-tag' | 'remove-with-tag',
  description: string,
): MarkupCommand<[readonly string[], Markup]> {
  return markupCommand(kind, description, [symbolsType, markupType], (style, tags, inner) =>
    edited(style, { kind, tags }, inner),
  );
}

function adding(
  kind: 'push-to-tag' | 'append-to-tag' | 'replace-with-tag',
  description: string,
): MarkupCommand<[string, Markup, Markup]> {
  return markupCommand(
    kind,
    description,
    [T.symbol, markupType, markupType],
    (style, name, more, inner) => edited(style, { kind, tag: name, more }, inner),
  );
}

export const keepWithTag = filtering('keep-with-tag', 'Leaves out what has only other tags.');
export const removeWithTag = filtering('remove-with-tag', 'Leaves out what has one of the tags.');
export const pushToTag = adding('push-to-tag', 'Adds a markup before each with a tag.');
export const appendToTag = adding('append-to-tag', 'Adds a markup after each with a tag.');
export const replaceWithTag = adding('replace-with-tag', 'Replaces each markup with a tag.');
