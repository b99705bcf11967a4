import { groupsOf } from '../builders.ts';
import type { Bar, Note, Syllable } from '../model.ts';
import type { Listing } from './listing.ts';
import type { Style } from './style.ts';
import { quoted, syllableText } from './text.ts';

export interface Verse {
  readonly syllables: ReadonlyMap<Note, Syllable>;
  readonly isAbove: boolean;
}

const JOINTS = { hyphen: '--', extender: '__' };
const LINE_WIDTH = 76;

function hasText({ texts }: Syllable): boolean {
  return texts.length > 0;
}

export function versesOf(notes: readonly Note[], bars: readonly Bar[], { report }: Style): Verse[] {
  const sung = notes.flatMap((note) => {
    if (note.kind === 'note') {
      const ofVerses = [...groupsOf(note.syllables, ({ verse }) => verse).values()];
      return ofVerses.flatMap((same) => same.map((syllable, place) => ({ note, syllable, place })));
    }
    if (note.syllables.some(hasText)) report.omit('a syllable under a rest', bars[note.bar]);
    return [];
  });
  const numberOf = (name: string): number =>
    Number(/(\d+)\D* \d+$/u.exec(name)?.[1] ?? Number.MAX_SAFE_INTEGER);
  return [...groupsOf(sung, ({ syllable, place }) => `${syllable.verse} ${place}`)]
    .filter(([, verse]) => verse.some(({ syllable }) => hasText(syllable)))
    .sort(([one], [other]) => numberOf(one) - numberOf(other))
    .map(([, verse]) => ({
      syllables: new Map(verse.map(({ note, syllable }) => [note, syllable])),
      isAbove: verse.every(({ syllable }) => syllable.side === 'above' || !hasText(syllable)),
    }));
}

function wordsOf({ texts, joint }: Syllable, isLast: boolean): string {
  const [, stanza, text] = /^(?:(\d+\.)[\s~]+)?(.*)$/su.exec(texts.join('~')) ?? [];
  const start = stanza ? `\\set stanza = ${quoted(stanza)} ` : '';
  const end = joint && !(isLast && joint === 'hyphen') ? ` ${JOINTS[joint]}` : '';
  return start + syllableText(text) + end;
}

/**
 * Each note takes one item, as it does in the sources, so slurs and ties are told to make no
 * melisma: `_` holds the last syllable, and `\skip 1` passes a note that is not sung.
 */
export function writeVerse(
  { syllables }: Verse,
  notes: readonly Note[],
  slurred: ReadonlySet<Note>,
  out: Listing,
): void {
  const hasGraces = [...syllables.keys()].some(({ grace }) => grace);
  out.add('\\set ignoreMelismata = ##t');
  if (hasGraces) out.add('\\set includeGraceNotes = ##t');
  let [line, left, skipped] = ['', [...syllables.values()].filter(hasText).length, 0];
  let last: Syllable | undefined;
  let isOver = false;
  const add = (item: string): void => {
    if (line.length + item.length > LINE_WIDTH) {
      out.add(line);
      line = '';
    }
    line += (line && ' ') + item;
  };
  for (const note of notes) {
    if (note.kind !== 'note' && last?.joint !== 'hyphen') last = undefined;
    if (note.kind !== 'note' || (note.grace && !hasGraces)) continue;
    const syllable = syllables.get(note);
    isOver ||= syllable !== undefined && !hasText(syllable) && !syllable.joint;
    if (syllable && hasText(syllable)) {
      if (skipped > 0) add(skipped > 1 ? `\\repeat unfold ${skipped} \\skip 1` : '\\skip 1');
      add(wordsOf(syllable, --left === 0));
      [last, skipped, isOver] = [syllable, 0, false];
    } else if (last?.joint === 'extender' && isOver) {
      // Only a syllable ends an extender.
      add('""');
      last = undefined;
    } else if (last && (last.joint || slurred.has(note))) {
      add('_');
      isOver = syllable !== undefined;
    } else [last, skipped] = [undefined, skipped + 1];
  }
  out.add(line);
}
