import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport } from '../../../layout/index.ts';
import { M, type Markup, markupType } from '../../../music/index.ts';
import { Pair, as, toArray } from '../../../scheme/index.ts';
import { boundIfOpen } from '../../expression/line-spanners/index.ts';
import { updateMiddleC } from '../clefs/index.ts';
import { OTTAVA_BRACKET } from './bracket.ts';
import { C } from './words.ts';

const STEPS_IN_OCTAVE = 7;

class OttavaSpannerEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;
  private running: Grob | undefined = undefined;
  private ended: Grob | undefined = undefined;
  private readonly columns: Grob[] = [];

  override listeners(): Listeners {
    return {
      'ottava-event': (event) => {
        this.event = event;
        const octaves = event.number(M.ottavaNumber);
        this.context.set(C.middleCOffset, -STEPS_IN_OCTAVE * octaves || 0);
        this.context.set(C.ottavation, octaves === 0 ? undefined : this.textFor(octaves));
        this.context.set(C.ottavaStartNow, true);
        updateMiddleC(this.context);
      },
    };
  }

  override processMusic(): void {
    const { event } = this;
    if (!event) return;
    this.ended = this.running;
    this.running = undefined;
    const octaves = event.get(M.ottavaNumber);
    if (!octaves) return;
    const bracket = (this.running = this.make(OTTAVA_BRACKET, event));
    if (bracket.data(P.text) === undefined) bracket.set(P.text, this.get(C.ottavation));
    if (bracket.data(P.direction) === undefined) bracket.set(P.direction, Math.sign(octaves));
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        if (!this.running) return;
        this.columns.push(column);
        boundIfOpen(this.running, LEFT, column);
        this.running.setBound(RIGHT, column);
      },
    };
  }

  override isBusy(): boolean {
    return this.running !== undefined;
  }

  override stopTimestep(): void {
    const { running } = this;
    for (const column of this.columns.splice(0)) {
      if (running) for (const part of column.list(O.elements)) addSupport(running, part);
    }
    if (!this.event) return;
    boundIfOpen(this.running, LEFT, this.musicalColumn);
    boundIfOpen(this.ended, RIGHT, this.commandColumn);
    this.context.set(C.ottavaStartNow, undefined);
    this.event = this.ended = undefined;
  }

  override finalize(): void {
    boundIfOpen(this.running, RIGHT, this.commandColumn);
  }

  private textFor(octaves: number): Markup {
    const entries = toArray(this.get(C.ottavationMarkups));
    const entry = entries.find((each) => each instanceof Pair && each.car === octaves);
    const text = entry instanceof Pair ? as(markupType, entry.cdr) : undefined;
    if (text !== undefined) return text;
    const message = `Could not find ottavation markup for ${octaves} octaves up.`;
    this.cx.diagnostics.warning(message, this.event?.origin);
    return '';
  }
}

export const OTTAVA_SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Ottava_spanner_engraver',
  'Moves notes by octaves on the staff, and brackets them.',
  OttavaSpannerEngraver,
  { Staff: 100, TabStaff: false, DrumStaff: false },
);
