// The operators on arrays, strings and dictionaries, and those that convert between types.
import type { Machine, Operators } from './machine.ts';
import {
  Block,
  Stream,
  Text,
  Unsupported,
  type Value,
  arrayIn,
  dictionaryIn,
  keyOf,
  numbersIn,
  textIn,
} from './objects.ts';

/** So many characters of a string count as one step. */
const CODES_PER_STEP = 20;

function itemsIn(all: Value, name: string): Value[] | Uint16Array {
  return all instanceof Text ? all.codes : arrayIn(all, name);
}

function element(from: Value, key: Value, name: string): Value {
  const found =
    from instanceof Map ? from.get(keyOf(key)) : itemsIn(from, name)[Number(keyOf(key))];
  if (found === undefined) throw new Unsupported(`\`${name}' of the undefined \`${keyOf(key)}'`);
  return found;
}

function part(all: Value, start: number, count: number, name: string): Value {
  if (all instanceof Text) return new Text(all.codes.subarray(start, start + count));
  return arrayIn(all, name).slice(start, start + count);
}

/** Gives the part that was written over. */
function writeInto(
  machine: Machine,
  target: Value,
  at: number,
  source: Value,
  name: string,
): Value {
  const [to, from] = [itemsIn(target, name), itemsIn(source, name).slice()];
  if (at < 0 || at + from.length > to.length) throw new Unsupported(`\`${name}' beyond the end`);
  machine.spend(from.length / CODES_PER_STEP);
  from.forEach((item, i) => (to[at + i] = item));
  return from.length === to.length ? target : part(target, at, from.length, name);
}

function copy(machine: Machine, top: Value, name: string): Value[] {
  if (typeof top === 'number') {
    const operands = machine.take(top, name);
    return [...operands, ...operands];
  }
  const [source] = machine.take(1, name);
  if (!(top instanceof Map)) return [writeInto(machine, top, 0, source, name)];
  for (const [key, value] of dictionaryIn(source, name)) top.set(key, value);
  machine.spend(top.size);
  return [top];
}

function sizeOf(all: Value, name: string): number {
  if (typeof all === 'string') return keyOf(all).length;
  return all instanceof Map ? all.size : itemsIn(all, name).length;
}

function typeOf(value: Value): string {
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'real';
  if (typeof value !== 'object') return typeof value === 'string' ? 'name' : 'boolean';
  if (value instanceof Text) return 'string';
  if (value instanceof Stream) return 'file';
  return value instanceof Map ? 'dict' : value ? 'array' : 'null';
}

function allotted(machine: Machine, operands: Value[], name: string, perStep: number): number {
  const length = Math.max(0, numbersIn(operands, name)[0]) || 0;
  machine.spend(length / perStep);
  return length;
}

function search(machine: Machine, [within, sought]: Value[], name: string): Value[] {
  const [text, word] = [within, sought].map((each) => textIn(each, name).characters);
  machine.spend(text.length / CODES_PER_STEP);
  const at = text.indexOf(word);
  if (at < 0 || (at > 0 && name === 'anchorsearch')) return [within, false];
  const before = name === 'search' ? [part(within, 0, at, name)] : [];
  const after = part(within, at + word.length, text.length, name);
  return [after, part(within, at, word.length, name), ...before, true];
}

export function compositeOperators(): Operators {
  return {
    array: [
      1,
      (machine, count, name) => [Array<Value>(allotted(machine, count, name, 1)).fill(null)],
    ],
    string: [
      1,
      (machine, count, name) => [
        new Text(new Uint16Array(allotted(machine, count, name, CODES_PER_STEP))),
      ],
    ],
    length: [1, (_, [all], name) => [sizeOf(all, name)]],
    maxlength: [1, (_, [all], name) => [sizeOf(all, name) + 1]],
    get: [2, (_, [from, key], name) => [element(from, key, name)]],
    put: [
      3,
      (machine, [into, key, value], name) => {
        if (into instanceof Map) into.set(keyOf(key), value);
        else writeInto(machine, into, numbersIn([key], name)[0], [value], name);
      },
    ],
    getinterval: [
      3,
      (machine, [all, ...range], name) => {
        const [start, count] = numbersIn(range, name);
        machine.spend(Math.abs(count) / CODES_PER_STEP);
        return [part(all, start, count, name)];
      },
    ],
    putinterval: [
      3,
      (machine, [into, at, source], name) =>
        void writeInto(machine, into, numbersIn([at], name)[0], source, name),
    ],
    copy: [1, (machine, [top], name) => copy(machine, top, name)],
    aload: [
      1,
      (machine, [all], name) => {
        machine.spend(arrayIn(all, name).length);
        for (const each of arrayIn(all, name)) machine.stack.push(each);
        return [all];
      },
    ],
    astore: [
      1,
      (machine, [all], name) => [
        writeInto(machine, all, 0, machine.take(sizeOf(all, name), name), name),
      ],
    ],
    search: [2, search],
    anchorsearch: [2, search],
    type: [1, (_, [value]) => [`${typeOf(value)}type`]],
    xcheck: [
      1,
      (_, [value]) => [value instanceof Block || (typeof value === 'string' && value[0] !== '/')],
    ],
    cvn: [1, (_, [text]) => [`/${keyOf(text)}`]],
    cvs: [
      2,
      (machine, [value, into], name) => {
        const shown = typeof value === 'number' ? Number(value.toPrecision(6)) : value;
        return [writeInto(machine, into, 0, Text.of(keyOf(shown)), name)];
      },
    ],
    cvx: [
      1,
      (_, [value]) => [
        Array.isArray(value) ? new Block(value) : typeof value === 'string' ? keyOf(value) : value,
      ],
    ],
    cvlit: [
      1,
      (_, [value]) => [
        value instanceof Block
          ? value.body
          : typeof value === 'string'
            ? `/${keyOf(value)}`
            : value,
      ],
    ],
  };
}
