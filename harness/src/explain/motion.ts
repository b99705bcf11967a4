// How the edges of a mark moved, and how much of that its surroundings leave unaccounted for.
import type { Box } from '../adapters/adapter.ts';
import type { Match } from './pairing.ts';
import type { Placed } from './placed.ts';

export const [LEFT, TOP, RIGHT, BOTTOM]: readonly number[] = [0, 1, 2, 3];

/** In staff spaces: a mark without glyphs that is wider than this spans from note to note. */
const MIN_SPAN = 1;

export interface Motion extends Match {
  /** How far each edge moved on the page. */
  shift: Box;
  /** The part of that which is the mark's own: not that of its notes, or of its staff. */
  own: Box;
  /** How much the room between the notes that it spans, or stands among, has changed. */
  stretch: number;
}

/** The least and greatest of some shifts. */
export type Range = [number, number];

export function motionOf(match: Match): Motion {
  const shift = match.new.box.map((edge, index) => edge - match.old.box[index]) as Box;
  return { old: match.old, new: match.new, shift, own: [...shift], stretch: 0 };
}

export function rangeOf(shifts: readonly number[]): Range {
  return [
    shifts.reduce((a, b) => Math.min(a, b), Infinity),
    shifts.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/** By how much, and to which side, a shift lies outside a range. */
export function beyond(shift: number, [least, most]: Range): number {
  return shift - Math.min(Math.max(shift, least), most);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

/** The room between two boxes along an axis, 0 or 1; negative where they overlap. */
export function gapBetween(a: Box, b: Box, axis: number): number {
  return Math.max(a[axis] - b[axis + 2], b[axis] - a[axis + 2]);
}

/** Whether each of its ends follows a note of its own, as a slur's do. */
export function stretches({ grob, box, glyphs, text }: Placed): boolean {
  if (/^(Stem|BarLine|SpanBar|PageText)$/.test(grob)) return false;
  const isLine = !glyphs && !text && box[RIGHT] - box[LEFT] > MIN_SPAN;
  return isLine || /^Beam$|Spanner|Bracket|Hyphen|Extender|Tie$|MultiMeasureRest$/.test(grob);
}
