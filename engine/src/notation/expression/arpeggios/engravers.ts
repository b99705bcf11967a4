import { Interval } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
  horizontalSkylinesFromExtents,
  pureCallback,
} from '../../../interpret/index.ts';
import { addConditionalItem, addSupport } from '../../../layout/index.ts';
import { type Key } from '../../../music/index.ts';
import { ARPEGGIO, CHORD_BRACKET, CHORD_SLUR } from './arpeggio.ts';
import { C } from './words.ts';

/** Each sign, with the property that joins it across voices and staves. */
const CONNECTIONS: ReadonlyMap<GrobType, Key<boolean>> = new Map([
  [ARPEGGIO, C.connectArpeggios],
  [CHORD_BRACKET, C.connectChordBrackets],
  [CHORD_SLUR, C.connectChordSlurs],
]);

class ArpeggioEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;
  private type = ARPEGGIO;
  private arpeggio: Grob | undefined = undefined;

  override listeners(): Listeners {
    const hear =
      (type: GrobType) =>
      (event: StreamEvent): void => {
        if (!this.event) this.type = type;
        this.event = this.first(this.event, event);
      };
    return {
      'arpeggio-event': hear(ARPEGGIO),
      'chord-slur-event': hear(CHORD_SLUR),
      'non-arpeggiato-event': hear(CHORD_BRACKET),
    };
  }

  override processMusic(): void {
    if (this.event) this.arpeggio = this.make(this.type, this.event);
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
  'Makes arpeggio signs, and the brackets and slurs before chords.',
  ArpeggioEngraver,
  { Voice: 50, DrumVoice: false },
);

/** A single note has no sign of its own, but the joint sign passes it. */
function coverLoneHead(arpeggio: Grob): void {
  const supports = arpeggio.list(O.sideSupportElements);
  const [head, another] = supports.filter((grob) => grob.has('rhythmic-head-interface'));
  if (!head || another) return;
  arpeggio.set(P.positions, Interval.ZERO.widened(0.5).shifted(head.number(P.staffPosition) / 2));
}

class SpanArpeggioEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private arpeggios: Grob[] = [];
  private columns: Grob[] = [];
  private readonly spans = new Map<GrobType, Grob>();

  override acknowledgers(): Acknowledgers {
    return {
      'arpeggio-interface': (arpeggio) => this.arpeggios.push(arpeggio),
      'note-column-interface': (column) => this.columns.push(column),
    };
  }

  override processAcknowledged(): void {
    if (this.arpeggios.length < 2) return;
    for (const [type, connects] of CONNECTIONS) {
      const signs = this.signsOf(type);
      if (this.spans.has(type) || signs.length < 2 || !this.get(connects)) continue;
      const span = this.make(type);
      span.cause = signs[0];
      this.spans.set(type, span);
    }
  }

  override stopTimestep(): void {
    for (const [type, span] of this.spans) this.join(span, this.signsOf(type));
    this.spans.clear();
    this.arpeggios = [];
    this.columns = [];
  }

  private signsOf(type: GrobType): Grob[] {
    return this.arpeggios.filter((sign) => sign.type === type);
  }

  /** The single signs stay, unseen, to keep their room in each staff. */
  private join(span: Grob, signs: readonly Grob[]): void {
    for (const arpeggio of signs) {
      for (const stem of arpeggio.list(O.stems)) span.add(O.stems, stem);
      for (const head of arpeggio.list(O.sideSupportElements)) addSupport(span, head);
      arpeggio.set(P.transparent, true);
      coverLoneHead(arpeggio);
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
    span.yParent = signs[0].yParent;
    for (const column of this.columns) addConditionalItem(column, span);
  }
}

export const SPAN_ARPEGGIO_ENGRAVER: EngraverType = defineEngraver(
  'Span_arpeggio_engraver',
  'Joins the arpeggios of several voices or staves, if `connectArpeggios` is set.',
  SpanArpeggioEngraver,
  { StaffGroup: 50 },
);
