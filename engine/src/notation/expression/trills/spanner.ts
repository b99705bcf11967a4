import { CENTER, LEFT, RIGHT, UP, X, Y } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  type EngraverType,
  type GrobType,
  type Listeners,
  O,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { addSupport, setSideAxis, verticalSkylinesFromStencil } from '../../../layout/index.ts';
import { cons } from '../../../scheme/index.ts';
import {
  LEVEL_BOUNDS,
  SoleSpan,
  SoleSpanEngraver,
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
  dialects: { '2.26': () => ({ verticalSkylines: verticalSkylinesFromStencil }) },
});

/** A trill ends where it is stopped, where the next one starts, or with its voice. */
class TrillSpannerEngraver extends SoleSpanEngraver {
  protected readonly span = new SoleSpan(this, 'trill spanner');

  override listeners(): Listeners {
    return { 'trill-span-event': this.span.hear };
  }

  override processMusic(): void {
    const { start, stop } = this.span;
    const ended = (start || stop) && this.span.close();
    if (ended) this.end(ended);
    const started = this.span.takeStart(TRILL_SPANNER);
    if (!start || !started) return;
    setSideAxis(started, Y);
    followDirection(started, start);
    ended?.set(O.rightNeighbor, started);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        const { open } = this.span;
        open?.add(O.noteColumns, column);
        if (open) addSupport(open, column);
        this.span.attach(column);
      },
    };
  }

  override finalize(): void {
    boundIfOpen(this.span.open, RIGHT, this.commandColumn);
  }
}

export const TRILL_SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Trill_spanner_engraver',
  'Makes trills with wavy lines.',
  TrillSpannerEngraver,
  { Voice: 80 },
);
