import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Source } from '../language/index.ts';

const BYTE_ORDER_MARK = '\ufeff';

/** One state of a file's text, from the editor or from the disk. Positions are in UTF-16 units. */
export class TextFile {
  private readonly document: TextDocument;
  private lexed: Source | undefined;
  /** Of the note names at its start, which the files before it have chosen. */
  private language: string | undefined;

  constructor(
    readonly uri: string,
    /** Absolute, as the editor or the including file spells it. */
    readonly path: string,
    /** With its links resolved: the same for every spelling. */
    readonly realPath: string,
    readonly text: string,
  ) {
    this.document = TextDocument.create(uri, 'lilypond', 0, text);
  }

  get source(): Source {
    return (this.lexed ??= new Source(this.text, this.language));
  }

  startIn(language: string): void {
    if (language !== this.lexed?.languages[0]) this.lexed = undefined;
    this.language = language;
  }

  offsetAt(position: Position): number {
    return this.document.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.document.positionAt(offset);
  }

  rangeOf({ start, end }: { start: number; end: number }): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** The offset of a line's text, counted from 0. The engraver does not see a byte order mark. */
  lineStart(line: number): number {
    const isMarked = line === 0 && this.text.startsWith(BYTE_ORDER_MARK);
    return this.offsetAt({ line, character: Number(isMarked) });
  }

  lineText(line: number): string {
    const end = this.offsetAt({ line: line + 1, character: 0 });
    return this.text.slice(this.lineStart(line), end).replace(/[\r\n]+$/, '');
  }

  /** An offset as the engraver counts it, with one unit to each line end. */
  engraverOffset(offset: number): number {
    return this.text.slice(0, offset).replace(/^\ufeff|\r(?=\n)/g, '').length;
  }

  /** The token at an offset, up to the end of its line. */
  rangeAt(offset: number): Range {
    const token = this.source.tokenAt(offset);
    const { line } = this.positionAt(offset);
    const lineEnd = this.lineStart(line) + this.lineText(line).length;
    const end = token && token.end > offset ? Math.min(token.end, lineEnd) : offset;
    return this.rangeOf({ start: offset, end: Math.max(offset, end) });
  }
}
