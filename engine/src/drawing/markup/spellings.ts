// How `markup->string` spells what is drawn and is not text. The signs are GNU LilyPond's.
import { type Scm, T, as } from '../../scheme/index.ts';

/** From a command's arguments, and a way to spell the one at a place. */
type Spelling = (text: (place: number) => string, args: readonly Scm[]) => string;

/** A pattern may be asked for any number of times. */
const MOST_COPIES = 1000;

const squared: Spelling = (text) => `[${text(0)}]`;
const rounded: Spelling = (text) => `(${text(0)})`;

export const SPELLINGS: Readonly<Record<string, Spelling | undefined>> = {
  'box-markup': squared,
  'rounded-box-markup': squared,
  'circle-markup': rounded,
  'oval-markup': rounded,
  'parenthesize-markup': rounded,
  'fraction-markup': (text) => `${text(0)}/${text(1)}`,
  'with-url-markup': (text) => `${text(1)} [${text(0)}]`,
  'footnote-markup': (text) => `${text(0)} [${text(1)}]`,
  'put-adjacent-markup': (text) => text(2) + text(3),
  'fill-with-pattern-markup': (text) => `${text(3)} ${text(4)}`,
  'pattern-markup': (text, [count]) =>
    `${text(3)} `.repeat(Math.min(as(T.index, count) ?? 0, MOST_COPIES)).trimEnd(),
  'tied-lyric-markup': (text) => text(0).replaceAll('~', '‿'),
  'musicglyph-markup': (text) => text(0),
  'lookup-markup': (text) => text(0),
  'coda-markup': () => '𝄌',
  'segno-markup': () => '𝄋',
  'fermata-markup': () => '𝄐',
};
