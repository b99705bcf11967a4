import { DOWN, Interval, Y } from '../../../base/index.ts';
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
  defineGrob,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  alwaysVerticalSkylinesFromStencil,
  heightFromStencil,
  printText,
  yAlignedSide,
} from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { followDirection } from '../scripts/index.ts';

export const TEXT_SCRIPT: GrobType = defineGrob({
  name: 'TextScript',
  description: 'Text above or below a note.',
  kind: 'item',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'instrument-specific-markup-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
    'text-script-interface',
  ],
  defaults: () => ({
    avoidSlur: 'around',
    crossStaff: false,
    direction: DOWN,
    extraSpacingWidth: Interval.EMPTY,
    outsideStaffHorizontalPadding: 0.2,
    outsideStaffPriority: 450,
    padding: 0.3,
    parentAlignmentX: false,
    scriptPriority: 200,
    sideAxis: Y,
    slurPadding: 0.5,
    staffPadding: 0.5,
    stencil: printText,
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    XAlignOnMainNoteheads: true,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  }),
});

/** What text is aligned with: a note column, or its rest. */
export function textAnchor(column: Grob): Grob {
  return column.get(O.rest) ?? column;
}

class TextEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private events: StreamEvent[] = [];
  private texts: Grob[] = [];

  override listeners(): Listeners {
    return { 'text-script-event': (event) => this.events.push(event) };
  }

  override processMusic(): void {
    for (const event of this.events) {
      const text = this.make(TEXT_SCRIPT, event);
      text.set(P.scriptPriority, text.number(P.scriptPriority) + this.texts.length);
      text.set(P.text, event.get(M.text));
      followDirection(text, event);
      this.texts.push(text);
    }
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        for (const text of this.texts) text.xParent ??= textAnchor(column);
      },
    };
  }

  override stopTimestep(): void {
    this.events = [];
    this.texts = [];
  }
}

export const TEXT_ENGRAVER: EngraverType = defineEngraver(
  'Text_engraver',
  'Makes text above and below notes.',
  TextEngraver,
  { Voice: 310, Dynamics: 70 },
);
