import { tokenize } from './lexer.ts';
import type { Block, Token } from './tokens.ts';

/** A text as an editor holds it, perhaps unfinished. Offsets count its UTF-16 units. */
export class Source {
  readonly tokens: readonly Token[];
  /** The tokens of the top level, without comments. */
  readonly items: readonly Token[];
  /** Of its note names: the one that it starts in, and each that it chooses. */
  readonly languages: readonly string[];

  /** `language` is that of the note names at its start. */
  constructor(
    readonly text: string,
    language?: string,
  ) {
    ({
      tokens: this.tokens,
      items: this.items,
      languages: this.languages,
    } = tokenize(text, language));
  }

  /** The token that holds the character at an offset, or else the one that ends there. */
  tokenAt(offset: number): Token | undefined {
    const token = this.tokens[countBefore(this.tokens, offset + 1) - 1];
    return token && offset <= token.end ? token : undefined;
  }

  /** The last token that starts before an offset. */
  tokenBefore(offset: number): Token | undefined {
    return this.tokens[countBefore(this.tokens, offset) - 1];
  }

  /** The innermost brackets around an offset. */
  blockAt(offset: number): Block | undefined {
    const token = this.tokenBefore(offset);
    return token?.kind === 'open' ? token.pair : token?.block;
  }

  /** At most `count` tokens that start before an offset in its block, the nearest first. */
  itemsBefore(offset: number, count: number): Token[] {
    const items = this.blockAt(offset)?.items ?? this.items;
    const end = countBefore(items, offset);
    return items.slice(Math.max(0, end - count), end).reverse();
  }
}

/** How many of some things, which are in order, start before an offset. */
export function countBefore(things: readonly { start: number }[], offset: number): number {
  let [lo, hi] = [0, things.length];
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (things[middle].start < offset) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}

/** Works something out once for each source. */
export function perSource<T>(find: (source: Source) => T): (source: Source) => T {
  const known = new WeakMap<Source, T>();
  return (source) => {
    const found = known.get(source) ?? find(source);
    known.set(source, found);
    return found;
  };
}
