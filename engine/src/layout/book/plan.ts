import type { Compilation } from '../../base/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import type { PageBreaker } from '../pages/breakers.ts';
import type { MusicRow, Row, ScoreItem, TextItem } from '../pages/contents.ts';
import { PageFormat } from '../pages/page-format.ts';
import type { BrokenScore } from '../system/broken-sheet.ts';
import { type Draft, inAnyOrder, isReversed } from '../system/finish.ts';
import type { PagedPart, PartItem } from './items.ts';
import { RunningHeads } from './running-heads.ts';

/** A line of music that has been given a page. */
interface LineRow {
  readonly kind: 'music';
  readonly score: BrokenScore;
  /** Counted from 0 in its score. */
  readonly line: number;
  readonly labels: readonly string[];
}

export interface DraftRow extends LineRow {
  readonly draft: Draft;
}

/** A page whose systems are shaped, but not yet placed. */
export interface DraftPage {
  readonly rows: readonly (TextItem | DraftRow)[];
  readonly number: number;
  readonly isLast: boolean;
}

/** Breaks each score at the lines that the pages hold. */
function breakSheets(
  { profile: { quality } }: Compilation,
  items: readonly PartItem[],
  rows: readonly Row[],
): Map<Row, LineRow> {
  const byScore = new Map<ScoreItem, MusicRow[]>();
  for (const row of rows) {
    if (row.kind === 'text') continue;
    if (row.line.from === 0) byScore.set(row.score, []);
    byScore.get(row.score)?.push(row);
  }
  const broken = new Map<Row, LineRow>();
  const scores = items
    .filter((item) => item.kind === 'score')
    .map((score) => {
      const music = byScore.get(score) ?? [];
      return { score, music, lines: music.map((row) => row.line) };
    });
  for (const { score, lines } of scores) score.spaced.expect?.(lines);
  for (const { score, music, lines } of scores) {
    const chosen = score.spaced.breakInto(lines);
    quality.demerits += score.breaker.demerits(lines);
    music.forEach((row, line) => {
      const { bar, labels: marked } = chosen.lines[line];
      const labels = line === 0 ? [...score.labels, ...marked] : marked;
      quality.lineForces.push(row.line.force);
      quality.lineBars.push(bar);
      broken.set(row, { kind: 'music', score: chosen, line, labels });
    });
  }
  return broken;
}

/** Whether a procedure of the paper is to be shown its pages and their systems. */
function isInspected(paper: OutputDefinition): boolean {
  return paper.get('page-post-process', T.procedure) !== undefined;
}

/** Whether the paper is cut to fit a part's music, or a procedure is shown all its pages at once. */
export function needsAllPages(paper: OutputDefinition, { traits }: PageBreaker): boolean {
  return traits.isOneLine || traits.fitsHeightTo !== undefined || isInspected(paper);
}

/** The pages of a book part that are still to be set. */
export class PartPlan {
  readonly pageCount: number;
  private readonly pages: (TextItem | LineRow)[][];
  private number: number;

  constructor(
    readonly format: PageFormat,
    readonly breaker: PageBreaker,
    items: readonly PartItem[],
    pages: readonly (readonly Row[])[],
  ) {
    const broken = breakSheets(format.cx, items, pages.flat());
    const lineRow = (row: Row): TextItem | LineRow | never[] =>
      row.kind === 'text' ? row : (broken.get(row) ?? []);
    this.pages = pages.map((rows) => rows.flatMap(lineRow));
    this.pageCount = pages.length;
    this.number = format.firstNumber;
  }

  get isInspected(): boolean {
    return isInspected(this.format.paper);
  }

  get needsAllPages(): boolean {
    return needsAllPages(this.format.paper, this.breaker);
  }

  get hasPages(): boolean {
    return this.pages.length > 0;
  }

  /** Gives up the next page with its systems finished; all pages, if they go in reverse. */
  takePages(finish: (score: BrokenScore, line: number) => Draft): DraftPage[] {
    const { cx } = this.format;
    const taken = this.pages.splice(0, isReversed(cx) ? Infinity : 1);
    const finished = inAnyOrder(cx, taken, (rows) =>
      inAnyOrder(cx, rows, (row) =>
        row.kind === 'text' ? row : { ...row, draft: finish(row.score, row.line) },
      ),
    );
    return finished.map((rows, i) => ({
      rows,
      number: this.number++,
      isLast: !this.hasPages && i === taken.length - 1,
    }));
  }
}

/** Breaks a part's scores into lines, and shares out those and its texts among pages. */
export function breakPages(cx: Compilation, part: PagedPart, items: readonly PartItem[]): PartPlan {
  const { paper, header, breaker } = part;
  const newFormat = (): PageFormat =>
    new PageFormat(cx, paper, new RunningHeads(cx, paper, header));
  return cx.profile.time('page breaking', () => {
    const trial = newFormat();
    if (items.length === 0) return new PartPlan(trial, breaker, items, []);
    const { pages, firstNumber = trial.firstNumber, demerits = 0 } = breaker.plan(trial, items);
    cx.profile.quality.pageDemerits += demerits;
    paper.set('first-page-number', firstNumber);
    return new PartPlan(
      firstNumber === trial.firstNumber ? trial : newFormat(),
      breaker,
      items,
      pages,
    );
  });
}
