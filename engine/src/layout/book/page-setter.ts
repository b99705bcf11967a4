import { Interval, UP, Y, once } from '../../base/index.ts';
import { type Ink, Stencil } from '../../drawing/index.ts';
import { type Grob, P } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';
import { breakIntoSystems, systemInk, systemStencil } from '../index.ts';
import type { PageBreaker } from '../pages/breakers.ts';
import { type MusicRow, type Row, type ScoreItem, isTight } from '../pages/contents.ts';
import type { PageFormat } from '../pages/page-format.ts';
import { liveStaves } from '../vertical/empty-staves.ts';
import type { FlexibleSpace } from '../vertical/flexible-space.ts';
import { PageSpacing } from '../vertical/page-spacing.ts';
import { isSpaceable, systemDetail } from '../vertical/staff-distances.ts';
import { NoteSetter, inNotePadding } from './notes.ts';

/** A title, a line of text or a system in its place on a page. */
export interface PlacedRow {
  readonly isBookTitle?: boolean;
  /** Its origin is `x` right of the left margin and `depth` below the top margin. */
  readonly ink: Ink | undefined;
  /** The ink with its extents. Those of a system are costly, and only cropping needs them. */
  readonly measured: () => Stencil;
  readonly x: number;
  readonly depth: number;
  readonly system: Grob | undefined;
  /** The heights of its last and its first staff; zero for text. */
  readonly staves: Interval;
  /** The name of the paper's spacing before it. */
  readonly spacing: string;
  readonly labels: readonly string[];
}

export interface SetPage {
  readonly number: number;
  readonly rows: readonly PlacedRow[];
  readonly header: Stencil;
  /** With the footnotes. */
  readonly footer: Stencil;
  /** The height between the margins. */
  readonly height: number;
}

function makeSystems(rows: readonly Row[]): Map<Row, Grob> {
  const byScore = new Map<ScoreItem, MusicRow[]>();
  for (const row of rows) {
    if (row.kind === 'text') continue;
    if (row.line.from === 0) byScore.set(row.score, []);
    byScore.get(row.score)?.push(row);
  }
  const systems = new Map<Row, Grob>();
  for (const [{ sheet, breaker }, music] of byScore) {
    const lines = music.map((row) => row.line);
    const { quality } = sheet.cx.profile;
    quality.demerits += breaker.demerits(lines);
    for (const line of lines) quality.lineForces.push(line.force);
    breakIntoSystems(sheet, lines).forEach((system, i) => systems.set(music[i], system));
  }
  return systems;
}

function spacingBetween(upper: Row | undefined, lower: Row): string {
  const kind = lower.kind === 'text' ? 'markup' : 'system';
  if (!upper) return `top-${kind}`;
  if (upper.kind === 'text') return `markup-${kind}`;
  return lower.kind === 'music' && lower.line.from > 0 ? 'system-system' : `score-${kind}`;
}

/** A label at a line break belongs to the line that starts there. */
function labelsOn({ score, line }: MusicRow, system: Grob): string[] {
  const { lo, hi } = system.ranks;
  const isLast = line.to === score.breaker.breaks.length - 1;
  const columns = score.sheet.columns.slice(lo, isLast ? undefined : hi);
  const marked = columns.flatMap((column) => as(T.symbols, column.get(P.labels)) ?? []);
  return line.from === 0 ? [...score.labels, ...marked] : marked;
}

/** Spaces and draws the pages of a book part, one after another. */
export class PageSetter {
  private readonly systems: ReadonlyMap<Row, Grob>;
  private readonly notes: NoteSetter;
  private readonly inNoteSide: number;
  /** That of the page before; a ragged last page takes it over, to look alike. */
  private force = 0;

  constructor(
    private readonly format: PageFormat,
    private readonly breaker: PageBreaker,
    rows: readonly Row[],
  ) {
    this.systems = makeSystems(rows);
    this.notes = new NoteSetter(format.cx, format.paper);
    this.inNoteSide = format.paper.get('in-note-direction', T.direction) || UP;
  }

  set(rows: readonly Row[], number: number, isLast: boolean): SetPage {
    const { format } = this;
    const inNotes = rows.map((row) => this.addNotes(row));
    const { header, footer: bareFooter } = format.heads.on(number, isLast);
    const footer = this.notes.finishPage(bareFooter);
    const spacing = new PageSpacing(header.y.length, footer.y.length);
    const names = rows.map((row, i) => spacingBetween(rows[i - 1], row));
    rows.forEach((row, i) => {
      const space = isTight(row) ? undefined : format.space(names[i]);
      this.addRow(spacing, row, space, inNotes[i]);
    });
    spacing.close(format.space('last-bottom'));
    const height = this.breaker.traits.fitsHeightTo ? spacing.naturalHeight : format.printHeight;
    const depths = rows.length > 0 ? this.solve(spacing, height, number, isLast) : [];
    rows
      .flatMap((row) => this.systems.get(row) ?? [])
      .forEach((system, rank) => {
        system.set(P.rankOnPage, rank);
        system.set(P.pageNumber, number);
      });
    const placed = format.cx.profile.time('drawing', () =>
      rows.map((row, i) => this.place(row, depths[i], names[i], inNotes[i])),
    );
    return { number, rows: placed, header, footer, height };
  }

  private addNotes(row: Row): Stencil {
    const system = this.systems.get(row);
    if (row.kind === 'text') this.notes.addText(row.stencil);
    return system ? this.notes.addSystem(system) : Stencil.EMPTY;
  }

  private addRow(
    spacing: PageSpacing,
    row: Row,
    space: FlexibleSpace | undefined,
    inNotes: Stencil,
  ): void {
    const system = this.systems.get(row);
    if (row.kind === 'text') spacing.addText(row.stencil.y, space);
    if (!system) return;
    const height = inNotes.y.length + inNotePadding(this.format.paper);
    spacing.addSystem(
      system,
      space ?? {},
      inNotes.isEmpty ? undefined : { side: this.inNoteSide, height },
    );
  }

  private solve(
    spacing: PageSpacing,
    height: number,
    number: number,
    isLast: boolean,
  ): readonly number[] {
    const { isRagged, isLastRagged, cx } = this.format;
    const lastForce = isLast && isLastRagged ? this.force : undefined;
    const isNatural = isRagged || this.breaker.traits.fitsHeightTo;
    const { depths, force, overflow } = spacing.solve(height, isNatural ? 0 : lastForce);
    if (overflow > 0) {
      cx.diagnostics.warning(`compressing over-full page by ${overflow.toFixed(1)} staff-spaces`);
    }
    if (overflow > 0 || (isRagged && force < 0))
      cx.diagnostics.warning(`page ${number} has been compressed`);
    else this.force = force;
    return depths;
  }

  private place(row: Row, depth: number, spacing: string, inNotes: Stencil): PlacedRow {
    const system = this.systems.get(row);
    if (row.kind === 'text' || !system) {
      const { stencil, labels } =
        row.kind === 'text' ? row : { stencil: Stencil.EMPTY, labels: [] };
      const isBookTitle = row.kind === 'text' && row.isBookTitle;
      const { ink } = stencil;
      const measured = (): Stencil => stencil;
      const staves = Interval.ZERO;
      return { ink, measured, x: 0, depth, system, staves, spacing, labels, isBookTitle };
    }
    const extra = as(T.point, systemDetail(system, 'extra-offset')) ?? { x: 0, y: 0 };
    const staves = liveStaves(system).filter(isSpaceable);
    const padding = inNotePadding(this.format.paper);
    const ink = systemInk(system);
    const measured = once(() =>
      systemStencil(system, ink).beside(Y, this.inNoteSide, inNotes, padding),
    );
    return {
      ink: inNotes.ink ? measured().ink : ink,
      measured,
      x: (as(T.number, systemDetail(system, 'X-offset')) ?? 0) + extra.x,
      depth: (as(T.number, systemDetail(system, 'Y-offset')) ?? depth) + extra.y,
      system,
      staves: Interval.around(staves.map((staff) => staff.relative(system, Y))).or(Interval.ZERO),
      spacing,
      labels: labelsOn(row, system),
    };
  }
}
