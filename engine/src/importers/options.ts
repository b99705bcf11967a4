/** What a file may show, and an import may leave to the engraver. */
export type Detail =
  | 'beams'
  | 'stems'
  | 'sides'
  | 'rest-positions'
  | 'line-breaks'
  | 'page-breaks'
  | 'paper'
  | 'string-numbers';

/** The engraver's own tables of names, which the caller lends so that they stand once. */
export interface Vocabulary {
  /** The note names of the language to write, with their steps from C and their semitones. */
  readonly notes: readonly (readonly [name: string, step: number, alter: number])[];
  /** The General MIDI programs, in order. */
  readonly programs: readonly string[];
  /** The drums, with their General MIDI keys. */
  readonly drums: readonly (readonly [name: string, key: number])[];
}

export interface ImportOptions {
  readonly isAbsolute?: boolean;
  /** Whether each note states its duration. */
  readonly isExplicit?: boolean;
  readonly hasMidi?: boolean;
  readonly language?: string;
  /** The pitch to which `c` is transposed, as it is to be written. */
  readonly transposeTo?: string;
  readonly tabClef?: 'tab' | 'moderntab';
  readonly ignored?: readonly Detail[];

  /** ABC: the `X:` number of the one tune to take. */
  readonly tune?: number;

  /** MIDI: the shortest values on which notes start, and that they last, as 16 for a sixteenth. */
  readonly startQuantum?: number;
  readonly durationQuantum?: number;
  /** MIDI: the lengths of tuplet notes, as fractions of a whole note. By default, triplets. */
  readonly tuplets?: readonly (readonly [number, number])[];
  readonly key?: { readonly fifths: number; readonly isMinor: boolean };
  /** MIDI: whether text events are lyrics. */
  readonly hasTextLyrics?: boolean;
}
