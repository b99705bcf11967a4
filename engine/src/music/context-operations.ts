import type { Location } from '../base/index.ts';
import {
  NIL,
  Procedure,
  type Scm,
  Sym,
  T,
  type Type,
  as,
  isList,
  list,
  listType,
  sym,
  toArray,
} from '../scheme/index.ts';
import type { ContextOperation } from './context-definition.ts';

/** The text of a symbol or a string. */
function nameOf(value: Scm | undefined): string | undefined {
  if (value instanceof Sym) return value.name;
  return as(T.string, value);
}

/** An operation from the list that Scheme sees, such as `(push Stem 1 direction)`. */
function decodeOperation(entry: Scm, origin?: Location): ContextOperation | undefined {
  const [tag, subject, ...rest] = toArray(entry);
  const kind = nameOf(tag);
  const name = nameOf(subject);
  if (subject === undefined) return undefined;
  if (kind === 'consists' || kind === 'remove') return { kind, engraver: name ?? subject, origin };
  if (kind === 'apply' && subject instanceof Procedure) return { kind, procedure: subject, origin };
  if (name === undefined) return undefined;
  const pathOf = (keys: Scm[]): string[] => keys.map((key) => nameOf(key) ?? String(key));
  switch (kind) {
    case 'assign':
      return { kind, property: name, value: rest[0] ?? NIL, origin };
    case 'unset':
      return { kind, property: name, origin };
    case 'push':
      return { kind, grob: name, value: rest[0] ?? NIL, path: pathOf(rest.slice(1)), origin };
    case 'pop':
      return { kind, grob: name, path: pathOf(rest), origin };
    case 'accepts':
    case 'denies':
    case 'default-child':
    case 'alias':
    case 'context-name':
    case 'translator-type':
    case 'description':
      return { kind, name, origin };
    default:
      return undefined;
  }
}

function argumentsOf(operation: ContextOperation): Scm[] {
  switch (operation.kind) {
    case 'consists':
    case 'remove':
      return [operation.engraver];
    case 'apply':
      return [operation.procedure];
    case 'assign':
      return [sym(operation.property), operation.value];
    case 'unset':
      return [sym(operation.property)];
    case 'push':
      return [sym(operation.grob), operation.value, ...operation.path.map(sym)];
    case 'pop':
      return [sym(operation.grob), ...operation.path.map(sym)];
    default:
      return [operation.name];
  }
}

export const contextOperationType: Type<ContextOperation> = {
  name: 'list?',
  description: 'context operation',
  test: (value) => isList(value) && decodeOperation(value) !== undefined,
  decode: (value) => decodeOperation(value) as ContextOperation,
  encode: (operation) => list(sym(operation.kind), ...argumentsOf(operation)),
};

export const contextOperationsType: Type<readonly ContextOperation[]> = listType(
  contextOperationType,
  'list?',
  'list of context operations',
);
