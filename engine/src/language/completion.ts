import { once } from '../base/index.ts';
import { CONTEXT_KEYS, GROB_KEYS } from '../interpret/index.ts';
import { catalogue, library } from '../library.ts';
import { PAPER_VARIABLES, REPEAT_KINDS } from '../music/index.ts';
import { CLEF_KINDS } from '../notation/staves/clefs/index.ts';
import { Pair, type Scm, Sym, lookup, toArray } from '../scheme/index.ts';
import { languageNames, nameEnd } from '../syntax/index.ts';
import { builtIn, compilation, contexts, definedIn, standardIncludes } from './built-ins.ts';
import {
  type Description,
  describeCommand,
  describeContext,
  describeContextProperty,
  describeEngraver,
  describeGrob,
  describeGrobProperty,
  describeHeaderField,
  describeKeyword,
  describePaperVariable,
  describeScheme,
  grobDefault,
} from './descriptions.ts';
import { HEADER_FIELDS, KEYWORDS } from './keywords.ts';
import { Project } from './project.ts';
import { type Role, roleAt, splitPath } from './roles.ts';
import type { Source } from './source.ts';

export interface Completion extends Description {
  /** What is inserted. That of a command starts with its backslash. */
  readonly label: string;
  /** Whether it should be offered before the rest: the file's own names, a grob's own properties. */
  readonly isLikely?: boolean;
}

export interface Completions {
  /** The start of what has been typed. Each completion replaces the text from there on. */
  readonly start: number;
  /** Not yet narrowed to what has been typed. */
  readonly options: readonly Completion[];
}

function described(
  names: Iterable<string>,
  describe: (name: string) => Description | undefined,
  prefix: string = '',
): Completion[] {
  return [...names].flatMap((name) => {
    const description = describe(name);
    return description ? [{ ...description, label: prefix + name }] : [];
  });
}

function values(names: Iterable<string>): Completion[] {
  return described(names, (usage) => ({ kind: 'value', usage, about: '' }));
}

function likely(options: readonly Completion[]): Completion[] {
  return options.map((option) => ({ ...option, isLikely: true }));
}

function isName(name: string): boolean {
  return name !== '' && nameEnd(name, 0) === name.length;
}

const MARKUP_SUFFIX = /-markup(-list)?$/;

function commandsAmong(
  names: Iterable<string>,
  valueOf: (name: string) => Scm | undefined,
  inMarkup: boolean,
): Completion[] {
  return [...names]
    .filter((name) => isName(name) && MARKUP_SUFFIX.test(name) === inMarkup)
    .flatMap((name) => {
      const typed = name.replace(MARKUP_SUFFIX, '');
      return described([typed], () => describeCommand(typed, valueOf(name)), '\\');
    });
}

const musicCommands = once(() => [
  ...described(Object.keys(KEYWORDS), describeKeyword),
  ...commandsAmong(library().keys(), builtIn, false),
]);
const markupCommands = once(() => commandsAmong(library().keys(), builtIn, true));
const schemeNames = once(() => described(library().keys(), describeScheme));

function ownNames(project: Project, wanted: (space: unknown) => boolean): Completion[] {
  return project.definitions
    .filter(({ mention }) => wanted(mention.space))
    .map(({ source, mention: { name, space, extent } }) => ({
      label: name,
      kind: space === 'markup' ? 'function' : 'variable',
      usage: source.text
        .slice(extent?.start, extent?.end)
        .split(/[\r\n]/, 1)[0]
        .slice(0, 80),
      about: '',
      isLikely: true,
    }));
}

function commands(project: Project, inMarkup: boolean, head: string | undefined): Completion[] {
  const own = ownNames(project, (space) => inMarkup || space === 'variable').map((option) => ({
    ...option,
    label: isName(option.label) ? `\\${option.label}` : `\\"${option.label}"`,
  }));
  const included = project.otherIncludes.flatMap((file) => {
    const defined = definedIn(file) ?? new Map<string, Scm>();
    return commandsAmong(defined.keys(), (name) => defined.get(name), inMarkup);
  });
  if (inMarkup) return [...own, ...included, ...markupCommands()];
  const bases = head === '\\context' ? described(contexts().keys(), describeContext, '\\') : [];
  const hasLengths = head === '\\paper' || head === '\\layout';
  const units = hasLengths ? values(['\\mm', '\\cm', '\\in', '\\pt']) : [];
  return [...own, ...likely(bases), ...units, ...included, ...musicCommands()];
}

function contextNames(): Completion[] {
  return described(contexts().keys(), describeContext);
}

function grobProperties(grob: string | undefined): Completion[] {
  return described(GROB_KEYS.byName.keys(), (name) => describeGrobProperty(name, grob)).map(
    (option) => ({ ...option, isLikely: grobDefault(grob, option.label) !== undefined }),
  );
}

/** The keys within a property whose default is an association list. */
function innerKeys(grob: string | undefined, [property, ...keys]: readonly string[]): Completion[] {
  const table = keys.reduce<Scm | undefined>(
    (within, key) => lookup(within, key),
    grobDefault(grob, property),
  );
  const names = toArray(table).flatMap((entry) =>
    entry instanceof Pair && entry.car instanceof Sym ? [entry.car.name] : [],
  );
  return described(names, (usage) => ({ kind: 'property', usage, about: '' }));
}

function pathParts(role: Extract<Role, { kind: 'grob path' }>): Completion[] {
  const { grob, properties } = splitPath(role.path);
  if (properties.length > 0) return innerKeys(grob, properties);
  if (grob) return role.endsAtGrob ? [] : grobProperties(grob);
  const grobs = described(catalogue().grobs.keys(), describeGrob);
  if (role.path.length > 0) return grobs;
  return [...grobs, ...(role.startsAtProperty ? grobProperties(undefined) : contextNames())];
}

function namesFor(role: Role): Completion[] {
  switch (role.kind) {
    case 'context':
      return contextNames();
    case 'engraver':
      return described(catalogue().engravers.keys(), describeEngraver);
    case 'language':
      return values(languageNames());
    case 'include':
      return values(standardIncludes());
    case 'repeat':
      return values(REPEAT_KINDS.keys());
    case 'clef':
      return values(compilation().use(CLEF_KINDS).keys());
    case 'header field':
      return described(Object.keys(HEADER_FIELDS), describeHeaderField);
    case 'paper variable':
      return described(Object.keys(PAPER_VARIABLES), describePaperVariable);
    case 'context property': {
      const properties = described(CONTEXT_KEYS.byName.keys(), describeContextProperty);
      return role.path.length > 0 ? properties : [...contextNames(), ...properties];
    }
    case 'grob path':
      return pathParts(role);
  }
}

/** A name of the user's hides a built-in one. */
function offer(start: number, all: readonly Completion[]): Completions | undefined {
  const seen = new Set<string>();
  const options = all.filter(({ label }) => seen.size < seen.add(label).size);
  return options.length > 0 ? { start, options } : undefined;
}

const NAMED_IN_STRINGS = new Set(['context', 'engraver', 'language', 'include', 'clef']);

/** What could be typed at an offset. `project` gives the names of other files too. */
export function completionsAt(
  source: Source,
  offset: number,
  project: Project = new Project(source),
): Completions | undefined {
  const { text } = source;
  let token = source.tokenBefore(offset);
  // A name that ends in a hyphen so far is two tokens.
  if (token?.end === offset && /^[-_]$/.test(token.text)) token = source.tokenBefore(token.start);
  const isTyping = token && (offset <= token.end || /^[-_]$/.test(text.slice(token.end, offset)));
  if (!token || !isTyping || /^(open|close|sign|scheme)$/.test(token.kind)) {
    if (token?.text.startsWith('\\') && offset === token.start + 1) {
      return offer(
        token.start,
        commands(project, token.mode === 'markup', token.block?.head?.text),
      );
    }
    const role = roleAt(source, offset);
    const needsQuotes = role?.kind === 'include' || role?.kind === 'language';
    return role && !needsQuotes ? offer(offset, namesFor(role)) : undefined;
  }
  if (token.kind === 'identifier') {
    const own = ownNames(project, (space) => space === 'variable');
    return offer(token.start, [...own, ...schemeNames()]);
  }
  if (token.mode === 'scheme' || /^(comment|number|text)$/.test(token.kind)) return undefined;
  if (token.text.startsWith('\\')) {
    return offer(token.start, commands(project, token.mode === 'markup', token.block?.head?.text));
  }
  const role = roleAt(source, token.start);
  if (!role) return undefined;
  if (!token.text.startsWith('"')) return offer(token.start, namesFor(role));
  const isWithin = offset < token.end || !/.["]$/s.test(token.text);
  return isWithin && NAMED_IN_STRINGS.has(role.kind)
    ? offer(token.start + 1, namesFor(role))
    : undefined;
}
