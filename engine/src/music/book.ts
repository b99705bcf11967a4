import type { Location } from '../base/index.ts';
import { type Module, type Scm, type Type, instanceType } from '../scheme/index.ts';
import type { Music } from './music.ts';
import type { OutputDefinition } from './output-definition.ts';

export class Score {
  header: Module | undefined;
  /** Its `\layout` and `\midi` blocks. With none, it is engraved with the book's layout. */
  outputs: OutputDefinition[] = [];

  constructor(
    public music: Music,
    public origin?: Location,
  ) {}
}

/** Markup between scores, as a markup list: pages may break between its lines. */
export class TextBlock {
  constructor(
    readonly markups: Scm,
    readonly origin?: Location,
  ) {}
}

/** A `Music` here is a page marker: `\pageBreak`, `\label` and their kin between scores. */
export type BookItem = Score | TextBlock | Music;

/** A `\book` or a `\bookpart`. */
export class Book {
  header: Module | undefined;
  paper: OutputDefinition | undefined;
  items: BookItem[] = [];
  parts: Book[] = [];
  origin: Location | undefined;

  constructor(readonly isPart: boolean = false) {}

  /** Adds a part. What came before it, outside any part, becomes a part of its own. */
  addPart(part: Book): void {
    this.gatherItems();
    this.parts.push(part);
  }

  gatherItems(): void {
    if (this.items.length === 0) return;
    const part = new Book(true);
    part.items = this.items;
    this.items = [];
    this.parts.push(part);
  }
}

/** A book as the parser hands it over to be engraved, with the defaults in force at that point. */
export interface BookRequest {
  readonly book: Book;
  readonly paper: OutputDefinition;
  readonly layout: OutputDefinition;
  /** The name of its output files, without folder, page number or extension. */
  readonly name: string;
}

export const scoreType: Type<Score> = instanceType('ly:score?', 'score', Score);
export const bookType: Type<Book> = instanceType('ly:book?', 'book', Book);
