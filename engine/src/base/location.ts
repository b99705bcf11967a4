const TAB_WIDTH = 8;
const ASTRAL = /[\u{10000}-\u{10ffff}]/u;
/** A tab, or half of a character outside the basic plane. */
const WIDE = /[\t\ud800-\udbff]/;

/** The decoded text of one input file. */
export class SourceFile {
  /** What messages call the file; `\sourcefilename` changes it. */
  shownName: string;
  /** From this offset on, `\sourcefileline` has shifted the line numbers by this much. */
  renumbering: { from: number; by: number } = { from: 0, by: 0 };
  private lineStarts: number[] | undefined;
  private hasNothingWide: boolean | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
    /** Where this text is an upgrade of old syntax: the file as saved, which messages point into. */
    readonly saved?: { file: SourceFile; offsetOf(offset: number): number },
  ) {
    this.shownName = name;
  }

  /** Gives the line that holds an offset a new number, from which those after it count on. */
  renumber(from: number, line: number): void {
    this.renumbering = { from, by: line - this.lineAt(from).line };
  }

  /** The 1-based number of the line that holds an offset, and the offset of that line's start. */
  lineAt(offset: number): { line: number; start: number } {
    const starts = (this.lineStarts ??= this.findLineStarts());
    let lo = 0;
    let hi = starts.length - 1;
    while (lo < hi) {
      const middle = (lo + hi + 1) >> 1;
      if (starts[middle] <= offset) lo = middle;
      else hi = middle - 1;
    }
    return { line: lo + 1, start: starts[lo] };
  }

  /** Whether each unit of the text is one character and one column. */
  get isPlain(): boolean {
    return (this.hasNothingWide ??= !WIDE.test(this.text));
  }

  private findLineStarts(): number[] {
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
    return starts;
  }
}

/** A stretch of source text, by offsets into the file. */
export class Location {
  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number = start,
  ) {}

  /** The same place in the file as it was saved. */
  private get asSaved(): Location {
    const { saved } = this.file;
    return saved ? new Location(saved.file, saved.offsetOf(this.start)) : this;
  }

  get line(): number {
    const { from, by } = this.file.renumbering;
    const { file, start } = this.asSaved;
    return file.lineAt(start).line + (this.start >= from ? by : 0);
  }

  /** The text of the line before the place. */
  get before(): string {
    const { file, start } = this.asSaved;
    return file.text.slice(file.lineAt(start).start, start);
  }

  /** The text of the line from the place on. */
  get after(): string {
    const { file, start } = this.asSaved;
    const end = file.text.indexOf('\n', start);
    return file.text.slice(start, end < 0 ? undefined : end);
  }

  /** The number of characters before it on its line. */
  get character(): number {
    const { file, start } = this.asSaved;
    if (file.isPlain) return start - file.lineAt(start).start;
    const { before } = this;
    return ASTRAL.test(before) ? [...before].length : before.length;
  }

  /** The 1-based column, with tab stops as editors count them. */
  get column(): number {
    if (this.asSaved.file.isPlain || !this.before.includes('\t')) return this.character + 1;
    let column = 0;
    for (const character of this.before) {
      column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
    }
    return column + 1;
  }

  toString(): string {
    return `${this.file.shownName}:${this.line}:${this.column}`;
  }
}
