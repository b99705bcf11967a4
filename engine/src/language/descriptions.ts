// What is said of each built-in name, in completions and under the pointer.
import { once } from '../base/index.ts';
import { MarkupCommand, MarkupListCommand } from '../drawing/index.ts';
import { CONTEXT_KEYS, GROB_KEYS } from '../interpret/index.ts';
import { catalogue } from '../library.ts';
import {
  ContextMod,
  type Key,
  Music,
  MusicFunction,
  PAPER_VARIABLES,
  callNamed,
} from '../music/index.ts';
import { Procedure, type Scm, Syntax, type Type, isOptional, printValue } from '../scheme/index.ts';
import { builtIn, compilation, contexts } from './built-ins.ts';
import { HEADER_FIELDS, KEYWORDS } from './keywords.ts';
import { PROPERTY_NOTES } from './property-notes.ts';

export type NameKind =
  | 'keyword'
  | 'function'
  | 'variable'
  | 'context'
  | 'grob'
  | 'engraver'
  | 'property'
  | 'value';

export interface Description {
  readonly kind: NameKind;
  /** How it is written, or what it is: one line of code. */
  readonly usage: string;
  /** Plain text, perhaps empty. */
  readonly about: string;
}

/** How much of a value is shown, in characters. */
const MAX_SHOWN = 300;

function cut(text: string): string {
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}

function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function usageOf(name: string, parameters: readonly Type<unknown>[]): string {
  const shown = (type: Type<unknown>): string =>
    isOptional(type) ? `[${type.description}]` : `‹${type.description}›`;
  return [`\\${name}`, ...parameters.map(shown)].join(' ');
}

/** A command without arguments is described by what it stands for. */
function meaningOf(name: string, music: Music): string {
  const written = String(callNamed(compilation(), 'music->lily-string', [music]));
  const line = written.replace(/\s+/g, ' ').trim();
  const kind = music.name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  const isPlain = line.replace(/^[-^_]/, '') === `\\${name}` || line.includes('%{') || line === '';
  return isPlain ? `A built-in ${kind}.` : `The same as: ${cut(line)}`;
}

export function describeKeyword(name: string): Description | undefined {
  if (!Object.hasOwn(KEYWORDS, name)) return undefined;
  const [usage, about] = KEYWORDS[name as keyof typeof KEYWORDS];
  return { kind: 'keyword', usage: sentences(name, usage), about };
}

/** Nothing for a value that is of no use after a backslash. */
export function describeCommand(name: string, value: Scm | undefined): Description | undefined {
  const isMarkup = value instanceof MarkupCommand || value instanceof MarkupListCommand;
  if (isMarkup || value instanceof MusicFunction) {
    return { kind: 'function', usage: usageOf(name, value.parameters), about: value.description };
  }
  const usage = `\\${name}`;
  if (value instanceof Music) return { kind: 'variable', usage, about: meaningOf(name, value) };
  if (value instanceof ContextMod) {
    return { kind: 'variable', usage, about: 'Changes to a context, for \\with or \\context.' };
  }
  if (MODES.has(name)) return { kind: 'value', usage, about: 'A mode, for \\key.' };
  return LENGTHS.has(name) ? { kind: 'value', usage, about: 'A long duration.' } : undefined;
}

const MODES = new Set(
  'major minor ionian dorian phrygian lydian mixolydian aeolian locrian'.split(' '),
);
const LENGTHS = new Set(['breve', 'longa', 'maxima']);

export function describeScheme(name: string): Description | undefined {
  const value = builtIn(name);
  if (value === undefined) return undefined;
  if (value instanceof Syntax) return { kind: 'keyword', usage: name, about: 'A Scheme form.' };
  const command = describeCommand(name.replace(/-markup(-list)?$/, ''), value);
  if (command) return command;
  if (value instanceof Procedure) {
    return { kind: 'function', usage: name, about: 'A built-in Scheme procedure.' };
  }
  return { kind: 'variable', usage: name, about: `Its value is ${cut(printValue(value, true))}` };
}

export function describeContext(name: string): Description | undefined {
  const context = contexts().get(name);
  if (name === 'Timing') {
    return { kind: 'context', usage: name, about: 'The context that keeps time: usually Score.' };
  }
  return context && { kind: 'context', usage: `context ${name}`, about: context.description };
}

export function describeGrob(name: string): Description | undefined {
  const grob = catalogue().grobs.get(name);
  return grob && { kind: 'grob', usage: `grob ${name}`, about: grob.about.description };
}

export function describeEngraver(name: string): Description | undefined {
  const engraver = catalogue().engravers.get(name);
  if (!engraver) return undefined;
  const homes = [...contexts().values()].filter(({ consists }) => consists.includes(name));
  const where = homes.length > 0 && `It runs in ${homes.map((each) => each.name).join(', ')}.`;
  return { kind: 'engraver', usage: name, about: sentences(engraver.description, where) };
}

/** The default of a grob's property in its Scheme form, if it has one. */
export function grobDefault(grob: string | undefined, name: string): Scm | undefined {
  const key = GROB_KEYS.byName.get(name);
  const value = key && catalogue().grobs.get(grob ?? '')?.defaults[key.id];
  return key && value !== undefined && value !== null ? key.encode(value) : undefined;
}

function describeProperty(
  name: string,
  type: Key<unknown>['type'],
  fallback?: string | false,
): Description {
  const note = Object.hasOwn(PROPERTY_NOTES, name) && PROPERTY_NOTES[name];
  const about = sentences(note, type.isUnread && 'Burin does not read it.', fallback);
  return { kind: 'property', usage: `${name}: ${type.description}`, about };
}

export function describeGrobProperty(name: string, grob?: string): Description | undefined {
  const key = GROB_KEYS.byName.get(name);
  const value = grobDefault(grob, name);
  const shown = value instanceof Procedure ? 'computed' : value !== undefined && shownValue(value);
  return key && describeProperty(name, key.type, shown && `In ${grob} it is ${shown} by default.`);
}

function shownValue(value: Scm): string {
  return cut(printValue(value, true));
}

const scoreDefaults = once(() => {
  const operations = contexts().get('Score')?.operations ?? [];
  return new Map(
    operations.flatMap((each) => (each.kind === 'assign' ? [[each.property, each.value]] : [])),
  );
});

export function describeContextProperty(name: string): Description | undefined {
  const key = CONTEXT_KEYS.byName.get(name);
  const value = scoreDefaults().get(name);
  const isShown = value !== undefined && !(value instanceof Procedure);
  const fallback = isShown && `In Score it is ${shownValue(value)} by default.`;
  return key && describeProperty(name, key.type, fallback);
}

export function describePaperVariable(name: string): Description | undefined {
  if (!Object.hasOwn(PAPER_VARIABLES, name)) return undefined;
  return describeProperty(name, PAPER_VARIABLES[name as keyof typeof PAPER_VARIABLES]);
}

export function describeHeaderField(name: string): Description | undefined {
  if (!Object.hasOwn(HEADER_FIELDS, name)) return undefined;
  return { kind: 'property', usage: `${name} = "..."`, about: HEADER_FIELDS[name] };
}
