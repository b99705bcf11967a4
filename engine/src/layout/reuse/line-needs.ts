import { type Grob, LAST_COLUMN, type Question } from '../../interpret/index.ts';
import type { Lookout } from '../system/window.ts';
import type { LineKeys } from './line-keys.ts';

/** A system that reads more lines than this is hardly ever found unchanged. */
const MOST_LINES = 16;

/** A question that a system asked. All in it is counted from the system, and holds no grob. */
interface Asked {
  readonly question: Question<unknown>;
  /** The grob, by its place in the line's key. */
  readonly place: number;
  /** From the line's first column; nothing for the start or the end of the score. */
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly answer: number;
}

/** What a system has read of its sheet beyond its own line. */
export interface LineNeeds {
  /** The digests of other lines, by their distance. */
  readonly lines: ReadonlyMap<number, number | undefined>;
  readonly asked: readonly Asked[];
}

export function areMet({ lines, asked }: LineNeeds, keys: LineKeys, line: number): boolean {
  for (const [distance, sum] of lines)
    if (keys.of(line + distance)?.digest.sum !== sum) return false;
  const { cx } = keys.cut.sheet;
  const { rank } = keys.cut.lines[line].start;
  return asked.every(({ question, place, start, end, answer }) => {
    const grob = keys.of(line)?.grobs[place];
    const range = [
      start === undefined ? 0 : rank + start,
      end === undefined ? LAST_COLUMN : rank + end,
    ] as const;
    return grob && cx.digest().add(question(grob, ...range)).sum === answer;
  });
}

/** Gathers the needs of one system while it is finished. */
export class NeedsLookout implements Lookout {
  private readonly lines = new Map<number, number | undefined>();
  private readonly asked = new Map<string, Asked>();
  private readonly reached = new Set<Grob>();
  private readonly questions: Question<unknown>[] = [];
  private isTooWide = false;

  constructor(
    private readonly keys: LineKeys,
    private readonly line: number,
  ) {
    this.draft(line);
  }

  /** Nothing if they cannot be checked, or only at too great a cost. */
  get needs(): LineNeeds | undefined {
    return this.isTooWide ? undefined : { lines: this.lines, asked: [...this.asked.values()] };
  }

  touch(line: number): void {
    const distance = line - this.line;
    if (this.lines.has(distance) || this.isTooWide) return;
    this.lines.set(distance, this.keys.of(line)?.digest.sum);
    this.isTooWide = this.lines.size > MOST_LINES;
  }

  draft(line: number): void {
    this.touch(line);
    for (const grob of this.keys.of(line)?.held ?? []) this.reach(grob);
  }

  reach(grob: Grob): void {
    if (this.reached.has(grob) || grob.sheet !== this.keys.cut.sheet) return;
    this.reached.add(grob);
    const [first, last] = this.keys.linesOf(grob);
    this.isTooWide ||= last - first > MOST_LINES;
    for (let line = first; line <= last && !this.isTooWide; line++) this.touch(line);
  }

  noteAnswer(
    question: Question<unknown>,
    grob: Grob,
    start: number,
    end: number,
    answer: unknown,
  ): void {
    const { keys, line, questions } = this;
    if (!questions.includes(question)) questions.push(question);
    const name = `${questions.indexOf(question)} ${grob.index} ${start} ${end}`;
    if (this.asked.has(name)) return;
    const place = keys.of(line)?.grobs.lastIndexOf(grob) ?? -1;
    if (place < 0) return this.reach(grob);
    const { rank } = keys.cut.lines[line].start;
    this.asked.set(name, {
      question,
      place,
      start: start === 0 ? undefined : start - rank,
      end: end === LAST_COLUMN ? undefined : end - rank,
      answer: grob.cx.digest().add(answer).sum,
    });
  }
}
