/** X runs right and Y runs up. Lengths are in staff spaces of the global staff size. */
export type Axis = 0 | 1;
export const X = 0;
export const Y = 1;

/** -1, 0 or 1. It is a plain number so that it can be negated and multiplied. */
export type Direction = number;
export const UP = 1;
export const DOWN = -1;
export const LEFT = -1;
export const RIGHT = 1;
export const CENTER = 0;
export const START = -1;
export const STOP = 1;

/** Left then right; down then up. */
export const SIDES: readonly Direction[] = [-1, 1];

export function otherAxis(axis: Axis): Axis {
  return axis === X ? Y : X;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function point(x: number, y: number): Point {
  return { x, y };
}

/** One value for each side: left and right, or down and up. */
export class Sided<T> {
  constructor(
    public left: T,
    public right: T,
  ) {}

  static of<T>(valueAt: (side: Direction) => T): Sided<T> {
    return new Sided(valueAt(LEFT), valueAt(RIGHT));
  }

  at(side: Direction): T {
    return side < 0 ? this.left : this.right;
  }

  set(side: Direction, value: T): void {
    if (side < 0) this.left = value;
    else this.right = value;
  }
}
