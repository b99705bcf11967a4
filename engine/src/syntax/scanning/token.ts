import type { SourceFile } from '../../base/index.ts';
import type { Scm } from '../../scheme/index.ts';

/** How words are read. `plain` knows no note names, and is the mode of headers and papers. */
export type Mode = 'plain' | 'notes' | 'drums' | 'chords' | 'figures' | 'lyrics' | 'markup';

const KEYWORDS = [
  '\\accepts',
  '\\addlyrics',
  '\\alias',
  '\\alternative',
  '\\book',
  '\\bookpart',
  '\\change',
  '\\chordmode',
  '\\chords',
  '\\consists',
  '\\context',
  '\\default',
  '\\defaultchild',
  '\\denies',
  '\\description',
  '\\drummode',
  '\\drums',
  '\\etc',
  '\\figuremode',
  '\\figures',
  '\\header',
  '\\layout',
  '\\lyricmode',
  '\\lyrics',
  '\\lyricsto',
  '\\markup',
  '\\markuplist',
  '\\midi',
  '\\name',
  '\\new',
  '\\notemode',
  '\\override',
  '\\paper',
  '\\remove',
  '\\repeat',
  '\\rest',
  '\\revert',
  '\\score',
  '\\sequential',
  '\\set',
  '\\simultaneous',
  '\\tempo',
  '\\type',
  '\\unset',
  '\\with',
] as const;

/** Commands that act on the input itself, wherever they stand. */
const DIRECTIVES = ['\\include', '\\version', '\\sourcefilename', '\\sourcefileline'] as const;

export type Keyword = (typeof KEYWORDS)[number] | (typeof DIRECTIVES)[number];

export const KEYWORD_NAMES: ReadonlySet<string> = new Set([...KEYWORDS, ...DIRECTIVES]);

export const PUNCTUATION = "{}<>=.,'!?:/*+-^_" as const;

type Characters<Text> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never;

export type TokenKind =
  | Keyword
  | Characters<typeof PUNCTUATION>
  | '<<'
  | '>>'
  /** Between syllables. */
  | '--'
  | '__'
  /** In figures. */
  | '['
  | ']'
  | '\\+'
  | '\\!'
  | '\\\\'
  /** Before an added bass note, in chord mode. */
  | '/+'
  | 'end'
  | 'word'
  | 'string'
  | 'pitch'
  | 'drum'
  /** One of the letters `r`, `s`, `R` and `q`. */
  | 'letter'
  | 'chord-modifier'
  | 'integer'
  | 'real'
  | 'fraction'
  | 'string-number'
  /** A variable or a `$` expression: what it means in the grammar depends on its value. */
  | 'value'
  /** A `#` expression, which is evaluated only when the parser takes it. */
  | 'scheme'
  /** A command or a sign that is not defined. */
  | 'unknown';

export class Token {
  /** Whether making it had effects, so that it must not be scanned a second time. */
  isSettled: boolean = false;

  constructor(
    readonly kind: TokenKind,
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    /** A word as it is written, a string without its quotes, or the name of a variable. */
    readonly text: string = '',
    readonly value: Scm = false,
  ) {}

  get source(): string {
    return this.file.text.slice(this.start, this.end);
  }
}
