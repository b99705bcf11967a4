import { Duration, Music, MusicFunction, Pitch, unbundle } from '../../music/index.ts';
import { type Scm, listFrom, sym } from '../../scheme/index.ts';
import { readBook, readScore } from './books.ts';
import { withLyrics } from './contexts.ts';
import { readContextDefinition, readHeader, readOutputDefinition } from './definitions.ts';
import { readDuration } from './durations.ts';
import { readFullMarkup, readFullMarkupList } from './markup.ts';
import { readModification } from './modifications.ts';
import { readMusicOrValue } from './music.ts';
import { isComputed, readComputedValue, readKeys, readMoreKeys } from './names.ts';
import { continuesAsNote, readNote, readPitch } from './notes.ts';
import { isAtNumber, negated, readArithmetic, readMeasure } from './numbers.ts';
import type { Parser } from './parser.ts';
import { bundle, isAtPostEvent, readPostEvent, readPostEvents } from './post-events.ts';

/** Whether the text after the next token starts like this. */
function isFollowedBy(p: Parser, pattern: RegExp): boolean {
  const { file, end } = p.next;
  return pattern.test(file.text.slice(end, end + 80));
}

/** `3,2,2` */
function isAtKeyList(p: Parser): boolean {
  return p.isAt('integer') && isFollowedBy(p, /^\s*,/);
}

/** A value that starts with its own keyword and is not music, if one comes next. */
export function readBlockValue(p: Parser): Scm | undefined {
  switch (p.next.kind) {
    case '\\markup':
      return readFullMarkup(p);
    case '\\markuplist':
      return readFullMarkupList(p);
    case '\\with':
      return readModification(p);
    case '\\score':
      return readScore(p);
    case '\\book':
    case '\\bookpart':
      return readBook(p);
    case '\\header':
      return readHeader(p);
    case '\\paper':
    case '\\layout':
    case '\\midi':
      return readOutputDefinition(p);
    case '\\context':
      return isFollowedBy(p, /^\s*(%.*\s*)*\{/) ? readContextDefinition(p) : undefined;
    default:
      return undefined;
  }
}

/** A string, or a list of symbols if more words follow after dots or commas. */
function readTextOrPath(p: Parser): Scm {
  const { text } = p.take();
  const keys = readMoreKeys(p, [sym(text)]);
  return keys.length > 1 ? listFrom(keys) : text;
}

function readPitchOrNote(p: Parser): Scm {
  const first = p.next;
  const pitch = readPitch(p);
  return continuesAsNote(p) ? withLyrics(p, readNote(p, first, pitch)) : pitch;
}

function readEvents(p: Parser): Scm {
  const event = readPostEvent(p);
  if (!(event instanceof Music && event.is('post-event'))) return event;
  return bundle([...unbundle(event), ...readPostEvents(p)]);
}

/** What all kinds of value share, once numbers have been dealt with. */
function readNonNumber(p: Parser): Scm {
  const token = p.next;
  if (token.kind === 'fraction') return p.take().value;
  if (token.kind === 'word' || token.kind === 'string') return readTextOrPath(p);
  if (token.value instanceof Pitch) return readPitchOrNote(p);
  if (token.value instanceof Duration) return readDuration(p);
  if (isAtPostEvent(p)) return p.asMusic(() => readEvents(p));
  if (!isComputed(token)) return readBlockValue(p) ?? p.asMusic(() => readMusicOrValue(p));
  const value = readComputedValue(p);
  if (!(value instanceof Music)) return value;
  const isEvent = value.is('post-event') && token.value instanceof MusicFunction;
  return isEvent ? bundle([...unbundle(value), ...readPostEvents(p)]) : withLyrics(p, value);
}

/** The value after the `=` of `\set` and `\override`. */
export function readScalar(p: Parser): Scm {
  const read = (): Scm => {
    if (p.accept('-')) return negated(readMeasure(p));
    if (isAtKeyList(p)) return listFrom(readKeys(p));
    return isAtNumber(p) ? readMeasure(p) : readNonNumber(p);
  };
  const isNegative = p.mode === 'lyrics' && p.next.text === '-';
  return isNegative || (p.mode === 'chords' && isAtNumber(p)) ? p.inMode('notes', read) : read();
}

/** The right side of an assignment. */
export function readValue(p: Parser): Scm {
  if (isAtKeyList(p)) return listFrom(readKeys(p));
  if (p.isAt('integer') && isFollowedBy(p, /^\./)) return readDuration(p);
  // Among notes, a minus sign may start a post-event too.
  const isNegative = p.isAt('-') && (p.mode === 'plain' || isFollowedBy(p, /^\s*\d/));
  if (isNegative || isAtNumber(p)) return readArithmetic(p);
  return readNonNumber(p);
}
