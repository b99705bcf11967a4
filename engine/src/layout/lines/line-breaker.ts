import type { Counters } from '../../base/index.ts';
import type { Breakpoint, Measures } from './measures.ts';

/** One line of music, between two of the breaker's `breaks`. */
export interface Line {
  readonly from: number;
  readonly to: number;
  /** How far it is stretched (positive) or squeezed; of a ragged line, the room that it leaves. */
  readonly force: number;
  /** For breaking at its end. */
  readonly penalty: number;
}

/** The force of a line that is too long but cannot be broken. */
const OVERFULL = -200_000;
/** How many lines more or fewer than the best number a partial breaking may have, at least. */
const LEAST_BAND = 8;
/** In a longer stretch of music, one line more or fewer makes no difference worth the search. */
const MOST_LINES_RECOUNTED = 600;

/** The best way found to reach a break, as a list from its last line backward. */
interface Path {
  readonly demerits: number;
  readonly count: number;
  readonly line: Line | undefined;
  readonly previous: Path | undefined;
}

const START: Path = { demerits: 0, count: 0, line: undefined, previous: undefined };

/** The best paths from one break to each later one, by their number of lines. */
interface CountedPaths {
  readonly band: number;
  readonly to: number;
  readonly paths: (Path | undefined)[][];
}

function linesOf(path: Path | undefined): Line[] {
  const lines: Line[] = [];
  for (let step = path; step?.line; step = step.previous) lines.push(step.line);
  return lines.reverse();
}

/** Chooses line breaks by dynamic programming, so that lines are evenly and little stretched. */
export class LineBreaker {
  readonly breaks: readonly Breakpoint[];
  readonly isRagged: boolean;
  private readonly counters: Counters;
  private readonly candidates: (readonly Line[] | undefined)[] = [];
  private readonly bestPaths = new Map<number, Path[]>();
  private readonly countedPaths = new Map<number, CountedPaths>();

  constructor(readonly measures: Measures) {
    this.counters = measures.cx.counters;
    this.breaks = measures.breaks;
    this.isRagged = measures.layout.flag('ragged-right');
  }

  private get last(): number {
    return this.breaks.length - 1;
  }

  /** The lines that can start at a break, the shortest first. There is always one. */
  linesFrom(from: number): readonly Line[] {
    return (this.candidates[from] ??= this.measures.cx.profile.time('line breaking', () =>
      this.findLines(from),
    ));
  }

  /**
   * A line's cost depends on the line before, so the free search can miss a count of lines that
   * divides the music more evenly. Counts near its own are tried, until more lines only stretch.
   */
  best(from: number = 0, to: number = this.last): Line[] {
    return this.measures.cx.profile.time('line breaking', () => this.findBest(from, to));
  }

  private findBest(from: number, to: number): Line[] {
    const free = linesOf(this.freePaths(from, to)[to - from]);
    if (free.length > MOST_LINES_RECOUNTED) return free;
    let best: Line[] | undefined;
    for (
      let count = Math.max(1, free.length - LEAST_BAND);
      count <= free.length + LEAST_BAND;
      count++
    ) {
      const lines = this.withCount(count, from, to);
      this.counters.lineBreakSteps += 1 + (lines?.length ?? 0);
      if (!lines) continue;
      if (!best || this.demerits(lines) < this.demerits(best)) best = lines;
      else if (lines.every(({ force }) => force >= 0)) break;
    }
    return best ?? free;
  }

  /** The best breaking into exactly this many lines, if there is any. */
  withCount(count: number, from: number = 0, to: number = this.last): Line[] | undefined {
    if (to <= from) return count === 0 ? [] : undefined;
    const free = this.freePaths(from, to);
    const needed = Math.abs(count - free[to - from].count) + LEAST_BAND;
    let known = this.countedPaths.get(from);
    if (!known || known.band < needed || known.to < to) {
      known = this.measures.cx.profile.time('line breaking', () =>
        this.findCountedPaths(from, to, 2 * needed),
      );
      this.countedPaths.set(from, known);
    }
    const path = known.paths[to - from][count - free[to - from].count + known.band];
    return path && linesOf(path);
  }

  minCount(from: number = 0, to: number = this.last): number {
    const fewest = new Int32Array(Math.max(0, to - from) + 1).fill(to - from);
    fewest[0] = 0;
    for (let at = from; at < to; at++) {
      for (const line of this.linesFrom(at)) {
        if (line.to > to) break;
        this.counters.lineBreakSteps++;
        fewest[line.to - from] = Math.min(fewest[line.to - from], fewest[at - from] + 1);
      }
    }
    return fewest[fewest.length - 1];
  }

  maxCount(from: number = 0, to: number = this.last): number {
    return Math.max(0, to - from);
  }

  demerits(lines: readonly Line[]): number {
    return lines.reduce((sum, line, i) => sum + this.cost(line, lines[i - 1]), 0);
  }

  /** A line pays for its own force and for differing from the line before. */
  private cost({ force, penalty }: Line, previous: Line | undefined): number {
    const change = this.isRagged ? 0 : force - (previous?.force ?? 0);
    return force * force + change * change + penalty;
  }

  private findLines(from: number): Line[] {
    const lines: Line[] = [];
    for (let to = from + 1; to <= this.last; to++) {
      const force = this.forceOf(from, to);
      if (force === undefined && lines.length > 0) break;
      const { penalty, permission } = this.breaks[to].line;
      lines.push({ from, to, force: force ?? OVERFULL, penalty });
      if (force === undefined || permission === 'force') break;
    }
    this.counters.breakCandidates += lines.length;
    return lines;
  }

  private forceOf(from: number, to: number): number | undefined {
    const { force, isFitting, slack } = this.measures.fit(from, to);
    if (to === this.last && (this.isRagged || this.measures.layout.flag('ragged-last'))) {
      return to === from + 1 || (isFitting && force >= 0) ? 0 : undefined;
    }
    if (!isFitting) return undefined;
    if (this.isRagged) return force < 0 ? undefined : slack;
    // Squeezing hurts more than stretching, and steeply so.
    return force < 0 ? force - 2 * force ** 4 : force;
  }

  /** Keeps the better of a known path and of `path` continued by a line. */
  private better(known: Path | undefined, path: Path, line: Line): Path {
    this.counters.lineBreakSteps++;
    const demerits = path.demerits + this.cost(line, path.line);
    if (known && known.demerits < demerits) return known;
    return { demerits, count: path.count + 1, line, previous: path };
  }

  private freePaths(from: number, to: number): readonly Path[] {
    const known = this.bestPaths.get(from);
    if (known && known.length > to - from) return known;
    const paths = [START];
    for (let at = from; at < to; at++) {
      for (const line of this.linesFrom(at)) {
        if (line.to > to) break;
        paths[line.to - from] = this.better(paths[line.to - from], paths[at - from], line);
      }
    }
    this.bestPaths.set(from, paths);
    return paths;
  }

  /** Keeps, for each break, only counts within `band` of the best one, so time stays linear. */
  private findCountedPaths(from: number, to: number, band: number): CountedPaths {
    const free = this.freePaths(from, to);
    const paths = Array.from({ length: to - from + 1 }, (): (Path | undefined)[] => []);
    paths[0][band] = START;
    for (let at = from; at < to; at++) {
      const lines = this.linesFrom(at);
      this.counters.lineBreakSteps += paths[at - from].length;
      for (const path of paths[at - from]) {
        if (!path) continue;
        for (const line of lines) {
          if (line.to > to) break;
          const slot = path.count + 1 - free[line.to - from].count + band;
          const row = paths[line.to - from];
          if (slot >= 0 && slot <= 2 * band) row[slot] = this.better(row[slot], path, line);
        }
      }
    }
    return { band, to, paths };
  }
}
