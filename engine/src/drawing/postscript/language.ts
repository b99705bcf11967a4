// The operators that compute, as the PostScript Language Reference defines them.
import { type Machine, type NumericOperators, type Operators, onNumbers } from './machine.ts';
import { Block, Text, Unsupported, type Value, dictionaryIn, keyOf, numbersIn } from './objects.ts';

const MARK: Value = new Block([]);
const LANGUAGE_LEVEL = 3;

/** Leaves the innermost loop. */
class Exit extends Unsupported {}

const ARITHMETIC: NumericOperators = {
  add: [2, (_, [a, b]) => [a + b]],
  sub: [2, (_, [a, b]) => [a - b]],
  mul: [2, (_, [a, b]) => [a * b]],
  div: [2, (_, [a, b]) => [a / b]],
  neg: [1, (_, [a]) => [-a]],
  sqrt: [1, (_, [a]) => [Math.sqrt(a)]],
  sin: [1, (_, [a]) => [Math.sin((a * Math.PI) / 180)]],
  cos: [1, (_, [a]) => [Math.cos((a * Math.PI) / 180)]],
  atan: [2, (_, [y, x]) => [((Math.atan2(y, x) * 180) / Math.PI + 360) % 360]],
  abs: [1, (_, [a]) => [Math.abs(a)]],
  idiv: [2, (_, [a, b]) => [Math.trunc(a / b)]],
  mod: [2, (_, [a, b]) => [a % b]],
  exp: [2, (_, [a, b]) => [a ** b]],
  ln: [1, (_, [a]) => [Math.log(a)]],
  log: [1, (_, [a]) => [Math.log10(a)]],
  floor: [1, (_, [a]) => [Math.floor(a)]],
  ceiling: [1, (_, [a]) => [Math.ceil(a)]],
  round: [1, (_, [a]) => [Math.round(a)]],
  truncate: [1, (_, [a]) => [Math.trunc(a)]],
  cvi: [1, (_, [a]) => [Math.trunc(a)]],
  cvr: [1, (_, [a]) => [a]],
  true: [0, () => [true]],
  false: [0, () => [false]],
  lt: [2, (_, [a, b]) => [a < b]],
  le: [2, (_, [a, b]) => [a <= b]],
  gt: [2, (_, [a, b]) => [a > b]],
  ge: [2, (_, [a, b]) => [a >= b]],
};

function looping(repeat: () => void): void {
  try {
    repeat();
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
}

function takeToMark(machine: Machine, name: string): Value[] {
  const mark = machine.stack.lastIndexOf(MARK);
  if (mark < 0) throw new Unsupported(`\`${name}' without its mark`);
  return machine.take(machine.stack.length - mark, name).slice(1);
}

function paired(values: readonly Value[]): Map<string, Value> {
  return new Map(values.flatMap((value, i) => (i % 2 ? [[keyOf(values[i - 1]), value]] : [])));
}

function arrayIn(value: Value, name: string): Value[] {
  if (Array.isArray(value)) return value;
  throw new Unsupported(`\`${name}' without its array`);
}

function isSame(a: Value, b: Value): boolean {
  const areWords = [a, b].every((each) => typeof each === 'string' || each instanceof Text);
  return areWords ? keyOf(a) === keyOf(b) : a === b;
}

function element(from: Value, key: Value, name: string): Value {
  const found =
    from instanceof Map ? from.get(keyOf(key)) : arrayIn(from, name)[Number(keyOf(key))];
  if (found === undefined) throw new Unsupported(`\`${name}' of the undefined \`${keyOf(key)}'`);
  return found;
}

/** An operator is loaded as its name, which runs it. */
function load(machine: Machine, key: string): Value {
  return machine.dictionaryWith(key)?.get(key) ?? key;
}

const STACK: Operators = {
  pop: [1, () => []],
  dup: [1, (_, [top]) => [top, top]],
  exch: [2, (_, [a, b]) => [b, a]],
  count: [0, ({ stack }) => [stack.length]],
  copy: [
    1,
    (machine, count, name) => {
      const top = machine.take(numbersIn(count, name)[0], name);
      return [...top, ...top];
    },
  ],
  index: [
    1,
    (machine, count, name) => {
      const top = machine.take(numbersIn(count, name)[0] + 1, name);
      return [...top, ...top.slice(0, 1)];
    },
  ],
  roll: [
    2,
    (machine, operands, name) => {
      const [count, turns] = numbersIn(operands, name);
      const top = machine.take(count, name);
      const cut = -turns % count;
      return [...top.slice(cut), ...top.slice(0, cut)];
    },
  ],
  mark: [0, () => [MARK]],
  '[': [0, () => [MARK]],
  '<<': [0, () => [MARK]],
  ']': [0, (machine, _, name) => [takeToMark(machine, name)]],
  '>>': [0, (machine, _, name) => [paired(takeToMark(machine, name))]],
  cleartomark: [0, (machine, _, name) => void takeToMark(machine, name)],
};

const CONTROL: Operators = {
  eq: [2, (_, [a, b]) => [isSame(a, b)]],
  ne: [2, (_, [a, b]) => [!isSame(a, b)]],
  not: [1, (_, [a]) => [typeof a === 'number' ? ~a : !a]],
  and: [2, (_, [a, b]) => [typeof a === 'number' && typeof b === 'number' ? a & b : a && b]],
  or: [2, (_, [a, b]) => [typeof a === 'number' && typeof b === 'number' ? a | b : a || b]],
  exec: [1, (machine, [body]) => machine.run(body)],
  if: [2, (machine, [test, then]) => (test === true ? machine.run(then) : [])],
  ifelse: [3, (machine, [test, then, otherwise]) => machine.run(test === true ? then : otherwise)],
  repeat: [
    2,
    (machine, [count, body], name) =>
      looping(() => {
        for (let [left] = numbersIn([count], name); left > 0; left--) machine.run(body);
      }),
  ],
  for: [
    4,
    (machine, operands, name) =>
      looping(() => {
        const [first, step, last] = numbersIn(operands.slice(0, 3), name);
        for (let i = first; step < 0 ? i >= last : i <= last; i += step) {
          machine.stack.push(i);
          machine.run(operands[3]);
        }
      }),
  ],
  forall: [
    2,
    (machine, [all, body], name) =>
      looping(() => {
        for (const each of arrayIn(all, name)) {
          machine.stack.push(each);
          machine.run(body);
        }
      }),
  ],
  loop: [
    1,
    (machine, [body]) =>
      looping(() => {
        for (;;) machine.run(body);
      }),
  ],
  exit: [
    0,
    () => {
      throw new Exit("`exit' outside a loop");
    },
  ],
};

const COLLECTIONS: Operators = {
  null: [0, () => [null]],
  bind: [0, () => []],
  readonly: [0, () => []],
  languagelevel: [0, () => [LANGUAGE_LEVEL]],
  dict: [1, () => [new Map()]],
  userdict: [0, ({ dictionaries }) => dictionaries.slice(0, 1)],
  currentdict: [0, ({ dictionaries }) => dictionaries.slice(-1)],
  countdictstack: [0, ({ dictionaries }) => [dictionaries.length]],
  begin: [1, ({ dictionaries }, [top], name) => void dictionaries.push(dictionaryIn(top, name))],
  end: [0, ({ dictionaries }) => void (dictionaries.length > 1 && dictionaries.pop())],
  def: [2, ({ dictionaries }, [key, value]) => void dictionaries.at(-1)?.set(keyOf(key), value)],
  load: [1, (machine, [key]) => [load(machine, keyOf(key))]],
  known: [2, (_, [within, key], name) => [dictionaryIn(within, name).has(keyOf(key))]],
  where: [
    1,
    (machine, [key]) => {
      const isBuiltIn = Object.hasOwn(machine.operators, keyOf(key));
      const found = machine.dictionaryWith(keyOf(key));
      return found || isBuiltIn ? [found ?? paired([key, keyOf(key)]), true] : [false];
    },
  ],
  get: [2, (_, [from, key], name) => [element(from, key, name)]],
  put: [
    3,
    (_, [into, key, value], name) => {
      if (into instanceof Map) return void into.set(keyOf(key), value);
      element(into, key, name);
      arrayIn(into, name)[Number(keyOf(key))] = value;
    },
  ],
  array: [
    1,
    (machine, count, name) => {
      const length = Math.max(0, numbersIn(count, name)[0]) || 0;
      machine.spend(length);
      return [Array.from({ length }, () => null)];
    },
  ],
  aload: [
    1,
    (machine, [all], name) => {
      machine.spend(arrayIn(all, name).length);
      for (const each of arrayIn(all, name)) machine.stack.push(each);
      return [all];
    },
  ],
  length: [
    1,
    (_, [all], name) => {
      if (all instanceof Map) return [all.size];
      return [(all instanceof Text ? all.characters : arrayIn(all, name)).length];
    },
  ],
};

export function languageOperators(): Operators {
  return { ...onNumbers(ARITHMETIC), ...STACK, ...CONTROL, ...COLLECTIONS };
}
