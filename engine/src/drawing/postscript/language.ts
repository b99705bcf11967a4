// The operators that compute, as the PostScript Language Reference defines them.
import { type Machine, type NumericOperators, type Operators, onNumbers } from './machine.ts';
import {
  Block,
  Text,
  Unsupported,
  type Value,
  arrayIn,
  dictionaryIn,
  keyOf,
  numbersIn,
} from './objects.ts';

const MARK: Value = new Block([]);
const LANGUAGE_LEVEL = 3;

/** Leaves the innermost loop. */
class Exit extends Unsupported {}

/** Leaves the innermost `stopped`. */
class Stop extends Unsupported {}

/** Park and Miller's generator of random numbers. */
const RANDOM = { factor: 16_807, modulus: 2 ** 31 - 1 };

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
  min: [2, (_, [a, b]) => [Math.min(a, b)]],
  max: [2, (_, [a, b]) => [Math.max(a, b)]],
  bitshift: [2, (_, [a, by]) => [by < 0 ? a >>> -by : a << by]],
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

/** What `forall` hands its procedure in each turn. */
function membersOf(all: Value, name: string): Value[][] {
  if (all instanceof Map) return Array.from(all, ([key, value]) => [`/${key}`, value]);
  return Array.from<Value, Value[]>(
    all instanceof Text ? all.codes : arrayIn(all, name),
    (each) => [each],
  );
}

function isSame(a: Value, b: Value): boolean {
  const areWords = [a, b].every((each) => typeof each === 'string' || each instanceof Text);
  return areWords ? keyOf(a) === keyOf(b) : a === b;
}

/** An operator is loaded as its name, which runs it. */
function load(machine: Machine, key: string): Value {
  return machine.dictionaryWith(key)?.get(key) ?? key;
}

const STACK: Operators = {
  pop: [1, () => []],
  dup: [1, (_, [top]) => [top, top]],
  exch: [2, (_, [a, b]) => [b, a]],
  clear: [0, ({ stack }) => void stack.splice(0)],
  counttomark: [0, ({ stack }) => [stack.length - 1 - stack.lastIndexOf(MARK)]],
  count: [0, ({ stack }) => [stack.length]],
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
  xor: [2, (_, [a, b]) => [typeof a === 'number' && typeof b === 'number' ? a ^ b : a !== b]],
  rand: [0, (machine) => [(machine.seed = (machine.seed * RANDOM.factor) % RANDOM.modulus)]],
  srand: [
    1,
    (machine, seed, name) => void (machine.seed = Math.abs(numbersIn(seed, name)[0]) || 1),
  ],
  rrand: [0, ({ seed }) => [seed]],
  stop: [
    0,
    () => {
      throw new Stop("`stop' outside `stopped'");
    },
  ],
  stopped: [
    1,
    (machine, [body]) => {
      try {
        machine.run(body);
        return [false];
      } catch (error) {
        if (error instanceof Stop) return [true];
        throw error;
      }
    },
  ],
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
        for (const each of membersOf(all, name)) {
          machine.stack.push(...each);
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
  executeonly: [0, () => []],
  noaccess: [0, () => []],
  // Memory is not divided, and a drawing has nowhere to print to.
  ...Object.fromEntries(
    ['setpacking', 'setglobal', 'print', '=', '=='].map((name) => [name, [1, () => []]]),
  ),
  currentpacking: [0, () => [false]],
  currentglobal: [0, () => [false]],
  flush: [0, () => []],
  globaldict: [0, ({ dictionaries }) => dictionaries.slice(0, 1)],
  statusdict: [0, () => [new Map()]],
  systemdict: [
    0,
    (machine) => {
      const names = Object.keys(machine.operators);
      machine.spend(names.length);
      return [new Map(names.map((name) => [name, name]))];
    },
  ],
  undef: [2, (_, [within, key], name) => void dictionaryIn(within, name).delete(keyOf(key))],
  store: [
    2,
    (machine, [key, value]) =>
      void (machine.dictionaryWith(keyOf(key)) ?? machine.dictionaries.at(-1))?.set(
        keyOf(key),
        value,
      ),
  ],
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
};

export function languageOperators(): Operators {
  return { ...onNumbers(ARITHMETIC), ...STACK, ...CONTROL, ...COLLECTIONS };
}
