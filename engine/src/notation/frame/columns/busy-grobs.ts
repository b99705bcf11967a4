import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { type Moment, keepSounding } from '../../../music/index.ts';

export interface BusyGrob {
  readonly end: Moment;
  readonly grob: Grob;
}

function queues(): WeakMap<Context, GrobQueueEngraver> {
  return new WeakMap();
}

class GrobQueueEngraver extends Engraver {
  readonly busy: BusyGrob[] = [];

  override initialize(): void {
    this.context.interpretation.sheet.use(queues).set(this.context, this);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-grob-interface': (grob) => {
        const { cause } = grob;
        if (!(cause instanceof StreamEvent) || grob.has('multi-measure-interface')) return;
        const { now } = this;
        const end = eventEnd(cause, now);
        if (now.isBefore(end)) this.busy.push({ end, grob });
      },
    };
  }

  override startTimestep(): void {
    if (this.busy.length > 0) keepSounding(this.busy, this.now);
  }
}

/** The notes and rests of a voice or staff that are sounding. */
export function busyGrobs(context: Context | undefined): readonly BusyGrob[] {
  if (!context) return [];
  return context.interpretation.sheet.use(queues).get(context)?.busy ?? busyGrobs(context.parent);
}

export const GROB_PQ_ENGRAVER: EngraverType = defineEngraver(
  'Grob_pq_engraver',
  'Keeps track of the notes and rests that are sounding.',
  GrobQueueEngraver,
  { Staff: 170, Voice: 90, NullVoice: 30 },
);
