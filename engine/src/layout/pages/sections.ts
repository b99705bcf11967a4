import { T } from '../../scheme/index.ts';
import { Breakings, type Line, type LineBreaker, areStretched } from '../lines/line-breaker.ts';
import { type Block, blockOf, pageBreakAt } from './blocks.ts';
import type { Item, ScoreItem } from './contents.ts';
import type { PageFormat } from './page-format.ts';

/** One way to break a section into lines. */
export interface Setting {
  readonly systems: number;
  /** How badly its lines are filled. */
  readonly demerits: number;
  readonly isStretched: boolean;
  readonly blocks: () => readonly Block[];
}

/** A text, or a stretch of a score that is broken into lines without regard to the rest. */
export interface Section {
  ideal(): Setting;
  withSystems(count: number, isRough?: boolean): Setting | undefined;
  /** The counts of systems that it can be set in. */
  fewest(): number;
  readonly most: number;
}

/** A line or a text that can come next at some place. */
export interface Step {
  /** In breaks; a text counts as one. */
  readonly length: number;
  readonly line?: Line;
  costAfter(previous: Step | undefined): number;
  block(): Block;
}

function fixedSection(setting: Setting): Section {
  const most = setting.systems;
  return { ideal: () => setting, withSystems: () => undefined, fewest: () => most, most };
}

/** Lines as long as they can be, and all that is left over on the last. */
function crammedLines(breaker: LineBreaker, count: number): Line[] {
  const lines: Line[] = [];
  for (let from = 0; from < breaker.last; from = lines[lines.length - 1].to) {
    const [longest] = breaker.piecesFrom(from).slice(-1);
    lines.push(lines.length === count - 1 ? { ...longest, to: breaker.last } : longest);
  }
  return lines;
}

/** After a forced page break no line is held against the one before. Each page keeps its count. */
function afreshOnEachPage(breaker: LineBreaker, lines: readonly Line[]): Line[] {
  const runs: Line[][] = [];
  for (const line of lines) {
    if (line.from === 0 || pageBreakAt(breaker.breaks[line.from]) === 'force') runs.push([]);
    runs[runs.length - 1].push(line);
  }
  return runs.flatMap((run, i) => {
    const [{ from }, { to }] = [run[0], run[run.length - 1]];
    return i === 0 ? run : (new Breakings(breaker, from).withCount(run.length, to) ?? run);
  });
}

/** The lines of a score that asks for a `system-count`; nothing for any other. */
export function countedLines(breaker: LineBreaker): Line[] | undefined {
  const { last, measures } = breaker;
  const wanted = measures.layout.get('system-count', T.index);
  if (!wanted) return undefined;
  const breakings = new Breakings(breaker, 0);
  const lines = breakings.withCount(wanted, last);
  if (lines) return afreshOnEachPage(breaker, lines);
  const message = 'cannot find line breaking that satisfies constraints';
  measures.cx.diagnostics.warning(message, measures.layout.origin);
  return wanted > last ? breakings.withCount(last, last) : crammedLines(breaker, wanted);
}

/** Makes the sections of one score, and estimates each of its lines only once. */
export class ScoreSections {
  readonly last: number;
  /** With a `system-count`: its lines, by the break at which each starts. */
  private readonly counted: ReadonlyMap<number, Line> | undefined;
  private readonly blocks = new Map<Line, Block>();
  private readonly breakings = new Map<number, Breakings>();

  constructor(
    private readonly format: PageFormat,
    private readonly score: ScoreItem,
  ) {
    this.last = score.breaker.last;
    const lines = countedLines(score.breaker);
    this.counted = lines && new Map(lines.map((line) => [line.from, line]));
  }

  /** The breaks at which a line may end, in order. */
  get lineEnds(): number[] {
    if (this.counted) return [...this.counted.values()].map((line) => line.to);
    return Array.from({ length: this.last }, (_, i) => i + 1);
  }

  /** The sections from one break to another: a forced page break ends one. */
  between(from: number, to: number): Section[] {
    const { counted } = this;
    const { breaks } = this.score.breaker;
    if (counted) {
      const lines: Line[] = [];
      for (let line = counted.get(from); line && line.to <= to; line = counted.get(line.to))
        lines.push(line);
      return [fixedSection(this.setting(lines))];
    }
    const sections: Section[] = [];
    for (let start = from, end = from + 1; end <= to; end++) {
      if (end < to && pageBreakAt(breaks[end]) !== 'force') continue;
      sections.push(this.freeSection(start, end));
      start = end;
    }
    return sections;
  }

  /** The lines that can start at a break. */
  stepsFrom(from: number): Step[] {
    const { breaker } = this.score;
    const lines = this.counted ? [this.counted.get(from) ?? []].flat() : breaker.piecesFrom(from);
    return lines.map((line) => ({
      length: line.to - from,
      line,
      costAfter: (previous) =>
        line.cost + breaker.joint(from > 0 ? previous?.line : undefined, line),
      block: () => this.block(line),
    }));
  }

  /** Lets go of the work that the sections from one break share. */
  forget(from: number): void {
    this.breakings.delete(from);
  }

  private freeSection(from: number, to: number): Section {
    const breakings = this.breakings.get(from) ?? new Breakings(this.score.breaker, from);
    this.breakings.set(from, breakings);
    const known = new Map<number, Setting | undefined>();
    let ideal: Setting | undefined;
    const withSystems = (count: number, isRough?: boolean): Setting | undefined => {
      if (known.has(count)) return known.get(count);
      const lines = breakings.withCount(count, to, isRough);
      const setting = lines && this.setting(lines);
      if (!isRough) known.set(count, setting);
      return setting;
    };
    return {
      ideal: () => (ideal ??= this.setting(breakings.best(to))),
      withSystems,
      fewest: () => breakings.fewest(to),
      most: to - from,
    };
  }

  private setting(lines: readonly Line[]): Setting {
    return {
      systems: lines.length,
      demerits: lines.reduce((sum, line) => sum + line.cost, 0),
      isStretched: areStretched(lines),
      blocks: () => lines.map((line) => this.block(line)),
    };
  }

  private block(line: Line): Block {
    const { score } = this;
    let block = this.blocks.get(line);
    if (!block)
      this.blocks.set(line, (block = blockOf(this.format, { kind: 'music', score, line })));
    return block;
  }
}

export function sectionsOf(format: PageFormat, item: Item): Section[] {
  if (item.kind === 'score') return new ScoreSections(format, item).between(0, item.breaker.last);
  const blocks = [blockOf(format, item)];
  return [fixedSection({ systems: 0, demerits: 0, isStretched: true, blocks: () => blocks })];
}
