import { LEFT, type Point, RIGHT, UP } from '../../../base/index.ts';
import { Stencil, tieStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  E,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  eventOf,
} from '../../../interpret/index.ts';
import {
  lineThickness,
  normalizedEndpoints,
  setSpacingRods,
  styledLine,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { T, alist, entry, printValue } from '../../../scheme/index.ts';
import { SLOPED_BOUNDS, boundDetails, lineEnds } from '../line-spanners/index.ts';

/** The greatest height of a glide in the style `bow`, in staff spaces. */
const BOW_HEIGHT = 0.7;

const GLIDING = ['fingering-event', 'string-number-event', 'stroke-finger-event'] as const;

function print(glide: Grob): Stencil | undefined {
  const [from, to] = lineEnds(glide);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const left = (name: string): number => entry(glide.get(P.leftBoundInfo), name, T.number) ?? 0;
  const right = (name: string): number => entry(glide.get(P.rightBoundInfo), name, T.number) ?? 0;
  const [start, end] = [left('padding'), length - right('padding')];
  if (end <= start) return undefined;
  const at = (along: number): Point => ({
    x: from.x + ((to.x - from.x) * along) / length,
    y: from.y + ((to.y - from.y) * along) / length,
  });
  const line = (a: number, b: number): Stencil => styledLine(glide, at(a), at(b));
  const leftStub = (): Stencil => line(start, Math.min(end, start + left('left-stub-length')));
  const rightStub = (): Stencil => line(Math.max(start, end - right('right-stub-length')), end);
  switch (glide.get(P.style)) {
    case 'stub-left':
      return leftStub();
    case 'stub-right':
      return rightStub();
    case 'stub-both':
      return Stencil.combine([leftStub(), rightStub()]);
    case 'bow': {
      const given = entry(glide.get(P.details), 'bow-direction', T.direction);
      const side = given ?? glide.event?.get(M.direction) ?? UP;
      const pen = lineThickness(glide) * glide.number(P.thickness);
      return tieStencil(at(start), at(end), pen, side, BOW_HEIGHT);
    }
    default:
      return line(start, end);
  }
}

export const FINGER_GLIDE: GrobType = defineGrob({
  name: 'FingerGlideSpanner',
  description: 'A line between two fingerings: the finger slides along the string.',
  kind: 'spanner',
  interfaces: ['finger-glide-interface', 'line-spanner-interface'],
  defaults: () => ({
    boundDetails: boundDetails({
      left: { 'attach-dir': RIGHT, 'left-stub-length': 1, padding: 0.2 },
      right: { 'attach-dir': LEFT, 'right-stub-length': 1, padding: 0.2 },
    }),
    dashFraction: 0.4,
    dashPeriod: 1,
    details: alist({ 'bow-direction': false }),
    leftBoundInfo: SLOPED_BOUNDS.left,
    minimumLength: 2.5,
    minimumLengthAfterBreak: 2.5,
    normalizedEndpoints,
    rightBoundInfo: SLOPED_BOUNDS.right,
    springsAndRods: setSpacingRods,
    stencil: callback('finger-glide::print', P.stencil, print),
    style: 'line',
    thickness: 1.4,
    verticalSkylines: verticalSkylinesFromStencil,
    zigzagLength: 1,
    zigzagWidth: 1,
  }),
});

/** What the two ends of a glide share: an `id`, or else the same finger or string. */
function glideKey(event: StreamEvent | undefined): string | undefined {
  const kind = GLIDING.find((each) => event?.is(each));
  if (!event || !kind) return undefined;
  const id = event.get(M.spannerId) ?? event.get(M.id);
  const sign = event.get(M.digit) ?? event.get(M.stringNumber) ?? event.get(M.text) ?? false;
  return id === undefined ? `${kind} ${printValue(sign)}` : `id ${printValue(id)}`;
}

class FingerGlideEngraver extends Engraver {
  /** All by `glideKey`. */
  private readonly starting = new Map<string | undefined, StreamEvent>();
  private readonly running = new Map<string | undefined, Grob>();
  private readonly started = new Map<string | undefined, Grob>();

  override listeners(): Listeners {
    return {
      'note-event': (note) => {
        const written = note.get(E.musicCause)?.get(M.articulations);
        written?.forEach((each, i) => {
          if (each.name !== 'FingerGlideEvent') return;
          const finger = written.slice(i).find((next) => GLIDING.some((kind) => next.is(kind)));
          if (finger) this.starting.set(glideKey(eventOf(finger)), eventOf(each));
        });
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    const pass = (finger: Grob): void => {
      if (this.starting.size + this.running.size === 0) return;
      const key = glideKey(finger.event);
      this.running.get(key)?.setBound(RIGHT, finger);
      this.running.delete(key);
      const event = this.starting.get(key);
      if (!event) return;
      const glide = this.make(FINGER_GLIDE, event);
      glide.setBound(LEFT, finger);
      this.started.set(key, glide);
      this.starting.delete(key);
    };
    return {
      'finger-interface': pass,
      'string-number-interface': pass,
      'stroke-finger-interface': pass,
    };
  }

  /** A glide leads to a later note, never to another of its own chord. */
  override stopTimestep(): void {
    if (this.started.size === 0) return;
    for (const [key, glide] of this.started) this.running.set(key, glide);
    this.started.clear();
  }

  override finalize(): void {
    for (const glide of this.running.values()) {
      const finger = glide.bound(LEFT)?.event?.get(M.digit);
      const start = finger === undefined ? '' : ` starting with finger ${finger}`;
      glide.warn(`Missing target for #<Grob FingerGlideSpanner >${start}`);
      glide.suicide();
    }
  }
}

export const FINGER_GLIDE_ENGRAVER: EngraverType = defineEngraver(
  'Finger_glide_engraver',
  'Joins a fingering to the next one of the same finger.',
  FingerGlideEngraver,
  { Voice: 360 },
);
