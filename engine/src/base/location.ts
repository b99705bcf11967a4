const TAB_WIDTH = 8;

/** The decoded text of one input file. */
export class SourceFile {
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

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

  get line(): number {
    return this.file.lineAt(this.start).line;
  }

  /** The text of the line before the place. */
  get before(): string {
    return this.file.text.slice(this.file.lineAt(this.start).start, this.start);
  }

  /** The text of the line from the place on. */
  get after(): string {
    const end = this.file.text.indexOf('\n', this.start);
    return this.file.text.slice(this.start, end < 0 ? undefined : end);
  }

  /** The 1-based column, with tab stops as editors count them. */
  get column(): number {
    let column = 0;
    for (const character of this.before) {
      column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
    }
    return column + 1;
  }

  toString(): string {
    return `${this.file.name}:${this.line}:${this.column}`;
  }
}
