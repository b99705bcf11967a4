// A score whose sheet is in another thread. For any step that the assistant declines, the sheet is
// made here after all, so that messages and the file's Scheme come just when they would have.
import { type Compilation, once } from '../../base/index.ts';
import { FILE_SEES_GROBS, type Grob } from '../../interpret/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import type { NoteHeights } from '../book/page-notes.ts';
import type { Line } from '../lines/line-breaker.ts';
import type { Fit, Measures, SystemEstimate } from '../lines/measures.ts';
import type { BrokenScore, SpacedScore } from '../system/broken-sheet.ts';
import type { System, Wanted } from '../system/draw-system.ts';
import type { Draft, PagePlace } from '../system/finish.ts';
import type { SystemPlace, SystemProfile } from '../vertical/system-profile.ts';
import type { Liaison } from './liaison.ts';
import { FIT_SIZE, type Results, receivedEstimate, receivedProfile } from './messages.ts';

/** A score that has any is not shared. */
const NO_NOTES: NoteHeights = { atFoot: 0, beside: 0 };

class SharedDraft implements Draft {
  private placing: Parameters<Draft['place']> | undefined = undefined;
  private readonly own = once((): Draft => {
    const draft = this.redo();
    if (this.placing) draft.place(...this.placing);
    return draft;
  });

  constructor(
    private readonly cx: Compilation,
    private readonly liaison: Liaison,
    private readonly at: { readonly score: number; readonly line: number },
    readonly profile: SystemProfile,
    private readonly redo: () => Draft,
  ) {}

  get grob(): Grob {
    return this.own().grob;
  }

  addNotes(): undefined {
    return undefined;
  }

  place(place: SystemPlace, page?: PagePlace): void {
    this.placing = [place, page];
    this.liaison.place({ ...this.at, place, page });
  }

  draw(wanted: Wanted): System {
    const system = this.liaison.drawn(this.at.score, this.at.line, wanted);
    if (system) this.cx.counters.sharedSystems++;
    return system ?? this.own().draw(wanted);
  }
}

export class SharedScore implements SpacedScore {
  readonly measures: Measures;
  private readonly fits: Float64Array;
  /** By the break at which they start: where the fits of those lines begin. */
  private readonly firstFits: number[] = [];
  /** The lines whose heights were asked for. A late sheet is asked the same, to be as in one thread. */
  private readonly estimated: [number, number][] = [];
  private sheet: SpacedScore | undefined = undefined;
  private isBreaking = false;

  constructor(
    private readonly cx: Compilation,
    private readonly liaison: Liaison,
    private readonly number: number,
    layout: OutputDefinition,
    { breaks, fits }: Results['space'],
    private readonly make: () => SpacedScore | undefined,
  ) {
    this.fits = fits;
    for (let at = 0; at < fits.length; at += FIT_SIZE) this.firstFits[fits[at]] ??= at;
    this.measures = {
      cx,
      layout,
      breaks,
      fit: (from, to) => this.fit(from, to),
      height: (from, to) => this.height(from, to),
      notes: () => NO_NOTES,
    };
  }

  expect(lines: readonly Line[]): void {
    this.isBreaking = !this.sheet && !this.cx.use(FILE_SEES_GROBS).isTrue;
    if (this.isBreaking) this.liaison.send({ kind: 'break', score: this.number, lines });
  }

  breakInto(lines: readonly Line[]): BrokenScore {
    const { cx, liaison, number: score } = this;
    const own = once(() => this.own().breakInto(lines));
    const facts = this.isBreaking && liaison.result('break', score);
    if (!facts) return own();
    const finish = (line: number): Draft => {
      const redo = (): Draft => own().finish(line);
      const profile = liaison.result('finish', score, line, { kind: 'finish', score, line });
      if (!profile) return redo();
      return new SharedDraft(cx, liaison, { score, line }, receivedProfile(profile), redo);
    };
    return { lines: facts, finish };
  }

  private fit(from: number, to: number): Fit {
    const { fits } = this;
    const at = this.firstFits[from] + FIT_SIZE * (to - from - 1);
    if (fits[at] !== from || fits[at + 1] !== to) return this.own().measures.fit(from, to);
    return { force: fits[at + 2], isFitting: fits[at + 3] === 1, slack: fits[at + 4] };
  }

  private height(from: number, to: number): SystemEstimate {
    const { liaison, number: score } = this;
    if (!this.sheet) liaison.send({ kind: 'height', score, from, to });
    const estimate = !this.sheet && liaison.result('height', score);
    if (!estimate) return this.own().measures.height(from, to);
    this.estimated.push([from, to]);
    return receivedEstimate(estimate);
  }

  private own(): SpacedScore {
    if (this.sheet) return this.sheet;
    const sheet = this.make();
    if (!sheet) throw new Error('a shared score has nothing to print');
    this.cx.counters.sharedScores--;
    for (const [from, to] of this.estimated.splice(0)) sheet.measures.height(from, to);
    return (this.sheet = sheet);
  }
}
