import { type Box, Interval, type Point, once } from '../../base/index.ts';
import { BRACES, GLYPHS, KERNING } from './emmentaler-table.ts';

/** The table's lengths are whole numbers of these steps. */
export const STEPS_PER_SPACE = 10_000;
/** The place of the 20 pt design among the design sizes. */
export const BASE_DESIGN = 5;

/** What a glyph must measure, in staff spaces. */
export interface Measurement {
  /** The room that it takes. */
  readonly box: Box;
  /** What its outline covers, which can be more or less than that. */
  readonly ink: Box;
  readonly stemUp: Point;
  readonly stemDown: Point;
}

function lengthsIn(text: string): number[] {
  return text.split(',').map((steps) => Number(steps) / STEPS_PER_SPACE);
}

function boxOf([left, bottom, right, top]: readonly number[]): Box {
  return { x: new Interval(left, right), y: new Interval(bottom, top) };
}

/** The words after the name on its line. */
function rowOf(table: string, name: string): string[] | undefined {
  const start = table.indexOf(`\n${name} `);
  if (start < 0) return undefined;
  return table.slice(start + name.length + 2, table.indexOf('\n', start + 1)).split(' ');
}

/**
 * A glyph's row has the edges of its ink at 20 pt, and then for each design size those of its box
 * and, for a note head, its two stem points. Sizes other than 20 pt give only how they differ.
 */
export function measure(name: string, design: number): Measurement | undefined {
  const row = rowOf(GLYPHS, name);
  if (!row) return undefined;
  const sizes = row[1].split('|');
  const changes = design === BASE_DESIGN ? [] : lengthsIn(sizes[design]);
  const changed = (text: string): number[] =>
    lengthsIn(text).map((length, i) => length + (changes[i] ?? 0));
  const figures = changed(sizes[BASE_DESIGN]);
  const box = boxOf(figures);
  const [upX = box.x.hi, upY = 0, downX = box.x.lo, downY = 0] = figures.slice(4);
  const ink = boxOf(changed(row[0]));
  return { box, ink, stemUp: { x: upX, y: upY }, stemDown: { x: downX, y: downY } };
}

/** In staff spaces, as at 20 pt. */
export function kerningOf(left: string, right: string): number {
  const pair = rowOf(KERNING, left)?.find((each) => each.startsWith(`${right}=`));
  return pair ? lengthsIn(pair.slice(right.length + 1))[0] : 0;
}

/** The height and the width of each brace, from the least. */
export const braceSizes: () => readonly number[][] = once(() => BRACES.split(/\s/u).map(lengthsIn));

export function measuredNames(): string[] {
  return GLYPHS.trim()
    .split('\n')
    .map((row) => row.slice(0, row.indexOf(' ')));
}
