import { NIL, type Procedure, type Scm } from '../scheme/index.ts';
import { inContext } from './builders.ts';
import type { ContextOperation, PropertyOperation } from './context-definition.ts';
import { M } from './music-properties.ts';
import { type Music, music } from './music.ts';
import { elementsOf } from './traversal.ts';

/** The context that a command means when it names none. */
export const BOTTOM = 'Bottom';

/** `Staff.Stem.details.lengths`, taken apart. */
export interface GrobPath {
  readonly context: string;
  readonly grob: string;
  readonly properties: readonly string[];
}

/** Grobs are named in CamelCase; the few properties with a capital, like X-offset, have a hyphen. */
export function isGrobName(name: string | undefined): boolean {
  return name !== undefined && /^[A-Z][A-Za-z]+$/.test(name);
}

export function splitGrobPath(path: readonly string[]): GrobPath | undefined {
  if (isGrobName(path[1])) return { context: path[0], grob: path[1], properties: path.slice(2) };
  if (isGrobName(path[0])) return { context: BOTTOM, grob: path[0], properties: path.slice(1) };
  return undefined;
}

/** `\set` with an untyped value; the path is a property, or a context and a property. */
export function setByPath(path: readonly string[], value: Scm): Music | undefined {
  if (path.length < 1 || path.length > 2) return undefined;
  const set = music('PropertySet', M.symbol.is(path[path.length - 1]), M.value.is(value));
  return inContext(path.length > 1 ? path[0] : BOTTOM, set);
}

export function unsetByPath(path: readonly string[]): Music | undefined {
  if (path.length < 1 || path.length > 2) return undefined;
  const unset = music('PropertyUnset', M.symbol.is(path[path.length - 1]));
  return inContext(path.length > 1 ? path[0] : BOTTOM, unset);
}

/** The properties that an override or a revert names, in either of the forms that Scheme uses. */
export function grobPathOf(instruction: Music): readonly string[] {
  const property = instruction.get(M.grobProperty);
  return property === undefined ? (instruction.get(M.grobPropertyPath) ?? []) : [property];
}

const CONTEXT_SETTINGS = new Map<string, (source: Music) => Procedure>();

/**
 * Lets a kind of music stand in `\with` and `\context` blocks, as a procedure to apply to the
 * context. Called only while modules load.
 */
export function declareSetting(name: string, change: (source: Music) => Procedure): void {
  CONTEXT_SETTINGS.set(name, change);
}

const ELEMENTS = new Map<string, (source: Music) => readonly Music[]>([
  ['SequentialMusic', (source) => source.get(M.elements) ?? []],
]);

/**
 * Says of what simpler music a kind consists, for Scheme that asks its `elements-callback`. Called
 * only while modules load.
 */
export function declareElements(name: string, elements: (source: Music) => readonly Music[]): void {
  ELEMENTS.set(name, elements);
}

export function declaredElements(name: string): ((source: Music) => readonly Music[]) | undefined {
  return ELEMENTS.get(name);
}

/** What a single `\set`, `\unset`, `\override`, `\revert` or `\applyContext` does. */
export function propertyOperationOf(instruction: Music): PropertyOperation | undefined {
  const { origin } = instruction;
  const name = instruction.get(M.symbol) ?? '';
  switch (instruction.name) {
    case 'PropertySet':
      return { kind: 'assign', property: name, value: instruction.get(M.value) ?? NIL, origin };
    case 'PropertyUnset':
      return { kind: 'unset', property: name, origin };
    case 'OverrideProperty': {
      const value = instruction.get(M.grobValue) ?? NIL;
      return { kind: 'push', grob: name, path: grobPathOf(instruction), value, origin };
    }
    case 'RevertProperty':
      return { kind: 'pop', grob: name, path: grobPathOf(instruction), origin };
    case 'ApplyContext': {
      const procedure = instruction.get(M.procedure);
      return procedure && { kind: 'apply', procedure, origin };
    }
    default:
      return undefined;
  }
}

/** An operation with the type of context that the music meant it for, if it names one. */
export interface AimedOperation {
  readonly context: string | undefined;
  readonly operation: ContextOperation;
}

/** The changes of properties in some music, as a context definition would state them. */
export function settingsIn(source: Music, context?: string): AimedOperation[] {
  const operation = propertyOperationOf(source);
  if (operation) return [{ context, operation }];
  const procedure = CONTEXT_SETTINGS.get(source.name)?.(source);
  if (procedure)
    return [{ context, operation: { kind: 'apply', procedure, origin: source.origin } }];
  const inner = source.name === 'ContextSpeccedMusic' ? source.get(M.contextType) : context;
  const element = source.get(M.element);
  return (element ? [element] : elementsOf(source)).flatMap((each) => settingsIn(each, inner));
}
