import type { Compilation } from './base/index.ts';
import { markupToString } from './drawing/index.ts';
import { type BookRequest, Score } from './music/index.ts';

const FIELDS = ['title', 'subtitle', 'piece', 'opus', 'composer', 'arranger', 'poet'] as const;

/** The header fields that name a book, each as one line of plain text. */
export type Titles = { readonly [Field in (typeof FIELDS)[number]]?: string };

/** A field is taken from the book's header, or else from the first part or score that has it. */
export function titlesOf(cx: Compilation, { book }: BookRequest): Titles {
  const headers = [book, ...book.parts]
    .flatMap((part) => [part, ...part.items.filter((item) => item instanceof Score)])
    .flatMap(({ header }) => header ?? []);
  const textOf = (field: string): string | undefined =>
    headers
      .map((header) =>
        markupToString(header.own(field), (name) => header.own(name.replace(/^header:/u, '')), cx),
      )
      .map((text) => text.replace(/\s+/gu, ' ').trim())
      .find(Boolean);
  return Object.fromEntries(
    FIELDS.map((field) => [field, textOf(field)]).filter(([, text]) => text),
  );
}
