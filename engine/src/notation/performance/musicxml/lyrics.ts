import { LEFT, RIGHT, type Rational, appendTo } from '../../../base/index.ts';
import { type Context, type Grob, P } from '../../../interpret/index.ts';
import { textOf } from './appearance.ts';
import type { Chord } from './chords.ts';
import type { Staff } from './parts.ts';
import type { Piece } from './piece.ts';
import type { Sighting } from './transcript.ts';
import { tag, xml } from './xml.ts';

const NO_BREAK_SPACE = '\u00a0';
const UNDERTIE = '\u203f';

/** A syllable that follows no voice, or one that is not printed, goes to a note of its moment. */
function singerOf(piece: Piece, syllable: Sighting): Chord | undefined {
  const own = piece.chords.of(syllable.grob.xParent);
  if (own) return own;
  const staff = piece.staffAt(syllable);
  const chords = piece.chords.at(syllable.moment);
  const notes = chords.filter(({ notes: heads }) => heads.length > 0);
  return notes.find((each) => each.staff === staff) ?? notes[0] ?? chords[0];
}

function boundsOf(
  piece: Piece,
  name: string,
  side: typeof LEFT | typeof RIGHT,
): Set<Grob | undefined> {
  return new Set(piece.transcript.take(name).map(({ grob }) => grob.bound(side)));
}

export function addLyrics(piece: Piece): void {
  const lines = new Map<Context, Sighting[]>();
  for (const syllable of piece.shown('LyricText')) appendTo(lines, syllable.context, syllable);
  const stanzas = new Map<Context, Sighting[]>();
  for (const stanza of piece.shown('StanzaNumber')) appendTo(stanzas, stanza.context, stanza);
  const goesOn = boundsOf(piece, 'LyricHyphen', LEFT);
  const continues = boundsOf(piece, 'LyricHyphen', RIGHT);
  const isHeld = boundsOf(piece, 'LyricExtender', LEFT);
  /** For each verse under a staff, when its last syllable is sung. */
  const verses = new Map<Staff, Rational[]>();

  for (const context of piece.ensemble.contexts) {
    const syllables = lines.get(context);
    if (!syllables) continue;
    const staff = singerOf(piece, syllables[0])?.staff ?? piece.staffAt(syllables[0]);
    const ends = verses.get(staff) ?? [];
    const free = ends.findIndex((end) => end.compare(syllables[0].moment.main) < 0);
    const verse = free < 0 ? ends.length : free;
    ends[verse] = syllables[syllables.length - 1].moment.main;
    verses.set(staff, ends);
    const labels = stanzas.get(context) ?? [];
    const placement = piece.ensemble.isAbove(context, staff) && 'above';
    for (const syllable of syllables) {
      const { grob, moment } = syllable;
      const [first, ...elided] = textOf(grob.get(P.text)).split('~');
      if (first === '' && elided.length === 0) continue;
      const chord = singerOf(piece, syllable);
      if (!chord) piece.lose('a syllable without a note', grob);
      const isLabelled = labels.length > 0 && !moment.isBefore(labels[0].moment);
      const label = isLabelled ? textOf(labels.shift()?.grob.get(P.text)) : '';
      const texts = [label ? `${label}${NO_BREAK_SPACE}${first}` : first, ...elided];
      const parts = texts.map((text, i) => {
        const isJoined = [i === 0 && continues.has(grob), i === elided.length && goesOn.has(grob)];
        const kind = ['single', 'end', 'begin', 'middle'][
          Number(isJoined[0]) + 2 * Number(isJoined[1])
        ];
        return [i > 0 && tag('elision', UNDERTIE), tag('syllabic', kind), xml('text', {}, text)];
      });
      const extend = isHeld.has(grob) && xml('extend');
      chord?.lyrics.push(xml('lyric', { number: verse + 1, placement }, parts, extend));
    }
  }
}
