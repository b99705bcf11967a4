import { LEFT, RIGHT, UP, Y } from '../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  defineEngraver,
  defineGrob,
} from '../../interpret/index.ts';
import { addSupport, yAlignedSide } from '../../layout/index.ts';
import {
  LEVEL_BOUNDS,
  SpanEvents,
  boundDetails,
  boundIfOpen,
  printLine,
} from '../line-spanners/index.ts';

export const EPISEMA: GrobType = defineGrob({
  name: 'Episema',
  description: 'A line over notes of a chant that are to be lengthened.',
  kind: 'spanner',
  interfaces: [
    'episema-interface',
    'font-interface',
    'horizontal-line-spanner-interface',
    'line-interface',
    'line-spanner-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    boundDetails: boundDetails({
      left: { padding: 0, 'attach-dir': LEFT },
      right: { padding: 0, 'attach-dir': RIGHT },
    }),
    direction: UP,
    leftBoundInfo: LEVEL_BOUNDS.left,
    quantizePosition: true,
    rightBoundInfo: LEVEL_BOUNDS.right,
    sideAxis: Y,
    stencil: printLine,
    style: 'line',
    YOffset: yAlignedSide,
  }),
});

/** An episema may start and end on one note, so a start is taken before an end. */
class EpisemaEngraver extends Engraver {
  private readonly events = new SpanEvents(this);
  private line: Grob | undefined;

  override listeners(): Listeners {
    return { 'episema-event': this.events.hear };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        boundIfOpen(this.line, LEFT, column);
        this.line?.setBound(RIGHT, column);
      },
      'note-head-interface': (head) => void (this.line && addSupport(this.line, head)),
    };
  }

  override processMusic(): void {
    const { start, stop } = this.events;
    const { diagnostics } = this.cx;
    if (start && this.line) diagnostics.warning('already have an episema', start.origin);
    else if (start) this.line = this.make(EPISEMA, start);
    if (stop && !this.line) diagnostics.warning('cannot find start of episema', stop.origin);
  }

  override stopTimestep(): void {
    if (this.events.stop) this.line = undefined;
    this.events.clear();
  }

  override finalize(): void {
    if (this.events.stop) return;
    this.line?.warn('unterminated episema');
    this.line?.suicide();
  }
}

export const EPISEMA_ENGRAVER: EngraverType = defineEngraver(
  'Episema_engraver',
  'Draws an episema from `\\episemInitium` to `\\episemFinis`.',
  EpisemaEngraver,
);
