import { type Compilation, VERSION } from '../base/index.ts';
import { markupToString } from '../drawing/index.ts';
import type { TypesetBook } from '../layout/index.ts';
import { type BookRequest, callNamed } from '../music/index.ts';
import { type Module, Pair, Sym, T, as, lookup, toArray } from '../scheme/index.ts';
import type { Bookmark, Description } from './vector/document.ts';

const INFORMATION_KEYS =
  'Title Subtitle Author Composer Arranger Poet Subject Keywords Copyright'.split(' ');

/** A header field as plain text, if it is set. */
export function fieldText(header: Module | undefined, name: string): string | undefined {
  const value = header?.own(name);
  if (value === undefined || value === false) return undefined;
  return markupToString(value);
}

/** `pdftitle` and its kin override the printed fields. */
function information(header: Module | undefined): Map<string, string> {
  const fields = new Map([['Creator', `Burin ${VERSION}`]]);
  for (const key of INFORMATION_KEYS) {
    const name = key.toLowerCase();
    const text = fieldText(header, `pdf${name}`) ?? fieldText(header, name);
    if (text) fields.set(key, text);
  }
  const composer = fields.get('Composer');
  if (composer && !fields.has('Author')) fields.set('Author', composer);
  return fields;
}

function bookmarks(cx: Compilation, { labels }: TypesetBook): Bookmark[] {
  if (labels.size === 0 || !cx.flag('outline-bookmarks')) return [];
  return toArray(callNamed(cx, 'toc-items', [])).flatMap((item) => {
    if (!(item instanceof Pair && item.car instanceof Sym)) return [];
    const page = labels.get(item.car.name)?.number;
    const depth = as(T.number, lookup(item.cdr, 'level')) ?? 0;
    return page === undefined
      ? []
      : { text: markupToString(lookup(item.cdr, 'text')), page, depth };
  });
}

/** All that a book's PDF and PostScript files hold besides their pages. */
export function describeBook(
  cx: Compilation,
  { book, paper }: BookRequest,
  typeset: TypesetBook,
  sources: () => ReadonlyMap<string, Uint8Array>,
): Description {
  const paperName = (book.paper ?? paper).get('papersizename', T.string) ?? 'custom';
  return {
    metadata: information(book.header),
    bookmarks: bookmarks(cx, typeset),
    attachments: cx.flag('embed-source-code') ? sources() : new Map(),
    paperName: paperName.replace(/\W/gu, ''),
  };
}
