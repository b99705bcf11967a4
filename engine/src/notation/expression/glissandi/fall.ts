import { Interval, LEFT, RIGHT, X, Y, point } from '../../../base/index.ts';
import { Pen, type Stencil, roundStroke } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  eventEnd,
} from '../../../interpret/index.ts';
import { boundWidth } from '../../../layout/index.ts';
import type { Moment } from '../../../music/index.ts';
import { M, P } from './words.ts';

/** In staff spaces: the gap at both ends, if the grob has no `padding`. */
const PADDING = 0.5;

/** It leaves the note level, and ends upright. */
function print(fall: Grob): Stencil | undefined {
  const [head, next] = [fall.bound(LEFT), fall.bound(RIGHT)];
  if (!head || !next) return undefined;
  const dot = head.get(O.dot);
  const common = fall.common(X, [head, next, dot]);
  const commonY = head.common(Y, [dot]);
  const isDotInLine = dot && Math.abs(dot.relative(commonY, Y) - head.relative(commonY, Y)) < 0.01;
  const padding = fall.get(P.padding) ?? PADDING;
  const start = (isDotInLine ? dot : head).extentOrPoint(common, X).hi + padding;
  const room = boundWidth(next, common).lo - padding - start;
  const width = Math.max(room, fall.number(P.minimumLength));
  const rise = fall.number(P.deltaPosition) / 2;
  const pen = fall.number(P.thickness) * fall.layout.number('line-thickness');
  return new Pen()
    .curveTo(point(width / 3, 0), point(width, (2 * rise) / 3), point(width, rise))
    .stencil(roundStroke(pen), false)
    .withExtents(new Interval(0, width), Interval.between(0, rise))
    .moved(start - fall.relative(common, X), 0);
}

export const BEND_AFTER: GrobType = defineGrob({
  name: 'BendAfter',
  description: 'A fall or a doit: a curve down or up from the end of a note.',
  kind: 'spanner',
  interfaces: ['bend-after-interface'],
  defaults: () => ({
    minimumLength: 0.5,
    stencil: callback('bend::print', P.stencil, print),
    thickness: 2,
  }),
});

class BendEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private event: StreamEvent | undefined = undefined;
  private started: Grob[] = [];
  private waiting: Grob[] = [];
  /** If the music is over, these have ended at a column that is never printed. */
  private justEnded: Grob[] | undefined = undefined;
  private until: Moment | undefined = undefined;

  override listeners(): Listeners {
    return { 'bend-after-event': (event) => (this.event = this.first(this.event, event)) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-head-interface': (head) => {
        const own = head.event?.articulations.find((each) => each.is('bend-after-event'));
        const event = own ?? this.event;
        if (!event) return;
        const fall = this.make(BEND_AFTER, event);
        fall.set(P.deltaPosition, event.get(M.deltaStep));
        fall.setBound(LEFT, head);
        fall.yParent = head;
        this.started.push(fall);
      },
    };
  }

  override isBusy(): boolean {
    return this.justEnded !== undefined || this.waiting.length > 0;
  }

  override stopTimestep(): void {
    this.event = undefined;
    this.justEnded = undefined;
    if (this.waiting.length + this.started.length === 0) return;
    // Other voices may move while the note still sounds.
    if (this.started.length === 0 && this.until && this.now.main.compare(this.until.main) < 0)
      return;
    this.endAt(this.get(C.currentBarLine) ? this.commandColumn : this.musicalColumn);
    this.justEnded = this.waiting;
    this.waiting = this.started;
    this.started = [];
    this.until = eventEnd(this.waiting[0]?.bound(LEFT)?.event, this.now);
  }

  override finalize(): void {
    this.waiting.push(...(this.justEnded ?? []));
    this.endAt(this.commandColumn);
  }

  private endAt(column: Grob | undefined): void {
    for (const fall of this.waiting) fall.setBound(RIGHT, column);
  }
}

export const BEND_ENGRAVER: EngraverType = defineEngraver(
  'Bend_engraver',
  'Makes falls and doits.',
  BendEngraver,
  { Voice: 350 },
);
