import type { Compilation } from '../base/index.ts';
import {
  type Definition,
  Procedure,
  type Scm,
  SchemeError,
  T,
  instanceType,
  listType,
  machineOf,
  optional,
  orFalse,
  outOfRange,
  predicate,
  primitive,
  printValue,
  unionType,
  variadic,
} from '../scheme/index.ts';

class Regex {
  constructor(readonly pattern: RegExp) {}

  describe(): string {
    return '#<Regex>';
  }
}

class RegexMatch {
  constructor(readonly found: RegExpExecArray) {}

  describe(): string {
    return '#<regex-match>';
  }

  /** Where a group starts and ends, unless it took no part. */
  span(group: number): readonly [number, number] | undefined {
    if (group >= this.found.length) throw outOfRange('ly:regex-match-substring', group);
    return this.found.indices?.[group];
  }

  text(group: number): string | undefined {
    return this.span(group) && this.found[group];
  }
}

const REGEX = instanceType('ly:regex?', 'regular expression', Regex);
const MATCH = instanceType('ly:regex-match?', 'regular expression match', RegexMatch);
const GROUP = optional(T.index, 0);
const STRINGS = listType(T.string, 'string-list?', 'list of strings');
const REPLACEMENT = unionType(
  'replacement?',
  'string, index or procedure',
  T.string,
  T.index,
  T.procedure,
);

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\n?(?![^]))',
  R: '(?:\\r\\n|[\\n-\\r])',
  h: '[\\t\\p{Zs}]',
};
const CLASSES: Readonly<Record<string, string | undefined>> = {
  alpha: '\\p{L}',
  alnum: '\\p{L}\\p{N}',
  digit: '\\d',
  lower: '\\p{Ll}',
  upper: '\\p{Lu}',
  space: '\\s',
  blank: ' \\t',
  punct: '\\p{P}',
  xdigit: '\\da-fA-F',
  word: '\\p{L}\\p{N}_',
};
const TOKEN = /\\[pPx]\{[^}]*\}|\\[^]|\[:(\w+):\]|\[\^?\]?|\(\?P<|\{\d+(?:,\d*)?\}|[\]{}]/gu;

function escaped(token: string, isInClass: boolean): string {
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  if (token === '\\w') return isInClass ? `${CLASSES.word}` : `[${CLASSES.word}]`;
  const sign = token.slice(1);
  if (/^\w/u.test(sign)) return ESCAPES[sign] ?? token;
  return `\\u{${sign.codePointAt(0)?.toString(16)}}`;
}

/** Respells what Perl's expressions have and JavaScript's write otherwise. */
function respelled(pattern: string): string {
  let isInClass = false;
  return pattern.replace(TOKEN, (token: string, name?: string) => {
    if (token[0] === '\\') return escaped(token, isInClass);
    if (name !== undefined) return (isInClass && CLASSES[name]) || token;
    if (token === '(?P<') return '(?<';
    if (token[0] === '[' && !isInClass) {
      isInClass = true;
      return token.replace(']', '\\]');
    }
    if (token.endsWith(']') && isInClass) {
      isInClass = false;
      return token.replace('[', '\\[');
    }
    return token.length === 1 ? `\\${token}` : token;
  });
}

function compile(pattern: string): Regex {
  const [options = '', flags = ''] = /^\(\?([ims]+)\)/u.exec(pattern) ?? [];
  try {
    return new Regex(new RegExp(respelled(pattern.slice(options.length)), `dgu${flags}`));
  } catch {
    throw new SchemeError(
      'regular-expression-syntax',
      `bad or unsupported regular expression: ${pattern}`,
    );
  }
}

function matches({ pattern }: Regex, text: string): RegexMatch[] {
  return [...text.matchAll(pattern)].map((found) => new RegexMatch(found));
}

/** The text before, between and after the matches. */
function gaps(all: readonly RegexMatch[], text: string): string[] {
  const ends = [0, ...all.map(({ found }) => found.index + found[0].length)];
  return ends.map((end, i) => text.slice(end, all[i]?.found.index));
}

function replace(cx: Compilation, parts: readonly Scm[], regex: Regex, text: string): string {
  const partOf = (match: RegexMatch, part: Scm): string => {
    if (typeof part === 'number') return match.text(part) ?? '';
    const result = printValue(part instanceof Procedure ? part.apply(cx, [match]) : part);
    machineOf(cx).allocate(result.length);
    return result;
  };
  const all = matches(regex, text);
  return gaps(all, text)
    .flatMap((gap, i) => [
      gap,
      ...(i < all.length ? parts.map((part) => partOf(all[i], part)) : []),
    ])
    .join('');
}

/** Regular expressions in Perl's syntax, beside Guile's own in that of POSIX. */
export const REGEX_BINDINGS: readonly Definition[] = [
  predicate(REGEX),
  predicate(MATCH),
  primitive('ly:make-regex', [T.string], REGEX, (_cx, pattern) => compile(pattern)),
  primitive('ly:regex-exec', [REGEX, T.string], orFalse(MATCH), (_cx, { pattern }, text) => {
    const [found] = text.matchAll(pattern);
    return found && new RegexMatch(found);
  }),
  primitive('ly:regex-exec->list', [REGEX, T.string], T.array, (_cx, regex, text) =>
    matches(regex, text),
  ),
  primitive('ly:regex-match-substring', [MATCH, GROUP], orFalse(T.string), (_cx, match, group) =>
    match.text(group),
  ),
  primitive(
    'ly:regex-match-positions',
    [MATCH, GROUP],
    orFalse(T.fraction),
    (_cx, match, group) => {
      const inCharacters = (offset: number): number =>
        [...match.found.input.slice(0, offset)].length;
      const span = match.span(group);
      return span && [inCharacters(span[0]), inCharacters(span[1])];
    },
  ),
  primitive(
    'ly:regex-match-prefix',
    [MATCH],
    T.string,
    (_cx, match) => gaps([match], match.found.input)[0],
  ),
  primitive(
    'ly:regex-match-suffix',
    [MATCH],
    T.string,
    (_cx, match) => gaps([match], match.found.input)[1],
  ),
  primitive('ly:regex-quote', [T.string], T.string, (_cx, text) =>
    text.replace(/[$()*+.?[\\\]^{|}]/gu, '\\$&'),
  ),
  primitive('ly:regex-split', [REGEX, T.string], STRINGS, (_cx, regex, text) =>
    gaps(matches(regex, text), text),
  ),
  primitive(
    'string-regexp-substitute',
    [T.string, T.string, T.string],
    T.string,
    (cx, pattern, by, text) => replace(cx, [by], compile(pattern), text),
  ),
  variadic('ly:regex-replace', [REGEX, T.string], REPLACEMENT, T.string, replace),
];
