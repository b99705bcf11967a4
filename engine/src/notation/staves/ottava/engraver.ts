import { LEFT, RIGHT, byDialect } from '../../../base/index.ts';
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

/** Whether a bracket goes on to the end of a trill on its last note. */
const coversTrills = byDialect({ '2.24': false, '2.26': true });

class OttavaSpannerEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;
  private running: Grob | undefined = undefined;
  private ended: Grob | undefined = undefined;
  /** Whether the last thing under the bracket is a repeat sign or a bar's rest. */
  private endsInSign = false;
  private readonly columns: Grob[] = [];
  /** The trills that sound up to this moment. */
  private readonly trills = new Set<Grob>();
  private readonly endedTrills: Grob[] = [];

  override listeners(): Listeners {
    return {
      'ottava-event': (event) => {
        this.event = event;
        const octaves = event.number(M.ottavaNumber);
        this.context.set(C.middleCOffset, -STEPS_IN_OCTAVE * octaves || 0);
        this.context.set(C.ottavation, octaves === 0 ? undefined : this.textFor(octaves));
        this.context.set(C.ottavaStartNow, octaves !== 0);
        updateMiddleC(this.context);
      },
    };
  }

  override processMusic(): void {
    const { event } = this;
    if (!event) return;
    this.reachEndOfSign();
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
        this.endsInSign = false;
      },
      'percent-repeat-interface': () => this.coverSign(),
      'multi-measure-rest-interface': () => this.coverSign(),
      'trill-spanner-interface': (trill) => void (coversTrills(this.cx) && this.trills.add(trill)),
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'trill-spanner-interface': (trill) => void this.endedTrills.push(trill) };
  }

  override isBusy(): boolean {
    return this.running !== undefined || this.trills.size > 0;
  }

  override stopTimestep(): void {
    const { running } = this;
    for (const trill of this.endedTrills.splice(0)) this.trills.delete(trill);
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
    this.reachEndOfSign();
    boundIfOpen(this.running, RIGHT, this.commandColumn);
  }

  private coverSign(): void {
    this.endsInSign = this.running !== undefined;
  }

  private reachEndOfSign(): void {
    if (this.endsInSign || this.trills.size > 0) this.running?.setBound(RIGHT, this.commandColumn);
    this.endsInSign = false;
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
