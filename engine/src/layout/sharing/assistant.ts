// The side of a thread that has read the same text as the main one, and lays out scores for it.
import {
  type Channel,
  type Compilation,
  Counters,
  type HostFile,
  type HostRecord,
  Witness,
} from '../../base/index.ts';
import { InkPacker } from '../../drawing/index.ts';
import { FILE_SEES_GROBS } from '../../interpret/index.ts';
import type { OutputDefinition, Score } from '../../music/index.ts';
import { type PagedPart, printedScores } from '../book/items.ts';
import { PAGE_NOTES } from '../book/page-notes.ts';
import { needsAllPages } from '../book/plan.ts';
import { interpretScore, spaceScore } from '../book/scores.ts';
import type { BookSetter } from '../book/typeset.ts';
import { LineBreaker } from '../lines/line-breaker.ts';
import type { Measures } from '../lines/measures.ts';
import { scaleLayout } from '../paper/scaling.ts';
import type { BrokenScore, SpacedScore } from '../system/broken-sheet.ts';
import type { Wanted } from '../system/draw-system.ts';
import type { Draft } from '../system/finish.ts';
import {
  type Answer,
  MAIN_THREAD,
  type Order,
  type Placing,
  type Results,
  type Round,
  type Step,
  UNCLAIMED,
  fileKey,
} from './messages.ts';

/** So many systems may be finished before their pages are set. */
const MOST_DRAFTS = 400;

interface PartScore {
  readonly part: PagedPart;
  readonly score: Score;
  readonly output: OutputDefinition;
}

/** The fits of all the lines that breaking may try. */
function allFits(measures: Measures): Float64Array {
  const numbers: number[] = [];
  const fit: Measures['fit'] = (from, to) => {
    const found = measures.fit(from, to);
    numbers.push(from, to, found.force, Number(found.isFitting), found.slack);
    return found;
  };
  const breaker = new LineBreaker({ ...measures, fit });
  for (let from = 0; from < breaker.last; from++) breaker.piecesFrom(from);
  return new Float64Array(numbers);
}

function isAmong(files: readonly HostFile[], { path, bytes }: HostFile): boolean {
  const other = files.find((file) => file.path === path)?.bytes;
  return other?.length === bytes.length && other.every((byte, i) => byte === bytes[i]);
}

/** Every step is done under a witness, and its result is given only if it is as fit as a kept one. */
export class Assistant {
  private bookCount = 0;
  /** An order for a later book, which the reading has yet to reach. */
  private early: Order | undefined = undefined;
  /** False once the file's Scheme has run in a step, or one has failed: anything may have changed. */
  private isSound = true;
  private readonly spaced = new Map<number, SpacedScore>();
  private unfinished: { score: number; line: number; broken: BrokenScore }[] = [];
  private readonly drafts = new Map<string, Draft>();
  private queryCount = 0;
  private readonly packer: InkPacker<string>;

  constructor(
    private readonly cx: Compilation,
    private readonly record: HostRecord,
    private readonly channel: Channel<Answer, Order>,
  ) {
    this.packer = new InkPacker((file) => fileKey(cx, file));
  }

  /** Follows orders until one is for a later book. */
  serve(open: () => BookSetter): void {
    const { cx, channel } = this;
    const book = this.bookCount++;
    const { schemeRuns } = cx;
    const inputs = [...(cx.host.inputs ?? [])];
    let scores: PartScore[] | undefined;
    for (;;) {
      const hasWork = this.unfinished.length > 0 && this.drafts.size < MOST_DRAFTS;
      const order = this.early ?? (hasWork ? channel.poll() : channel.receive());
      this.early = undefined;
      if (!order && !hasWork) return;
      if (!order) this.finishNext();
      else if (order.kind !== 'round') this.follow(order);
      else if (order.round.book > book) return void (this.early = order);
      else {
        const { round, assistant } = order;
        scores ??= [...open().parts()].flatMap((part) =>
          printedScores(part).map((each) => ({ part, ...each })),
        );
        const isSameText = inputs.every((file) => isAmong(round.inputs, file));
        const isSameState = schemeRuns === round.schemeRuns && cx.schemeRuns === schemeRuns;
        this.forget();
        if (round.book === book && isSameText && isSameState) this.claim(round, assistant, scores);
        this.answer('round', round.firstScore, 0, true);
      }
    }
  }

  private forget(): void {
    this.spaced.clear();
    this.drafts.clear();
    this.unfinished = [];
    Object.assign(this.cx.counters, new Counters());
  }

  /** From the last score backward, until it meets the main thread. */
  private claim(round: Round, assistant: number, scores: readonly PartScore[]): void {
    const { claims, start, firstScore } = round;
    const { all: said } = this.cx.diagnostics;
    const saidBefore = said.length;
    // Some notices are given only for the first score that earns them, which must be the earliest.
    const hasNoticed = (): boolean =>
      said.slice(saidBefore).some(({ severity }) => severity === 'notice');
    for (let i = claims.length - 1; i >= 0 && this.isSound && !hasNoticed(); i--) {
      const owner = Atomics.compareExchange(claims, i, UNCLAIMED, assistant);
      if (owner === MAIN_THREAD) return;
      if (owner === UNCLAIMED) this.space(firstScore + i, scores[start + i]);
    }
  }

  private space(number: number, { part, score, output }: PartScore): void {
    const { cx } = this;
    const layout = scaleLayout(output, part.paper);
    const notes = cx.use(PAGE_NOTES)(part.paper);
    const made = this.attempt(() => {
      if (needsAllPages(part.paper, part.breaker)) return undefined;
      const sheet = interpretScore(cx, score, layout);
      if (!sheet || notes.mayBeOn(sheet)) return undefined;
      const spaced = spaceScore(sheet);
      return { spaced, fits: allFits(spaced.measures) };
    });
    if (made) this.spaced.set(number, made.spaced);
    const result = made && { breaks: made.spaced.measures.breaks, fits: made.fits };
    this.answer('space', number, 0, result);
  }

  private follow(order: Order): void {
    if (order.kind === 'height') {
      const { score, from, to } = order;
      const result = this.attempt(() => this.spaced.get(score)?.measures.height(from, to));
      this.channel.send({ step: 'height', score, line: 0, result });
    } else if (order.kind === 'break') {
      const { score, lines } = order;
      const broken = this.attempt(() => this.spaced.get(score)?.breakInto(lines));
      this.spaced.delete(score);
      if (broken) lines.forEach((_, line) => this.unfinished.push({ score, line, broken }));
      this.answer('break', score, 0, broken?.lines);
    } else if (order.kind === 'finish') this.finishUpTo(order.score, order.line);
    else if (order.kind === 'draw')
      for (const placing of order.placings) this.draw(placing, order.wanted);
  }

  private finishUpTo(score: number, line: number): void {
    const count =
      1 + this.unfinished.findIndex((each) => each.score === score && each.line === line);
    for (let i = 0; i < count; i++) this.finishNext();
    if (!this.drafts.has(`${score} ${line}`)) this.answer('finish', score, line, undefined);
  }

  private finishNext(): void {
    const [{ score, line, broken }] = this.unfinished.splice(0, 1);
    const draft = this.attempt(() => broken.finish(line));
    if (draft) this.drafts.set(`${score} ${line}`, draft);
    this.answer('finish', score, line, draft?.profile);
  }

  private draw({ score, line, place, page }: Placing, wanted: Wanted): void {
    const draft = this.drafts.get(`${score} ${line}`);
    this.drafts.delete(`${score} ${line}`);
    const system = this.attempt(() => {
      draft?.place(place, page);
      return draft?.draw(wanted);
    });
    if (!system || system.clipping) return this.answer('draw', score, line, undefined);
    const { ink, ...rest } = system;
    const parcel = this.packer.pack(ink, 'whole');
    this.answer('draw', score, line, parcel && { system: rest, parcel }, parcel?.numbers.buffer);
  }

  private attempt<Result>(work: () => Result | undefined): Result | undefined {
    const { cx } = this;
    if (!this.isSound) return undefined;
    const { schemeRuns } = cx;
    const witness = new Witness();
    let result: Result | undefined;
    try {
      result = witness.observe(cx, work);
    } catch {
      // The main thread meets the same error, and reports it.
      this.isSound = false;
    }
    this.isSound &&= cx.schemeRuns === schemeRuns && !cx.use(FILE_SEES_GROBS).isTrue;
    return this.isSound && !witness.isSpoilt ? result : undefined;
  }

  private answer<Name extends Step>(
    step: Name,
    score: number,
    line: number,
    result: Results[Name] | undefined,
    moved?: ArrayBuffer,
  ): void {
    const { counters } = this.cx;
    const queries = this.record.since(this.queryCount);
    this.queryCount += queries.length;
    this.channel.send(
      { step, score, line, result, spent: { counters, queries } },
      moved && [moved],
    );
    Object.assign(counters, new Counters());
  }
}
