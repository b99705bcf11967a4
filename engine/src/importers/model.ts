// The score that the three readers make, and the writer turns into `.ly`. Lengths are in whole notes.
// A field called `text` holds a file's own words. Every other string comes from a table of ours.
import type { Rational } from '../base/index.ts';
import type { Pitch } from './pitch.ts';
import type { Value } from './values.ts';

/** A time: the index of a bar, and how far into it. */
export interface Position {
  readonly bar: number;
  readonly at: Rational;
}

export type Side = 'above' | 'below';
export type LineStyle = 'solid' | 'dashed' | 'dotted' | 'wavy';
export type Colour = readonly [red: number, green: number, blue: number];

export interface Words {
  readonly text: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isDynamic?: boolean;
  readonly enclosure?: 'box' | 'circle';
  readonly colour?: Colour;
}

export interface Fret {
  readonly string: number;
  readonly fret: number;
  readonly finger?: number;
  /** The string to which a barre from here reaches. */
  barreTo?: number;
}

/** What is written after a note. */
export type Mark = { readonly side?: Side } & (
  | { readonly kind: 'script'; readonly name: string }
  | { readonly kind: 'glyph'; readonly name: string }
  | { readonly kind: 'words'; readonly words: readonly Words[] }
  | { readonly kind: 'dynamic' | 'finger' | 'pluck'; readonly text: string }
  | { readonly kind: 'fall'; readonly steps: number }
  | { readonly kind: 'glissando'; readonly style?: LineStyle }
  | { readonly kind: 'harp'; readonly pedals: readonly number[] }
  | { readonly kind: 'accordion'; readonly reeds: readonly number[] }
  | {
      readonly kind: 'frets';
      readonly strings: number;
      readonly height: number;
      readonly frets: readonly Fret[];
    }
);

export interface Head {
  pitch: Pitch;
  /** For a drum, `pitch` is only its place under a treble clef. Its General MIDI key may be known. */
  drum?: { readonly key?: number };
  /** `open` is a tie that leads to no note. */
  tie?: 'next' | 'open';
  endsTie?: boolean;
  /** An accidental that the source shows, needed or not. */
  accidental?: 'plain' | 'bracketed';
  style?: string;
  colour?: Colour;
  isBracketed?: boolean;
  isHidden?: boolean;
  string?: number;
  fret?: number;
  marks?: Mark[];
}

/** The notes of one tuplet share one of these. */
export interface Tuplet {
  readonly actual: number;
  readonly normal: number;
  /** The numbers to print, where they are others. */
  readonly shown?: readonly [number, number];
  readonly number?: 'none' | 'both';
  readonly hasBracket?: boolean;
  readonly side?: Side;
}

export interface Syllable {
  readonly verse: string;
  /** The syllables that are sung to this one note. With none, it is the last under an extender, or is not sung. */
  readonly texts: readonly string[];
  readonly joint?: 'hyphen' | 'extender';
  readonly side?: Side;
}

/** A note, a chord or a rest. */
export interface Note extends Position {
  kind: 'note' | 'rest' | 'bar-rest' | 'skip';
  /** The time that it takes, whatever its `value` says. That of a grace note is zero. */
  length: Rational;
  value: Value;
  staff: number;
  heads: Head[];
  marks: Mark[];
  /** The outermost first. */
  tuplets: readonly Tuplet[];
  syllables: Syllable[];
  /** `after` clings to the note before. */
  grace?: 'plain' | 'slashed' | 'after';
  stem?: 'up' | 'down' | 'none';
  beam?: 'start' | 'continue' | 'stop';
  /** The strokes through its stem. */
  strokes?: number;
  /** It alternates with the next note, under so many beams. */
  alternation?: number;
  arpeggio?: 'plain' | 'up' | 'down' | 'bracket';
  breath?: 'comma' | 'caesura';
  restPitch?: Pitch;
  isSmall?: boolean;
  /** It is the part of a chord that lies on another staff than the rest. */
  sharesStem?: boolean;
}

/** Its notes are in order, and none overlaps the next or leaves its bar. There may be gaps. */
export interface Voice {
  readonly staff: number;
  readonly notes: Note[];
}

export interface Clef {
  readonly kind: 'clef';
  readonly sign: 'G' | 'F' | 'C' | 'percussion' | 'tab' | 'none';
  readonly line: number;
  readonly octaves: number;
}

export interface Key {
  readonly kind: 'key';
  readonly fifths: number;
  readonly mode: string;
  /** The signs of a signature that is no row of fifths, in order. */
  readonly signs?: readonly { readonly step: number; readonly alter: number }[];
  readonly isHidden?: boolean;
}

export interface Tempo {
  readonly kind: 'tempo';
  readonly words: readonly Words[];
  readonly beat?: Value;
  /** So many beats to the minute, from and to; or the value that now takes the beat's time. */
  readonly rate?: readonly number[];
  readonly equals?: Value;
  readonly isHidden?: boolean;
}

/** What stands between notes. */
export type Sign =
  | Clef
  | Key
  | Tempo
  | { readonly kind: 'rehearsal' | 'jump'; readonly words: readonly Words[] }
  | { readonly kind: 'segno' | 'coda' }
  | { readonly kind: 'bar-line'; readonly style: string }
  | { readonly kind: 'lines'; readonly count: number }
  /** The pitch that a written middle C sounds. */
  | { readonly kind: 'transposition'; readonly pitch: Pitch }
  | { readonly kind: 'name'; readonly isShort: boolean; readonly text: string }
  | { readonly kind: 'mark'; readonly mark: Mark };

/** Something at a time on a staff. `note` is a note of the voice that it belongs to. */
export interface Anchor extends Position {
  readonly staff: number;
  note?: Note;
}

export interface Point extends Anchor {
  readonly sign: Sign;
}

export type LineShape = { readonly side?: Side } & (
  | { readonly kind: 'crescendo' | 'diminuendo' | 'trill' }
  | { readonly kind: 'pedal'; readonly name: 'sustain' | 'sostenuto'; readonly style?: string }
  | { readonly kind: 'ottava'; readonly octaves: number }
  | {
      readonly kind: 'text';
      readonly style: LineStyle;
      readonly words: readonly Words[];
      readonly hook?: number;
    }
);

/** What lasts from one time to a later one. */
export interface Line {
  readonly shape: LineShape;
  readonly from: Anchor;
  readonly to: Position;
}

export interface Slur {
  readonly from: Note;
  readonly to: Note;
  readonly side?: Side;
  readonly style?: LineStyle;
}

/** Without a root it says "no chord". */
export interface Harmony extends Position {
  readonly root?: Pitch;
  readonly bass?: Pitch;
  /** Each degree above the root, with its semitones from that of a dominant chord. */
  readonly degrees: ReadonlyMap<number, number>;
}

export interface Figure {
  readonly number?: number;
  readonly alter?: number;
  readonly stroke?: 'slash' | 'backslash' | 'plus';
}

export interface Figures extends Position {
  readonly figures: readonly Figure[];
  readonly length: Rational;
  readonly isBracketed: boolean;
}

export interface Meter {
  /** As 3+2/8 + 3/4 is `[[3, 2, 8], [3, 4]]`. There are none in free time. */
  readonly terms: readonly (readonly number[])[];
  readonly style?: 'symbol' | 'single' | 'hidden';
}

export interface Staff {
  /** The open strings of a tablature, the lowest line first. */
  tuning?: Pitch[];
  /** The time signatures, by the index of their bars. */
  readonly meters: Map<number, Meter>;
}

export interface Part {
  name: string;
  shortName: string;
  isNameHidden?: boolean;
  /** Its General MIDI program, from 0. */
  program?: number;
  readonly staves: Staff[];
  readonly voices: Voice[];
  readonly points: Point[];
  readonly lines: Line[];
  readonly slurs: Slur[];
  readonly harmonies: Harmony[];
  readonly figures: Figures[];
}

export interface Group {
  readonly symbol: 'bracket' | 'brace' | 'square' | 'none';
  readonly joinsBarLines: boolean;
  readonly name: string;
  readonly shortName: string;
  readonly members: (Group | Part)[];
}

export interface Ending {
  readonly numbers: readonly number[];
  readonly text?: string;
}

/** Where a message points: a bar as the source numbers it, and the source's line, if it has lines. */
export interface Origin {
  label?: string;
  readonly line?: number;
}

export interface Bar extends Origin {
  length: Rational;
  /** The line at its end, by LilyPond's name, where that is not the plain one. */
  barLine?: string;
  hasFermata?: boolean;
  startsRepeat?: boolean;
  /** How often the passage that it ends is played. */
  endsRepeat?: number;
  startsEnding?: Ending;
  stopsEnding?: boolean;
  breakBefore?: 'line' | 'page';
  /** It starts a rest of so many bars. */
  restBars?: number;
}

/** Texts, by the names of LilyPond's header fields. */
export type Header = Map<string, string>;

export interface Score {
  readonly header: Header;
  readonly bars: Bar[];
  readonly parts: Part[];
  /** The parts again, from the top, in their groups. */
  readonly members: (Group | Part)[];
  /** Whether the source says how notes are beamed. */
  readonly hasBeams: boolean;
  /** Lines of text to stand below it. */
  readonly words?: readonly string[];
}

/** All that one file holds. */
export interface Collection {
  readonly scores: readonly Score[];
  /** Millimetres, by the names of LilyPond's paper variables. */
  readonly paper?: ReadonlyMap<string, number>;
  /** In points. */
  readonly staffSize?: number;
}
