import { type Compilation, didYouMean } from '../base/index.ts';
import { MarkupProcedure, isMarkup, markupListType, markupType } from '../music/index.ts';
import {
  type Definition,
  Keyword,
  LET,
  LIBRARY,
  Module,
  NIL,
  Pair,
  Primitive,
  Procedure,
  type Scm,
  type Scope,
  Sym,
  T,
  type Type,
  badSyntax,
  callOf,
  decodeArguments,
  lambdaOf,
  list,
  listFrom,
  listType,
  machineOf,
  macro,
  mutable,
  nameIn,
  operandsOf,
  orFalse,
  partsOf,
  plainType,
  predicate,
  primitive,
  quoted,
  toArray,
} from '../scheme/index.ts';
import { typeOfPredicate } from './types.ts';

/** A markup command, or a markup-list command, that a file defines. */
class SchemeCommand extends MarkupProcedure {
  constructor(
    readonly name: string,
    readonly givesList: boolean,
    readonly parameters: readonly Type<unknown>[],
    private readonly body: Procedure,
  ) {
    super();
  }

  apply(cx: Compilation, args: readonly Scm[]): Scm {
    return this.body.apply(cx, args.map(mutable));
  }
}

const COMMAND = plainType<MarkupProcedure>(
  'markup-function?',
  'markup command',
  (value) => value instanceof MarkupProcedure,
);

const MAKE_COMMAND = primitive(
  'markup-lambda',
  [T.string, T.boolean, listType(T.procedure, 'list?', 'list of predicates'), T.procedure],
  COMMAND,
  (cx, name, givesList, tests, body) =>
    new SchemeCommand(
      name,
      givesList,
      tests.map((test) => typeOfPredicate(cx, test)),
      body,
    ),
);

const WITH_SPELLING = primitive(
  'markup-lambda',
  [COMMAND, T.procedure],
  COMMAND,
  (_cx, command, spelling) => {
    command.spelling = spelling;
    return command;
  },
);

function makerOf(name: string, command: MarkupProcedure): Primitive {
  return new Primitive(name, (_cx, args) => {
    decodeArguments<unknown[]>(name, command.parameters, args);
    return new Pair(command, listFrom(args));
  });
}

/** A command is bound in the module even from within a `let`, so that markup can find it. */
const REGISTER = primitive(
  'define-markup-command',
  [T.string, COMMAND],
  T.void,
  (cx, name, command) => {
    const { module } = machineOf(cx);
    const maker = makerOf(`make-${name}`, command);
    module.define(name, command);
    module.define(maker.name, maker);
    module.export(name);
    module.export(maker.name);
  },
);

/** A name alone in `#:properties` refers to another command's documentation, and binds nothing. */
function propertyBindings(properties: Scm, props: Scm, form: Pair): Scm[] {
  return partsOf(properties, form)
    .filter((each) => each instanceof Pair)
    .map((each) => {
      const [name, fallback = false] = partsOf(each, form, 1, 2);
      return list(name, callOf('chain-assoc-get', quoted(name), props, fallback));
    });
}

function expandCommand(
  name: string,
  givesList: boolean,
  [formals, tests, ...body]: Scm[],
  form: Pair,
): Scm {
  const [, props, ...names] = partsOf(formals, form, 2);
  const predicates = partsOf(tests ?? false, form);
  if (names.length !== predicates.length)
    throw badSyntax(form, 'each parameter needs one type predicate');
  let properties: Scm = NIL;
  let spelling: Scm | undefined;
  while (body[0] instanceof Keyword) {
    const [key, value] = body.splice(0, 2);
    if ((key as Keyword).name === 'properties') properties = value;
    if ((key as Keyword).name === 'as-string') spelling = value;
  }
  const procedureOf = (...forms: Scm[]): Scm =>
    lambdaOf(formals, [list(LET, listFrom(propertyBindings(properties, props, form)), ...forms)]);
  const command = list(
    MAKE_COMMAND,
    name,
    givesList,
    callOf('list', ...predicates),
    procedureOf(...body),
  );
  return spelling === undefined ? command : list(WITH_SPELLING, command, procedureOf(spelling));
}

function commandMacros(kind: string, givesList: boolean): Definition[] {
  return [
    macro(`${kind}-lambda`, (form) => expandCommand(kind, givesList, operandsOf(form, 3), form)),
    macro(`define-${kind}-command`, (form) => {
      const [head, ...rest] = operandsOf(form, 2);
      const name = `${nameIn(head instanceof Pair ? head.car : head, form).name}-${kind}`;
      const command =
        head instanceof Pair ? expandCommand(name, givesList, [head.cdr, ...rest], form) : rest[0];
      return list(REGISTER, name, command);
    }),
  ];
}

function findCommand(cx: Compilation, name: string): MarkupProcedure | undefined {
  const found = machineOf(cx).module.lookup(name);
  return found instanceof MarkupProcedure ? found : undefined;
}

/** Reads the operands of the `markup` macro, in which `#:bold "text"` calls a command. */
class MarkupExpander {
  constructor(
    private readonly cx: Compilation,
    private readonly form: Pair,
    private readonly scope: Scope,
  ) {}

  all(operands: Scm[]): Scm[] {
    const markups: Scm[] = [];
    while (operands.length > 0) markups.push(this.next(operands, markupType));
    return markups;
  }

  private next(operands: Scm[], expected: Type<unknown>): Scm {
    const first = operands.shift();
    if (first === undefined) throw badSyntax(this.form, 'a markup command lacks an argument');
    if (first instanceof Keyword) return this.call(first.name, operands);
    if (!(first instanceof Pair && this.isGroup(first, expected))) return first;
    const markups = this.all(partsOf(first, this.form));
    if (expected.name === markupListType.name) return callOf('list', ...markups);
    return markups.length === 1
      ? markups[0]
      : callOf('make-line-markup', callOf('list', ...markups));
  }

  /** Whether it lists markups, and is no call. Where a list is due, a variable may lead it. */
  private isGroup({ car, cdr }: Pair, expected: Type<unknown>): boolean {
    if (!(car instanceof Sym))
      return car instanceof Keyword || car instanceof Pair || T.string.test(car);
    if (expected.name !== markupListType.name) return false;
    const binding = this.scope.resolve(car);
    if ('slot' in binding) return true;
    const known = binding instanceof Module ? binding.lookup(car.name) : binding;
    if (known === undefined || isMarkup(known)) return true;
    return known instanceof Procedure && toArray(cdr).some((each) => each instanceof Keyword);
  }

  private call(keyword: string, operands: Scm[]): Scm {
    const name = [`${keyword}-markup`, `${keyword}-markup-list`].find((each) =>
      findCommand(this.cx, each),
    );
    if (name === undefined) {
      const hint = didYouMean(`${keyword}-markup`, this.cx.use(LIBRARY).keys()).replace(
        '-markup',
        '',
      );
      throw badSyntax(this.form, `\`${keyword}' is not a markup command${hint}`);
    }
    const command = findCommand(this.cx, name) as MarkupProcedure;
    const args = command.parameters.map((type) => this.next(operands, type));
    return list(makerOf(`make-${name}`, command), ...args);
  }
}

function markupMacro(form: Pair, cx: Compilation, scope: Scope): Scm {
  const markups = new MarkupExpander(cx, form, scope).all(operandsOf(form));
  return callOf('make-line-markup', callOf('list', ...markups));
}

export const MARKUP_BINDINGS: readonly Definition[] = [
  ...commandMacros('markup', false),
  ...commandMacros('markup-list', true),
  macro('markup', markupMacro),
  macro('markup*', markupMacro),
  ...['markup', 'markup-list'].map((kind) =>
    primitive(`lookup-${kind}-command`, [T.any], orFalse(COMMAND), (cx, name) =>
      findCommand(cx, `${name instanceof Sym ? name.name : String(name)}-${kind}`),
    ),
  ),
  primitive('markup-command-signature', [COMMAND], T.array, (_cx, command) =>
    command.parameters.map(predicate),
  ),
  primitive('markup-join', [T.array, markupType], T.any, (cx, markups, separator) => {
    const joined = markups.flatMap((each, i) => (i === 0 ? [each] : [separator, each]));
    return list(machineOf(cx).library.lookup('line-markup') as Scm, listFrom(joined));
  }),
];
