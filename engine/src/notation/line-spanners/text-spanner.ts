import { LEFT, RIGHT, UP, Y } from '../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  type StreamEvent,
  defineEngraver,
  defineGrob,
} from '../../interpret/index.ts';
import { yAlignedSide } from '../../layout/index.ts';
import { followDirection } from '../scripts/index.ts';
import { LEVEL_BOUNDS, boundDetails } from './bounds.ts';
import { printLine } from './line.ts';
import { SpanEvents, boundIfOpen } from './spans.ts';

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

class TextSpannerEngraver extends Engraver {
  override readonly sleepsUntilHeard = true;
  private readonly events = new SpanEvents(this);
  private running: Grob | undefined = undefined;
  private ended: Grob | undefined = undefined;

  override listeners(): Listeners {
    return { 'text-span-event': this.events.hear };
  }

  override processMusic(): void {
    const { start, stop } = this.events;
    if (stop) this.stop(stop);
    if (!start) return;
    if (this.running) {
      this.cx.diagnostics.warning('already have a text spanner', start.origin);
      return;
    }
    this.running = this.make(TEXT_SPANNER, start);
    followDirection(this.running, start);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        this.running?.add(O.noteColumns, column);
        this.ended?.add(O.noteColumns, column);
        this.attach(column);
      },
    };
  }

  override stopTimestep(): void {
    this.attach(this.musicalColumn);
    this.ended = undefined;
    this.events.clear();
  }

  override finalize(): void {
    this.running?.warn('unterminated text spanner');
    this.running?.suicide();
  }

  private stop(event: StreamEvent): void {
    if (this.running) this.end(this.running);
    else this.cx.diagnostics.warning('cannot find start of text spanner', event.origin);
    this.ended = this.running;
    this.running = undefined;
  }

  private attach(item: Grob | undefined): void {
    boundIfOpen(this.running, LEFT, item);
    boundIfOpen(this.ended, RIGHT, item);
  }
}

export const TEXT_SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Text_spanner_engraver',
  'Makes text spanners.',
  TextSpannerEngraver,
);
