import { didYouMean } from '../../base/index.ts';
import type { ContextDefinition, ContextOperation, EngraverReference } from '../../music/index.ts';
import { Sym, printValue } from '../../scheme/index.ts';
import { CATALOGUE, SCHEME_ENGRAVERS } from '../catalogue.ts';
import { Context } from './context.ts';
import { type Engraver, type EngraverType, servesOutput } from './engraver.ts';
import { applyOperation } from './operations.ts';

function engraverType(context: Context, reference: EngraverReference): EngraverType | undefined {
  const { cx } = context;
  const name = reference instanceof Sym ? reference.name : reference;
  const { engravers } = cx.use(CATALOGUE);
  const builtIn = typeof name === 'string' ? engravers.get(name) : undefined;
  const found = builtIn ?? cx.use(SCHEME_ENGRAVERS).typeOf(name);
  const origin = context.definition.origins.get(reference);
  if (!found && origin) {
    const shown = printValue(name, false);
    const hint = typeof name === 'string' ? didYouMean(name, engravers.keys()) : '';
    cx.diagnostics.warning(`unknown translator: \`${shown}'${hint}`, origin);
    cx.diagnostics.warning(`cannot find: \`${shown}'`, origin);
  }
  // A `\with` block speaks to both outputs.
  return builtIn && !servesOutput(builtIn, context.interpretation.output.kind) ? undefined : found;
}

/** Makes a context with its properties and engravers, ready to hear events at this moment. */
function createContext(parent: Context, definition: ContextDefinition, id: string): Context {
  const context = new Context(parent.interpretation, definition, id);
  context.moveTo(parent);
  for (const operation of definition.operations) applyOperation(context, operation);
  const types = definition.consists.flatMap((reference) => engraverType(context, reference) ?? []);
  const maySleep = !context.cx.flag('wake-engravers');
  const last: Engraver[] = [];
  for (const type of types) {
    const engraver = type.create(context);
    if (type.runsLast || engraver.runsLast) last.push(engraver);
    else context.group.add(engraver, maySleep);
  }
  for (const engraver of last) context.group.add(engraver, maySleep);
  for (const engraver of context.group.engravers) engraver.initialize?.();
  parent.interpretation.onCreated(context);
  return context;
}

/** The definitions from a child of `from` down to the first that fits: the shortest chain. */
function chainTo(
  from: Context,
  fits: (definition: ContextDefinition) => boolean,
): ContextDefinition[] | undefined {
  const { output } = from.interpretation;
  const seen = new Set<string>();
  const chains: ContextDefinition[][] = [[from.definition]];
  for (const chain of chains) {
    for (const name of chain[chain.length - 1].accepts) {
      const definition = output.context(name);
      if (!definition || seen.has(name)) continue;
      if (fits(definition)) return [...chain.slice(1), definition];
      seen.add(name);
      chains.push([...chain, definition]);
    }
  }
  return undefined;
}

function chainOfDefaults(from: Context): ContextDefinition[] | undefined {
  const chain: ContextDefinition[] = [];
  for (let { defaultChild } = from.definition; defaultChild !== undefined;) {
    const definition = from.interpretation.output.context(defaultChild);
    if (!definition || chain.includes(definition)) return undefined;
    chain.push(definition);
    defaultChild = definition.defaultChild;
  }
  return chain.length > 0 ? chain : undefined;
}

function chainFor(from: Context, type: string): ContextDefinition[] | undefined {
  if (type === 'Bottom') return chainOfDefaults(from);
  // A null voice is an alias of Staff, but a new staff must not turn out to be one.
  const isDefined = from.interpretation.output.context(type) !== undefined;
  return chainTo(from, (each) => (isDefined ? each.name === type : each.isAlias(type)));
}

export interface ContextRequest {
  readonly type: string;
  readonly id: string;
  readonly operations?: readonly ContextOperation[];
}

/** Makes the context below `from`, with any that must lie between. */
export function createBelow(from: Context, request: ContextRequest): Context | undefined {
  // There is only one score.
  const score = from.parent ? undefined : from.children[0];
  if (score) return score.definition.isAlias(request.type) ? score : createBelow(score, request);
  const chain = chainFor(from, request.type);
  const last = chain?.pop();
  if (!chain || !last) return undefined;
  const parent = chain.reduce((above, definition) => createContext(above, definition, ''), from);
  const { operations = [] } = request;
  return createContext(
    parent,
    operations.length > 0 ? last.modified(operations) : last,
    request.id,
  );
}

export function matches(context: Context, { type, id }: ContextRequest): boolean {
  // The context above the score is not for the input to use.
  if (!context.parent) return false;
  return context.definition.isAlias(type) && (id === '' || id === context.id);
}

/** The first context that matches, among `from` and all below it. */
export function findBelow(from: Context, request: ContextRequest): Context | undefined {
  if (matches(from, request)) return from;
  for (const child of from.children) {
    const found = findBelow(child, request);
    if (found) return found;
  }
  return undefined;
}

/** The nearest context that matches, among `from` and its ancestors. */
export function findAbove(from: Context | undefined, request: ContextRequest): Context | undefined {
  return from && (matches(from, request) ? from : findAbove(from.parent, request));
}

/** The nearest context that matches: below `from`, then below each of its ancestors. */
export function findNear(from: Context, request: ContextRequest): Context | undefined {
  return findBelow(from, request) ?? (from.parent && findNear(from.parent, request));
}

/** `\new`: makes the context below the nearest one that can hold it. */
export function createNear(from: Context, request: ContextRequest): Context | undefined {
  return createBelow(from, request) ?? (from.parent && createNear(from.parent, request));
}

/** `\context`: finds the context or makes it, as near to `from` as can be. */
export function findOrCreate(from: Context, request: ContextRequest): Context | undefined {
  const here = findBelow(from, request) ?? findAbove(from, request) ?? createBelow(from, request);
  return here ?? (from.parent && findOrCreate(from.parent, request));
}

/** Where notes go: the context itself if it is a voice or the like, else a new one below it. */
export function bottomOf(context: Context): Context {
  if (context.definition.isBottom) return context;
  return createNear(context, { type: 'Bottom', id: '' }) ?? context;
}
