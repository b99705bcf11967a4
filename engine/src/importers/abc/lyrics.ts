import type { Note, Syllable } from '../model.ts';
import type { Report } from '../report.ts';
import { type SourceLine, valueOf } from './book.ts';
import { unescaped } from './text.ts';

/** A note that can take a syllable, and the line of the file that it stands on. */
export interface Sung {
  readonly note: Note;
  readonly line: number;
}

/** Gives whether there were notes enough. */
function align(words: string, notes: readonly Sung[], verse: string): boolean {
  const tokens: string[] = words.match(/(?:\\.|[^\s\-_*|\\])+-?|[-_*|]/gu) ?? [];
  let index = 0;
  let last: { -readonly [Field in keyof Syllable]: Syllable[Field] } | undefined;
  let bar = notes.at(0)?.note.bar ?? 0;
  for (const token of tokens) {
    if (token === '|') {
      while (notes[index]?.note.bar <= bar) index++;
      bar++;
      continue;
    }
    const note = notes.at(index++)?.note;
    if (!note) return !/\p{L}/u.test(tokens.slice(tokens.lastIndexOf(token)).join(''));
    bar = note.bar;
    if (token === '*') {
      note.syllables.push({ verse, texts: [] });
      continue;
    }
    if (token === '-' || token === '_') {
      if (last) last.joint ??= token === '-' ? 'hyphen' : 'extender';
      continue;
    }
    const hasHyphen = /(?<!\\)-$/u.test(token);
    const text = (hasHyphen ? token.slice(0, -1) : token)
      .replaceAll('\\-', '-')
      .replace(/(?<!\\)~/gu, ' ');
    last = { verse, texts: [unescaped(text)], joint: hasHyphen ? 'hyphen' : undefined };
    note.syllables.push(last);
  }
  return true;
}

/**
 * From ABC 2.1 on, `w:` lines start at the first note since the last such lines. Older files mean
 * only the line of music above, which is assumed unless the words are too many for it.
 */
export function addLyrics(
  lines: readonly SourceLine[],
  notes: readonly Sung[],
  isStrict: boolean,
  report: Report,
): void {
  let [taken, verse] = [0, 0];
  let waiting: readonly Sung[] = [];
  for (const [index, source] of lines.entries()) {
    if (!source.text.startsWith('w:')) continue;
    const words = valueOf(source);
    if (!lines[index - 1]?.text.startsWith('w:')) {
      const from = taken;
      while (notes[taken]?.line < source.line) taken++;
      waiting = notes.slice(from, taken);
      let first = index - 1;
      while (lines[first - 1]?.text.endsWith('\\')) first--;
      const above = waiting.filter(({ line }) => line >= lines[first]?.line);
      if (!isStrict && words.split(/[\s-]+/u).filter((word) => word !== '|').length <= above.length)
        waiting = above;
      verse = 0;
    }
    if (!align(words, waiting, `${++verse}`))
      report.omit('syllables for which there are no notes', source);
  }
}
