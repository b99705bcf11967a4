import type { Compilation } from '../base/index.ts';
import {
  Book,
  type BookRequest,
  Music,
  OutputDefinition,
  type OutputKind,
  Score,
  TextBlock,
  type PaperVariable,
} from '../music/index.ts';
import { Module, type Scm, T, type Variable, as, listFrom, toArray } from '../scheme/index.ts';

/**
 * A variable that shows an array as a list in reverse. Accessors on an object literal would live in
 * V8's old generation, and keep the whole compilation alive until the next full collection.
 */
class LiveList implements Variable {
  constructor(
    private readonly read: () => readonly Scm[],
    private readonly write: (items: Scm[]) => void,
  ) {}

  get value(): Scm {
    return listFrom(this.read().toReversed());
  }

  set value(items: Scm | undefined) {
    this.write(toArray(items).reverse());
  }
}

/** The books of a file: those being read, and the one that its loose scores and texts make. */
export class Bookshelf {
  /** What stands outside any `\book`. */
  loose: Book = new Book();
  outputName: string = 'out';
  onBook: (request: BookRequest) => void = () => undefined;
  /** The `\book` and `\bookpart` being read, the innermost last. */
  private readonly open: Book[] = [];
  private readonly timesNamed = new Map<string, number>();

  constructor(
    private readonly cx: Compilation,
    private readonly topLevel: Module,
  ) {
    topLevel.variables.set('toplevel-scores', this.looseItems());
    topLevel.variables.set('toplevel-bookparts', this.looseParts());
  }

  /** Scheme sees, and may replace, what stands outside any book: the latest first. */
  private looseItems(): Variable {
    return new LiveList(
      () => this.loose.items.map((item) => (item instanceof TextBlock ? item.markups : item)),
      (items) => {
        this.loose.items = items.map((item) =>
          item instanceof Score || item instanceof Music ? item : new TextBlock(item),
        );
      },
    );
  }

  private looseParts(): Variable {
    return new LiveList(
      () => this.loose.parts,
      (parts) => {
        this.loose.parts = parts.filter((part) => part instanceof Book);
      },
    );
  }

  /** The book that a score would go to now. */
  get current(): Book {
    return this.open.at(-1) ?? this.loose;
  }

  get outermost(): Book | undefined {
    return this.open[0];
  }

  get headerInForce(): Module | undefined {
    const header =
      this.open.length > 0 ? this.current.header : this.topLevel.lookup('$defaultheader');
    return header instanceof Module ? header : undefined;
  }

  addToHeader(fields: Module): void {
    const header = new Module().copyFrom(this.headerInForce ?? fields).copyFrom(fields);
    if (this.open.length > 0) this.current.header = header;
    else this.topLevel.define('$defaultheader', header);
  }

  outputInForce(kind: OutputKind): OutputDefinition {
    const ofBook = kind === 'paper' ? this.open.findLast((book) => book.paper)?.paper : undefined;
    const output = ofBook ?? this.topLevel.lookup(`$default${kind}`);
    return output instanceof OutputDefinition ? output : new OutputDefinition(kind);
  }

  putInForce(output: OutputDefinition): void {
    if (output.kind === 'paper' && this.open.length > 0) this.current.paper = output;
    else this.topLevel.define(`$default${output.kind}`, output);
  }

  /** Reads the body of a book or a part. A book starts with the paper and header of the file. */
  inBook(book: Book, read: () => void): void {
    if (!book.isPart) {
      book.paper = this.outputInForce('paper').clone();
      book.header = new Module().copyFrom(this.headerInForce ?? new Module());
    }
    const variable = book.isPart ? '$current-bookpart' : '$current-book';
    const outer = this.topLevel.lookup(variable) ?? false;
    this.open.push(book);
    this.topLevel.define(variable, book);
    try {
      read();
    } finally {
      this.open.pop();
      this.topLevel.define(variable, outer);
    }
  }

  /** A book in a book, or a part in a part, gives it its contents. */
  includeBook(book: Book, inner: Book): void {
    for (const part of inner.parts) book.addPart(part);
    book.items.push(...inner.items);
    book.paper = inner.paper?.clone() ?? book.paper;
    book.header = inner.header ? new Module().copyFrom(inner.header) : book.header;
  }

  /** Hands a book over to be engraved. */
  publish(book: Book, overrides: Partial<BookRequest> = {}): void {
    if (book.parts.length > 0) book.gatherItems();
    const paper = book.paper ?? overrides.paper ?? this.outputInForce('paper');
    const layout = overrides.layout ?? this.outputInForce('layout');
    const { location } = this.cx;
    this.onBook({ book, paper, layout, name: overrides.name ?? this.nameFor(paper) });
    this.cx.location = location;
  }

  /** The loose scores and texts as a book, if there are any. */
  takeLoose(): Book | undefined {
    const book = this.loose;
    this.loose = new Book();
    book.header = this.headerInForce;
    book.paper = this.outputInForce('paper');
    return book.items.length + book.parts.length > 0 ? book : undefined;
  }

  /** Books of one name are told apart by a number. */
  private nameFor(paper: OutputDefinition): string {
    const setting = (name: PaperVariable): string | undefined =>
      paper.get(name, T.string) ?? as(T.string, this.topLevel.lookup(name));
    const suffix = setting('output-suffix')?.replace(/[^-\p{L}\p{N}]/gu, '_');
    const base = setting('output-filename') ?? this.outputName;
    const name = suffix === undefined ? base : `${base}-${suffix}`;
    const count = this.timesNamed.get(name) ?? 0;
    this.timesNamed.set(name, count + 1);
    return count === 0 ? name : `${name}-${count}`;
  }
}
