import { type Course, type Leeway, Partition, type Piece } from '../partition/index.ts';
import type { Breakpoint, Measures } from './measures.ts';
import { FIGURES, contrastCost, lineCost, strainOf } from './rules.ts';

/** One line of music, between two of the breaker's `breaks`. */
export interface Line extends Piece {
  /** How far it is stretched (positive) or squeezed; of a ragged line, the room that it leaves. */
  readonly force: number;
}

const THOROUGH: Leeway = { tabled: 40, shared: 8, drift: 5, prices: 7 };
const ROUGH: Leeway = { ...THOROUGH, shared: 0, drift: 2 };
/** In a longer stretch of music, one line more or fewer makes no difference worth the search. */
const MOST_LINES_RECOUNTED = 600;

export function areStretched(lines: readonly Line[]): boolean {
  return lines.every(({ force }) => force >= 0);
}

/** A score as a course of lines, each judged by the [rules](rules.ts) when it is first needed. */
export class LineBreaker implements Course<Line> {
  readonly breaks: readonly Breakpoint[];
  /** The index of the break at the end of the score. */
  readonly last: number;
  private readonly isRagged: boolean;
  private readonly candidates: (readonly Line[] | undefined)[];

  constructor(readonly measures: Measures) {
    this.breaks = measures.breaks;
    this.last = this.breaks.length - 1;
    this.isRagged = measures.layout.flag('ragged-right');
    this.candidates = this.breaks.map(() => undefined);
  }

  /** The shortest first. */
  piecesFrom(from: number): readonly Line[] {
    return (this.candidates[from] ??= this.timed(() => this.findLines(from)));
  }

  /** Ragged lines are all at ease, so none stands out from its neighbour. */
  joint(previous: Line | undefined, line: Line): number {
    return this.isRagged ? 0 : contrastCost(previous?.force ?? 0, line.force);
  }

  spend(steps: number): void {
    this.measures.cx.counters.lineBreakSteps += steps;
  }

  demerits(lines: readonly Line[]): number {
    return lines.reduce((sum, line, i) => sum + (line.cost + this.joint(lines[i - 1], line)), 0);
  }

  best(): Line[] {
    return new Breakings(this, 0).best(this.last);
  }

  timed<Result>(work: () => Result): Result {
    return this.measures.cx.profile.time('line breaking', work);
  }

  private findLines(from: number): Line[] {
    const { isRagged, last } = this;
    const { cx, layout } = this.measures;
    const lines: Line[] = [];
    for (let to = from + 1; to <= last; to++) {
      const strain = strainOf({
        fit: this.measures.fit(from, to),
        isRagged,
        isRaggedEnd: to === last && (isRagged || layout.flag('ragged-last')),
        isUnbreakable: to === from + 1,
      });
      if (strain === false && lines.length > 0) break;
      const { penalty, permission } = this.breaks[to].line;
      const force = strain === false ? FIGURES.overfull : strain;
      lines.push({ from, to, force, cost: lineCost(force, penalty) });
      if (strain === false || permission === 'force') break;
    }
    cx.counters.breakCandidates += lines.length;
    return lines;
  }
}

/** The ways to break a score from one place up to any later one. They share their work. */
export class Breakings {
  private readonly partition: Partition<Line>;

  constructor(
    private readonly breaker: LineBreaker,
    readonly from: number,
  ) {
    this.partition = new Partition(breaker, from);
  }

  fewest(to: number): number {
    return this.breaker.timed(() => this.partition.fewest(to));
  }

  /** A rough breaking is found with a fifth of the work, and is nearly as good. */
  withCount(count: number, to: number, isRough: boolean = false): Line[] | undefined {
    return this.breaker.timed(() => this.partition.exactly(count, to, isRough ? ROUGH : THOROUGH));
  }

  /**
   * A line's cost depends on the line before, so the cheapest cut can miss a count that divides the
   * music more evenly. Of the counts near it, a line is added while it helps or any is squeezed.
   */
  best(to: number): Line[] {
    const { breaker } = this;
    const free = breaker.timed(() => this.partition.cheapest(to));
    if (free.length > MOST_LINES_RECOUNTED) return free;
    let best: Line[] | undefined;
    for (let more = -THOROUGH.shared; more <= THOROUGH.shared; more++) {
      const lines = this.withCount(free.length + more, to);
      if (!lines) continue;
      if (!best || breaker.demerits(lines) < breaker.demerits(best)) best = lines;
      else if (areStretched(lines)) break;
    }
    return best ?? free;
  }
}
