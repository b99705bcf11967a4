import type { Compilation } from '../../../base/index.ts';
import type { BookRequest } from '../../../music/index.ts';

/** The MusicXML document of each score of a book. */
export function musicXmlOf(cx: Compilation, { book }: BookRequest): string[] {
  cx.diagnostics.unsupported('the format musicxml', book.origin);
  return [];
}
