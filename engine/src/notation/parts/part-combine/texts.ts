import { Interval, UP, Y } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  addSupport,
  alignedOnXParent,
  heightFromStencil,
  printText,
  yAlignedSide,
} from '../../../layout/index.ts';
import type { Key, Markup, Moment } from '../../../music/index.ts';
import { C } from './words.ts';

export const COMBINE_TEXT: GrobType = defineGrob({
  name: 'CombineTextScript',
  description: 'Says who plays, where two parts share a staff: Solo, Solo II or a2.',
  kind: 'item',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
    'text-script-interface',
  ],
  defaults: () => ({
    avoidSlur: 'outside',
    baselineSkip: 2,
    direction: UP,
    extraSpacingWidth: Interval.EMPTY,
    fontSeries: 'bold',
    outsideStaffPriority: 450,
    padding: 0.5,
    parentAlignmentX: false,
    scriptPriority: 200,
    selfAlignmentX: false,
    sideAxis: Y,
    staffPadding: 0.5,
    stencil: printText,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  }),
  dialects: { '2.26': () => ({ outsideStaffPriority: 475 }) },
});

function wordsFor(event: StreamEvent): Key<Markup> {
  if (event.is('solo-one-event')) return C.soloText;
  return event.is('solo-two-event') ? C.soloIIText : C.aDueText;
}

class PartCombineEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private waiting: StreamEvent | undefined = undefined;
  private lastNoteAt: Moment | undefined = undefined;
  private text: Grob | undefined = undefined;

  override listeners(): Listeners {
    return {
      'part-combine-event': (event) => (this.waiting = event),
      'note-event': () => (this.lastNoteAt = this.now),
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-head-interface': (head) => this.text && addSupport(this.text, head),
      'stem-interface': (stem) => this.text && addSupport(this.text, stem),
    };
  }

  override processMusic(): void {
    const { waiting } = this;
    // Words that are due at grace notes stand over the main note.
    if (!waiting || this.now.isGrace) return;
    if (this.lastNoteAt !== this.now && this.get(C.partCombineTextsOnNote)) return;
    this.waiting = undefined;
    const words = this.get(wordsFor(waiting));
    if (words === undefined || !this.get(C.printPartCombineTexts)) return;
    this.text = this.make(COMBINE_TEXT, waiting);
    this.text.set(P.text, words);
  }

  override isBusy(): boolean {
    return this.waiting !== undefined;
  }

  override stopTimestep(): void {
    this.text = undefined;
  }
}

export const PART_COMBINE_ENGRAVER: EngraverType = defineEngraver(
  'Part_combine_engraver',
  'Prints Solo, Solo II and a2 over combined parts.',
  PartCombineEngraver,
  { Voice: 300 },
);
