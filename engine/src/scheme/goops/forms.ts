import type { Compilation } from '../../base/index.ts';
import { compile } from '../compiler/compile.ts';
import { DEFINE } from '../compiler/core-forms.ts';
import { callOf, findName, lambdaOf, quoted } from '../compiler/derived-forms.ts';
import {
  type Macro,
  SpecialForm,
  badSyntax,
  isNamed,
  macro,
  nameIn,
  operandsOf,
  partsOf,
} from '../compiler/scope.ts';
import { list, listFrom, toArray } from '../lists.ts';
import { type Definition, Module } from '../module.ts';
import { Primitive, primitive, variadic } from '../primitive.ts';
import { T, type Type, instanceType, listType } from '../type.ts';
import { Keyword, NIL, Pair, type Scm, Sym, UNSPECIFIED, keyword, sym } from '../values.ts';
import { GoopsClass, Instance, SlotDefinition, goopsError, valueAfter } from './classes.ts';
import { Generic, Method } from './generics.ts';
import { OBJECT_SYSTEM } from './object-system.ts';

export const classType = (): Type<GoopsClass> => instanceType('class?', 'class', GoopsClass);

const ACCESS_OPTIONS = ['getter', 'setter', 'accessor'];

/** Gives a slot's getter, setter or accessor its methods for a new class. */
function addAccess(cx: Compilation, module: Module, type: GoopsClass, slot: SlotDefinition): void {
  const system = cx.use(OBJECT_SYSTEM);
  const read = new Method([type], false, (_cx, _next, [object]) =>
    (object as Instance).get(cx, slot.name),
  );
  const write = new Method([type, system.named('<top>')], false, (_cx, _next, [object, value]) => {
    (object as Instance).set(cx, slot.name, value);
    return value;
  });
  for (const option of ACCESS_OPTIONS) {
    const name = slot.option(option);
    if (!(name instanceof Sym)) continue;
    const generic = system.ensureGeneric(module, name.name);
    generic.add(option === 'setter' ? write : read);
    if (option === 'accessor') generic.ensureSetter().add(write);
  }
}

function classMaker(module: Module): Primitive {
  const classes = listType(classType(), 'list?', 'list of classes');
  return variadic('class', [classes, T.array], T.any, T.any, (cx, options, supers, slots) => {
    if (valueAfter('metaclass', options) !== undefined) {
      throw goopsError('not supported: a metaclass in GOOPS');
    }
    const own = slots
      .map(toArray)
      .map(([name, ...rest]) => new SlotDefinition(T.symbol.decode(name), rest));
    const name = valueAfter('name', options);
    const above = supers.length > 0 ? supers : [cx.use(OBJECT_SYSTEM).named('<object>')];
    const type = new GoopsClass(cx, name instanceof Sym ? name.name : '???', above, own);
    for (const slot of own) addAccess(cx, module, type, slot);
    return type;
  });
}

/** An expression for a slot's name and options. `#:init-form` is evaluated for each instance. */
function slotExpression(slot: Scm, form: Scm): Scm {
  const [name, ...options] = slot instanceof Pair ? partsOf(slot, form) : [slot];
  const parts = [quoted(nameIn(name, form))];
  for (let i = 0; i < options.length; i += 2) {
    const [key, value] = options.slice(i, i + 2);
    if (!(key instanceof Keyword) || value === undefined) throw badSyntax(form, 'bad slot option');
    if (key.name === 'init-form') parts.push(keyword('init-thunk'), lambdaOf(NIL, [value]));
    else parts.push(key, ACCESS_OPTIONS.includes(key.name) ? quoted(value) : value);
  }
  return callOf('list', ...parts);
}

function classForm(): SpecialForm {
  return new SpecialForm('class', (form, scope) => {
    const [supers, ...rest] = operandsOf(form, 1);
    const firstOption = rest.findIndex((each) => each instanceof Keyword);
    const options = firstOption < 0 ? [] : rest.splice(firstOption);
    const slots = callOf('list', ...rest.map((slot) => slotExpression(slot, form)));
    const above = callOf('list', ...partsOf(supers, form));
    return compile(list(classMaker(scope.module), above, slots, ...options), scope);
  });
}

/** `(a <class>)` or `a` for each parameter, and perhaps a dotted rest. */
function methodExpression(formals: Scm, body: readonly Scm[], form: Scm): Scm {
  const names: Scm[] = [];
  const classes: Scm[] = [];
  let rest = formals;
  for (; rest instanceof Pair; rest = rest.cdr) {
    const [name, type = false] =
      rest.car instanceof Pair ? partsOf(rest.car, form, 2, 2) : [rest.car];
    names.push(name);
    classes.push(type);
  }
  const hasRest = rest !== NIL;
  const maker = variadic('method', [T.procedure], T.any, T.any, (cx, stated, procedure) => {
    const specializers = stated.map((type) => {
      if (type === false) return cx.use(OBJECT_SYSTEM).named('<top>');
      if (type instanceof GoopsClass) return type;
      throw goopsError('a parameter of a method must be specialized on a class');
    });
    return new Method(specializers, hasRest, (_cx, next, args) =>
      procedure.apply(cx, [next, ...args]),
    );
  });
  const next = findName(listFrom(body), 'next-method') ?? sym('next-method');
  const forms = body.length > 0 ? body : [UNSPECIFIED];
  return list(maker, lambdaOf(listFrom([next, ...names], rest), forms), ...classes);
}

function defineMethod(): SpecialForm {
  return new SpecialForm('define-method', (form, scope) => {
    const [head, ...body] = operandsOf(form, 1);
    if (!(head instanceof Pair)) throw badSyntax(form);
    const isSetter = head.car instanceof Pair && isNamed(head.car.car, 'setter');
    const name = nameIn(isSetter ? partsOf(head.car, form, 2, 2)[1] : head.car, form);
    const method = compile(methodExpression(head.cdr, body, form), scope);
    const local = scope.resolve(name) instanceof Module ? undefined : compile(name, scope);
    return (frame) => {
      const system = scope.machine.cx.use(OBJECT_SYSTEM);
      const generic = local?.(frame) ?? system.ensureGeneric(scope.module, name.name);
      if (!(generic instanceof Generic)) throw goopsError(`${name.name} is not a generic function`);
      (isSetter ? generic.ensureSetter() : generic).add(method(frame) as Method);
      return UNSPECIFIED;
    };
  });
}

/** A procedure that had the name goes on to serve where no method applies. */
function defineGeneric(keywordName: string, hasSetter: boolean): Macro {
  return macro(keywordName, (form) => {
    const name = nameIn(operandsOf(form, 1, 1)[0], form);
    const earlier = new SpecialForm(
      'earlier',
      (_form, { module }) =>
        () =>
          module.lookup(name.name) ?? false,
    );
    const maker = primitive(keywordName, [T.any], T.any, (cx, old) => {
      if (hasSetter && old instanceof Generic && old.setter) return old;
      const fallback =
        T.procedure.test(old) && !(old instanceof Generic) ? T.procedure.decode(old) : undefined;
      const generic = cx.use(OBJECT_SYSTEM).generic(name.name, fallback);
      if (hasSetter) generic.ensureSetter();
      return generic;
    });
    return list(DEFINE, name, list(maker, list(earlier)));
  });
}

export function goopsForms(): Definition[] {
  const anonymous = classForm();
  return [
    anonymous,
    macro('define-class', (form) => {
      const [name, ...rest] = operandsOf(form, 2);
      return list(DEFINE, name, list(anonymous, ...rest, keyword('name'), quoted(name)));
    }),
    macro('method', (form) => {
      const [formals, ...body] = operandsOf(form, 1);
      return methodExpression(formals, body, form);
    }),
    defineMethod(),
    defineGeneric('define-generic', false),
    defineGeneric('define-accessor', true),
  ];
}
