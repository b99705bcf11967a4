import type { Outline } from '../font.ts';
import { Pen } from '../outline.ts';
import type { Table } from './tables.ts';

export interface Subroutines {
  readonly count: number;
  at(index: number): Table;
}

/** The operators of Adobe's Type 2 charstrings. */
export const OPERATOR = {
  hstem: 1,
  vstem: 3,
  vmoveto: 4,
  rlineto: 5,
  hlineto: 6,
  vlineto: 7,
  rrcurveto: 8,
  callsubr: 10,
  return: 11,
  escape: 12,
  endchar: 14,
  hstemhm: 18,
  hintmask: 19,
  cntrmask: 20,
  rmoveto: 21,
  hmoveto: 22,
  vstemhm: 23,
  rcurveline: 24,
  rlinecurve: 25,
  vvcurveto: 26,
  hhcurveto: 27,
  shortint: 28,
  callgsubr: 29,
  vhcurveto: 30,
  hvcurveto: 31,
} as const;

const FLEX = { hflex: 34, flex: 35, hflex1: 36, flex1: 37 } as const;
const MAX_CALL_DEPTH = 10;

/** Runs one glyph's program. Hints are skipped. */
class Machine {
  private readonly stack: number[] = [];
  private stems = 0;

  constructor(
    private readonly pen: Pen,
    private readonly local: Subroutines,
    private readonly global: Subroutines,
  ) {}

  run(code: Table, depth: number): void {
    const { stack } = this;
    for (let at = 0; at < code.bytes.length;) {
      const byte = code.u8(at++);
      if (byte >= 32 || byte === OPERATOR.shortint) at = this.readNumber(byte, code, at);
      else if (byte === OPERATOR.return || byte === OPERATOR.endchar) return;
      else if (byte === OPERATOR.callsubr) this.call(this.local, depth);
      else if (byte === OPERATOR.callgsubr) this.call(this.global, depth);
      else {
        if (byte === OPERATOR.escape) this.flex(code.u8(at++));
        else if (!this.draw(byte)) this.stems += stack.length >> 1;
        if (byte === OPERATOR.hintmask || byte === OPERATOR.cntrmask) at += (this.stems + 7) >> 3;
        stack.length = 0;
      }
    }
  }

  private readNumber(byte: number, code: Table, at: number): number {
    if (byte === OPERATOR.shortint) {
      this.stack.push(code.i16(at));
      return at + 2;
    }
    if (byte === 255) {
      this.stack.push((code.u32(at) | 0) / 0x10000);
      return at + 4;
    }
    this.stack.push(smallNumber(byte, code, at));
    return byte < 247 ? at : at + 1;
  }

  private call(subroutines: Subroutines, depth: number): void {
    if (depth > MAX_CALL_DEPTH) throw new RangeError('subroutines nested too deeply');
    const bias = subroutines.count < 1240 ? 107 : subroutines.count < 33900 ? 1131 : 32768;
    this.run(subroutines.at((this.stack.pop() ?? 0) + bias), depth + 1);
  }

  /** False if the operator is a hint. A move reads the stack's end, as a width may come first. */
  private draw(operator: number): boolean {
    const { stack, pen } = this;
    const end = stack.length;
    if (operator === OPERATOR.rmoveto) pen.moveTo(pen.x + stack[end - 2], pen.y + stack[end - 1]);
    else if (operator === OPERATOR.hmoveto) pen.moveTo(pen.x + stack[end - 1], pen.y);
    else if (operator === OPERATOR.vmoveto) pen.moveTo(pen.x, pen.y + stack[end - 1]);
    else if (operator === OPERATOR.rlineto) this.lines(0, end);
    else if (operator === OPERATOR.hlineto) this.alternatingLines(true);
    else if (operator === OPERATOR.vlineto) this.alternatingLines(false);
    else if (operator === OPERATOR.rrcurveto) this.curves(0, end);
    else if (operator === OPERATOR.rcurveline) this.lines(this.curves(0, end - 2), end);
    else if (operator === OPERATOR.rlinecurve) this.curves(this.lines(0, end - 6), end);
    else if (operator === OPERATOR.hhcurveto) this.parallelCurves(true);
    else if (operator === OPERATOR.vvcurveto) this.parallelCurves(false);
    else if (operator === OPERATOR.hvcurveto) this.alternatingCurves(true);
    else if (operator === OPERATOR.vhcurveto) this.alternatingCurves(false);
    else return false;
    return true;
  }

  private curve(a: number, b: number, c: number, d: number, e: number, f: number): void {
    const x = this.pen.x + a;
    const y = this.pen.y + b;
    this.pen.curveTo(x, y, x + c, y + d, x + c + e, y + d + f);
  }

  private lines(from: number, to: number): number {
    const { stack, pen } = this;
    for (let i = from; i < to; i += 2) pen.lineTo(pen.x + stack[i], pen.y + stack[i + 1]);
    return to;
  }

  private curves(from: number, to: number): number {
    const s = this.stack;
    for (let i = from; i < to; i += 6) {
      this.curve(s[i], s[i + 1], s[i + 2], s[i + 3], s[i + 4], s[i + 5]);
    }
    return to;
  }

  private alternatingLines(startsLevel: boolean): void {
    const { pen } = this;
    let isLevel = startsLevel;
    for (const length of this.stack) {
      pen.lineTo(pen.x + (isLevel ? length : 0), pen.y + (isLevel ? 0 : length));
      isLevel = !isLevel;
    }
  }

  private parallelCurves(isLevel: boolean): void {
    const s = this.stack;
    let lead = s.length % 2 ? s[0] : 0;
    for (let i = s.length % 2; i < s.length; i += 4, lead = 0) {
      if (isLevel) this.curve(s[i], lead, s[i + 1], s[i + 2], s[i + 3], 0);
      else this.curve(lead, s[i], s[i + 1], s[i + 2], 0, s[i + 3]);
    }
  }

  private alternatingCurves(startsLevel: boolean): void {
    const s = this.stack;
    for (let i = 0, isLevel = startsLevel; i + 4 <= s.length; i += 4, isLevel = !isLevel) {
      const tail = s.length - i === 5 ? s[i + 4] : 0;
      if (isLevel) this.curve(s[i], 0, s[i + 1], s[i + 2], tail, s[i + 3]);
      else this.curve(0, s[i], s[i + 1], s[i + 2], s[i + 3], tail);
    }
  }

  private flex(operator: number): void {
    const s = this.stack;
    if (operator === FLEX.flex) this.curves(0, 12);
    else if (operator === FLEX.hflex) {
      this.curve(s[0], 0, s[1], s[2], s[3], 0);
      this.curve(s[4], 0, s[5], -s[2], s[6], 0);
    } else if (operator === FLEX.hflex1) {
      this.curve(s[0], s[1], s[2], s[3], s[4], 0);
      this.curve(s[5], 0, s[6], s[7], s[8], -(s[1] + s[3] + s[7]));
    } else if (operator === FLEX.flex1) {
      const dx = s[0] + s[2] + s[4] + s[6] + s[8];
      const dy = s[1] + s[3] + s[5] + s[7] + s[9];
      const isLevel = Math.abs(dx) > Math.abs(dy);
      this.curves(0, 6);
      this.curve(s[6], s[7], s[8], s[9], isLevel ? s[10] : -dx, isLevel ? -dy : s[10]);
    }
  }
}

/** The number that starts with a byte from 32 to 254; from 247 on, it takes the byte at `at` too. */
export function smallNumber(byte: number, code: Table, at: number): number {
  if (byte < 247) return byte - 139;
  if (byte < 251) return (byte - 247) * 256 + code.u8(at) + 108;
  return -(byte - 251) * 256 - code.u8(at) - 108;
}

export function runCharstring(
  code: Table,
  local: Subroutines,
  global: Subroutines,
  scale: number,
): Outline {
  const pen = new Pen(scale);
  new Machine(pen, local, global).run(code, 0);
  return pen.finish();
}
