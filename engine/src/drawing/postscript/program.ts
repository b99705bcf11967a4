import type { Compilation } from '../../base/index.ts';
import type { Stencil } from '../stencil.ts';
import { Transform } from '../transform.ts';
import { Canvas } from './canvas.ts';

/** A number, a name (a literal one starts with `/`), or the contents of braces or brackets. */
type Token = number | string | readonly Token[];

/** How many numbers it takes from the stack, and what it does; it may give some back. */
type Operator = readonly [
  count: number,
  run: (canvas: Canvas, numbers: readonly number[]) => readonly number[] | void,
];

const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 100;
const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;

const OPERATORS: Readonly<Record<string, Operator>> = {
  add: [2, (_, [a, b]) => [a + b]],
  sub: [2, (_, [a, b]) => [a - b]],
  mul: [2, (_, [a, b]) => [a * b]],
  div: [2, (_, [a, b]) => [a / b]],
  neg: [1, (_, [a]) => [-a]],
  sqrt: [1, (_, [a]) => [Math.sqrt(a)]],
  sin: [1, (_, [a]) => [Math.sin((a * Math.PI) / 180)]],
  cos: [1, (_, [a]) => [Math.cos((a * Math.PI) / 180)]],
  currentpoint: [0, ({ currentPoint }) => [currentPoint.x, currentPoint.y]],
  newpath: [0, (canvas) => canvas.change({ path: undefined })],
  moveto: [2, (canvas, to) => canvas.extend('M', to, false)],
  rmoveto: [2, (canvas, by) => canvas.extend('M', by, true)],
  lineto: [2, (canvas, to) => canvas.extend('L', to, false)],
  rlineto: [2, (canvas, by) => canvas.extend('L', by, true)],
  curveto: [6, (canvas, to) => canvas.extend('C', to, false)],
  rcurveto: [6, (canvas, by) => canvas.extend('C', by, true)],
  arc: [5, (canvas, circle) => canvas.arc(circle, 1)],
  arcn: [5, (canvas, circle) => canvas.arc(circle, -1)],
  closepath: [0, (canvas) => canvas.close()],
  stroke: [0, (canvas) => canvas.paint(false)],
  fill: [0, (canvas) => canvas.paint(true)],
  rectstroke: [4, (canvas, box) => canvas.rectangle(box, false)],
  rectfill: [4, (canvas, box) => canvas.rectangle(box, true)],
  gsave: [0, (canvas) => canvas.save()],
  grestore: [0, (canvas) => canvas.restore()],
  translate: [2, (c, [x, y]) => c.change({ transform: c.state.transform.moved(x, y) })],
  scale: [2, (c, [x, y]) => c.change({ transform: c.state.transform.scaled(x, y) })],
  rotate: [1, (c, [degrees]) => c.change({ transform: c.state.transform.rotated(degrees) })],
  setlinewidth: [1, (canvas, [width]) => canvas.changeStroke({ width })],
  setlinecap: [1, (canvas, [index]) => canvas.changeStroke({ cap: CAPS[index] ?? 'butt' })],
  setlinejoin: [1, (canvas, [index]) => canvas.changeStroke({ join: JOINS[index] ?? 'miter' })],
  setgray: [1, (canvas, [gray]) => canvas.change({ color: [gray, gray, gray, 1] })],
  setrgbcolor: [3, (canvas, [r, g, b]) => canvas.change({ color: [r, g, b, 1] })],
  bind: [0, () => []],
  showpage: [0, () => []],
};

/** Names what a program needs and this interpreter lacks. */
class Unsupported extends Error {}

function tokenize(source: string): Token[] {
  const open: Token[][] = [[]];
  for (const [word] of source.matchAll(/%.*|[[\]{}]|\/?[^\s%/[\]{}]+/gu)) {
    const current = open[open.length - 1];
    if (word === '{' || word === '[') {
      const inner: Token[] = [];
      current.push(inner);
      open.push(inner);
    } else if (word === '}' || word === ']') {
      if (open.length > 1) open.pop();
    } else if (!word.startsWith('%'))
      current.push(Number.isNaN(Number(word)) ? word : Number(word));
  }
  return open[0];
}

class Machine {
  private readonly stack: Token[] = [];
  private readonly names = new Map<string, Token>();
  private steps = 0;

  constructor(private readonly canvas: Canvas) {}

  run(tokens: readonly Token[], depth: number): void {
    if (depth > MAX_DEPTH || (this.steps += 1 + tokens.length) > MAX_STEPS) {
      throw new Unsupported('a PostScript program that runs so long');
    }
    for (const token of tokens) {
      if (typeof token !== 'string' || token.startsWith('/')) this.stack.push(token);
      else this.execute(token, depth);
    }
  }

  private execute(name: string, depth: number): void {
    const defined = this.names.get(`/${name}`);
    if (typeof defined === 'object') this.run(defined, depth + 1);
    else if (defined !== undefined) this.stack.push(defined);
    else if (Object.hasOwn(OPERATORS, name)) {
      const [count, operate] = OPERATORS[name];
      this.stack.push(...(operate(this.canvas, this.numbers(this.take(count, name), name)) ?? []));
    } else this.control(name, depth);
  }

  /** The operators that take more than numbers. */
  private control(name: string, depth: number): void {
    if (name === 'pop') this.take(1, name);
    else if (name === 'dup') this.stack.push(...this.take(1, name).flatMap((top) => [top, top]));
    else if (name === 'exch') this.stack.push(...this.take(2, name).toReversed());
    else if (name === 'def') {
      const [key, value] = this.take(2, name);
      this.names.set(String(key), value);
    } else if (name === 'repeat') {
      const [count, body] = this.take(2, name);
      for (let i = 0; i < Number(count); i++) this.run([body].flat(), depth + 1);
    } else if (name === 'concat') {
      const [xx, yx, xy, yy, x, y] = this.numbers(this.take(1, name).flat(), name);
      const outer = this.canvas.state.transform;
      const [origin, right, up] = [
        outer.apply(x, y),
        outer.apply(x + xx, y + yx),
        outer.apply(x + xy, y + yy),
      ];
      const transform = new Transform(
        right.x - origin.x,
        right.y - origin.y,
        up.x - origin.x,
        up.y - origin.y,
        origin.x,
        origin.y,
      );
      this.canvas.change({ transform });
    } else if (name === 'setdash') {
      const [lengths, phase] = this.take(2, name);
      const [on, off = on] = this.numbers([lengths].flat(), name);
      const dash = on === undefined ? undefined : { on, off, phase: Number(phase) };
      this.canvas.changeStroke({ dash });
    } else throw new Unsupported(`the PostScript operator \`${name}'`);
  }

  private take(count: number, name: string): Token[] {
    if (this.stack.length < count) throw new Unsupported(`\`${name}' without its operands`);
    return this.stack.splice(this.stack.length - count);
  }

  private numbers(tokens: readonly Token[], name: string): readonly number[] {
    if (tokens.every((token) => typeof token === 'number')) return tokens;
    throw new Unsupported(`\`${name}' with operands that are not numbers`);
  }
}

/** What a PostScript program paints, up to the first operator that is not known here. */
export function drawPostScript(cx: Compilation, source: string, penWidth: number): Stencil {
  const canvas = new Canvas(penWidth);
  try {
    new Machine(canvas).run(tokenize(source), 0);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    cx.diagnostics.unsupported(error.message, cx.location);
  }
  return canvas.stencil;
}
