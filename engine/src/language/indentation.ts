import type { Source } from './source.ts';
import type { Block, Token } from './tokens.ts';

export interface IndentStyle {
  /** The columns of one level, and of a tab. */
  readonly step: number;
  readonly tabWidth: number;
}

/** The blanks at the start of a line, and the column at which its text should start. */
export interface Indent {
  readonly start: number;
  readonly end: number;
  readonly column: number;
}

/** Scheme forms whose body is set in by two, where a call's arguments stand under the first. */
const BODY_FORM =
  /^(def|let|lambda|when$|unless$|case|do$|begin$|match|receive$|syntax-|with-|make-(engraver|translator|performer)$)/;

function columnAfter(text: string, from: number, tabWidth: number): number {
  let column = from;
  for (const each of text) column += each === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}

class Indenter {
  /** Of each token that has been passed, as it will stand. */
  private readonly columns = new Map<Token, number>();
  /** The column of each block's closing bracket, if that starts a line. */
  private readonly margins = new Map<Block, number>();

  constructor(private readonly style: IndentStyle) {}

  wanted(block: Block | undefined, first: Token | undefined): number {
    if (first?.kind === 'close' && first.pair && first.mode !== 'scheme') {
      return this.margins.get(first.pair) ?? 0;
    }
    if (!block) return 0;
    if (block.mode !== 'scheme') return (this.margins.get(block) ?? 0) + this.style.step;
    const inside = (this.columns.get(block.opener) ?? 0) + block.opener.text.length;
    const [form, argument] = block.items;
    if (form?.kind !== 'identifier' || !this.columns.has(form)) return inside;
    if (BODY_FORM.test(form.text)) return inside + 1;
    return this.columns.get(argument) ?? inside;
  }

  /** Notes where the tokens of a line stand, once its text starts at `margin`. */
  pass(text: string, start: number, tokens: readonly Token[], margin: number): void {
    let [at, column] = [start, margin];
    for (const token of tokens) {
      column = columnAfter(text.slice(at, token.start), column, this.style.tabWidth);
      at = token.start;
      this.columns.set(token, column);
      if (!token.pair) continue;
      // What opens after a closing bracket lines up with what that bracket closed.
      if (token.kind === 'close') margin = Math.min(margin, this.margins.get(token.pair) ?? margin);
      else
        this.margins.set(
          token.pair,
          token.text === '#{' && token.block
            ? Math.max(margin, this.fragmentMargin(token))
            : margin,
        );
    }
  }

  /** Music within Scheme stands inside the list that holds it. */
  private fragmentMargin({ block }: Token): number {
    return block?.mode === 'scheme' ? (this.columns.get(block.opener) ?? 0) : 0;
  }
}

/**
 * The indents of the lines that hold some of the text between two offsets, each worked out as if
 * those before it had been applied. Lines within a string or a block comment are left out.
 */
export function indentsOf(
  source: Source,
  from: number,
  to: number,
  style: IndentStyle = { step: 2, tabWidth: 8 },
): Indent[] {
  const { text, tokens } = source;
  const indenter = new Indenter(style);
  const indents: Indent[] = [];
  let next = 0;
  for (const { index: start, 1: blanks, 2: rest } of text.matchAll(
    /(?<=^|\n|\r(?!\n))([ \t]*)([^\r\n]*)/g,
  )) {
    if (start > to) break;
    const end = start + blanks.length;
    const first = next;
    while (next < tokens.length && tokens[next].start < end + rest.length) next++;
    const line = tokens.slice(first, next);
    let column = columnAfter(blanks, 0, style.tabWidth);
    const isWithinToken = first > 0 && tokens[first - 1].end > start;
    if (end + rest.length >= from && !isWithinToken) {
      column = indenter.wanted(source.blockAt(start), line[0]);
      indents.push({ start, end, column });
    }
    indenter.pass(text, end, line, column);
  }
  return indents;
}
