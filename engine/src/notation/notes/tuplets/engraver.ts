import { LEFT, RIGHT, START } from '../../../base/index.ts';
import {
  type Acknowledger,
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { M, Moment } from '../../../music/index.ts';
import { TUPLET_BRACKET } from './bracket.ts';
import { TUPLET_NUMBER } from './number.ts';
import { C, O } from './words.ts';

interface Tuplet {
  readonly event: StreamEvent;
  readonly end: Moment;
  /** Its bracket and its number, once they are made. */
  grobs: readonly Grob[];
  isFullLength: boolean;
  reachesNextNote: boolean;
}

class TupletEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  /** From the outermost in. */
  private readonly open: Tuplet[] = [];
  private starting: Tuplet[] = [];
  private stopping: Tuplet[] = [];
  private lastStopped: Tuplet[] = [];

  override listeners(): Listeners {
    return { 'tuplet-span-event': (event) => this.hear(event) };
  }

  override acknowledgers(): Acknowledgers {
    const addScript: Acknowledger = (script) => {
      if (script.isSpanner || script.has('dynamic-interface')) return;
      for (const { grobs } of this.open) grobs[0].add(O.scripts, script);
    };
    return {
      'note-column-interface': (column) => {
        for (const { grobs } of this.open) {
          grobs[0].add(O.noteColumns, column);
          for (const grob of grobs) grob.extendTo(column);
        }
      },
      'script-interface': addScript,
      'finger-interface': addScript,
      'string-number-interface': addScript,
    };
  }

  override processMusic(): void {
    const { open } = this;
    // The end of a tuplet may have been left out of a quotation, or gone to another combined voice.
    while (open.length > 0 && open[open.length - 1].end.compare(this.now) <= 0) this.stop();
    for (const tuplet of this.stopping) this.finish(tuplet);
    for (const tuplet of this.starting) this.begin(tuplet);
  }

  override isBusy(): boolean {
    return this.open.length + this.lastStopped.length > 0;
  }

  override stopTimestep(): void {
    this.lastStopped = this.stopping;
    if (this.stopping.length > 0) this.stopping = [];
    if (this.starting.length > 0) this.starting = [];
  }

  override finalize(): void {
    for (const tuplet of this.open) this.finish(tuplet);
    for (const { grobs, isFullLength } of this.lastStopped) {
      if (isFullLength) for (const grob of grobs) grob.setBound(RIGHT, this.commandColumn);
    }
  }

  private hear(event: StreamEvent): void {
    if (event.get(M.spanDirection) !== START) return this.stop();
    // Parts that are combined in one voice each bring the same tuplet.
    if (this.starting.some((other) => other.event.isEqual(event))) return;
    // One that opens with grace notes still lasts in main time.
    const end = eventEnd(event, new Moment(this.now.main));
    this.starting.push({ event, end, grobs: [], isFullLength: false, reachesNextNote: false });
  }

  private stop(): void {
    const tuplet = this.open.pop();
    if (tuplet) this.stopping.push(tuplet);
  }

  private begin(tuplet: Tuplet): void {
    const bracket = this.make(TUPLET_BRACKET, tuplet.event);
    const number = this.make(TUPLET_NUMBER, tuplet.event);
    bracket.set(O.tupletNumber, number);
    number.set(O.bracket, bracket);
    number.yParent = bracket;
    tuplet.grobs = [bracket, number];
    tuplet.isFullLength = this.get(C.tupletFullLength) ?? false;
    tuplet.reachesNextNote = this.get(C.tupletFullLengthNote) ?? false;
    this.open.at(-1)?.grobs[0].add(O.tuplets, bracket);
    this.open.push(tuplet);
  }

  private finish({ grobs, isFullLength, reachesNextNote }: Tuplet): void {
    const next = reachesNextNote ? this.musicalColumn : this.commandColumn;
    for (const grob of grobs) {
      const left = grob.bound(LEFT);
      if (left) grob.setBound(RIGHT, isFullLength ? next : (grob.bound(RIGHT) ?? left));
      else grob.suicide();
    }
  }
}

export const TUPLET_ENGRAVER: EngraverType = defineEngraver(
  'Tuplet_engraver',
  'Makes the bracket and the number of each tuplet.',
  TupletEngraver,
  { Voice: 460 },
);
