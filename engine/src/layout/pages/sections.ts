import { T } from '../../scheme/index.ts';
import type { Line, LineBreaker } from '../lines/line-breaker.ts';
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
  readonly ideal: Setting;
  withSystems(count: number): Setting | undefined;
  fewest(): Setting;
}

function fixedSection(setting: Setting): Section {
  return { ideal: setting, withSystems: () => undefined, fewest: () => setting };
}

/** Lines as long as they can be, and all that is left over on the last. */
function crammedLines(breaker: LineBreaker, count: number): Line[] {
  const end = breaker.breaks.length - 1;
  const lines: Line[] = [];
  for (let from = 0; from < end; from = lines[lines.length - 1].to) {
    const [longest] = breaker.linesFrom(from).slice(-1);
    lines.push(lines.length === count - 1 ? { ...longest, to: end } : longest);
  }
  return lines;
}

/** The lines of a score that asks for a `system-count`; nothing for any other. */
export function countedLines(breaker: LineBreaker): Line[] | undefined {
  const { cx, layout } = breaker.measures;
  const wanted = layout.get('system-count', T.index);
  if (!wanted) return undefined;
  const most = breaker.maxCount();
  const lines = wanted <= most && wanted >= breaker.minCount() && breaker.withCount(wanted);
  if (lines) return lines;
  const message = 'cannot find line breaking that satisfies constraints';
  cx.diagnostics.warning(message, layout.origin);
  return wanted > most ? breaker.withCount(most) : crammedLines(breaker, wanted);
}

/** Makes the sections of one score, and estimates each of its lines only once. */
export class ScoreSections {
  readonly counted: readonly Line[] | undefined;
  private readonly blocks = new Map<number, Block>();

  constructor(
    private readonly format: PageFormat,
    private readonly score: ScoreItem,
  ) {
    this.counted = countedLines(score.breaker);
  }

  /** The breaks at which a line may end, in order. */
  get lineEnds(): number[] {
    const { breaks } = this.score.breaker;
    return this.counted?.map((line) => line.to) ?? breaks.slice(1).map((_, i) => i + 1);
  }

  /** The sections from one break to another: a forced page break ends one. */
  between(from: number, to: number): Section[] {
    const { breaks } = this.score.breaker;
    if (this.counted) {
      const lines = this.counted.filter((line) => line.from >= from && line.to <= to);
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

  private freeSection(from: number, to: number): Section {
    const { breaker } = this.score;
    const ideal = this.setting(breaker.best(from, to));
    const known = new Map<number, Setting | undefined>([[ideal.systems, ideal]]);
    const withSystems = (count: number): Setting | undefined => {
      if (count < 1 || count > breaker.maxCount(from, to)) return undefined;
      if (!known.has(count)) {
        const lines = breaker.withCount(count, from, to);
        known.set(count, lines && this.setting(lines));
      }
      return known.get(count);
    };
    return { ideal, withSystems, fewest: () => withSystems(breaker.minCount(from, to)) ?? ideal };
  }

  private setting(lines: readonly Line[]): Setting {
    return {
      systems: lines.length,
      demerits: lines.reduce((sum, { force, penalty }) => sum + force * force + penalty, 0),
      isStretched: lines.every(({ force }) => force >= 0),
      blocks: () => lines.map((line) => this.block(line)),
    };
  }

  private block(line: Line): Block {
    const { score } = this;
    const key = line.from * score.breaker.breaks.length + line.to;
    let block = this.blocks.get(key);
    if (!block)
      this.blocks.set(key, (block = blockOf(this.format, { kind: 'music', score, line })));
    return block;
  }
}

export function sectionsOf(format: PageFormat, item: Item): Section[] {
  if (item.kind === 'score') {
    return new ScoreSections(format, item).between(0, item.breaker.breaks.length - 1);
  }
  const blocks = [blockOf(format, item)];
  return [fixedSection({ systems: 0, demerits: 0, isStretched: true, blocks: () => blocks })];
}
