import type { Compilation } from '../../base/index.ts';
import { Closure } from '../compiler/closure.ts';
import { isEqual, isEqv } from '../equality.ts';
import { SchemeError, quoteValue, wrongCount, wrongType } from '../errors.ts';
import { HashTable } from '../hash-table.ts';
import { list, listFrom, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import {
  Primitive,
  Relay,
  alias,
  decodeArguments,
  optional,
  predicate,
  primitive,
  variadic,
} from '../primitive.ts';
import { printValue } from '../printer.ts';
import { T, as, instanceType, listType, plainType } from '../type.ts';
import { MultipleValues, Procedure, type Scm, UNSPECIFIED, spreadValues, sym } from '../values.ts';
import { formatText } from './format.ts';

/** A parameter, and a fluid too: a value that is rebound for the length of a call. */
export class Parameter extends Procedure {
  readonly name: string = 'parameter';

  constructor(
    public value: Scm,
    readonly convert?: Procedure,
  ) {
    super();
  }

  apply(_cx: Compilation, args: readonly Scm[]): Scm {
    const { value } = this;
    if (args.length > 0) this.value = args[0];
    return value;
  }
}

export function withValues(
  parameters: readonly Parameter[],
  values: readonly Scm[],
  run: () => Scm,
): Scm {
  const saved = parameters.map((parameter) => parameter.value);
  const assign = (all: readonly Scm[]): void =>
    parameters.forEach((parameter, i) => {
      parameter.value = all[i];
    });
  assign(values);
  try {
    return run();
  } finally {
    assign(saved);
  }
}

/** A procedure that `(set! (procedure ...) value)` can assign through. */
export class Accessor extends Primitive {
  constructor(
    getter: Procedure,
    readonly setter: Procedure,
  ) {
    super(getter.name, (cx, args) => getter.apply(cx, args));
  }
}

class Delayed {
  readonly name = 'promise';
  value: Scm | undefined;

  constructor(readonly compute: Procedure) {}
}

/** Thrown to return from a `call/cc`. */
class Escape {
  value: Scm = UNSPECIFIED;
}

const PARAMETER = instanceType('parameter?', 'parameter', Parameter);
const PROMISE = instanceType('promise?', 'promise', Delayed);
const CLOSURE = instanceType('procedure?', 'procedure', Closure);

function valuesOf(args: readonly Scm[]): Scm {
  return args.length === 1 ? args[0] : new MultipleValues(args);
}

function callWithEscape(cx: Compilation, receiver: Procedure): Scm {
  const escape = new Escape();
  let isLive = true;
  const continuation = new Primitive('continuation', (_cx, args) => {
    if (!isLive)
      throw new SchemeError('misc-error', 'a continuation can only escape, not be re-entered');
    escape.value = valuesOf(args);
    throw escape;
  });
  try {
    return receiver.apply(cx, [continuation]);
  } catch (thrown) {
    if (thrown !== escape) throw thrown;
    return escape.value;
  } finally {
    isLive = false;
  }
}

function catchError(cx: Compilation, key: Scm, body: Procedure, handler: Procedure): Scm {
  try {
    return body.apply(cx, []);
  } catch (error) {
    if (!(error instanceof SchemeError) || (key !== true && key !== sym(error.key))) throw error;
    const thrown = error.thrown ?? [false, '~A', list(error.message), false];
    return handler.apply(cx, [sym(error.key), ...thrown]);
  }
}

/** By convention, an error throws the procedure's name, a template, its values, and more data. */
function throwError(key: string, thrown: readonly Scm[]): never {
  const [template, values] = [as(T.string, thrown[1]), thrown[2]];
  const isConventional = thrown.length === 4 && template !== undefined;
  const message = isConventional
    ? formatText(template, toArray(values))
    : `Throw to key \`${key}' with args \`${quoteValue(listFrom(thrown))}'.`;
  throw Object.assign(new SchemeError(key, message), { thrown });
}

function equivalence(name: string, same: (a: Scm, b: Scm) => boolean): Primitive {
  return new Primitive(name, (_cx, args) => {
    for (let i = 1; i < args.length; i++) if (!same(args[i - 1], args[i])) return false;
    return true;
  });
}

function objectProperty(): Accessor {
  const table = new HashTable();
  return new Accessor(
    primitive(
      'object-property',
      [T.any],
      T.any,
      (_cx, owner) => table.handle(owner, false)?.cdr ?? false,
    ),
    primitive(
      'set-object-property!',
      [T.any, T.any],
      T.any,
      (_cx, owner, value) => table.set(owner, value, false).cdr,
    ),
  );
}

const BUILT_IN_SETTERS: Readonly<Record<string, string>> = {
  car: 'set-car!',
  cdr: 'set-cdr!',
  'vector-ref': 'vector-set!',
  'hash-ref': 'hash-set!',
  'hashq-ref': 'hashq-set!',
  'list-ref': 'list-set!',
};

function setterOf(cx: Compilation, procedure: Procedure): Scm {
  if ('setter' in procedure && procedure.setter instanceof Procedure) return procedure.setter;
  const setter =
    procedure instanceof Primitive &&
    machineOf(cx).library.lookup(BUILT_IN_SETTERS[procedure.name]);
  if (!setter) throw wrongType('setter', 1, 'procedure with setter', procedure);
  return setter;
}

const ERROR_PROCEDURES: readonly Definition[] = [
  variadic('catch', [T.any, T.procedure, T.procedure], T.procedure, T.any, (cx, _before, ...args) =>
    catchError(cx, ...args),
  ),
  primitive(
    'with-throw-handler',
    [T.any, T.procedure, T.procedure],
    T.any,
    (cx, key, body, handler) =>
      catchError(
        cx,
        key,
        body,
        new Primitive('handler', (_cx, args) => {
          handler.apply(cx, args);
          return throwError(printValue(args[0]), args.slice(1));
        }),
      ),
  ),
  variadic('throw', [T.symbol], T.any, T.any, (_cx, thrown, key) => throwError(key, thrown)),
  variadic('scm-error', [T.symbol], T.any, T.any, (_cx, thrown, key) => throwError(key, thrown)),
  variadic('error', [], T.any, T.any, (_cx, parts) => {
    const template = parts.map((_, i) => (i === 0 ? '~A' : '~S')).join(' ');
    return throwError('misc-error', [false, template, listFrom(parts), false]);
  }),
  primitive(
    'dynamic-wind',
    [T.procedure, T.procedure, T.procedure],
    T.any,
    (cx, before, body, after) => {
      before.apply(cx, []);
      try {
        return body.apply(cx, []);
      } finally {
        after.apply(cx, []);
      }
    },
  ),
  primitive('call/cc', [T.procedure], T.any, callWithEscape),
  ...['call-with-current-continuation', 'call/ec', 'call-with-escape-continuation'].map((name) =>
    alias(name, 'call/cc'),
  ),
];

const PARAMETER_PROCEDURES: readonly Definition[] = [
  predicate(PARAMETER),
  alias('fluid?', 'parameter?'),
  primitive(
    'make-parameter',
    [optional(T.any, false), optional(T.procedure)],
    PARAMETER,
    (cx, value, convert) => new Parameter(convert?.apply(cx, [value]) ?? value, convert),
  ),
  alias('make-fluid', 'make-parameter'),
  primitive('fluid-ref', [PARAMETER], T.any, (_cx, fluid) => fluid.value),
  primitive('fluid-set!', [PARAMETER, T.any], T.void, (_cx, fluid, value) => {
    fluid.value = value;
  }),
  primitive(
    'with-fluids*',
    [listType(PARAMETER, 'list?', 'list of parameters'), T.array, T.procedure],
    T.any,
    (cx, all, values, body) => {
      const converted = all.map(({ convert }, i) => convert?.apply(cx, [values[i]]) ?? values[i]);
      return withValues(all, converted, () => body.apply(cx, []));
    },
  ),
];

export const CONTROL_PROCEDURES: readonly Definition[] = [
  ...ERROR_PROCEDURES,
  ...PARAMETER_PROCEDURES,
  equivalence('eq?', isEqv),
  equivalence('eqv?', isEqv),
  equivalence('equal?', isEqual),
  ...[T.boolean, T.procedure, PROMISE].map(predicate),
  predicate(plainType('not', 'false', (value) => value === false)),
  predicate({ ...T.void, name: 'unspecified?' }),
  define('*unspecified*', () => UNSPECIFIED),
  primitive('->bool', [T.any], T.boolean, (_cx, value) => value !== false),
  new Relay('apply', (cx, args) => {
    const [procedure] = decodeArguments<[Procedure]>('apply', [T.procedure], args.slice(0, 1));
    const last = args.length > 1 ? args[args.length - 1] : list();
    if (!T.list.test(last)) throw wrongType('apply', args.length, 'list', last);
    const all = args.slice(1, -1).concat(toArray(last));
    machineOf(cx).step(all.length >> 2);
    return [procedure, all];
  }),
  new Primitive('values', (_cx, args) => valuesOf(args)),
  new Relay('call-with-values', (cx, args) => {
    const [produce, consume] = decodeArguments<[Procedure, Procedure]>(
      'call-with-values',
      [T.procedure, T.procedure],
      args,
    );
    return [consume, spreadValues(produce.apply(cx, []))];
  }),
  primitive('identity', [T.any], T.any, (_cx, value) => value),
  new Primitive('noop', (_cx, args) => args[0] ?? false),
  primitive('const', [T.any], T.procedure, (_cx, value) => new Primitive('constant', () => value)),
  primitive(
    'negate',
    [T.procedure],
    T.procedure,
    (_cx, test) => new Primitive('negation', (cx, args) => test.apply(cx, args) === false),
  ),
  variadic(
    'compose',
    [],
    T.procedure,
    T.procedure,
    (_cx, stages) =>
      new Primitive('composition', (cx, args) =>
        stages.reduceRight((value, stage) => stage.apply(cx, spreadValues(value)), valuesOf(args)),
      ),
  ),
  primitive(
    'and=>',
    [T.any, T.procedure],
    T.any,
    (cx, value, use) => value !== false && use.apply(cx, [value]),
  ),
  primitive('make-promise', [T.procedure], PROMISE, (_cx, compute) => new Delayed(compute)),
  primitive(
    'force',
    [PROMISE],
    T.any,
    (cx, promise) => (promise.value ??= promise.compute.apply(cx, [])),
  ),
  variadic(
    'make-case-lambda',
    [],
    CLOSURE,
    T.procedure,
    (_cx, clauses) =>
      new Relay('case-lambda', (_cx, args) => {
        const clause = clauses.find((each) => each.accepts(args.length));
        if (!clause) throw wrongCount('case-lambda');
        return [clause, args];
      }),
  ),
  primitive('procedure-name', [T.procedure], T.any, (_cx, { name }) => name !== '#f' && sym(name)),
  primitive('procedure-minimum-arity', [T.procedure], T.any, (_cx, procedure) => {
    if (!(procedure instanceof Closure)) return list(0, 0, true);
    return list(
      procedure.lambda.required,
      procedure.lambda.optionals.length,
      procedure.lambda.hasRest,
    );
  }),
  predicate(plainType('thunk?', 'thunk', (value) => value instanceof Closure && value.accepts(0))),
  primitive(
    'make-procedure-with-setter',
    [T.procedure, T.procedure],
    T.procedure,
    (_cx, getter, setter) => new Accessor(getter, setter),
  ),
  primitive('setter', [T.procedure], T.any, setterOf),
  primitive('make-object-property', [], T.procedure, objectProperty),
];
