import { LEFT, RIGHT, UP, Y } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { addSupport, yAlignedSide } from '../../../layout/index.ts';
import {
  LEVEL_BOUNDS,
  SoleSpan,
  boundDetails,
  boundIfOpen,
  printLine,
} from '../../expression/line-spanners/index.ts';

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
  private readonly span = new SoleSpan(this, 'episema');

  private get line(): Grob | undefined {
    return this.span.open ?? this.span.ended;
  }

  override listeners(): Listeners {
    return { 'episema-event': this.span.hear };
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
    this.span.takeStart(EPISEMA);
    this.span.takeStop();
  }

  override stopTimestep(): void {
    this.span.clear();
  }

  override finalize(): void {
    if (!this.span.stop) this.span.abandon();
  }
}

export const EPISEMA_ENGRAVER: EngraverType = defineEngraver(
  'Episema_engraver',
  'Draws an episema from `\\episemInitium` to `\\episemFinis`.',
  EpisemaEngraver,
  { VaticanaVoice: 490, GregorianTranscriptionVoice: 480 },
);
