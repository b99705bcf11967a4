import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobDefaults,
  type GrobType,
  type Listeners,
  O,
  type StreamEvent,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { normalizedEndpoints, verticalSkylinesFromStencil } from '../../../layout/index.ts';
import { T, as } from '../../../scheme/index.ts';
import {
  SLOPED_BOUNDS,
  boundDetails,
  boundsCrossStaff,
  killZeroSpannedTime,
  printLine,
} from '../line-spanners/index.ts';
import { C, P } from './words.ts';

/** What the lines from one note head to another have in common. */
export function headLineDefaults(): GrobDefaults {
  return {
    afterLineBreaking: killZeroSpannedTime,
    gap: 0.5,
    leftBoundInfo: SLOPED_BOUNDS.left,
    normalizedEndpoints,
    rightBoundInfo: SLOPED_BOUNDS.right,
    stencil: printLine,
    style: 'line',
  };
}

export const GLISSANDO: GrobType = defineGrob({
  name: 'Glissando',
  description: 'A line that slides from one note to the next.',
  kind: 'spanner',
  interfaces: [
    'glissando-interface',
    'line-interface',
    'line-spanner-interface',
    'unbreakable-spanner-interface',
  ],
  defaults: () => ({
    ...headLineDefaults(),
    boundDetails: boundDetails({
      left: { 'attach-dir': RIGHT, padding: 0.5, 'start-at-dot': true },
      right: { 'attach-dir': LEFT, padding: 0.5, 'end-on-accidental': true },
    }),
    crossStaff: boundsCrossStaff,
    verticalSkylines: verticalSkylinesFromStencil,
    zigzagWidth: 0.75,
  }),
});

interface Slide {
  readonly line: Grob;
  /** The place in the next chord of the head that it ends on. */
  readonly target: number;
}

class GlissandoEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;
  private slides: readonly Slide[] = [];

  override listeners(): Listeners {
    return { 'glissando-event': (event) => (this.event ??= event) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        if (column.get(P.glissandoSkip)) return;
        const heads = column.list(O.noteHeads);
        this.arriveAt(heads);
        if (this.event) this.leave(heads, this.event);
      },
    };
  }

  override isBusy(): boolean {
    return this.slides.length > 0;
  }

  override stopTimestep(): void {
    this.event = undefined;
  }

  override finalize(): void {
    this.slides[0]?.line.warn('unterminated glissando');
    for (const { line } of this.slides) line.suicide();
  }

  private arriveAt(heads: readonly Grob[]): void {
    if (this.slides.length === 0) return;
    let index = 0;
    for (const { line, target } of this.slides) {
      this.end(line);
      line.setBound(RIGHT, heads[target]);
      if (heads[target]) line.set(P.glissandoIndex, index++);
      else line.suicide();
    }
    this.slides = [];
  }

  private leave(heads: readonly Grob[], event: StreamEvent): void {
    const given = as(T.points, this.get(C.glissandoMap)) ?? [];
    const pairs = given.length > 0 ? given : heads.map((_, i) => ({ x: i, y: i }));
    this.slides = pairs
      .filter(({ x }) => heads[x])
      .map(({ x, y }) => {
        const line = this.make(GLISSANDO, event);
        line.setBound(LEFT, heads[x]);
        return { line, target: y };
      });
  }
}

export const GLISSANDO_ENGRAVER: EngraverType = defineEngraver(
  'Glissando_engraver',
  'Joins the heads of a chord to those of the next.',
  GlissandoEngraver,
  { Voice: 140, DrumVoice: false },
);
