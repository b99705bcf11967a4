import { DOWN, type Direction, UP } from '../../../base/index.ts';

/** A dot that wants the staff position of its head, and may prefer to leave it one way. */
export interface DotWish {
  readonly position: number;
  readonly direction: Direction;
  /** A Kievan dot may stay on a line. */
  readonly avoidsLines: boolean;
}

type IsLine = (position: number) => boolean;

/** The square of each dot's move counts most; then a move against its wish; then one not up. */
function demerits(wishes: readonly DotWish[], places: readonly number[]): number {
  return places.reduce((total, place, i) => {
    const { position, direction } = wishes[i];
    const way = Math.sign(place - position);
    const reluctance = direction && way !== direction ? 2 : way === UP ? 0 : 1;
    return total + 2 * (place - position) ** 2 + reluctance;
  }, 0);
}

/** The dot at a place moves to the next space, and pushes on those that it meets. */
function pushed(places: readonly number[], from: number, way: Direction, isLine: IsLine): number[] {
  const result = places.slice();
  let moving = places.indexOf(from);
  let step = isLine(from) ? way : 2 * way;
  while (moving >= 0) {
    result[moving] += step;
    moving = places.indexOf(result[moving]);
    step = 2 * way;
  }
  return result;
}

/** Gives each dot a space of its own. The wishes are in order from the lowest up. */
export function stackDots(wishes: readonly DotWish[], isLine: IsLine): number[] {
  let places: number[] = [];
  const vacate = (position: number): void => {
    const up = pushed(places, position, UP, isLine);
    const down = pushed(places, position, DOWN, isLine);
    places = demerits(wishes, up) < demerits(wishes, down) ? up : down;
  };
  for (const { position, avoidsLines } of wishes) {
    if (places.includes(position)) vacate(position);
    places.push(position);
    if (avoidsLines && isLine(position)) vacate(position);
  }
  return places;
}
