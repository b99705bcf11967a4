import type { Compilation } from '../base/index.ts';
import { CONTEXT_KEY_REGISTRY } from '../interpret/index.ts';
import {
  type Definition,
  Keyword,
  type Procedure,
  SchemeError,
  type Scm,
  T,
  type Type,
  as,
  variadic,
} from '../scheme/index.ts';
import { typeOfPredicate } from './types.ts';

function option<Value>(
  options: readonly Scm[],
  name: string,
  type: Type<Value>,
): Value | undefined {
  const at = options.findIndex((each) => each instanceof Keyword && each.name === name);
  return at < 0 ? undefined : as(type, options[at + 1]);
}

/** Makes an old name stand for a property, with procedures that convert its values either way. */
function deprecate(
  cx: Compilation,
  options: readonly Scm[],
  family: string,
  name: string,
  predicate: Procedure,
): void {
  if (family !== 'translation-type?')
    return cx.diagnostics.unsupported(`deprecated properties of ${family}`, cx.location);
  const registry = cx.use(CONTEXT_KEY_REGISTRY);
  const successor = registry.find(option(options, 'new-symbol', T.symbol) ?? '');
  if (!successor) throw new SchemeError('misc-error', `no property is named to replace ${name}`);
  const converted = (direction: string, value: Scm): Scm =>
    option(options, direction, T.procedure)?.apply(cx, [value]) ?? value;
  const old = typeOfPredicate(cx, predicate);
  const type: Type<unknown> = {
    ...old,
    decode: (value) => successor.admit(cx, converted('old->new', value)),
    encode: (value) => converted('new->old', successor.type.encode(value)),
  };
  registry.addName(name, { property: successor.name, type, isDeprecated: true });
}

export const DEPRECATE_PROPERTY: Definition = variadic(
  'define-deprecated-property',
  [T.symbol, T.symbol, T.procedure],
  T.any,
  T.void,
  deprecate,
);
