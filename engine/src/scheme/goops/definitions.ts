import type { Compilation } from '../../base/index.ts';
import { machineOf } from '../machine.ts';
import { type Definition, type Variable, define } from '../module.ts';
import { optional, orFalse, predicate, primitive, variadic } from '../primitive.ts';
import { T, as, instanceType } from '../type.ts';
import { Keyword, type Scm, sym } from '../values.ts';
import { type GoopsClass, Instance, SlotDefinition, goopsError, valueAfter } from './classes.ts';
import { classType, goopsForms } from './forms.ts';
import { Generic, Method } from './generics.ts';
import { OBJECT_SYSTEM, type ObjectSystem } from './object-system.ts';

function make(system: ObjectSystem, type: GoopsClass, args: readonly Scm[]): Scm {
  if (type.precedence.includes(system.named('<generic>'))) {
    const generic = system.generic(as(T.symbol, valueAfter('name', args)) ?? '#f');
    if (type.name === '<accessor>') generic.ensureSetter();
    return generic;
  }
  const isMeta = type.precedence.includes(system.named('<class>'));
  if (isMeta || !type.precedence.includes(system.named('<object>'))) {
    throw goopsError(`not supported: making an instance of ${type.name}`);
  }
  return system.make(type, args);
}

function cloneOf(cx: Compilation, original: Instance, isDeep: boolean): Instance {
  machineOf(cx).allocate(original.values.size + 1);
  const copy = new Instance(original.type, cx.use(OBJECT_SYSTEM));
  for (const [name, value] of original.values) {
    copy.values.set(name, isDeep && value instanceof Instance ? cloneOf(cx, value, true) : value);
  }
  return copy;
}

function sharedSlot(type: GoopsClass, name: string): Variable {
  const variable = type.shared.get(name);
  if (!variable) throw goopsError(`No slot with name \`${name}' in class ${type.name}`);
  return variable;
}

function instanceProcedures(system: ObjectSystem): Definition[] {
  const CLASS = classType();
  const INSTANCE = instanceType('instance?', 'instance', Instance);
  const maker = variadic('make', [CLASS], T.any, T.any, (_cx, args, type) =>
    make(system, type, args),
  );
  return [
    maker,
    define('make-instance', () => maker),
    define('initialize', () => system.initialize),
    predicate(INSTANCE),
    primitive('class-of', [T.any], CLASS, (_cx, value) => system.classOf(value)),
    primitive('is-a?', [T.any, CLASS], T.boolean, (_cx, value, type) =>
      system.classOf(value).precedence.includes(type),
    ),
    primitive('slot-ref', [INSTANCE, T.symbol], T.any, (cx, object, name) => object.get(cx, name)),
    primitive('slot-set!', [INSTANCE, T.symbol, T.any], T.void, (cx, object, name, value) =>
      object.set(cx, name, value),
    ),
    primitive(
      'slot-bound?',
      [INSTANCE, T.symbol],
      T.boolean,
      (cx, object, name) => object.peek(cx, name) !== undefined,
    ),
    primitive('slot-exists?', [T.any, T.symbol], T.boolean, (_cx, value, name) =>
      system.classOf(value).slots.has(name),
    ),
    primitive('shallow-clone', [INSTANCE], INSTANCE, (cx, object) => cloneOf(cx, object, false)),
    primitive('deep-clone', [INSTANCE], INSTANCE, (cx, object) => cloneOf(cx, object, true)),
    primitive(
      'get-keyword',
      [instanceType('keyword?', 'keyword', Keyword), T.array, optional(T.any, false)],
      T.any,
      (_cx, key, args, fallback) => valueAfter(key.name, args) ?? fallback,
    ),
    variadic('goops-error', [T.string], T.any, T.any, (cx, values, template) => {
      const raise = T.procedure.decode(machineOf(cx).library.lookup('scm-error') as Scm);
      return raise.apply(cx, [sym('goops-error'), false, template, T.array.encode(values), false]);
    }),
  ];
}

function classProcedures(): Definition[] {
  const CLASS = classType();
  const SLOT = instanceType('slot?', 'slot', SlotDefinition);
  const below = ({ subclasses }: GoopsClass): GoopsClass[] =>
    subclasses.flatMap((each) => [each, ...below(each)]);
  const lists: Record<string, (type: GoopsClass) => Iterable<Scm>> = {
    'direct-supers': (type) => type.supers,
    'direct-slots': (type) => type.ownSlots,
    'direct-subclasses': (type) => type.subclasses,
    'precedence-list': (type) => type.precedence,
    slots: (type) => type.slots.values(),
    subclasses: (type) => new Set(below(type)),
  };
  return [
    primitive('class-name', [CLASS], T.symbol, (_cx, type) => type.name),
    ...Object.entries(lists).map(([name, items]) =>
      primitive(`class-${name}`, [CLASS], T.array, (_cx, type) => [...items(type)]),
    ),
    primitive('class-slot-definition', [CLASS, T.symbol], orFalse(SLOT), (_cx, type, name) =>
      type.slots.get(name),
    ),
    primitive(
      'class-slot-ref',
      [CLASS, T.symbol],
      orFalse(T.any),
      (_cx, type, name) => sharedSlot(type, name).value,
    ),
    primitive('class-slot-set!', [CLASS, T.symbol, T.any], T.void, (_cx, type, name, value) => {
      sharedSlot(type, name).value = value;
    }),
    primitive('slot-definition-name', [SLOT], T.symbol, (_cx, slot) => slot.name),
    primitive('slot-definition-options', [SLOT], T.array, (_cx, slot) => slot.options),
    ...['init-value', 'init-keyword', 'init-thunk'].map((option) =>
      primitive(`slot-definition-${option}`, [SLOT], orFalse(T.any), (_cx, slot) =>
        slot.option(option),
      ),
    ),
  ];
}

function genericProcedures(system: ObjectSystem): Definition[] {
  const GENERIC = instanceType('generic?', 'generic function', Generic);
  const METHOD = instanceType('method?', 'method', Method);
  return [
    primitive('make-generic', [optional(T.symbol, '#f')], GENERIC, (_cx, name) =>
      system.generic(name),
    ),
    primitive('add-method!', [GENERIC, METHOD], T.void, (_cx, generic, method) =>
      generic.add(method),
    ),
    primitive('generic-function-name', [GENERIC], T.symbol, (_cx, generic) => generic.name),
    primitive('generic-function-methods', [GENERIC], T.array, (_cx, generic) => generic.methods),
    primitive('method-specializers', [METHOD], T.array, (_cx, method) => method.specializers),
    primitive('compute-applicable-methods', [GENERIC, T.array], T.array, (_cx, generic, args) =>
      generic.applicable(args),
    ),
  ];
}

/** What `(oop goops)` exports. None of it is made until a file asks for that module. */
export function goopsDefinitions(cx: Compilation): Definition[] {
  const system = cx.use(OBJECT_SYSTEM);
  return [
    ...[...system.classes].map(([name, type]) => define(name, () => type)),
    ...goopsForms(),
    ...instanceProcedures(system),
    ...classProcedures(),
    ...genericProcedures(system),
  ];
}
