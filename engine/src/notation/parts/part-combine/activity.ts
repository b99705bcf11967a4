import { type StreamEvent, eventEnd } from '../../../interpret/index.ts';
import { M, Moment, type Pitch } from '../../../music/index.ts';
import { Sym } from '../../../scheme/index.ts';
import type { Step } from '../../frame/recording/index.ts';
import { C } from './words.ts';

/**
 * What fills a part's time. It is `waiting` during the other's opening grace notes; `nothing` is
 * `\skip`, and all that lies past its end.
 */
export type Filling = 'notes' | 'rest' | 'measure-rest' | 'spacer' | 'waiting' | 'nothing';

/** The kinds of span that must stay within one voice, each with the moment of its start. */
export type Spans = ReadonlyMap<string, Moment>;

/** What a part is doing at a moment. */
export interface Activity {
  readonly filling: Filling;
  /** Whether the notes or the rest start at this very moment. */
  readonly isNew: boolean;
  readonly event: StreamEvent | undefined;
  readonly end: Moment;
  /** From low to high. */
  readonly pitches: readonly (Pitch | undefined)[];
  /** The spans that lead up to this moment, and those that go on from it. */
  readonly arriving: Spans;
  readonly leaving: Spans;
}

const NO_SPANS: Spans = new Map();

function fillingOf(event: StreamEvent | undefined): Filling {
  if (!event) return 'nothing';
  if (event.is('note-event')) return 'notes';
  if (event.is('multi-measure-rest-event')) return 'measure-rest';
  return event.is('rest-event') ? 'rest' : 'spacer';
}

function spanKind(event: StreamEvent): string | undefined {
  if (event.is('slur-event')) return 'slur';
  if (event.is('beam-event')) return 'beam';
  if (event.is('crescendo-event')) return 'crescendo';
  return event.is('decrescendo-event') ? 'decrescendo' : undefined;
}

function spansAfter(before: Spans, { events, moment }: Step): Spans {
  const open = new Map(before);
  const endHairpins = (): void => void [open.delete('crescendo'), open.delete('decrescendo')];
  for (const event of events) {
    const kind = spanKind(event);
    const isEnd = event.number(M.spanDirection) > 0;
    if (event.is('note-event')) open.delete('tie');
    else if (event.is('absolute-dynamic-event')) endHairpins();
    else if (event.is('span-dynamic-event')) endHairpins();
    else if (kind && isEnd) open.delete(kind);
  }
  for (const event of events) {
    const kind = spanKind(event);
    if (event.is('tie-event')) open.set('tie', moment);
    else if (kind && event.number(M.spanDirection) < 0) open.set(kind, moment);
  }
  return open.size > 0 ? open : NO_SPANS;
}

function started(step: Step, arriving: Spans): Activity | undefined {
  const notes = step.events.filter((event) => event.is('note-event'));
  const event =
    notes[0] ??
    step.events.find((each) => each.is('general-rest-event')) ??
    step.events.find((each) => each.is('skip-event'));
  if (!event) return undefined;
  return {
    filling: fillingOf(event),
    isNew: true,
    event,
    end: eventEnd(event, step.moment),
    pitches: notes.map((note) => note.get(M.pitch)).sort((a, b) => (a && b ? a.compare(b) : 0)),
    arriving,
    leaving: spansAfter(arriving, step),
  };
}

/** What a part does at each of some moments, among which are all its own. */
export function activitiesAt(moments: readonly Moment[], steps: readonly Step[]): Activity[] {
  const idle = { filling: 'nothing', event: undefined, pitches: [] } as const;
  const opening = steps.find(({ events }) =>
    events.some((event) => event.is('note-event')),
  )?.moment;
  let last: Activity = {
    ...idle,
    filling: opening?.main.isZero ? 'waiting' : 'nothing',
    isNew: false,
    end: opening ?? Moment.ZERO,
    arriving: NO_SPANS,
    leaving: NO_SPANS,
  };
  let next = 0;
  return moments.map((moment) => {
    const step = steps[next]?.moment.equals(moment) ? steps[next++] : undefined;
    const arriving = last.leaving;
    last = (step && started(step, arriving)) ?? {
      ...last,
      ...(!moment.isBefore(last.end) && idle),
      isNew: false,
      arriving,
      leaving: step ? spansAfter(arriving, step) : arriving,
    };
    return last;
  });
}

/** The value of `partCombineForced` at each moment. The latest word of either part counts. */
export function forcedAt(
  moments: readonly Moment[],
  parts: readonly (readonly Step[])[],
): (string | undefined)[] {
  const next = parts.map(() => 0);
  let standing: string | undefined;
  return moments.map((moment) => {
    const settings = parts
      .flatMap((steps, i) =>
        steps[next[i]]?.moment.equals(moment) ? steps[next[i]++].settings : [],
      )
      .filter((setting) => setting.get(M.symbol) === C.partCombineForced.name);
    let forced = standing;
    for (const setting of settings) {
      const value = setting.get(M.value);
      forced = value instanceof Sym ? value.name : undefined;
      if (!setting.get(M.once)) standing = forced;
    }
    return forced;
  });
}
