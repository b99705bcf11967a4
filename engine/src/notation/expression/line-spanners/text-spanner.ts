import { LEFT, RIGHT, UP, Y } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type EngraverType,
  type GrobType,
  type Listeners,
  O,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { yAlignedSide } from '../../../layout/index.ts';
import { followDirection } from '../scripts/index.ts';
import { LEVEL_BOUNDS, boundDetails } from './bounds.ts';
import { printLine } from './line.ts';
import { SoleSpan, SoleSpanEngraver } from './spans.ts';

export const TEXT_SPANNER: GrobType = defineGrob({
  name: 'TextSpanner',
  description: 'Text with a line that shows how long it holds, such as "rit. - - -".',
  kind: 'spanner',
  interfaces: [
    'font-interface',
    'horizontal-line-spanner-interface',
    'line-interface',
    'line-spanner-interface',
    'outside-staff-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    boundDetails: boundDetails({
      left: { padding: 0.25, 'attach-dir': LEFT },
      'left-broken': { 'attach-dir': RIGHT },
      right: { padding: 0.25 },
    }),
    dashFraction: 0.2,
    dashPeriod: 3,
    direction: UP,
    fontShape: 'italic',
    leftBoundInfo: LEVEL_BOUNDS.left,
    outsideStaffPriority: 350,
    rightBoundInfo: LEVEL_BOUNDS.right,
    sideAxis: Y,
    staffPadding: 0.8,
    stencil: printLine,
    style: 'dashed-line',
    YOffset: yAlignedSide,
  }),
});

class TextSpannerEngraver extends SoleSpanEngraver {
  protected readonly span = new SoleSpan(this, 'text spanner');

  override listeners(): Listeners {
    return { 'text-span-event': this.span.hear };
  }

  override processMusic(): void {
    const { span } = this;
    const ended = span.takeStop();
    if (ended) this.end(ended);
    const started = span.takeStart(TEXT_SPANNER);
    if (started && span.start) followDirection(started, span.start);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        this.span.open?.add(O.noteColumns, column);
        this.span.ended?.add(O.noteColumns, column);
        this.span.attach(column);
      },
    };
  }

  override finalize(): void {
    this.span.abandon();
  }
}

export const TEXT_SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Text_spanner_engraver',
  'Makes text spanners.',
  TextSpannerEngraver,
  { Voice: 70, Dynamics: 80, VaticanaVoice: false },
);
