import { Interval, Y } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import type { Grob } from '../../interpret/index.ts';
import { type TextItem, isTight } from '../pages/contents.ts';
import type { PageFormat } from '../pages/page-format.ts';
import { type System, type Wanted, systemStencil } from '../system/draw-system.ts';
import { inAnyOrder } from '../system/finish.ts';
import type { FlexibleSpace } from '../vertical/flexible-space.ts';
import { PageSpacing } from '../vertical/page-spacing.ts';
import type { SystemPlace } from '../vertical/system-profile.ts';
import type { NotesBeside } from './page-notes.ts';
import type { DraftPage, DraftRow, PartPlan } from './plan.ts';

/** A title, a line of text or a system in its place on a page. */
export interface PlacedRow {
  readonly isBookTitle?: boolean;
  /** Its origin is `x` right of the left margin and `depth` below the top margin. */
  readonly stencil: Stencil;
  readonly x: number;
  readonly depth: number;
  readonly system: System | undefined;
  /** Kept only for `page-post-process`. */
  readonly grob?: Grob | undefined;
  /** The heights of its last and its first staff; zero for text. */
  readonly staves: Interval;
  /** The name of the paper's spacing before it. */
  readonly spacing: string;
  readonly labels: readonly string[];
}

export interface SetPage<Row = PlacedRow> {
  readonly number: number;
  readonly rows: readonly Row[];
  readonly header: Stencil;
  /** With the page's notes. */
  readonly footer: Stencil;
  /** The height between the margins. */
  readonly height: number;
}

/** A row that has its place, and is not yet drawn. */
interface SpacedRow {
  readonly row: TextItem | DraftRow;
  readonly depth: number;
  readonly spacing: string;
  readonly notes: NotesBeside | undefined;
}

function spacingBetween(
  upper: TextItem | DraftRow | undefined,
  lower: TextItem | DraftRow,
): string {
  const kind = lower.kind === 'text' ? 'markup' : 'system';
  if (!upper) return `top-${kind}`;
  if (upper.kind === 'text') return `markup-${kind}`;
  return lower.kind === 'music' && lower.line > 0 ? 'system-system' : `score-${kind}`;
}

/** Spaces and draws the pages of a book part, one after another. */
export class PageSetter {
  private readonly format: PageFormat;
  private readonly fitsHeight: boolean;
  /** Then each page is set as if it were the only one. */
  private readonly isOneLine: boolean;
  private readonly isInspected: boolean;
  private readonly wanted: Wanted;
  /** That of the page before; a ragged last page takes it over, to look alike. */
  private force = 0;

  /** Systems get their extents only if the pages are to be cropped, or need them otherwise. */
  constructor({ format, breaker: { traits }, isInspected }: PartPlan, isCropped: boolean) {
    this.format = format;
    this.fitsHeight = traits.fitsHeightTo !== undefined;
    this.isOneLine = traits.isOneLine ?? false;
    this.isInspected = isInspected;
    this.wanted = {
      extents: isCropped || this.isInspected || traits.fitsHeightTo === 'ink',
      lines: format.paper.flag('annotate-spacing'),
    };
  }

  /** Spreads a page's texts, systems and staves over its height. Pages must come in order. */
  place(page: DraftPage): SetPage<SpacedRow> {
    return this.format.cx.profile.time('page spacing', () => this.spaced(page));
  }

  draw(pages: readonly SetPage<SpacedRow>[]): SetPage[] {
    const { cx } = this.format;
    return inAnyOrder(cx, pages, (page) => ({
      ...page,
      rows: inAnyOrder(cx, page.rows, (row) => this.drawn(row)),
    }));
  }

  private spaced(page: DraftPage): SetPage<SpacedRow> {
    const { format, isOneLine } = this;
    const { rows, number } = page;
    const isLast = page.isLast || isOneLine;
    const notes = rows.map((row) => this.addNotes(row));
    const { header, footer: bareFooter } = format.heads.on(
      isOneLine ? format.firstNumber : number,
      isLast,
    );
    const footer = format.notes.finishPage(bareFooter);
    const spacing = new PageSpacing(header.y.length, footer.y.length);
    const names = rows.map((row, i) => spacingBetween(rows[i - 1], row));
    rows.forEach((row, i) => {
      const space = isTight(row) ? undefined : format.space(names[i]);
      this.addRow(spacing, row, space, notes[i]);
    });
    spacing.close(format.space('last-bottom'));
    const height = this.fitsHeight ? spacing.naturalHeight : format.printHeight;
    const places = rows.length > 0 ? this.solve(spacing, height, number, isLast) : [];
    if (rows.length === 0) this.force = 0;
    let rank = 0;
    const spaced = rows.map((row, i) => {
      if (row.kind === 'music') row.draft.place(places[i], { number, rank: rank++ });
      return { row, depth: places[i].depth, spacing: names[i], notes: notes[i] };
    });
    return { number, rows: spaced, header, footer, height };
  }

  private addNotes(row: TextItem | DraftRow): NotesBeside | undefined {
    const { notes } = this.format;
    if (row.kind === 'music') return row.draft.addNotes(notes);
    notes.addText(row.stencil);
    return undefined;
  }

  private addRow(
    spacing: PageSpacing,
    row: TextItem | DraftRow,
    space: FlexibleSpace | undefined,
    notes: NotesBeside | undefined,
  ): void {
    if (row.kind === 'text') return spacing.addText(row.stencil.y, space);
    const reserve = notes && { side: notes.side, height: notes.stencil.y.length + notes.padding };
    spacing.addSystem(row.draft.profile, space ?? {}, reserve);
  }

  private solve(
    spacing: PageSpacing,
    height: number,
    number: number,
    isLast: boolean,
  ): readonly SystemPlace[] {
    const { isRagged, isLastRagged, cx } = this.format;
    const lastForce = isLast && isLastRagged ? this.force : undefined;
    const isNatural = isRagged || this.fitsHeight;
    const { places, force, overflow } = spacing.solve(height, isNatural ? 0 : lastForce);
    if (overflow > 0)
      cx.diagnostics.warning(`compressing over-full page by ${overflow.toFixed(1)} staff-spaces`);
    else if (isRagged && force < 0)
      cx.diagnostics.warning('ragged-bottom was specified, but page must be compressed');
    if (overflow > 0 || (isRagged && force < 0))
      cx.diagnostics.warning(`page ${number} has been compressed`);
    else this.force = force;
    return places;
  }

  private drawn({ row, depth, spacing, notes }: SpacedRow): PlacedRow {
    const { labels } = row;
    if (row.kind === 'text') {
      const { stencil, isBookTitle } = row;
      const staves = Interval.ZERO;
      return { stencil, x: 0, depth, system: undefined, staves, spacing, labels, isBookTitle };
    }
    const grob = this.isInspected ? row.draft.grob : undefined;
    const system = row.draft.draw(notes ? { ...this.wanted, extents: true } : this.wanted);
    const { offset, extraOffset, staves } = system;
    const bare = systemStencil(system);
    return {
      stencil: notes ? bare.beside(Y, notes.side, notes.stencil, notes.padding) : bare,
      x: (offset.x ?? 0) + extraOffset.x,
      depth: (offset.y ?? depth) + extraOffset.y,
      system,
      grob,
      staves,
      spacing,
      labels,
    };
  }
}
