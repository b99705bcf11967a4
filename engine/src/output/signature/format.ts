/** Left, top, right and bottom, in staff spaces from the page's top left. */
export type MarkBox = readonly [number, number, number, number];

/** One grob that puts ink on a page. */
export interface SignatureMark {
  readonly grob: string;
  /** The extent of its stencil, or null where that is not finite. */
  readonly box: MarkBox | null;
  /** The music glyphs that it draws, by LilyPond's names. */
  readonly glyphs?: readonly string[];
  readonly text?: string;
  /** Its colours as `#rrggbb` or `#rrggbbaa`, in the order of drawing; absent if all is black. */
  readonly colors?: readonly string[];
  /**
   * Two hashes with a slash between: of the kinds of its lines, and of their points, wherever the
   * mark stands. Absent for a mark with no lines, or with just one rectangle.
   */
  readonly shape?: string;
  /** The file that caused it, where that is not the main file. */
  readonly file?: string;
  readonly line?: number;
  readonly bar?: number;
  /** Why a beam, slur or tie took its shape. Only with `-dsign-accounts`. */
  readonly account?: string;
}

export interface SignaturePage {
  /** Width and height, in staff spaces. */
  readonly size: readonly [number, number];
  /** What is set outside any grob: titles, top-level markup, page numbers. */
  readonly text: string;
  /** The same, line by line, as marks named `PageText`. A file leaves out an empty list. */
  readonly furniture?: readonly SignatureMark[];
  readonly systems: readonly (readonly SignatureMark[])[];
}

/** What was drawn where, on the pages of all the books of one file. */
export interface Signature {
  readonly format: 1;
  readonly pages: readonly SignaturePage[];
}
