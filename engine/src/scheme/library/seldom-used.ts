// Small procedures of Guile's core that few scores call.
import { type Compilation, Slot } from '../../base/index.ts';
import { add, divide, multiply, subtract } from '../arithmetic.ts';
import { changing } from '../changes.ts';
import { builtInKeyword } from '../compiler/derived-forms.ts';
import { macro, operandsOf } from '../compiler/scope.ts';
import { isEqual, isEqv } from '../equality.ts';
import type { HashTable } from '../hash-table.ts';
import { cons, list } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { alias, optional, orFalse, primitive } from '../primitive.ts';
import { T, listType } from '../type.ts';
import { MultipleValues, NIL, Pair, type Procedure, type Scm, Sym, sym } from '../values.ts';
import { Accessor } from './control.ts';
import { variableType } from './environment.ts';
import { NUMBER } from './numbers.ts';
import { hashTableType as TABLE } from './tables.ts';

const ENTRIES = listType(T.pair, 'alist?', 'association list');
const FEATURES = new Slot(
  () => new Set('regex array values srfi-0 srfi-6 srfi-13 srfi-14 defmacro record'.split(' ')),
);

function call(cx: Compilation, name: string, ...args: Scm[]): Scm {
  return T.procedure.decode(machineOf(cx).library.lookup(name) ?? false).apply(cx, args);
}

/** The remainder lies from minus half the divisor's size up to half of it. */
function centered(cx: Compilation, dividend: Scm, divisor: Scm): [Scm, Scm] {
  const [x, y] = [dividend, divisor].map(NUMBER.decode);
  const half = divide(NUMBER.decode(call(cx, 'abs', divisor)), 2);
  const quotient = NUMBER.decode(call(cx, 'euclidean-quotient', add(x, half), y));
  return [quotient, subtract(x, multiply(quotient, y))];
}

/** A file's own idea of equal keys is applied to all entries, so its hash is not needed. */
function handleBy(cx: Compilation, find: Procedure, table: HashTable, key: Scm): Pair | undefined {
  const { entries } = table;
  machineOf(cx).step(entries.length);
  const found = find.apply(cx, [key, ENTRIES.encode(entries)]);
  return found instanceof Pair ? found : undefined;
}

const OWN_HASH = [T.procedure, T.procedure, TABLE, T.any] as const;

const TABLES_WITH_OWN_KEYS: readonly Definition[] = [
  primitive('hashx-get-handle', [...OWN_HASH], orFalse(T.pair), (cx, _hash, ...at) =>
    handleBy(cx, ...at),
  ),
  primitive(
    'hashx-ref',
    [...OWN_HASH, optional(T.any, false)],
    T.any,
    (cx, _hash, find, table, key, fallback) => handleBy(cx, find, table, key)?.cdr ?? fallback,
  ),
  primitive('hashx-set!', [...OWN_HASH, T.any], T.any, (cx, _hash, find, table, key, value) =>
    call(cx, 'hash-set!', table, handleBy(cx, find, table, key)?.car ?? key, value),
  ),
  primitive(
    'hashx-create-handle!',
    [...OWN_HASH, T.any],
    T.any,
    (cx, _hash, find, table, key, value) =>
      handleBy(cx, find, table, key) ?? call(cx, 'hash-create-handle!', table, key, value),
  ),
  primitive('hashx-remove!', [...OWN_HASH], T.any, (cx, _hash, find, table, key) =>
    call(cx, 'hash-remove!', table, handleBy(cx, find, table, key)?.car ?? key),
  ),
];

export const SELDOM_USED: readonly Definition[] = [
  ...TABLES_WITH_OWN_KEYS,
  ...Object.entries({ rassoc: isEqual, rassq: isEqv, rassv: isEqv }).map(([name, isSame]) =>
    primitive(name, [T.any, ENTRIES], orFalse(T.pair), (_cx, value, entries) =>
      entries.find(({ cdr }) => isSame(cdr, value)),
    ),
  ),
  primitive('centered-quotient', [NUMBER, NUMBER], T.any, (cx, x, y) => centered(cx, x, y)[0]),
  primitive('centered-remainder', [NUMBER, NUMBER], T.any, (cx, x, y) => centered(cx, x, y)[1]),
  primitive(
    'centered/',
    [NUMBER, NUMBER],
    T.any,
    (cx, x, y) => new MultipleValues(centered(cx, x, y)),
  ),
  primitive('round-ash', [NUMBER, T.integer], T.any, (cx, number, bits) =>
    call(cx, 'round', call(cx, '*', number, call(cx, 'expt', 2, bits))),
  ),
  alias('list-cdr-ref', 'list-tail'),
  alias('array-equal?', 'equal?'),
  primitive(
    'restricted-vector-sort!',
    [T.vector, T.procedure, T.index, T.index],
    T.void,
    (cx, vector, isLess, start, end) => {
      const sorted = T.vector.decode(call(cx, 'sort', vector.slice(start, end), isLess));
      sorted.forEach((item, i) => (changing(cx, vector)[start + i] = item));
    },
  ),
  primitive('symbol-hash', [T.symbol], T.any, (cx, name) => call(cx, 'string-hash', name)),
  primitive(
    'symbol-interned?',
    [T.any],
    T.boolean,
    (_cx, value) => value instanceof Sym && value === sym(value.name),
  ),
  primitive(
    'self-evaluating?',
    [T.any],
    T.boolean,
    (_cx, value) => !(value instanceof Pair || value instanceof Sym || value === NIL),
  ),
  primitive(
    'kw-arg-ref',
    [T.array, T.any],
    T.any,
    (_cx, args, key) => args.includes(key) && (args[args.indexOf(key) + 1] ?? false),
  ),
  primitive('keyword-like-symbol->keyword', [T.symbol], T.any, (cx, name) =>
    call(cx, 'symbol->keyword', sym(name.slice(1))),
  ),
  primitive(
    'parse-path',
    [orFalse(T.string), optional(T.array, [])],
    T.array,
    (_cx, path, rest) => [...(path ? path.split(':') : []), ...rest],
  ),
  primitive(
    'procedure-with-setter?',
    [T.any],
    T.boolean,
    (_cx, value) => value instanceof Accessor,
  ),
  primitive('variable-unset!', [variableType], T.void, (_cx, variable) => {
    variable.value = undefined;
  }),
  primitive('define!', [T.symbol, T.any], T.void, (cx, name, value) =>
    machineOf(cx).module.define(name, value),
  ),
  primitive('provide', [T.symbol], T.void, (cx, feature) => void cx.use(FEATURES).add(feature)),
  primitive('provided?', [T.symbol], T.boolean, (cx, feature) => cx.use(FEATURES).has(feature)),
  // A fluid is a parameter here.
  ...['fluid->parameter', 'parameter-fluid'].map((name) =>
    primitive(name, [T.procedure, optional(T.any)], T.any, (_cx, fluid) => fluid),
  ),
  primitive('with-fluid*', [T.any, T.any, T.procedure], T.any, (cx, fluid, value, body) =>
    call(cx, 'with-fluids*', list(fluid), list(value), body),
  ),
  alias('make-mutable-parameter', 'make-parameter'),
  primitive('abort-to-prompt*', [T.any, T.array], T.any, (cx, tag, values) =>
    call(cx, 'abort-to-prompt', tag, ...values),
  ),
  define('EXIT_SUCCESS', () => 0),
  define('EXIT_FAILURE', () => 1),
  alias('case-lambda*', 'case-lambda'),
  alias('let-escape-continuation', 'let/ec'),
  alias('define-private', 'define'),
  macro('defmacro*-public', (form, cx) => {
    const [name] = operandsOf(form, 3);
    const definition = cons(builtInKeyword(cx, 'defmacro*'), form.cdr);
    return list(builtInKeyword(cx, 'begin'), definition, list(builtInKeyword(cx, 'export'), name));
  }),
];
