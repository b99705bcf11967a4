import type { Host } from '../../base/index.ts';
import type { Fonts } from '../../fonts/index.ts';
import type { Canvas } from './canvas.ts';
import { Block, type Dictionary, Source, Unsupported, type Value, numbersIn } from './objects.ts';

const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 100;
const MAX_STACK = 10_000;

/** How many operands it takes from the stack, and what it does; it may give some back. */
export type Operator = readonly [
  count: number,
  run: (machine: Machine, operands: Value[], name: string) => readonly Value[] | void,
];

export type Operators = Readonly<Record<string, Operator>>;

/** The stacks of a running program. */
export class Machine {
  readonly stack: Value[] = [];
  /** The innermost last. */
  readonly dictionaries: Dictionary[] = [new Map()];
  /** What `definefont` has named. */
  readonly definedFonts: Dictionary = new Map();
  source: Source = new Source('');
  seed: number = 1;
  private steps = 0;
  private depth = 0;

  constructor(
    readonly canvas: Canvas,
    readonly fonts: () => Fonts,
    readonly operators: Operators,
    readonly inflate?: Host['inflate'],
  ) {}

  runProgram(text: string): void {
    this.source = new Source(text);
    for (let value = this.source.next(); value !== undefined; value = this.source.next())
      this.run(new Block([value]));
  }

  run(procedure: Value): void {
    const body = procedure instanceof Block ? procedure.body : [procedure];
    this.spend(++this.depth > MAX_DEPTH ? Infinity : 1 + body.length);
    try {
      for (const value of body) {
        if (typeof value !== 'string' || value.startsWith('/')) this.stack.push(value);
        else this.execute(value);
      }
    } finally {
      this.depth--;
    }
  }

  spend(steps: number): void {
    this.steps += steps;
    if (!(this.steps <= MAX_STEPS)) throw new Unsupported('a PostScript program that runs so long');
  }

  dictionaryWith(key: string): Dictionary | undefined {
    this.spend(this.dictionaries.length - 1);
    return this.dictionaries.findLast((each) => each.has(key));
  }

  take(count: number, name: string): Value[] {
    if (count > MAX_STACK) throw new Unsupported(`\`${name}' with so many operands`);
    this.spend(Math.max(count - 1, 0));
    if (this.stack.length < count) throw new Unsupported(`\`${name}' without its operands`);
    return this.stack.splice(this.stack.length - count);
  }

  private execute(name: string): void {
    const defined = this.dictionaryWith(name)?.get(name);
    if (defined !== undefined) return this.run(defined);
    if (!Object.hasOwn(this.operators, name)) {
      throw new Unsupported(`the PostScript operator \`${name}'`);
    }
    const [count, operate] = this.operators[name];
    this.stack.push(...(operate(this, this.take(count, name), name) ?? []));
  }
}

/** Operators that take numbers alone. */
export type NumericOperators = Readonly<
  Record<
    string,
    readonly [
      count: number,
      run: (canvas: Canvas, numbers: readonly number[]) => readonly Value[] | void,
    ]
  >
>;

export function onNumbers(table: NumericOperators): Operators {
  return Object.fromEntries(
    Object.entries(table).map(([key, [count, run]]): [string, Operator] => [
      key,
      [count, ({ canvas }, operands, name) => run(canvas, numbersIn(operands, name))],
    ]),
  );
}
