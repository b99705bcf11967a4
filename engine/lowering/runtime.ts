// What the rewritten code refers to: see plugin.mjs.

/**
 * Lets a counting loop, whose count stands still, read any iterable. Each look at `length` takes the
 * next value, so generators stay lazy and sets may grow on the way. A loop that leaves early does
 * not close its generator, so none may rely on `finally`.
 */
export class $Pulled<Value> {
  0: Value | undefined = undefined;
  private readonly iterator: Iterator<Value>;

  constructor(values: Iterable<Value>) {
    this.iterator = values[Symbol.iterator]();
  }

  get length(): number {
    const next = this.iterator.next();
    if (next.done) return 0;
    this[0] = next.value;
    return 1;
  }
}

export const $isArray: (value: unknown) => boolean = Array.isArray;

/** The first values of an iterable, by index. An array is given as it is. */
export function $first<Value>(values: Iterable<Value>, count: number): readonly Value[] {
  if ($isArray(values)) return values as Value[];
  const first: Value[] = [];
  for (const value of values) if (first.push(value) >= count) break;
  return first;
}

/** Like `flat()`, which passes over holes. */
export function $flat(parts: readonly unknown[]): unknown[] {
  const all: unknown[] = [];
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (!Array.isArray(part)) {
      if (part !== undefined || i in parts) all.push(part);
      continue;
    }
    for (let j = 0; j < part.length; j++) if (part[j] !== undefined || j in part) all.push(part[j]);
  }
  return all;
}

/** The minifier would drop the call if this only returned its parameter. */
export function $young<Value>(value: Value): Value | undefined {
  return value ?? undefined;
}

const { abs, ceil, floor, max, min, round, sign, sqrt, trunc } = Math;

export {
  abs as 'Math.abs',
  ceil as 'Math.ceil',
  floor as 'Math.floor',
  max as 'Math.max',
  min as 'Math.min',
  round as 'Math.round',
  sign as 'Math.sign',
  sqrt as 'Math.sqrt',
  trunc as 'Math.trunc',
};
