import type { Compilation } from '../../base/index.ts';
import { SchemeError } from '../errors.ts';
import { type Definition, define } from '../module.ts';
import { optional, orFalse, predicate, primitive, variadic } from '../primitive.ts';
import { printValue } from '../printer.ts';
import { T, instanceType, listType, unionType } from '../type.ts';
import { Procedure, type Scm, sym } from '../values.ts';
import { PORT_OR_FALSE, writeTo } from './ports.ts';

const IGNORE_CASE = 2;
const MULTILINE = 4;
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alpha: '\\p{L}',
  digit: '0-9',
  alnum: '\\p{L}0-9',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  space: '\\s',
  blank: ' \\t',
  punct: '\\p{P}\\p{S}',
  xdigit: '0-9A-Fa-f',
  cntrl: '\\p{Cc}',
  print: '\\P{C}',
  graph: '\\S',
};

class Match {
  constructor(
    readonly found: RegExpExecArray,
    /** Where the text before it starts: the end of the last match, in a global substitution. */
    readonly from: number = 0,
  ) {}

  get end(): number {
    return this.found.index + this.found[0].length;
  }
}

const REGEXP = instanceType('regexp?', 'regular expression', RegExp);
const PATTERN = unionType('pattern?', 'string or regular expression', T.string, REGEXP);
const MATCH = instanceType('regexp-match?', 'match', Match);
const GROUP = optional(T.index, 0);

/** In a POSIX bracket a backslash is itself, and so is a `]` that comes first. */
function translateBracket(negation: string, members: string): string {
  const translated = members.replace(/\[:(\w+):\]|[\\[\]]/g, (sign: string, name?: string) =>
    name ? (POSIX_CLASSES[name] ?? '') : `\\${sign}`,
  );
  return `[${negation}${translated}]`;
}

/** Compiles a POSIX extended expression. */
function compilePattern(pattern: string, flags: number = 0): RegExp {
  const source = pattern.replace(
    /\[(\^?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\\([^])|\{\d*,?\d*\}|[\]{}]/g,
    (whole: string, negation?: string, members?: string, escaped?: string): string => {
      if (members !== undefined) return translateBracket(negation ?? '', members);
      if (escaped === undefined) return whole.length === 1 ? `\\${whole}` : whole;
      if ('<>'.includes(escaped)) return '\\b';
      return /[wWsSbB1-9^$\\.*+?()[\]{}|]/.test(escaped) ? whole : escaped;
    },
  );
  try {
    return new RegExp(
      source,
      `dgu${flags & IGNORE_CASE ? 'i' : ''}${flags & MULTILINE ? 'm' : 's'}`,
    );
  } catch {
    throw new SchemeError('regular-expression-syntax', `bad regular expression: ${pattern}`);
  }
}

function regexpOf(pattern: Scm): RegExp {
  return pattern instanceof RegExp ? pattern : compilePattern(T.string.decode(pattern));
}

/** Of the alternatives that match at one place, JavaScript takes the first and POSIX the longest. */
function longest({ source, flags }: RegExp, first: RegExpExecArray): RegExpExecArray {
  let best = first;
  while (source.includes('|')) {
    const reached = [...best.input.slice(0, best.index + best[0].length)].length;
    const further = new RegExp(`(?:${source})(?<=[^]{${reached + 1}})`, `${flags}y`);
    further.lastIndex = best.index;
    const found = further.exec(best.input);
    if (!found) break;
    best = found;
  }
  return best;
}

function firstMatch(
  _cx: Compilation,
  pattern: Scm,
  text: string,
  start: number,
): Match | undefined {
  const regexp = regexpOf(pattern);
  // The text is taken to begin where the search does, so that `^` matches there.
  const first = regexp.exec(text.slice(start));
  regexp.lastIndex = 0;
  if (!first) return undefined;
  const found = longest(regexp, first);
  const indices = found.indices?.map((range) => range?.map((place) => place + start));
  return new Match(Object.assign(found, { input: text, index: found.index + start, indices }));
}

function allMatches(pattern: Scm, text: string): Match[] {
  const matches: Match[] = [];
  const regexp = new RegExp(regexpOf(pattern));
  for (let found = regexp.exec(text); found; found = regexp.exec(text)) {
    const match = new Match(longest(regexp, found), matches.at(-1)?.end);
    // An empty match that touches the one before it is not counted.
    if (match.end !== matches.at(-1)?.end) matches.push(match);
    const next = String.fromCodePoint(text.codePointAt(match.end) ?? 0);
    regexp.lastIndex = match.end + (match.end > found.index ? 0 : next.length);
  }
  return matches;
}

function substitute(cx: Compilation, match: Match, items: readonly Scm[], after: string): string {
  const { found } = match;
  const part = (item: Scm): string => {
    if (item === sym('pre')) return found.input.slice(match.from, found.index);
    if (item === sym('post')) return after;
    if (typeof item === 'number') return found[item] ?? '';
    return printValue(item instanceof Procedure ? item.apply(cx, [match]) : item);
  };
  return items.map(part).join('');
}

/** Each match is replaced in order; `post` stands for the text with all later ones replaced. */
function substituteAll(cx: Compilation, pattern: Scm, text: string, items: readonly Scm[]): string {
  const matches = allMatches(pattern, text);
  if (matches.length === 0) return text;
  const post = items.indexOf(sym('post'));
  if (post < 0) return substitute(cx, matches[0], items, '');
  const heads = matches.map((match) => substitute(cx, match, items.slice(0, post), ''));
  const tails = matches
    .toReversed()
    .map((match) => substitute(cx, match, items.slice(post + 1), ''));
  return heads.join('') + text.slice(matches[matches.length - 1].end) + tails.join('');
}

export const REGEXP_PROCEDURES: readonly Definition[] = [
  predicate(REGEXP),
  predicate(MATCH),
  define('regexp/extended', () => 1),
  define('regexp/icase', () => IGNORE_CASE),
  define('regexp/newline', () => MULTILINE),
  variadic('make-regexp', [T.string], T.index, REGEXP, (_cx, flags, pattern) =>
    compilePattern(
      pattern,
      flags.reduce((all, flag) => all | flag, 0),
    ),
  ),
  ...['regexp-exec', 'string-match'].map((name) =>
    primitive(name, [PATTERN, T.string, optional(T.index, 0)], orFalse(MATCH), firstMatch),
  ),
  primitive(
    'list-matches',
    [PATTERN, T.string],
    listType(MATCH, 'list?', 'list'),
    (_cx, pattern, text) => allMatches(pattern, text),
  ),
  primitive(
    'fold-matches',
    [PATTERN, T.string, T.any, T.procedure],
    T.any,
    (cx, pattern, text, seed, combine) =>
      allMatches(pattern, text).reduce<Scm>(
        (result, match) => combine.apply(cx, [match, result]),
        seed,
      ),
  ),
  primitive(
    'match:substring',
    [MATCH, GROUP],
    orFalse(T.string),
    (_cx, { found }, group) => found[group],
  ),
  primitive(
    'match:start',
    [MATCH, GROUP],
    orFalse(T.index),
    (_cx, { found }, group) => found.indices?.[group]?.[0],
  ),
  primitive(
    'match:end',
    [MATCH, GROUP],
    orFalse(T.index),
    (_cx, { found }, group) => found.indices?.[group]?.[1],
  ),
  primitive('match:prefix', [MATCH], T.string, (_cx, { found }) =>
    found.input.slice(0, found.index),
  ),
  primitive('match:suffix', [MATCH], T.string, (_cx, match) => match.found.input.slice(match.end)),
  primitive('match:count', [MATCH], T.index, (_cx, { found }) => found.length),
  primitive('match:string', [MATCH], T.string, (_cx, { found }) => found.input),
  primitive('regexp-quote', [T.string], T.string, (_cx, text) =>
    text.replace(/[\\^$.*+?()[{|]/g, '\\$&'),
  ),
  variadic('regexp-substitute', [PORT_OR_FALSE, MATCH], T.any, T.any, (cx, items, port, match) =>
    writeTo(cx, port, substitute(cx, match, items, match.found.input.slice(match.end))),
  ),
  variadic(
    'regexp-substitute/global',
    [PORT_OR_FALSE, PATTERN, T.string],
    T.any,
    T.any,
    (cx, items, port, pattern, text) => writeTo(cx, port, substituteAll(cx, pattern, text, items)),
  ),
];
