import { didYouMean } from '../../base/index.ts';
import {
  type Markup,
  M,
  Music,
  MusicFunction,
  Pitch,
  attachPostEvents,
  unbundle,
} from '../../music/index.ts';
import { type Scm, Sym } from '../../scheme/index.ts';
import { languageNames, noteNamesOf } from '../note-names.ts';
import { quoteAdvice } from '../scanning/directives.ts';
import type { Token } from '../scanning/token.ts';
import { readCall } from './calls.ts';
import { readChordName } from './chord-names.ts';
import { isAtDuration, readNoteDuration } from './durations.ts';
import { readFigures } from './figures.ts';
import type { Parser } from './parser.ts';
import { bundle, isAtPostEvent, readPostEvents, withPostEvents } from './post-events.ts';

function readOctaveMarks(p: Parser): number {
  const { kind } = p.next;
  if (kind !== "'" && kind !== ',') return 0;
  let count = 0;
  while (p.accept(kind)) count++;
  return kind === ',' ? -count : count;
}

function isAtPitch(p: Parser): boolean {
  return p.next.value instanceof Pitch;
}

export function readPitch(p: Parser): Pitch {
  if (!isAtPitch(p)) p.unexpected('a pitch');
  const named = p.take().value as Pitch;
  const octaves = readOctaveMarks(p);
  return octaves === 0 ? named : new Pitch(named.octave + octaves, named.step, named.alteration);
}

/** Whether what follows a pitch makes a note of it. */
export function continuesAsNote(p: Parser): boolean {
  const { kind } = p.next;
  const isChord = p.mode === 'chords' && (kind === ':' || kind === '/' || kind === '/+');
  if (kind === '!' || kind === '?' || kind === '\\rest' || isChord) return true;
  return isAtDuration(p) || isAtPostEvent(p);
}

/** A pitch with its `!`, `?` and octave check. */
function readMarkedPitch(p: Parser, pitch: Pitch): Music {
  const note = new Music('NoteEvent').set(M.pitch, pitch);
  const { kind } = p.next;
  if (kind !== '!' && kind !== '?' && kind !== '=') return note;
  let isForced = false;
  let isCautionary = false;
  while (p.accept('!')) isForced = !isForced;
  while (p.accept('?')) isCautionary = !isCautionary;
  if (isCautionary) note.set(M.cautionary, true);
  if (isForced || isCautionary) note.set(M.forceAccidental, true);
  if (p.accept('=')) note.set(M.absoluteOctave, readOctaveMarks(p) - 1);
  return note;
}

/** Octave marks after the duration are a slip that is easy to put right. */
function readLateOctaveMarks(p: Parser, note: Music, pitch: Pitch): void {
  const marks = p.next;
  const octaves = readOctaveMarks(p);
  if (octaves === 0) return;
  p.cx.diagnostics.warning('octave marks must precede duration', p.placeOf(marks));
  note.set(M.pitch, new Pitch(pitch.octave + octaves, pitch.step, pitch.alteration));
}

/** The rest of the note, or chord name, whose pitch was read from `first` on. */
export function readNote(p: Parser, first: Token, pitch: Pitch): Music {
  if (p.mode === 'chords') return withPostEvents(p, readChordName(p, first, pitch));
  let note = readMarkedPitch(p, pitch).set(M.duration, readNoteDuration(p));
  readLateOctaveMarks(p, note, pitch);
  if (p.accept('\\rest')) note = note.renamed('RestEvent');
  return withPostEvents(p, note.at(p.since(first)));
}

/** Gives an event whose name was read from `first` on its duration and post-events. */
export function timed(p: Parser, first: Token, event: Music): Music {
  event.set(M.duration, readNoteDuration(p));
  return withPostEvents(p, event.at(p.since(first)));
}

export function readDrumNote(p: Parser): Music {
  const token = p.take();
  return timed(p, token, new Music('NoteEvent').set(M.drumType, (token.value as Sym).name));
}

const LETTER_MUSIC = {
  r: 'RestEvent',
  s: 'SkipEvent',
  R: 'MultiMeasureRestMusic',
  q: 'EventChord',
} as const;

export function readLetter(p: Parser): Music {
  const token = p.take();
  return timed(p, token, new Music(LETTER_MUSIC[token.text as keyof typeof LETTER_MUSIC]));
}

/** The text of a word or string as a syllable; in a word, `_` stands for a space. */
export function syllableOf(token: Token): string {
  return token.kind === 'word' ? token.text.replaceAll('_', ' ') : token.text;
}

export function readLyric(p: Parser, first: Token, text: Markup): Music {
  return timed(p, first, new Music('LyricEvent').set(M.text, text));
}

function adviceOnWord(p: Parser, token: Token): string {
  const word = token.text;
  const quotes = quoteAdvice(p.placeOf(token));
  if (quotes) return quotes;
  const language = ['italiano', ...languageNames()].find((name) => noteNamesOf(name)?.has(word));
  if (language && p.mode !== 'drums') return `; it is one after \\language "${language}"`;
  if (p.reading.drumNames.has(word)) return '; drums are written within \\drummode';
  const value = p.reading.lookup(word);
  const isCommand = value instanceof Music || value instanceof MusicFunction;
  if (isCommand && word.length > 1) return `; did you mean \`\\${word}'?`;
  return didYouMean(word, (p.mode === 'drums' ? p.reading.drumNames : p.reading.noteNames).keys());
}

/** Reports a word that stands where a note should, and reads on as if it were a skip. */
export function readUnknownNote(p: Parser): Music {
  const token = p.take();
  p.errorIfNew(`not a note name: ${token.text}${adviceOnWord(p, token)}`, p.placeOf(token));
  readMarkedPitch(p, new Pitch(readOctaveMarks(p), 0));
  return timed(p, token, new Music('SkipEvent'));
}

function readChordElement(p: Parser): Scm {
  const token = p.next;
  if (isAtPitch(p)) return withPostEvents(p, readMarkedPitch(p, readPitch(p)).at(p.since(token)));
  switch (token.kind) {
    case 'drum':
      return withPostEvents(
        p,
        p.make('NoteEvent', p.take()).set(M.drumType, (token.value as Sym).name),
      );
    case 'word':
      return readUnknownNote(p);
    case 'value':
    case 'scheme': {
      const value = token.value instanceof MusicFunction ? readCall(p) : p.takeValue();
      if (value instanceof Music && value.is('post-event'))
        return bundle([value, ...readPostEvents(p)]);
      if (value instanceof Music) return withPostEvents(p, value);
      if (!(value instanceof Pitch)) return value;
      p.scanner.putBack('value', value, p.since(token));
      return readChordElement(p);
    }
    default:
      return p.unexpected("a note or `>'");
  }
}

function addToChord(p: Parser, notes: Music[], element: Scm, first: Token): void {
  let note = element instanceof Music ? element : undefined;
  while (note?.is('music-wrapper-music')) note = note.get(M.element);
  const last = notes.at(-1);
  if (note?.is('rhythmic-event')) notes.push(note);
  else if (note?.is('post-event') && last) attachPostEvents(last, unbundle(note));
  else if (note?.name !== 'Music') p.errorIfNew('not a rhythmic event', p.since(first));
}

/** `<c e g>4` with its post-events. */
export function readChord(p: Parser): Music {
  const opener = p.take();
  const notes: Music[] = p.mode === 'figures' ? readFigures(p, opener) : [];
  const readNotes = (): void =>
    p.items(opener, () => {
      const first = p.next;
      addToChord(p, notes, readChordElement(p), first);
    });
  if (p.mode === 'chords') p.inMode('notes', readNotes);
  else if (p.mode !== 'figures') readNotes();
  const duration = readNoteDuration(p);
  for (const note of notes) note.set(M.duration, duration);
  return p.make('EventChord', opener).set(M.elements, [...notes, ...readPostEvents(p)]);
}
