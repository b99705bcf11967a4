import type { Box, Location, Point } from '../base/index.ts';
import type { MusicGlyph, Outline, ShapedText } from '../fonts/index.ts';
import type { Scm } from '../scheme/index.ts';
import type { Bitmap } from './bitmap.ts';

/** Red, green, blue and opacity, each from 0 to 1. */
export type Color = readonly [number, number, number, number];

/** What output needs to know of the grob that drew a piece of ink. */
export interface InkSource {
  readonly name: string;
  /** A kept system's marks are pointed at each new version of the source. */
  origin: Location | undefined;
  /** The same object for all the grobs of one system. */
  readonly system: object | undefined;
  readonly barNumber: number | undefined;
  /** The classes of the event that caused it, if one did so directly. */
  readonly eventClasses: readonly string[] | undefined;
  /** Why it took its shape, if the signature is to say so. */
  readonly account?: string;
}

export interface Survey {
  readonly marks: readonly InkSource[];
  /** Whether any of the ink waits for the book's page breaks. */
  readonly isPending: boolean;
}

export interface Stroke {
  readonly width: number;
  readonly cap: 'round' | 'butt' | 'square';
  readonly join: 'round' | 'miter' | 'bevel';
  readonly dash?: { readonly on: number; readonly off: number; readonly phase: number };
}

/** What a stencil draws: an immutable tree, with y upward. */
export type Ink =
  | { readonly kind: 'glyph'; readonly glyph: MusicGlyph; readonly scale: number }
  | { readonly kind: 'text'; readonly text: ShapedText }
  /** A filled rectangle, its corners rounded with the diameter `blot`. */
  | { readonly kind: 'box'; readonly box: Box; readonly blot: number }
  | {
      readonly kind: 'path';
      readonly outline: Outline;
      readonly isFilled: boolean;
      readonly stroke: Stroke | undefined;
    }
  /** Fills the unit square. */
  | { readonly kind: 'image'; readonly bitmap: Bitmap }
  /** That of a whole system carries its survey. */
  | { readonly kind: 'group'; readonly children: readonly Ink[]; readonly survey?: Survey }
  | { readonly kind: 'move'; readonly x: number; readonly y: number; readonly child: Ink }
  | { readonly kind: 'scale'; readonly x: number; readonly y: number; readonly child: Ink }
  | {
      readonly kind: 'rotate';
      readonly degrees: number;
      readonly about: Point;
      readonly child: Ink;
    }
  | { readonly kind: 'color'; readonly color: Color; readonly child: Ink }
  /** Shows only what lies inside `region`. The child holds paths alone. */
  | { readonly kind: 'clipped'; readonly region: Outline; readonly child: Ink }
  /** One grob's ink; `box` is the extent of its stencil. */
  | { readonly kind: 'mark'; readonly source: InkSource; readonly box: Box; readonly child: Ink }
  /** Draws `child`, but takes the room of `outline` in skylines. Either may be missing. */
  | {
      readonly kind: 'outlined';
      readonly outline: Ink | undefined;
      readonly child: Ink | undefined;
    }
  /** Attributes of an SVG group. */
  | {
      readonly kind: 'attributes';
      readonly attributes: ReadonlyMap<string, string>;
      readonly child: Ink;
    }
  /** A link to an address, or to a page by a number that is known once pages are broken. */
  | {
      readonly kind: 'link';
      readonly box: Box;
      readonly target: string | (() => number | undefined);
    }
  /** Ink that depends on the page breaks, such as a page reference. */
  | { readonly kind: 'delayed'; readonly force: () => Ink | undefined }
  /** Draws nothing here: page layout sets `note` at the foot of the page. */
  | { readonly kind: 'footnote'; readonly note: Scm };
