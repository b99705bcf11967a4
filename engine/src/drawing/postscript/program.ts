import type { Compilation } from '../../base/index.ts';
import type { Color } from '../ink.ts';
import type { Stencil } from '../stencil.ts';
import { Transform } from '../transform.ts';
import { Canvas } from './canvas.ts';

/** A number, a truth value, a name (a literal one starts with `/`), or the contents of braces or brackets. */
type Token = number | boolean | string | readonly Token[];

/** How many numbers it takes from the stack, and what it does; it may give some back. */
type Operator = readonly [
  count: number,
  run: (canvas: Canvas, numbers: readonly number[]) => readonly (number | boolean)[] | void,
];

const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 100;
const MAX_STACK = 10_000;
const MAX_REGIONS = 32;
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
  eq: [2, (_, [a, b]) => [a === b]],
  ne: [2, (_, [a, b]) => [a !== b]],
  currentlinewidth: [0, ({ state }) => [state.stroke.width]],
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
  clip: [0, (canvas) => clippable(canvas).clip()],
  rectclip: [4, (canvas, box) => clippable(canvas).clipToRectangle(box)],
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
  setcmykcolor: [4, (canvas, inks) => canvas.change({ color: fromInks(inks) })],
  bind: [0, () => []],
  showpage: [0, () => []],
};

/** Names what a program needs and this interpreter lacks. */
class Unsupported extends Error {}

function clippable(canvas: Canvas): Canvas {
  if (canvas.state.regions.length < MAX_REGIONS) return canvas;
  throw new Unsupported('PostScript that clips so often');
}

/** By the plain formula of the PostScript Language Reference, with no colour profile. */
function fromInks([cyan, magenta, yellow, black]: readonly number[]): Color {
  const light = (ink: number): number => 1 - Math.min(1, ink + black);
  return [light(cyan), light(magenta), light(yellow), 1];
}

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
    } else if (name === 'for') {
      const [body] = this.take(1, name);
      const [first, step, last] = this.numbers(this.take(3, name), name);
      for (let i = first; step < 0 ? i >= last : i <= last; i += step) {
        this.run([i, body].flat(), depth + 1);
      }
    } else if (name === 'if' || name === 'ifelse') {
      const [test, then, otherwise = []] = this.take(name === 'if' ? 2 : 3, name);
      this.run([test === true ? then : otherwise].flat(), depth + 1);
    } else if (name === 'index' || name === 'copy') {
      const [count] = this.numbers(this.take(1, name), name);
      const top = this.take(name === 'index' ? count + 1 : count, name);
      this.stack.push(...top, ...(name === 'index' ? top.slice(0, 1) : top));
    } else if (name === 'roll') {
      const [count, turns] = this.numbers(this.take(2, name), name);
      const top = this.take(count, name);
      const cut = -turns % count;
      this.stack.push(...top.slice(cut), ...top.slice(0, cut));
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
    if (count > MAX_STACK) throw new Unsupported(`\`${name}' with so many operands`);
    this.steps += Math.max(count - 1, 0);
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
