import { Duration, M, Music, Pitch, unbundle, voidMusic } from '../../music/index.ts';
import { type Scm, type Type, UNSPECIFIED } from '../../scheme/index.ts';
import type { Token } from '../scanning/token.ts';
import { isAtDuration, readDuration } from './durations.ts';
import { addElement, readMusicOrValue, reportNonMusic } from './music.ts';
import { readComputedValue } from './names.ts';
import { readMeasure } from './numbers.ts';
import type { Parser } from './parser.ts';
import { bundle, withPostEvents } from './post-events.ts';
import { readValue } from './values.ts';

/** A lone `4` is a duration, unless a unit follows it or a number is wanted. */
function readNumeric(p: Parser, wanted: Type<unknown> | undefined): Scm {
  const { file, end } = p.next;
  const after = file.text.slice(end, end + 20);
  const isNumber = p.isAt('integer') && /^\s*(#?\}|\\(mm|cm|in|pt)\b|$)/.test(after);
  const wantsNumber = wanted ? wanted.test(p.next.value) : /^\s*\\/.test(after);
  return isNumber && wantsNumber ? readMeasure(p) : readDuration(p);
}

function readFirst(p: Parser, wanted: Type<unknown> | undefined): Scm {
  const token = p.next;
  if (isAtDuration(p)) return readNumeric(p, wanted);
  if (token.kind === 'scheme') {
    const value = readComputedValue(p);
    if (!(value instanceof Pitch)) return value;
    p.scanner.putBack('value', value, p.since(token));
  }
  return readValue(p);
}

/** A pitch or a duration that turns out not to stand alone is a note. */
function asMusic(p: Parser, first: Token, value: Scm): Scm {
  if (value instanceof Duration) p.duration = value;
  else if (!(value instanceof Pitch)) return value;
  const note = p.make('NoteEvent', first).set(M.duration, p.duration);
  return withPostEvents(p, note.set(M.pitch, value instanceof Pitch ? value : undefined));
}

/**
 * What stands between `#{` and `#}`, or in the braces that `opener` starts: one value of any kind,
 * or several pieces of music in a row.
 */
export function readEmbeddedItems(p: Parser, opener?: Token, wanted?: Type<unknown>): Scm {
  const first = p.next;
  const elements: Music[] = [];
  let only: Scm | undefined;
  let count = 0;
  const add = (start: Token, value: Scm): void => {
    const isEvents = elements.every((each) => each.is('post-event'));
    if (!(value instanceof Music)) {
      if (value !== UNSPECIFIED) reportNonMusic(p, value, p.since(start));
    } else if (isEvents && value.is('post-event')) elements.push(...unbundle(value));
    else addElement(p, elements, value);
  };
  p.items(opener, () => {
    const start = p.next;
    if (count++ > 0) return add(start, readMusicOrValue(p));
    const value = readFirst(p, wanted);
    const isAlone = p.isAt(opener ? '}' : 'end');
    if (isAlone && (!wanted || wanted.test(value))) only = value;
    else add(start, asMusic(p, start, value));
  });
  if (only !== undefined) return only;
  if (count === 0) return voidMusic();
  if (elements.length > 0 && elements.every((each) => each.is('post-event')))
    return bundle(elements);
  return elements.length === 1
    ? elements[0]
    : p.make('SequentialMusic', first).set(M.elements, elements);
}
