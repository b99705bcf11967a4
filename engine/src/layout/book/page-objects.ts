import { Interval } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import { MUSIC_KEYS, type OutputDefinition, PropertyBag } from '../../music/index.ts';
import { type Module, type Scm, T, as, listFrom } from '../../scheme/index.ts';
import { leftMarginOf } from '../paper/margins.ts';
import type { PlacedRow } from './page-setter.ts';

/** A book part, as the procedures of its paper see it. */
export class PaperBook {
  readonly name: string = 'Paper_book';
  pages: readonly PageObject[] = [];

  constructor(
    readonly paper: OutputDefinition,
    readonly header: Module,
  ) {}
}

/** What `ly:prob-property` reads. */
abstract class Described extends PropertyBag {
  abstract readonly kind: string;

  give(properties: Readonly<Record<string, Scm | undefined>>): this {
    for (const [name, value] of Object.entries(properties)) {
      const key = MUSIC_KEYS.named(name);
      this.set(key, as(key.type, value));
    }
    return this;
  }

  describe(): string {
    return `#<Prob: ${this.kind}>`;
  }
}

/** A system, a title or a line of text. */
export class PaperSystem extends Described {
  readonly kind: string = 'paper-system';

  constructor(
    readonly stencil: Stencil,
    readonly staves: Interval = Interval.ZERO,
  ) {
    super();
    this.give({ stencil });
  }

  static of(row: PlacedRow): PaperSystem {
    return new PaperSystem(row.stencil, row.staves).give({
      'Y-offset': row.depth,
      'is-title': !row.system || undefined,
      'is-book-title': row.isBookTitle,
      'staff-refpoint-extent': row.system && T.interval.encode(row.staves),
      'system-grob': row.grob,
    });
  }
}

export class PageObject extends Described {
  readonly kind: string = 'page';

  /** `isLast` is true of the last page of the part. */
  constructor(
    readonly book: PaperBook,
    readonly pageNumber: number,
    readonly isLast: boolean,
  ) {
    super();
    const { paper } = book;
    this.give({
      'page-number': pageNumber,
      'is-bookpart-last-page': isLast,
      'is-last-bookpart': paper.flag('is-last-bookpart'),
      'paper-book': book,
      'paper-height': paper.number('paper-height'),
      'paper-width': paper.number('paper-width'),
      'left-margin': leftMarginOf(paper, pageNumber),
      'right-margin': paper.number('right-margin'),
      'top-margin': paper.number('top-margin'),
      'bottom-edge': paper.number('paper-height') - paper.number('bottom-margin'),
    });
  }

  withRows(rows: readonly PlacedRow[]): this {
    return this.give({
      lines: listFrom(rows.map((row) => PaperSystem.of(row))),
      configuration: listFrom(rows.map(({ depth }) => depth)),
    });
  }
}
