// Ink as it goes from one thread to another: a tree as one run of numbers. Glyphs, strings and files
// stand in tables that both ends keep, so each is sent once.
import type { Point } from '../base/index.ts';
import type { Outline } from '../fonts/index.ts';

export const Tag = {
  Nothing: 0,
  Move: 1,
  Mark: 2,
  Group: 3,
  System: 4,
  Glyph: 5,
  Box: 6,
  Path: 7,
  Text: 8,
  Scale: 9,
  Rotate: 10,
  Color: 11,
  Black: 12,
  White: 13,
  Clipped: 14,
  Outlined: 15,
  Attributes: 16,
  Link: 17,
} as const;

/** In place of a table's index. */
export const NONE = -1;

export interface PlainGlyph {
  readonly name: string;
  /** Left, right, bottom and top. */
  readonly box: readonly number[];
  readonly stemUp: Point;
  readonly stemDown: Point;
  readonly outline: Outline;
}

/** A glyph of a text face. */
export interface Letter {
  readonly face: number;
  readonly glyph: number;
  readonly outline: Outline;
  readonly advance: number;
}

/** What the tables have gained since the last parcel. */
export interface News<File> {
  readonly strings: string[];
  /** Of event classes. */
  readonly lists: (readonly string[])[];
  readonly glyphs: PlainGlyph[];
  /** By their names. */
  readonly faces: string[];
  readonly letters: Letter[];
  readonly files: File[];
}

/** `File` is how the two ends speak of a source file. */
export interface Parcel<File> {
  readonly numbers: Float64Array<ArrayBuffer>;
  readonly news: News<File>;
}
