import {
  type Context,
  Engraver,
  type EngraverType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Key, M } from '../../../music/index.ts';
import { C } from './words.ts';

/** The number of a rehearsal, segno or coda mark: its own, or the next in its series. */
export function labelOf(context: Context, event: StreamEvent): number {
  const label = event.get(M.label);
  if (label !== undefined) return label;
  if (event.is('rehearsal-mark-event')) return context.number(C.rehearsalMark);
  return (context.get(event.is('segno-mark-event') ? C.segnoMarkCount : C.codaMarkCount) ?? 0) + 1;
}

/** Parts repeat each other's marks, so each moment has at most one of each of two classes. */
class MarkTracker extends Engraver {
  override readonly sleepsUntil = 'event';
  private rehearsal: StreamEvent | undefined;
  private performance: StreamEvent | undefined;

  override listeners(): Listeners {
    const rehearse = (event: StreamEvent): void => {
      this.rehearsal = this.choose(this.rehearsal, event);
      this.context.set(C.currentRehearsalMarkEvent, this.rehearsal);
    };
    const perform = (event: StreamEvent): void => {
      this.performance = this.choose(this.performance, event);
      this.context.set(C.currentPerformanceMarkEvent, this.performance);
    };
    // The start of a piece is reached by "D.C.", and needs no sign unless one is asked for by number.
    const performUnlessOpening = (event: StreamEvent): void => {
      if (this.context.interpretation.previous || event.get(M.label) !== undefined) perform(event);
    };
    return {
      'ad-hoc-mark-event': rehearse,
      'rehearsal-mark-event': rehearse,
      'coda-mark-event': performUnlessOpening,
      'segno-mark-event': performUnlessOpening,
      'section-label-event': perform,
    };
  }

  override stopTimestep(): void {
    const { context, rehearsal, performance } = this;
    if (!rehearsal && !performance) return;
    const count = (key: Key<number>, event: StreamEvent, step: number): void =>
      context.set(key, labelOf(context, event) + step);
    if (rehearsal?.is('rehearsal-mark-event')) count(C.rehearsalMark, rehearsal, 1);
    if (performance?.is('segno-mark-event')) count(C.segnoMarkCount, performance, 0);
    if (performance?.is('coda-mark-event')) count(C.codaMarkCount, performance, 0);
    context.set(C.currentRehearsalMarkEvent, undefined);
    context.set(C.currentPerformanceMarkEvent, undefined);
    this.rehearsal = this.performance = undefined;
  }

  /** A mark with a number takes the place of one of its kind that has none. */
  private choose(kept: StreamEvent | undefined, event: StreamEvent): StreamEvent {
    if (kept?.classes[0] === event.classes[0] && event.get(M.text) === undefined) {
      if (event.get(M.label) === undefined) return kept;
      if (kept.get(M.label) === undefined) return event;
    }
    return this.first(kept, event);
  }
}

export const MARK_TRACKER: EngraverType = defineEngraver(
  'Mark_tracking_translator',
  'Chooses and numbers the marks of each moment.',
  MarkTracker,
  { Score: 10 },
);
