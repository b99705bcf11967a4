import type { Bookmark } from '../vector/document.ts';
import { type PdfObjects, reference, textString } from './objects.ts';

interface Entry {
  readonly object: number;
  readonly bookmark: Bookmark | undefined;
  readonly children: Entry[];
}

function descendants({ children }: Entry): number {
  return children.reduce((count, child) => count + 1 + descendants(child), 0);
}

/** Writes the bookmarks as a tree, and gives its root. */
export function writeOutline(
  pdf: PdfObjects,
  bookmarks: readonly Bookmark[],
  destination: (page: number) => string,
): string {
  const root: Entry = { object: pdf.reserve(), bookmark: undefined, children: [] };
  const path = [root];
  for (const bookmark of bookmarks) {
    const entry = { object: pdf.reserve(), bookmark, children: [] };
    path.splice(bookmark.depth + 1);
    path[path.length - 1].children.push(entry);
    path.push(entry);
  }
  const link = (key: string, to: Entry | undefined): string =>
    to ? `/${key} ${reference(to.object)}` : '';
  const write = (entry: Entry, kin: string): string => {
    const { object, bookmark, children } = entry;
    children.forEach((child, i) => {
      write(
        child,
        link('Parent', entry) + link('Prev', children[i - 1]) + link('Next', children[i + 1]),
      );
    });
    const own = bookmark ? `/Title${textString(bookmark.text)}${destination(bookmark.page)}` : '';
    const ends = link('First', children[0]) + link('Last', children.at(-1));
    return pdf.add(`<<${own}${kin}${ends}/Count ${descendants(entry)}>>`, object);
  };
  return write(root, '/Type/Outlines');
}
