import {
  Duration,
  MUSIC_KEYS,
  MarkupProcedure,
  Moment,
  Music,
  Pitch,
  isMarkup,
  markupListType,
  markupType,
} from '../../music/index.ts';
import { NIL, Pair, Procedure, type Scm, Sym, T, printValue, toArray } from '../../scheme/index.ts';

function isPlain(value: Scm): boolean {
  if (value instanceof Pair) return isPlain(value.car) && isPlain(value.cdr);
  return ![Music, Pitch, Duration, Moment, Procedure].some((kind) => value instanceof kind);
}

/** A Scheme expression that gives the value. */
export function schemeFor(value: Scm): string {
  if (value instanceof Pitch)
    return `(ly:make-pitch ${value.octave} ${value.step} ${value.alteration})`;
  if (value instanceof Duration)
    return `(ly:make-duration ${value.log} ${value.dots} ${value.factor})`;
  if (value instanceof Moment) return `(ly:make-moment ${value.main} ${value.grace})`;
  if (value instanceof Procedure) return value.name;
  if (value instanceof Music) {
    const properties = value.entries.map(
      ([name, held]) => ` '${name} ${schemeFor(MUSIC_KEYS.named(name).type.encode(held))}`,
    );
    return `(make-music '${value.name}${properties.join('')})`;
  }
  if (value instanceof Pair && !isPlain(value))
    return `(cons ${schemeFor(value.car)} ${schemeFor(value.cdr)})`;
  const needsQuote = value instanceof Pair || value instanceof Sym || value === NIL;
  return (needsQuote ? "'" : '') + printValue(value, true);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

function markupItems(markups: Scm): string {
  const isCall = markups instanceof Pair && markups.car instanceof MarkupProcedure;
  return isCall ? markupBody(markups) : `{ ${toArray(markups).map(markupItem).join(' ')} }`;
}

function markupItem(item: Scm): string {
  return isMarkup(item) ? markupBody(item) : markupItems(item);
}

function markupBody(markup: Scm): string {
  if (T.string.test(markup)) return quoted(T.string.decode(markup));
  const [command, ...args] = toArray(markup) as [MarkupProcedure, ...Scm[]];
  const written = args.map((argument, i) => {
    const type = command.parameters[i]?.name;
    if (type === markupType.name) return markupBody(argument);
    return type === markupListType.name ? markupItems(argument) : `#${schemeFor(argument)}`;
  });
  return [`\\${command.name.replace(/-markup(-list)?$/, '')}`, ...written].join(' ');
}

/** A value as it is written after `=`, or as an argument. */
export function writtenValue(value: Scm): string {
  if (T.string.test(value)) return quoted(T.string.decode(value));
  return isMarkup(value) ? `\\markup ${markupBody(value)}` : `#${schemeFor(value)}`;
}
