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
  horizontalSkylinesFromExtents,
  pureCallback,
} from '../../../interpret/index.ts';
import { addConditionalItem, addSupport } from '../../../layout/index.ts';
import { ARPEGGIO } from './arpeggio.ts';
import { C } from './words.ts';

class ArpeggioEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;
  private arpeggio: Grob | undefined = undefined;

  override listeners(): Listeners {
    return { 'arpeggio-event': (event) => (this.event = this.first(this.event, event)) };
  }

  override processMusic(): void {
    if (this.event) this.arpeggio = this.make(ARPEGGIO, this.event);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'stem-interface': (stem) => {
        if (!this.arpeggio) return;
        this.arpeggio.yParent ??= stem;
        this.arpeggio.add(O.stems, stem);
      },
      'rhythmic-head-interface': (head) => {
        if (this.arpeggio) addSupport(this.arpeggio, head);
      },
    };
  }

  override stopTimestep(): void {
    this.event = this.arpeggio = undefined;
  }
}

export const ARPEGGIO_ENGRAVER: EngraverType = defineEngraver(
  'Arpeggio_engraver',
  'Makes arpeggio signs.',
  ArpeggioEngraver,
  { Voice: 50, DrumVoice: false },
);

class SpanArpeggioEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private arpeggios: Grob[] = [];
  private columns: Grob[] = [];
  private span: Grob | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'arpeggio-interface': (arpeggio) => this.arpeggios.push(arpeggio),
      'note-column-interface': (column) => this.columns.push(column),
    };
  }

  override processAcknowledged(): void {
    if (this.span || this.arpeggios.length < 2 || !this.get(C.connectArpeggios)) return;
    this.span = this.make(ARPEGGIO);
    this.span.cause = this.arpeggios[0];
  }

  override stopTimestep(): void {
    if (this.span) this.join(this.span);
    this.span = undefined;
    this.arpeggios = [];
    this.columns = [];
  }

  /** The single signs stay, unseen, to keep their room in each staff. */
  private join(span: Grob): void {
    for (const arpeggio of this.arpeggios) {
      for (const stem of arpeggio.list(O.stems)) span.add(O.stems, stem);
      for (const head of arpeggio.list(O.sideSupportElements)) addSupport(span, head);
      arpeggio.set(P.transparent, true);
    }
    // Its height is not known until the staves are placed, so it keeps off all heads.
    span.set(
      P.horizontalSkylines,
      pureCallback(
        'arpeggio::span-skylines',
        P.horizontalSkylines,
        horizontalSkylinesFromExtents.compute,
      ),
    );
    span.yParent = this.arpeggios[0].yParent;
    span.set(O.staffSymbol, this.arpeggios[0].get(O.staffSymbol));
    for (const column of this.columns) addConditionalItem(column, span);
  }
}

export const SPAN_ARPEGGIO_ENGRAVER: EngraverType = defineEngraver(
  'Span_arpeggio_engraver',
  'Joins the arpeggios of several voices or staves, if `connectArpeggios` is set.',
  SpanArpeggioEngraver,
  { StaffGroup: 50 },
);
