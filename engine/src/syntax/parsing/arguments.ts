import { Duration, M, Music, MusicFunction, Pitch, isMarkup } from '../../music/index.ts';
import { type Scm, type Type, isNumber, list, listFrom, sym } from '../../scheme/index.ts';
import type { Token } from '../scanning/token.ts';
import { readCall } from './calls.ts';
import { withLyrics } from './contexts.ts';
import { logOfNoteValue, readDuration } from './durations.ts';
import { readFigure } from './figures.ts';
import { readMusicOrValue } from './music.ts';
import { keysOf, readKeys, readMoreKeys } from './names.ts';
import { readLyric, readPitch, syllableOf } from './notes.ts';
import { negated, readMeasure } from './numbers.ts';
import type { Parser } from './parser.ts';
import { isAtPostEvent, readPostEvent } from './post-events.ts';
import { readBlockValue } from './values.ts';

/**
 * The same text can mean several things: `4` is a number or a duration, `c` a pitch or a note,
 * `Stem` a string or a path. Each reader here tries the meanings against the type of the parameter,
 * and gives nothing, having read nothing, if none fits.
 */
type Reader = (p: Parser, type: Type<unknown>) => Scm | undefined;

function takesNote(p: Parser, type: Type<unknown>, pitch?: Pitch): boolean {
  return type.test(new Music('NoteEvent').set(M.pitch, pitch).set(M.duration, p.duration));
}

function takesLyric(p: Parser, type: Type<unknown>, text: Scm): boolean {
  return (
    p.mode === 'lyrics' && isMarkup(text) && type.test(new Music('LyricEvent').set(M.text, text))
  );
}

function fitting(type: Type<unknown>, keys: readonly Scm[]): Scm {
  const path = listFrom(keys);
  return keys.length === 1 && !type.test(path) ? keys[0] : path;
}

const readPitchArgument: Reader = (p, type) => {
  const pitch = p.next.value as Pitch;
  if (takesNote(p, type, pitch)) return readMusicOrValue(p);
  return type.test(pitch) ? readPitch(p) : undefined;
};

const readDurationArgument: Reader = (p, type) => {
  const { value } = p.next;
  const log = value instanceof Duration ? value.log : logOfNoteValue(value as number);
  if (log === undefined) return undefined;
  if (type.test(new Duration(log))) return readDuration(p);
  return takesNote(p, type) ? readMusicOrValue(p) : undefined;
};

const readIntegerArgument: Reader = (p, type) => {
  const { value } = p.next;
  if (type.test(value)) return readMeasure(p);
  if (type.test(list(value))) return listFrom(readKeys(p));
  if (p.mode === 'figures' && type.test(new Music('BassFigureEvent'))) return readFigure(p);
  return readDurationArgument(p, type);
};

const readTextArgument: Reader = (p, type) => {
  const token = p.next;
  const text = p.mode === 'lyrics' ? syllableOf(token) : token.text;
  if (type.test(text) && p.accept(token.kind)) return text;
  // In lyrics, what could be the name of a grob is taken for one where that fits.
  const isSyllable = takesLyric(p, type, text);
  const keys = (isSyllable && token.kind === 'word' ? token.text.split('.') : [token.text]).map(
    sym,
  );
  const isPath =
    !isSyllable ||
    (token.kind === 'word' && keys.every(({ name }) => /^[A-Za-z][\w-]*$/.test(name)));
  if (isPath && type.test(listFrom(keys))) return listFrom(readKeys(p));
  if (isSyllable) return readMusicOrValue(p);
  return type.test(keys[0]) ? sym(p.take().text) : undefined;
};

/** A minus sign starts a negative number or a post-event. */
function readSigned(p: Parser, type: Type<unknown>): Scm {
  const { file, end } = p.next;
  const digits = /^\s*(\d+(\.\d+)?)/.exec(file.text.slice(end, end + 40));
  if (!digits || (!digits[2] && !type.test(-Number(digits[1])))) return readPostEvent(p);
  p.take();
  return negated(readMeasure(p));
}

/** The meaning of a computed value that fits the type best. */
function adapted(p: Parser, type: Type<unknown>, first: Token, value: Scm): Scm {
  if (value instanceof Music) return type.test(value) ? withLyrics(p, value) : value;
  if (type.test(value)) return value;
  if (isMarkup(value) && takesLyric(p, type, value)) return readLyric(p, first, value);
  const isNoteStart = value instanceof Pitch || value instanceof Duration;
  if (isNoteStart && takesNote(p, type)) {
    p.scanner.putBack('value', value, p.since(first));
    return readMusicOrValue(p);
  }
  const keys = keysOf(value);
  if (!keys || !type.test(fitting(type, keys))) return value;
  return fitting(type, type.test(listFrom(keys)) ? readMoreKeys(p, keys) : keys);
}

function readWhole(p: Parser, type: Type<unknown>): Scm {
  const first = p.next;
  if (first.kind === '-') return readSigned(p, type);
  if (isAtPostEvent(p)) return readPostEvent(p);
  if (first.value instanceof MusicFunction) return adapted(p, type, first, readCall(p));
  if (first.kind === 'real' || (first.kind === 'value' && isNumber(first.value))) {
    return adapted(p, type, first, readMeasure(p));
  }
  if (first.kind === 'fraction') return p.take().value;
  if (first.kind === 'value' || first.kind === 'scheme') {
    return adapted(p, type, first, p.takeValue());
  }
  const block = readBlockValue(p);
  if (block === undefined) return readMusicOrValue(p);
  const isLyric = isMarkup(block) && !type.test(block) && takesLyric(p, type, block);
  return isLyric ? readLyric(p, first, block) : block;
}

function readerFor({ kind, value }: Token): Reader | undefined {
  if (value instanceof Pitch) return readPitchArgument;
  if (value instanceof Duration) return readDurationArgument;
  if (kind === 'integer') return readIntegerArgument;
  return kind === 'word' || kind === 'string' ? readTextArgument : undefined;
}

/** What was written for an argument that it does not fit, to be shown in the message. */
function readMisfit(p: Parser, type: Type<unknown>): Scm {
  const token = p.next;
  if (token.value instanceof Pitch) return readPitch(p);
  if (token.kind === 'word' && takesNote(p, type)) return readMusicOrValue(p);
  p.take();
  return token.kind === 'word' || token.kind === 'string' ? token.text : token.value;
}

/**
 * Reads an argument in the meaning that its parameter asks for. If `maySkip` and it does not fit,
 * it is left for the next parameter and nothing is given.
 */
export function readArgument(p: Parser, type: Type<unknown>, maySkip: boolean): Scm | undefined {
  const first = p.next;
  const reader = readerFor(first);
  if (reader) return reader(p, type) ?? (maySkip ? undefined : readMisfit(p, type));
  // For an optional parameter, a `#` expression must fit just as it is.
  const value = maySkip && first.kind === 'scheme' ? p.takeValue() : readWhole(p, type);
  if (!maySkip || type.test(value)) return value;
  p.scanner.putBack('scheme', value, p.since(first));
  return undefined;
}
