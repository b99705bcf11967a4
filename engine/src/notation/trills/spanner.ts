import { CENTER, LEFT, RIGHT, UP, X, Y } from '../../base/index.ts';
import { markup } from '../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  defineEngraver,
  defineGrob,
} from '../../interpret/index.ts';
import { addSupport, setSideAxis } from '../../layout/index.ts';
import { cons } from '../../scheme/index.ts';
import {
  LEVEL_BOUNDS,
  SpanEvents,
  boundDetails,
  boundIfOpen,
  killZeroSpannedTime,
  printLine,
} from '../line-spanners/index.ts';
import { followDirection } from '../scripts/index.ts';

export const TRILL_SPANNER: GrobType = defineGrob({
  name: 'TrillSpanner',
  description: 'A trill sign with a wavy line.',
  kind: 'spanner',
  interfaces: [
    'font-interface',
    'horizontal-line-spanner-interface',
    'line-interface',
    'line-spanner-interface',
    'outside-staff-interface',
    'side-position-interface',
    'trill-spanner-interface',
  ],
  defaults: () => ({
    afterLineBreaking: killZeroSpannedTime,
    boundDetails: boundDetails({
      left: {
        text: markup.withTrueDimension.of(X, markup.musicglyph.of('scripts.trill')),
        'stencil-offset': cons(0, -1),
        'attach-dir': CENTER,
      },
      'left-broken': { 'end-on-note': true },
      right: { 'adjust-on-neighbor': true, 'attach-dir': LEFT, 'end-on-accidental': true },
    }),
    direction: UP,
    leftBoundInfo: LEVEL_BOUNDS.left,
    outsideStaffPriority: 50,
    padding: 0.5,
    rightBoundInfo: LEVEL_BOUNDS.right,
    staffPadding: 1,
    stencil: printLine,
    style: 'trill',
    toBarline: true,
  }),
});

/** A trill ends where it is stopped, where the next one starts, or with its voice. */
class TrillSpannerEngraver extends Engraver {
  override readonly sleepsUntilHeard = true;
  private readonly events = new SpanEvents(this);
  private running: Grob | undefined = undefined;
  private ended: Grob | undefined = undefined;

  override listeners(): Listeners {
    return { 'trill-span-event': this.events.hear };
  }

  override processMusic(): void {
    const { start, stop } = this.events;
    if (this.running && (start || stop)) {
      this.ended = this.running;
      this.running = undefined;
      this.end(this.ended);
    }
    if (!start) return;
    this.running = this.make(TRILL_SPANNER, start);
    setSideAxis(this.running, Y);
    followDirection(this.running, start);
    this.ended?.set(O.rightNeighbor, this.running);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        this.running?.add(O.noteColumns, column);
        if (this.running) addSupport(this.running, column);
        this.attach(column);
      },
    };
  }

  override stopTimestep(): void {
    boundIfOpen(this.running, LEFT, this.musicalColumn);
    boundIfOpen(this.ended, RIGHT, this.musicalColumn);
    this.ended = undefined;
    this.events.clear();
  }

  override finalize(): void {
    boundIfOpen(this.running, RIGHT, this.commandColumn);
  }

  private attach(column: Grob): void {
    boundIfOpen(this.running, LEFT, column);
    boundIfOpen(this.ended, RIGHT, column);
  }
}

export const TRILL_SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Trill_spanner_engraver',
  'Makes trills with wavy lines.',
  TrillSpannerEngraver,
);
