import { T } from '../type.ts';
import { Keyword, NIL, Pair, type Scm, Sym } from '../values.ts';
import { Closure, type Lambda } from './closure.ts';
import { compile, compileSequence, constant, expand } from './compile.ts';
import { type Code, type Scope, badSyntax, nameIn, operandsOf, partsOf } from './scope.ts';

/** A closure and the frame that it keeps alive are charged as this many cells. */
const CELLS_PER_CLOSURE = 3;

interface Parameters {
  required: Sym[];
  optional: [Sym, Scm][];
  key: [Sym, Scm][];
  allowsOtherKeys: boolean;
  rest?: Sym;
}

function readParameters(formals: Scm, form: Scm): Parameters {
  const parameters: Parameters = { required: [], optional: [], key: [], allowsOtherKeys: false };
  let section = 'required';
  let rest = formals;
  for (; rest instanceof Pair; rest = rest.cdr) {
    const item = rest.car;
    if (item instanceof Keyword) {
      section = item.name;
      parameters.allowsOtherKeys ||= section === 'allow-other-keys';
    } else if (section === 'required') parameters.required.push(nameIn(item, form));
    else if (section === 'rest') parameters.rest = nameIn(item, form);
    else if (section === 'optional' || section === 'key') {
      const [name, fallback = false] = item instanceof Pair ? partsOf(item, form, 1, 3) : [item];
      parameters[section].push([nameIn(name, form), fallback]);
    } else throw badSyntax(form);
  }
  if (rest !== NIL) parameters.rest = nameIn(rest, form);
  return parameters;
}

/** The name that a `define` form binds. */
export function definedName(form: Pair): Sym {
  let [target] = operandsOf(form, 1);
  while (target instanceof Pair) target = target.car;
  return nameIn(target, form);
}

/** Expands a body's forms and declares what they define, so that all of them can see it. */
function scanBody(forms: readonly Scm[], scope: Scope, scanned: Scm[]): Scm[] {
  for (const each of forms) {
    const form = expand(each, scope) as Pair;
    const keyword = scope.syntaxOf(form)?.name;
    if (keyword === 'begin') scanBody(operandsOf(form), scope, scanned);
    else if (keyword === 'define-syntax' || keyword === 'define-macro') compile(form, scope);
    else {
      if (keyword === 'define') scope.declare(definedName(form));
      scanned.push(form);
    }
  }
  return scanned;
}

export function compileBody(forms: readonly Scm[], scope: Scope, isTail: boolean): Code {
  return compileSequence(scanBody(forms, scope, []), scope, isTail);
}

export function compileLambda(
  name: string,
  formals: Scm,
  body: readonly Scm[],
  outer: Scope,
  form: Scm,
): Code {
  const { required, optional, key, allowsOtherKeys, rest } = readParameters(formals, form);
  const { machine } = outer;
  const scope = outer.inner(required);
  const declareWithDefault = ([parameter, fallback]: [Sym, Scm]): Code => {
    const code = fallback === false ? constant(false) : compile(fallback, scope);
    scope.declare(parameter);
    return code;
  };
  const optionals = optional.map(declareWithDefault);
  const keywords = key.map((each) => ({ name: each[0].name, fallback: declareWithDefault(each) }));
  if (rest) scope.declare(rest);
  const lambda: Lambda = {
    machine,
    name,
    documentation: body.length > 1 && T.string.test(body[0]) && body[0],
    required: required.length,
    optionals,
    keywords,
    allowsOtherKeys,
    hasRest: rest !== undefined,
    fixedCount: rest || optional.length + key.length > 0 ? -1 : required.length,
    body: compileBody(body, scope, true),
  };
  return (frame) => {
    machine.allocate(CELLS_PER_CLOSURE);
    return new Closure(lambda, frame);
  };
}
