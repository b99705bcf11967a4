import { type Compilation, UP, Y } from '../../base/index.ts';
import { type Stencil, interpretMarkupList } from '../../drawing/index.ts';
import {
  type BookItem,
  M,
  type Music,
  type OutputDefinition,
  Score,
  TextBlock,
} from '../../music/index.ts';
import { type Module, listFrom } from '../../scheme/index.ts';
import { LineBreaker } from '../lines/line-breaker.ts';
import type { Permission } from '../lines/measures.ts';
import type { PageBreaker } from '../pages/breakers.ts';
import type { ScoreItem, TextItem } from '../pages/contents.ts';
import { scaleLayout } from '../paper/scaling.ts';
import type { SpacedScore } from '../system/broken-sheet.ts';
import { drawVariable, mergeHeaders, pageStyle } from './fields.ts';
import { drawnByHook } from './hooks.ts';

/** A book, or a part of one, with all that it inherits. */
export interface Part {
  readonly contents: readonly BookItem[];
  readonly header: Module;
  /** In staff spaces. */
  readonly paper: OutputDefinition;
  /** For the scores that have none. */
  readonly layout: OutputDefinition;
}

export interface PagedPart extends Part {
  readonly breaker: PageBreaker;
}

/** Readies a score for breaking in one layout, unless it has nothing to print. */
export type Measure = (score: Score, layout: OutputDefinition) => SpacedScore | undefined;

/** With a score comes what breaking does not see, but its systems will need. */
export type PartItem = TextItem | PartScore;

export interface PartScore extends ScoreItem {
  readonly spaced: SpacedScore;
  readonly labels: readonly string[];
}

const PERMISSIONS = [
  [M.lineBreakPermission, 'line', undefined],
  [M.pageBreakPermission, 'page', 'pageBreak'],
  [M.pageTurnPermission, 'turn', 'pageTurn'],
] as const;

/** The procedure of the paper that may take the place of each title's markup. */
const TITLE_HOOKS = { bookTitleMarkup: 'book-title', scoreTitleMarkup: 'score-title' } as const;

function layoutsOf(part: Part, { outputs }: Score): OutputDefinition[] {
  return outputs.length > 0 ? outputs.filter(({ kind }) => kind !== 'midi') : [part.layout];
}

/** A part's scores, each once for every layout, in the order in which they are measured. */
export function printedScores(part: Part): { score: Score; output: OutputDefinition }[] {
  return part.contents
    .filter((item) => item instanceof Score)
    .flatMap((score) => layoutsOf(part, score).map((output) => ({ score, output })));
}

/** Turns a part's contents into titles, lines of text and scores that are ready to be broken. */
class ItemList {
  readonly items: PartItem[] = [];
  /** They belong to whatever comes next. */
  private labels: string[] = [];

  constructor(
    private readonly cx: Compilation,
    private readonly part: PagedPart,
    private readonly measure: Measure,
  ) {}

  /** `headers` are those of a score and of its part, or of the part alone. */
  addTitle(variable: keyof typeof TITLE_HOOKS, headers: readonly Module[]): void {
    const { cx } = this;
    const { paper } = this.part;
    const title =
      drawnByHook(cx, paper, TITLE_HOOKS[variable], () => [paper, listFrom(headers)]) ??
      drawVariable(
        pageStyle(cx, paper, mergeHeaders(...headers.toReversed())),
        paper.lookup(variable),
      );
    if (title.isEmpty) return;
    const stencil = title.aligned(Y, UP);
    this.items.push({
      kind: 'text',
      stencil,
      labels: [],
      isBookTitle: variable === 'bookTitleMarkup',
      pageBreak: undefined,
      pageTurn: undefined,
    });
  }

  addText({ markups, origin }: TextBlock): void {
    const { cx, part } = this;
    cx.location = origin;
    const lines = interpretMarkupList(pageStyle(cx, part.paper, part.header), markups);
    lines.forEach((stencil, i) => this.addLine(stencil, placeInParagraph(i, lines.length)));
  }

  addScore(score: Score): void {
    const { cx, part } = this;
    const headers = score.header ? [score.header, part.header] : [part.header];
    for (const output of layoutsOf(part, score)) {
      cx.location = score.origin;
      const layout = scaleLayout(output, part.paper);
      part.breaker.adapt(layout);
      const measured = this.measure(score, layout);
      if (!measured) continue;
      const breakBefore = score.header?.own('breakbefore');
      if (typeof breakBefore === 'boolean') this.permit(1, breakBefore ? 'force' : undefined);
      this.addTitle('scoreTitleMarkup', headers);
      this.items.push({
        kind: 'score',
        spaced: measured,
        breaker: new LineBreaker(measured.measures),
        labels: this.takeLabels(),
      });
    }
  }

  addMarker(marker: Music): void {
    PERMISSIONS.forEach(([key], kind) => {
      const permission = marker.get(key);
      if (permission) this.permit(kind, permission === 'forbid' ? undefined : permission);
    });
    const label = marker.get(M.pageLabel);
    if (label) this.labels.push(label);
  }

  /** Sets one kind of permission for a break after the last item. */
  private permit(kind: number, permission: Permission): void {
    const [, rule, field] = PERMISSIONS[kind];
    const last = this.items.at(-1);
    const end = last?.kind === 'score' ? last.breaker.breaks.at(-1) : undefined;
    if (end) end[rule].permission = permission;
    else if (last?.kind === 'text' && field) last[field] = permission;
  }

  private addLine(stencil: Stencil, paragraph: TextItem['paragraph']): void {
    const labels = this.takeLabels();
    this.items.push({
      kind: 'text',
      stencil,
      labels,
      paragraph,
      pageBreak: 'allow',
      pageTurn: undefined,
    });
  }

  private takeLabels(): string[] {
    return this.labels.splice(0);
  }
}

function placeInParagraph(index: number, count: number): TextItem['paragraph'] {
  if (count === 1) return undefined;
  if (index === 0) return 'first';
  return index === count - 1 ? 'last' : 'middle';
}

export function itemsOf(cx: Compilation, part: PagedPart, measure: Measure): PartItem[] {
  const list = new ItemList(cx, part, measure);
  const isPrinted = (item: BookItem): boolean =>
    !(item instanceof Score) || layoutsOf(part, item).length > 0;
  cx.profile.time('markup', () => {
    if (part.contents.some(isPrinted)) list.addTitle('bookTitleMarkup', [part.header]);
    for (const item of part.contents) {
      if (item instanceof Score) list.addScore(item);
      else if (item instanceof TextBlock) list.addText(item);
      else list.addMarker(item);
    }
  });
  return list.items;
}
