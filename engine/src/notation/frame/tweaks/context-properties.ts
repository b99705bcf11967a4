import { type Compilation, type Location, Slot } from '../../../base/index.ts';
import {
  CONTEXT_KEY_REGISTRY,
  type Context,
  applyOperation,
  contextChange,
  contextType,
} from '../../../interpret/index.ts';
import {
  BOTTOM,
  type Key,
  inContext,
  keysType,
  musicFunction,
  symbolsType,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  SchemeError,
  T,
  isEqual,
  machineOf,
  optional,
  primitive,
  printValue,
} from '../../../scheme/index.ts';

/** What each context has held of a property, the latest last; `undefined` for not being set. */
const STACKS = new Slot(() => new WeakMap<Context, Map<Key<unknown>, unknown[]>>(), 'scratch');

function keyNamed(cx: Compilation, name: string, place?: Location): Key<unknown> | undefined {
  return cx.use(CONTEXT_KEY_REGISTRY).require(name, place);
}

function stackOf(context: Context, key: Key<unknown>): unknown[] {
  const all = context.cx.use(STACKS);
  const stacks = all.get(context) ?? new Map<Key<unknown>, unknown[]>();
  const stack = stacks.get(key) ?? [];
  all.set(context, stacks.set(key, stack));
  return stack;
}

function push(context: Context, name: string, place?: Location): void {
  const key = keyNamed(context.cx, name, place);
  if (key) stackOf(context, key).push(context.own(key));
}

/** False if nothing was pushed. */
function pop(context: Context, name: string, place?: Location): boolean {
  const key = keyNamed(context.cx, name, place);
  if (!key) return true;
  const stack = stackOf(context, key);
  if (stack.length === 0) return false;
  const value = stack.pop();
  if (value === undefined) context.unset(key);
  else context.set(key, value);
  return true;
}

/** `Context.property`, or the property alone. */
function splitPath(cx: Compilation, path: readonly string[]): [string | undefined, string] {
  if (path.length === 1 || path.length === 2) return [path.at(-2), path[path.length - 1]];
  throw new SchemeError('wrong-type-arg', `bad context property ${path.join('.')}`, cx.location);
}

function stacking(
  name: string,
  description: string,
  act: (context: Context, property: string, place: Location | undefined) => void,
): Definition {
  return musicFunction(name, description, [keysType], (cx, path) => {
    const [type = BOTTOM, property] = splitPath(cx, path);
    const place = cx.location;
    return inContext(
      type,
      contextChange(name, (context) => act(context, property, place)),
    );
  });
}

/** What is wrong, unless the context itself holds `expected`. Not to be set counts as `'()` too. */
function mismatch(
  context: Context,
  key: Key<unknown>,
  expected: Scm | undefined,
): string | undefined {
  const own = context.own(key);
  const found = own === undefined || own === null ? NIL : key.type.encode(own);
  const wanted =
    expected !== undefined && key.type.test(expected)
      ? key.type.encode(key.type.decode(expected))
      : expected;
  if (wanted === undefined ? own === undefined : isEqual(found, wanted)) return undefined;
  const [is, should] = [own === undefined ? undefined : found, expected].map((value) =>
    value === undefined ? 'unset' : printValue(value),
  );
  return `${context.name}.${key.name} is ${is}; expected ${should}`;
}

const contextPropertyCheck = musicFunction(
  'contextPropertyCheck',
  'Warns unless that very context holds a value; with `\\default`, unless it holds none.',
  [symbolsType, optional(T.any)],
  (cx, path, expected) => {
    const [type, property] = splitPath(cx, path);
    const place = cx.location;
    return contextChange('contextPropertyCheck', (current) => {
      const context = type === undefined ? current : current.find(type);
      const key = keyNamed(cx, property, place);
      const problem = context
        ? key && mismatch(context, key, expected)
        : `cannot find context: ${type}`;
      if (problem) cx.diagnostics.warning(problem, place);
    });
  },
);

export const PROPERTY_COMMANDS: readonly Definition[] = [
  contextPropertyCheck,
  stacking('pushContextProperty', "Saves a context property's value on a stack.", push),
  stacking(
    'popContextProperty',
    'Restores the value that was last saved.',
    (context, name, place) => {
      if (pop(context, name, place)) return;
      context.cx.diagnostics.warning('cannot pop from empty stack', place);
      applyOperation(context, { kind: 'unset', property: name, origin: place });
    },
  ),
  primitive('ly:context-property-push', [contextType, T.symbol], T.void, (cx, context, name) =>
    push(context, name, machineOf(cx).site),
  ),
  primitive('ly:context-property-pop', [contextType, T.symbol], T.void, (cx, context, name) => {
    if (!pop(context, name, machineOf(cx).site))
      throw new SchemeError('ly:context-property-stack-underflow', 'cannot pop from empty stack');
  }),
];
