import type { Location } from '../../base/index.ts';
import {
  Duration,
  M,
  Music,
  MusicFunction,
  Pitch,
  attachPostEvents,
  isMarkup,
  unbundle,
  voidMusic,
} from '../../music/index.ts';
import { type Scm, T, UNSPECIFIED } from '../../scheme/index.ts';
import type { Token } from '../scanning/token.ts';
import { readCall } from './calls.ts';
import { readChange, readContext, readInMode, readLyricsTo, withLyrics } from './contexts.ts';
import { readFullMarkup } from './markup.ts';
import {
  readChord,
  readDrumNote,
  readLetter,
  readLyric,
  readNote,
  readPitch,
  readUnknownNote,
  syllableOf,
  timed,
} from './notes.ts';
import type { Parser } from './parser.ts';
import { PartialFunction } from './partial-functions.ts';
import { bundle, isAtPostEvent, readPostEvents } from './post-events.ts';
import { readOverride, readRevert, readSet, readUnset } from './properties.ts';
import { readAlternative, readRepeat } from './repeats.ts';
import { readTempo } from './tempo.ts';

/** Music, or the function that `\etc` has made of unfinished music. */
export type Expression = Music | PartialFunction;

function attachLoosely(p: Parser, elements: Music[], event: Music): void {
  const events = unbundle(event);
  const last = elements.at(-1);
  if (events.length === 0 || (last && attachPostEvents(last, events))) return;
  if (!p.isRecovering) p.cx.diagnostics.warning(`Unattached ${events[0].name}`, events[0].origin);
  elements.push(new Music('EventChord', event.origin).set(M.elements, events));
}

/** Adds to a list of music; a post-event that stands by itself goes to the note before it. */
export function addElement(p: Parser, elements: Music[], element: Music): void {
  if (element.is('post-event')) attachLoosely(p, elements, element);
  else elements.push(element);
}

/** The music between `{` and `}`, or `<<` and `>>`. */
function readMusicList(p: Parser): Music[] {
  const opener = p.isAt('<<') ? p.take() : p.expect('{');
  const elements: Music[] = [];
  p.items(opener, () => {
    const first = p.next;
    const item = readMusicOrValue(p);
    if (item instanceof Music) addElement(p, elements, item);
    else if (item !== UNSPECIFIED) reportNonMusic(p, item, p.since(first));
  });
  return elements;
}

export function reportNonMusic(p: Parser, value: Scm, place: Location): void {
  if (value instanceof PartialFunction) p.error('\\etc may only end a definition', place);
  else if (isMarkup(value)) {
    const kind = T.string.test(value) ? 'string' : 'markup';
    const cure = 'attach it to a note with ^, _ or -';
    p.errorIfNew(`${kind} outside of text script or \\lyricmode; ${cure}`, place);
  } else if (!p.isRecovering) p.cx.diagnostics.warning('Ignoring non-music expression', place);
}

function readBraced(p: Parser, first: Token, isSimultaneous: boolean): Music {
  const elements = readMusicList(p);
  const name = isSimultaneous ? 'SimultaneousMusic' : 'SequentialMusic';
  return p.make(name, first).set(M.elements, elements);
}

/** A computed value stands for what it would mean if it were written: a pitch starts a note. */
function asWritten(p: Parser, first: Token, value: Scm): Scm {
  if (p.mode === 'lyrics' && isMarkup(value)) return readLyric(p, first, value);
  if (!(value instanceof Pitch || value instanceof Duration)) return value;
  p.scanner.putBack('value', value, p.since(first));
  return readExpression(p);
}

function readComputed(p: Parser): Scm {
  const first = p.next;
  const { value } = first;
  if (value instanceof Pitch) return readNote(p, first, readPitch(p));
  if (value instanceof Duration) return timed(p, first, new Music('NoteEvent'));
  if (isAtPostEvent(p)) return bundle(readPostEvents(p));
  return asWritten(p, first, value instanceof MusicFunction ? readCall(p) : p.takeValue());
}

function readKeywordMusic(p: Parser, first: Token): Scm {
  switch (first.kind) {
    case '\\sequential':
    case '\\simultaneous':
      return readBraced(p, p.take(), first.kind === '\\simultaneous');
    case '\\new':
    case '\\context':
      return readContext(p);
    case '\\change':
      return readChange(p);
    case '\\lyricsto':
      return readLyricsTo(p);
    case '\\repeat':
      return readRepeat(p);
    case '\\alternative':
      return readAlternative(p);
    case '\\tempo':
      return readTempo(p);
    case '\\override':
      return readOverride(p);
    case '\\revert':
      return readRevert(p);
    case '\\set':
      return readSet(p);
    case '\\unset':
      return readUnset(p);
    case '\\markup':
      return asWritten(p, first, readFullMarkup(p));
    default:
      if (isAtPostEvent(p)) return bundle(readPostEvents(p));
      return readInMode(p) ?? p.unexpected();
  }
}

/** One expression in the place of music, without the lyrics that may be added to it. */
export function readExpression(p: Parser): Scm {
  const first = p.next;
  switch (first.kind) {
    case 'pitch':
      return readNote(p, first, readPitch(p));
    case 'letter':
      return readLetter(p);
    case 'drum':
      return readDrumNote(p);
    case 'integer':
      return timed(p, first, new Music(p.mode === 'lyrics' ? 'SkipEvent' : 'NoteEvent'));
    case '<':
      return readChord(p);
    case 'word':
    case 'string':
      if (p.mode === 'lyrics') return readLyric(p, first, syllableOf(p.take()));
      return first.kind === 'word' ? readUnknownNote(p) : p.take().text;
    case 'unknown':
      p.reportUnknown(p.take());
      return voidMusic().at(p.since(first));
    case '{':
    case '<<':
      return p.nested(() => readBraced(p, first, first.kind === '<<'));
    case 'value':
    case 'scheme':
      return readComputed(p);
    default:
      return p.nested(() => readKeywordMusic(p, first));
  }
}

/** What stands in the place of music, which Scheme may have made something else. */
export function readMusicOrValue(p: Parser): Scm {
  const value = readExpression(p);
  return value instanceof Music ? withLyrics(p, value) : value;
}

/** Checks what was read from `first` on, in a place where only music will do. */
export function expectExpression(p: Parser, first: Token, value: Scm): Expression {
  if (value instanceof Music || value instanceof PartialFunction) return value;
  p.errorIfNew('music expected', p.since(first));
  return p.make('Music', first);
}

export function expectMusic(p: Parser, first: Token, value: Scm): Music {
  return expectExpression(p, first, value instanceof Music && value) as Music;
}
