import type { Compilation } from '../base/index.ts';
import {
  CONTEXT_KEY_REGISTRY,
  type Context,
  applyOperation,
  contextType,
  UNREAD_SETTINGS,
} from '../interpret/index.ts';
import {
  type ContextDefinition,
  ContextMod,
  type PropertyOperation,
  contextDefinitionType,
  contextModType,
  contextOperationType,
  contextOperationsType,
  momentType,
  outputDefinitionType,
  sharedForm,
} from '../music/index.ts';
import {
  Accessor,
  type Definition,
  NIL,
  type Scm,
  T,
  listFrom,
  machineOf,
  optional,
  orFalse,
  primitive,
  sym,
  symbols,
} from '../scheme/index.ts';
import { DEPRECATE_PROPERTY } from './deprecated-properties.ts';
import { grobTypeNamed, tableToAlist } from './grob-descriptions.ts';
import { FALLBACK, NAMES } from './types.ts';

const PROPERTY_OPERATIONS = ['assign', 'unset', 'push', 'pop', 'apply'];

function operate(context: Context, operation: PropertyOperation): void {
  applyOperation(context, { origin: machineOf(context.cx).site, ...operation });
}

const SET_PROPERTY = primitive(
  'ly:context-set-property!',
  [contextType, T.symbol, T.any],
  T.void,
  (_cx, context, property, value) => operate(context, { kind: 'assign', property, value }),
);

function contextProperty(cx: Compilation, context: Context, name: string, fallback: Scm): Scm {
  const key = cx.use(CONTEXT_KEY_REGISTRY).find(name);
  if (key) cx.use(UNREAD_SETTINGS).noteRead(key);
  const value = key && context.get(key);
  const encoded =
    key && value !== undefined
      ? sharedForm(cx, context.whereDefined(key) ?? context, key, value)
      : NIL;
  return encoded === NIL ? fallback : encoded;
}

function definitionPart(definition: ContextDefinition, name: string): Scm | undefined {
  const { consists, defaultChild } = definition;
  const parts: Record<string, Scm | undefined> = {
    'default-child': defaultChild === undefined ? undefined : sym(defaultChild),
    consists: listFrom(consists.map((each) => (typeof each === 'string' ? sym(each) : each))),
    description: definition.description,
    aliases: symbols(...definition.aliases),
    accepts: symbols(...definition.accepts),
    'property-ops': contextOperationsType.encode(definition.operations.toReversed()),
    'context-name': sym(definition.name),
    'group-type': sym(definition.translatorType),
  };
  return Object.hasOwn(parts, name) ? parts[name] : undefined;
}

export const CONTEXT_BINDINGS: readonly Definition[] = [
  new Accessor(
    primitive('ly:context-property', [contextType, T.symbol, FALLBACK], T.any, contextProperty),
    SET_PROPERTY,
  ),
  SET_PROPERTY,
  DEPRECATE_PROPERTY,
  primitive(
    'ly:context-unset-property',
    [contextType, T.symbol],
    T.void,
    (_cx, context, property) => operate(context, { kind: 'unset', property }),
  ),
  primitive(
    'ly:context-property-where-defined',
    [contextType, T.symbol, FALLBACK],
    T.any,
    (cx, context, name, fallback) => {
      const key = cx.use(CONTEXT_KEY_REGISTRY).find(name);
      return (key && context.whereDefined(key)) ?? fallback;
    },
  ),
  primitive(
    'ly:context-pushpop-property',
    [contextType, T.symbol, NAMES, optional(T.any)],
    T.void,
    (_cx, context, grob, path, value) => {
      operate(
        context,
        value === undefined ? { kind: 'pop', grob, path } : { kind: 'push', grob, path, value },
      );
    },
  ),
  primitive('ly:context-grob-definition', [contextType, T.symbol], T.any, (cx, context, name) => {
    const type = grobTypeNamed(cx, name);
    return tableToAlist(cx, type, context.overrides.defaultsOf(type));
  }),
  primitive('ly:context-name', [contextType], T.symbol, (_cx, context) => context.name),
  primitive('ly:context-alias?', [contextType, T.symbol], T.boolean, (_cx, context, name) =>
    context.definition.isAlias(name),
  ),
  primitive('ly:context-children', [contextType], T.array, (_cx, context) => context.children),
  primitive(
    'ly:context-schedule-moment',
    [contextType, momentType],
    T.void,
    (_cx, context, moment) => context.interpretation.visit(moment),
  ),
  primitive('ly:context-id', [contextType], T.string, (_cx, context) => context.id),
  primitive(
    'ly:context-parent',
    [contextType],
    orFalse(contextType),
    (_cx, context) => context.parent,
  ),
  primitive(
    'ly:context-find',
    [contextType, T.symbol],
    orFalse(contextType),
    (_cx, context, name) => context.find(name),
  ),
  primitive(
    'ly:context-output-def',
    [contextType],
    outputDefinitionType,
    (_cx, context) => context.interpretation.output,
  ),
  ...['ly:context-current-moment', 'ly:context-now'].map((name) =>
    primitive(name, [contextType], momentType, (_cx, context) => context.now),
  ),
  primitive(
    'ly:make-context-mod',
    [optional(contextOperationsType, [])],
    contextModType,
    (_cx, operations) => new ContextMod([...operations]),
  ),
  primitive(
    'ly:get-context-mods',
    [contextModType],
    contextOperationsType,
    (_cx, changes) => changes.operations,
  ),
  primitive(
    'ly:add-context-mod',
    [contextModType, contextOperationType],
    T.void,
    (_cx, changes, operation) => {
      changes.operations.push(operation);
    },
  ),
  primitive(
    'ly:context-mod-apply!',
    [contextType, contextModType],
    T.void,
    (_cx, context, { operations }) => {
      for (const each of operations)
        if (PROPERTY_OPERATIONS.includes(each.kind)) operate(context, each as PropertyOperation);
    },
  ),
  primitive(
    'ly:context-def-modify',
    [contextDefinitionType, contextModType],
    contextDefinitionType,
    (_cx, definition, changes) => definition.modified(changes.operations),
  ),
  primitive(
    'ly:context-def-lookup',
    [contextDefinitionType, T.symbol, FALLBACK],
    T.any,
    (_cx, definition, name, fallback) => definitionPart(definition, name) ?? fallback,
  ),
];
