import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../interpret/index.ts';
import type { Moment } from '../../music/index.ts';

export interface BusyGrob {
  readonly end: Moment;
  readonly grob: Grob;
}

function queues(): WeakMap<Context, GrobQueueEngraver> {
  return new WeakMap();
}

class GrobQueueEngraver extends Engraver {
  busy: BusyGrob[] = [];

  override initialize(): void {
    this.context.interpretation.sheet.use(queues).set(this.context, this);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-grob-interface': (grob) => {
        const { cause } = grob;
        if (!(cause instanceof StreamEvent) || grob.has('multi-measure-interface')) return;
        const end = eventEnd(cause, this.now);
        if (this.now.isBefore(end)) this.busy.push({ end, grob });
      },
    };
  }

  override startTimestep(): void {
    const { now } = this;
    if (this.busy.some(({ end }) => end.isBefore(now))) {
      this.busy = this.busy.filter(({ end }) => !end.isBefore(now));
    }
  }
}

/** The notes and rests of a voice or staff that are sounding, or that end just now. */
export function busyGrobs(context: Context | undefined): readonly BusyGrob[] {
  if (!context) return [];
  return context.interpretation.sheet.use(queues).get(context)?.busy ?? busyGrobs(context.parent);
}

export const GROB_PQ_ENGRAVER: EngraverType = defineEngraver(
  'Grob_pq_engraver',
  'Keeps track of the notes and rests that are sounding.',
  GrobQueueEngraver,
);
