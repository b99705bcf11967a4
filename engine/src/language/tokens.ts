import type { Mode } from '../syntax/index.ts';

export type TokenKind =
  | 'comment'
  | 'string'
  | 'number'
  /** One of the grammar's own commands, such as `\score`. */
  | 'keyword'
  /** Any other name after a backslash. */
  | 'command'
  | 'markup-command'
  /** A note name with its octave marks, or the name of a drum. */
  | 'pitch'
  | 'rest'
  /** A syllable, or a word of markup. */
  | 'text'
  | 'word'
  /** The name before the `=` of an assignment. */
  | 'target'
  | 'sign'
  | 'open'
  | 'close'
  /** The `#` or `$` before Scheme. */
  | 'scheme'
  /** In Scheme: a name that is evaluated, a name that is quoted, and `#t` and its kin. */
  | 'identifier'
  | 'symbol'
  | 'constant';

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  /** As it is written. */
  readonly text: string;
  readonly mode: Mode | 'scheme';
  /** The brackets around it. For a bracket itself, those around its pair. */
  readonly block: Block | undefined;
  /** What a bracket opens or closes. */
  pair?: Block;
}

/** What stands between two brackets. */
export interface Block {
  readonly opener: Token;
  /** Nothing while it is still open at the end of the text. */
  closer: Token | undefined;
  /** The keyword that it belongs to, such as `\with`, if there is one. */
  readonly head: Token | undefined;
  readonly mode: Mode | 'scheme';
  /** Its own tokens, without comments. An inner block shows as its two brackets. */
  readonly items: Token[];
}

/** Where a token ends, with all that it opens. */
export function endOf(token: Token): number {
  if (token.kind !== 'open' || !token.pair) return token.end;
  return (token.pair.closer ?? token.pair.items.at(-1) ?? token).end;
}

/** A name without its backslash, or a string without its quotes. */
export function nameIn({ text }: Token): string {
  return text.replace(/^\\/, '').replace(/^"([^]*?)"?$/, '$1');
}

/** The match of a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}
