// A score is kept as all that was learnt of it: its measures and its systems, and no grob. If a later
// run wants to know more, or places a system otherwise, the score is interpreted again.
import {
  type Compilation,
  type Digest,
  type Kept,
  type Memory,
  Shelf,
  Witness,
  once,
} from '../../base/index.ts';
import { FILE_SEES_GROBS } from '../../interpret/index.ts';
import type { OutputDefinition, Score } from '../../music/index.ts';
import type { Line } from '../lines/line-breaker.ts';
import type { Breakpoint, Measures } from '../lines/measures.ts';
import type { BrokenScore, LineFacts, SpacedScore, SpacedSheet } from '../system/broken-sheet.ts';
import type { Draft } from '../system/finish.ts';
import {
  KeptDraft,
  type KeptSystem,
  type OnKept,
  SystemKeeper,
  relocate,
  slotsOf,
} from './kept-systems.ts';
import { settingOf } from './line-keys.ts';

interface Breaking {
  /** The breaks at which its lines end. */
  readonly ends: string;
  readonly lines: readonly LineFacts[];
  /** With the places of their marks' origins among those of the score's digest. */
  readonly systems: (
    | { readonly kept: Kept<KeptSystem>; readonly slots: readonly number[] }
    | undefined
  )[];
}

type Measure = 'fit' | 'height' | 'notes';

interface KeptScore {
  readonly breaks: readonly Breakpoint[];
  readonly answers: { readonly [Name in Measure]: Map<number, ReturnType<Measures[Name]>> };
  breaking: Breaking | undefined;
}

const SCORES = new Shelf<KeptScore>();

/** A book changes the rules of a score's last break. */
function copyOf(breaks: readonly Breakpoint[]): Breakpoint[] {
  return breaks.map((each, i) => (i < breaks.length - 1 ? each : structuredClone(each)));
}

/** One score in one run, which is worked out only as far as no earlier run has done so. */
class KeepingScore implements SpacedScore {
  readonly measures: Measures;
  /** What has been answered from memory. A late sheet is asked the same, to be as in a fresh run. */
  private readonly skipped: ((measures: Measures) => unknown)[] = [];

  constructor(
    private readonly run: { cx: Compilation; memory: Memory; setting: number; digest: Digest },
    layout: OutputDefinition,
    private readonly kept: Kept<KeptScore>,
    private readonly make: () => SpacedSheet | undefined,
    private sheet: SpacedSheet | undefined,
  ) {
    const { breaks, answers } = kept.value;
    const pair = (from: number, to: number): number => from * breaks.length + to;
    this.measures = {
      cx: run.cx,
      layout,
      breaks: copyOf(breaks),
      fit: (from, to) => this.answer(answers.fit, pair(from, to), (own) => own.fit(from, to)),
      height: (from, to) =>
        this.answer(answers.height, pair(from, to), (own) => own.height(from, to)),
      notes: (from, to, notes) =>
        this.answer(answers.notes, pair(from, to), (own) => own.notes(from, to, notes)),
    };
  }

  breakInto(lines: readonly Line[]): BrokenScore {
    const { cx, memory, setting } = this.run;
    const { value, witness } = this.kept;
    const ends = lines.map(({ to }) => to).join();
    const real = once(() => {
      const spaced = this.spaced();
      const sheet = witness.observe(cx, () => spaced.breakInto(lines));
      return { sheet, keeper: new SystemKeeper(cx, memory, sheet, setting) };
    });
    const isKnown = !this.sheet && value.breaking?.ends === ends && !cx.use(FILE_SEES_GROBS).isTrue;
    const breaking = (isKnown && value.breaking) || {
      ends,
      lines: real().sheet.lines,
      systems: [],
    };
    value.breaking = breaking;
    return {
      lines: breaking.lines,
      finish: (line) => this.finish(breaking, line, (onKept) => real().keeper.finish(line, onKept)),
    };
  }

  private finish({ systems }: Breaking, line: number, anew: (onKept: OnKept) => Draft): Draft {
    const { cx, memory, digest } = this.run;
    const known = systems[line];
    systems[line] = undefined;
    const redo = (): Draft =>
      anew((kept) => {
        const slots = slotsOf(kept.value.marks, digest);
        systems[line] = slots && { kept, slots };
      });
    if (!known || !memory.claim(cx, known.kept)) return redo();
    relocate(known.kept.value.marks, known.slots, digest.origins);
    return new KeptDraft(cx, known.kept, redo, () => (systems[line] = known));
  }

  private answer<Answer>(
    known: Map<number, Answer>,
    key: number,
    ask: (own: Measures) => Answer,
  ): Answer {
    const kept = this.sheet ? undefined : known.get(key);
    if (kept !== undefined) {
      this.skipped.push(ask);
      return kept;
    }
    const { measures } = this.spaced();
    const answer = this.kept.witness.observe(this.run.cx, () => ask(measures));
    known.set(key, answer);
    return answer;
  }

  private spaced(): SpacedSheet {
    if (this.sheet) return this.sheet;
    const { cx } = this.run;
    cx.counters.keptScores--;
    return (this.sheet = this.kept.witness.observe(cx, () => {
      const sheet = this.make();
      if (!sheet) throw new Error('a kept score has nothing to print');
      for (const ask of this.skipped.splice(0)) ask(sheet.measures);
      return sheet;
    }));
  }
}

/** What `make` gives for a score, but with all taken over that is unchanged since an earlier run. */
export function unlessKept(
  cx: Compilation,
  score: Score,
  layout: OutputDefinition,
  make: () => SpacedSheet | undefined,
): SpacedScore | undefined {
  const { memory } = cx;
  if (!memory || cx.use(FILE_SEES_GROBS).isTrue) return make();
  const run = cx.profile.time('comparing', () => {
    const setting = settingOf(cx, layout);
    return {
      cx,
      memory,
      setting,
      digest: cx.digest().number(setting).add(layout.contexts).add(score.music),
    };
  });
  const key = run.digest.sum;
  const known = memory.take(cx, SCORES, key);
  if (known) {
    cx.counters.keptScores++;
    return new KeepingScore(run, layout, known, make, undefined);
  }
  const witness = new Witness();
  const sheet = witness.observe(cx, make);
  if (!sheet) return undefined;
  const answers = { fit: new Map(), height: new Map(), notes: new Map() };
  const value = { breaks: sheet.measures.breaks, answers, breaking: undefined };
  return new KeepingScore(run, layout, memory.keep(SCORES, key, value, witness), make, sheet);
}
