import { BEGIN, DEFINE } from '../compiler/core-forms.ts';
import { callOf, quoted } from '../compiler/derived-forms.ts';
import { macro, operandsOf, partsOf } from '../compiler/scope.ts';
import { isEqual } from '../equality.ts';
import { outOfRange, wrongCount } from '../errors.ts';
import { list, listFrom } from '../lists.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { Primitive, optional, predicate, primitive } from '../primitive.ts';
import { printValue } from '../printer.ts';
import { T, type Type, instanceType, plainType } from '../type.ts';
import { Pair, type SchemeObject, type Scm } from '../values.ts';

class RecordType {
  readonly instances: Type<RecordValue>;

  constructor(
    readonly name: string,
    readonly fields: readonly string[],
  ) {
    this.instances = plainType(
      `${name}?`,
      name,
      (value) => value instanceof RecordValue && value.type === this,
    );
  }

  indexOf(field: string): number {
    if (!this.fields.includes(field)) throw outOfRange(this.name, field);
    return this.fields.indexOf(field);
  }
}

export class RecordValue implements SchemeObject {
  constructor(
    readonly type: RecordType,
    readonly values: Scm[],
  ) {}

  describe(): string {
    const fields = this.type.fields.map(
      (field, i) => ` ${field}: ${printValue(this.values[i], true)}`,
    );
    return `#<${this.type.name}${fields.join('')}>`;
  }

  isEqual(other: Scm): boolean {
    return (
      other instanceof RecordValue && other.type === this.type && isEqual(this.values, other.values)
    );
  }
}

const RECORD_TYPE = instanceType('record-type?', 'record type', RecordType);

const RECORD = instanceType('record?', 'record', RecordValue);

/** SRFI 9, in terms of Guile's procedures on records. */
function defineRecordType(form: Pair): Scm {
  const [type, maker, test, ...rest] = operandsOf(form, 3);
  const fields = rest.map((field) =>
    field instanceof Pair ? partsOf(field, form, 1, 3) : [field],
  );
  const names = quoted(listFrom(fields.map(([name]) => name)));
  const definitions: Scm[][] = [
    [type, callOf('make-record-type', quoted(type), names)],
    maker instanceof Pair
      ? [maker.car, callOf('record-constructor', type, quoted(maker.cdr))]
      : [maker, callOf('record-constructor', type)],
    [test, callOf('record-predicate', type)],
    ...fields.flatMap(([name, getter = false, setter = false]) => [
      [getter, callOf('record-accessor', type, quoted(name))],
      [setter, callOf('record-modifier', type, quoted(name))],
    ]),
  ];
  const wanted = definitions.filter(([name]) => name !== false);
  return list(BEGIN, ...wanted.map((definition) => list(DEFINE, ...definition)));
}

export const RECORD_PROCEDURES: readonly Definition[] = [
  macro('define-record-type', defineRecordType),
  predicate(RECORD),
  primitive(
    'make-record-type',
    [T.any, T.symbols],
    RECORD_TYPE,
    (_cx, name, fields) => new RecordType(printValue(name), fields),
  ),
  primitive(
    'record-constructor',
    [RECORD_TYPE, optional(T.symbols)],
    T.procedure,
    (_cx, type, given = type.fields) =>
      new Primitive(`make-${type.name}`, (cx, args) => {
        if (args.length !== given.length) throw wrongCount(`the constructor of ${type.name}`);
        machineOf(cx).allocate(type.fields.length + 1);
        return new RecordValue(
          type,
          type.fields.map((field) => args[given.indexOf(field)] ?? false),
        );
      }),
  ),
  predicate(RECORD_TYPE),
  primitive('record-type-name', [RECORD_TYPE], T.symbol, (_cx, type) => type.name),
  primitive('record-type-fields', [RECORD_TYPE], T.symbols, (_cx, type) => type.fields),
  primitive('record-type-descriptor', [RECORD], RECORD_TYPE, (_cx, record) => record.type),
  primitive('record-predicate', [RECORD_TYPE], T.procedure, (_cx, type) =>
    predicate(type.instances),
  ),
  primitive('record-accessor', [RECORD_TYPE, T.symbol], T.procedure, (_cx, type, field) => {
    const index = type.indexOf(field);
    return primitive(field, [type.instances], T.any, (_inner, record) => record.values[index]);
  }),
  primitive('record-modifier', [RECORD_TYPE, T.symbol], T.procedure, (_cx, type, field) => {
    const index = type.indexOf(field);
    return primitive(field, [type.instances, T.any], T.void, (_inner, record, value) => {
      record.values[index] = value;
    });
  }),
];
