// Shares out a book's scores. The main thread goes through them from the front, as it would alone,
// and assistants from the back, so it waits only for the one score at which they meet.
import type { Compilation, SourceFile, Threads } from '../../base/index.ts';
import { FILE_SEES_GROBS, PROPERTY_WATCH } from '../../interpret/index.ts';
import { type OutputDefinition, type Score, walkMusic } from '../../music/index.ts';
import type { BookSetter } from '../book/typeset.ts';
import type { SpacedScore } from '../system/broken-sheet.ts';
import { Liaison } from './liaison.ts';
import { MAIN_THREAD, type Round, UNCLAIMED, fileKey } from './messages.ts';
import { SharedScore } from './shared-score.ts';

/**
 * Sizes count music expressions. Beside the largest score, so many repay one thread's warming up.
 * V8 compiles and collects beside each thread, so it takes far more where that has no core of its own.
 */
const REPAYING_SIZE = { roomy: 25_000, crowded: 150_000 };
/** A round is whole parts. It ends once it has this much for each thread, which bounds what is held. */
const ROUND = { size: 30_000, scores: 2 };

/** A score from an assistant, if one has laid it out. It is asked for each score of a book in turn. */
export type Share = (
  layout: OutputDefinition,
  make: () => SpacedScore | undefined,
) => SpacedScore | undefined;

const NO_SHARE: Share = () => undefined;

function sum(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total + size, 0);
}

function repaidAssistants(sizes: readonly number[], cores: () => number): number {
  const beside = sum(sizes) - sizes.reduce((most, size) => Math.max(most, size), 0);
  if (beside < REPAYING_SIZE.roomy) return 0;
  const roomy = Math.min(beside / REPAYING_SIZE.roomy, cores() / 2 - 1);
  return Math.floor(Math.min(Math.max(roomy, beside / REPAYING_SIZE.crowded), sizes.length - 1));
}

/** How many scores each round has, given the sizes of each part's scores. */
function roundLengths(parts: readonly (readonly number[])[], threads: number): number[] {
  const lengths: number[] = [];
  let [size, count] = [Infinity, Infinity];
  for (const part of parts) {
    if (size >= threads * ROUND.size && count >= threads * ROUND.scores) {
      [size, count] = [0, 0];
      lengths.push(0);
    }
    size += sum(part);
    lengths[lengths.length - 1] = count += part.length;
  }
  return lengths;
}

/** The assistants of one compilation. */
export class Sharing {
  private readonly liaisons: Liaison[] = [];
  private bookCount = 0;
  private scoreCount = 0;
  /** Those that the scores' music stands in, each with its key once that has been needed. */
  private readonly files = new Map<SourceFile, string | undefined>();

  constructor(
    private readonly cx: Compilation,
    private readonly content: string | Uint8Array,
  ) {}

  /** To be called for every book, before any of it is set. */
  open(setter: BookSetter): Share {
    const { cx } = this;
    const book = this.bookCount++;
    const { threads } = cx;
    if (!threads) return NO_SHARE;
    const { scores } = setter;
    const isPatient = cx.flag('wait-for-threads');
    if ((scores.flat().length < 2 && !isPatient) || !this.mayShare()) return NO_SHARE;
    const parts = scores.map((part) => part.map((score) => this.sizeOf(score)));
    const sizes = parts.flat();
    const cores = (): number => 1 + this.liaisons.length + threads.spare;
    this.hire(threads, isPatient ? sizes.length : repaidAssistants(sizes, cores));
    if (this.liaisons.length === 0) return NO_SHARE;
    const state = { book, schemeRuns: cx.schemeRuns, inputs: [...(cx.host.inputs ?? [])] };
    return this.share(state, roundLengths(parts, 1 + this.liaisons.length));
  }

  private mayShare(): boolean {
    const { cx } = this;
    const isWatched = cx.use(PROPERTY_WATCH).onComputed !== undefined;
    return !isWatched && !cx.flag('finish-in-reverse') && !cx.use(FILE_SEES_GROBS).isTrue;
  }

  private sizeOf({ music }: Score): number {
    let size = 0;
    let last: SourceFile | undefined;
    walkMusic(music, ({ origin }) => {
      size++;
      if (!origin || origin.file === last) return;
      last = origin.file;
      this.files.set(last, this.files.get(last));
    });
    return size;
  }

  private findFile(key: string): SourceFile | undefined {
    for (const [file, known = fileKey(this.cx, file)] of this.files) {
      this.files.set(file, known);
      if (known === key) return file;
    }
    return undefined;
  }

  /** Of several spare threads, the last is left for painting pages. */
  private hire(threads: Threads, count: number): void {
    const { cx, liaisons, content } = this;
    while (liaisons.length < count && threads.spare > Math.min(liaisons.length, 1)) {
      const liaison = new Liaison(cx, threads.start('scores'), (key) => this.findFile(key));
      liaison.send({ kind: 'text', content });
      liaisons.push(liaison);
    }
  }

  private share(state: Pick<Round, 'book' | 'schemeRuns' | 'inputs'>, lengths: number[]): Share {
    const { cx } = this;
    let index = 0;
    let round: Round | undefined;
    return (layout, make) => {
      // What the file's Scheme has changed here, it has not changed in the other threads.
      if (cx.schemeRuns !== state.schemeRuns || !this.mayShare()) {
        round?.claims.fill(MAIN_THREAD);
        return undefined;
      }
      if (!round || index === round.start + round.claims.length)
        round = this.begin({ ...state, start: index }, lengths.shift() ?? 0);
      const place = index++ - round.start;
      const owner = Atomics.compareExchange(round.claims, place, UNCLAIMED, MAIN_THREAD);
      if (owner === UNCLAIMED) return undefined;
      const [liaison, number] = [this.liaisons[owner - 1], round.firstScore + place];
      const spaced = liaison.result('space', number);
      if (!spaced) return undefined;
      cx.counters.sharedScores++;
      return new SharedScore(cx, liaison, number, layout, spaced, make);
    };
  }

  private begin(state: Omit<Round, 'firstScore' | 'claims'>, length: number): Round {
    const claims = new Int32Array(new SharedArrayBuffer(4 * length));
    const round = { ...state, firstScore: this.scoreCount, claims };
    this.scoreCount += length;
    this.liaisons.forEach((liaison, i) => liaison.send({ kind: 'round', round, assistant: i + 1 }));
    if (this.cx.flag('wait-for-threads'))
      for (const liaison of this.liaisons) liaison.result('round', round.firstScore);
    return round;
  }
}
