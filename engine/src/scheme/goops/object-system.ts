import { type Compilation, Slot } from '../../base/index.ts';
import { isExact, isFraction } from '../arithmetic.ts';
import { HashTable } from '../hash-table.ts';
import { InputPort } from '../library/input.ts';
import { OutputPort, writeTo } from '../library/ports.ts';
import { RecordValue } from '../library/records.ts';
import { listFrom, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { Module } from '../module.ts';
import { Primitive } from '../primitive.ts';
import { T, as, isNumber } from '../type.ts';
import {
  Char,
  Complex,
  Keyword,
  NIL,
  Pair,
  Procedure,
  type Scm,
  Singleton,
  Sym,
  UNSPECIFIED,
} from '../values.ts';
import { GoopsClass, Instance, type Manners, SlotDefinition } from './classes.ts';
import { Generic, Method } from './generics.ts';

/** Each built-in class, and after a colon the one above it. */
const BUILT_IN = `top object:top class:object method:object slot:object applicable:top
procedure:applicable generic:applicable accessor:generic boolean:top char:top list:top pair:list
null:list string:top symbol:top keyword:top vector:top hashtable:top module:top unknown:top
number:top complex:number real:complex integer:real fraction:real port:top input-port:port
output-port:port`;

const PLAIN_KINDS: readonly (readonly [abstract new (...args: never[]) => object, string])[] = [
  [Pair, '<pair>'],
  [Sym, '<symbol>'],
  [Keyword, '<keyword>'],
  [Char, '<char>'],
  [Array, '<vector>'],
  [HashTable, '<hashtable>'],
  [Module, '<module>'],
  [GoopsClass, '<class>'],
  [Method, '<method>'],
  [SlotDefinition, '<slot>'],
  [InputPort, '<input-port>'],
  [OutputPort, '<output-port>'],
  [Procedure, '<procedure>'],
  [Singleton, '<unknown>'],
];

/** Guile's procedures whose methods hold for all code, not only for the module that adds them. */
const EXTENSIBLE = new Set(
  `display write equal? + - * / = < > <= >= max min abs zero? positive? negative? quotient
  remainder modulo expt sqrt floor ceiling round truncate`.split(/\s+/),
);
/** With more than two arguments, these take two at a time. */
const FOLDED = new Set(['+', '-', '*', '/', 'max', 'min']);

function builtInClassName(value: Scm): string | undefined {
  if (typeof value === 'boolean') return '<boolean>';
  if (T.string.test(value)) return '<string>';
  if (value instanceof Complex) return '<complex>';
  if (isFraction(value)) return '<fraction>';
  if (isNumber(value)) return isExact(value) ? '<integer>' : '<real>';
  if (value === NIL) return '<null>';
  if (value instanceof Generic) return value.setter ? '<accessor>' : '<generic>';
  return PLAIN_KINDS.find(([kind]) => value instanceof kind)?.[1];
}

/** All grobs are of one class, as are all kinds of music: that of their most basic type. */
function basicTypeOf(value: object): { readonly name: string } {
  let prototype: object = value;
  for (let above = Object.getPrototypeOf(value); above && above !== Object.prototype;) {
    prototype = above;
    above = Object.getPrototypeOf(above);
  }
  return prototype.constructor;
}

/** The classes and the standard generic functions of one compilation. */
export class ObjectSystem implements Manners {
  readonly classes = new Map<string, GoopsClass>();
  readonly initialize: Generic;
  private readonly foreign = new Map<object, GoopsClass>();
  private readonly extended = new Map<string, Generic>();

  constructor(private readonly cx: Compilation) {
    for (const entry of BUILT_IN.split(/\s/)) {
      const [name, ...above] = entry.split(':').map((word) => `<${word}>`);
      const supers = above.map((each) => this.named(each));
      this.classes.set(name, new GoopsClass(cx, name, supers));
    }
    this.initialize = this.generic('initialize');
    this.addMethod(this.initialize, ['<object>', '<top>'], ([object, args]) => {
      if (object instanceof Instance) object.initialize(cx, toArray(args));
      return UNSPECIFIED;
    });
  }

  named(name: string): GoopsClass {
    return this.classes.get(name) as GoopsClass;
  }

  readonly classOf = (value: Scm): GoopsClass => {
    if (value instanceof Instance) return value.type;
    const name = builtInClassName(value);
    if (name) return this.named(name);
    const type = value instanceof RecordValue ? value.type : basicTypeOf(value as object);
    const known = this.foreign.get(type);
    if (known) return known;
    const made = new GoopsClass(this.cx, `<${type.name}>`, [this.named('<top>')]);
    this.foreign.set(type, made);
    return made;
  };

  generic(name: string, fallback?: Procedure): Generic {
    return new Generic(name, this.classOf, fallback);
  }

  make(type: GoopsClass, args: readonly Scm[]): Instance {
    machineOf(this.cx).allocate(type.slots.size + 1);
    const instance = new Instance(type, this);
    this.initialize.apply(this.cx, [instance, listFrom(args)]);
    return instance;
  }

  /** The generic function that a module sees under a name. One is defined if there is none. */
  ensureGeneric(module: Module, name: string): Generic {
    const variable = module.variable(name);
    if (variable?.value instanceof Generic) return variable.value;
    const earlier = as(T.procedure, variable?.value);
    const isShared = EXTENSIBLE.has(name) && variable === machineOf(this.cx).library.variable(name);
    const generic = isShared && earlier ? this.extend(name, earlier) : this.generic(name, earlier);
    if (isShared && variable) variable.value = generic;
    else module.define(name, generic);
    return generic;
  }

  textOf(instance: Instance, isQuoted: boolean): string {
    const printer = (!isQuoted && this.extended.get('display')) || this.extended.get('write');
    if (!printer) return instance.plainText;
    const port = new OutputPort();
    printer.apply(this.cx, [instance, port]);
    return port.text;
  }

  areEqual(instance: Instance, other: Instance): boolean {
    return (this.extended.get('equal?')?.apply(this.cx, [instance, other]) ?? false) !== false;
  }

  private addMethod(to: Generic, classes: string[], run: (args: readonly Scm[]) => Scm): void {
    const specializers = classes.map((name) => this.named(name));
    to.add(new Method(specializers, false, (_cx, _next, args) => run(args)));
  }

  private extend(name: string, original: Procedure): Generic {
    const { cx } = this;
    const folding = new Primitive(name, (_cx, args) =>
      args.length > 2 ? args.reduce((a, b) => generic.apply(cx, [a, b])) : original.apply(cx, args),
    );
    const generic: Generic = this.generic(name, FOLDED.has(name) ? folding : original);
    this.extended.set(name, generic);
    // The originals ask an instance how it prints or compares, which would lead back here.
    if (name === 'equal?') this.addMethod(generic, ['<object>', '<object>'], ([a, b]) => a === b);
    if (name === 'display' || name === 'write') {
      this.addMethod(generic, ['<object>', '<top>'], ([object, port]) => {
        if (!(object instanceof Instance)) return original.apply(cx, [object, port]);
        return writeTo(cx, port, name === 'write' ? object.plainText : this.textOf(object, true));
      });
    }
    return generic;
  }
}

export const OBJECT_SYSTEM: Slot<ObjectSystem> = new Slot((cx) => new ObjectSystem(cx));
