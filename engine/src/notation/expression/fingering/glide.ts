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
import { T, alist, entry } from '../../../scheme/index.ts';
import { SLOPED_BOUNDS, boundDetails, lineEnds } from '../line-spanners/index.ts';

/** The greatest height of a glide in the style `bow`, in staff spaces. */
const BOW_HEIGHT = 0.7;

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

class FingerGlideEngraver extends Engraver {
  /** Both by the finger's digit. */
  private readonly starting = new Map<number | undefined, StreamEvent>();
  private readonly running = new Map<number | undefined, Grob>();

  override listeners(): Listeners {
    return {
      'note-event': (note) => {
        const written = note.get(E.musicCause)?.get(M.articulations);
        written?.forEach((each, i) => {
          if (each.name !== 'FingerGlideEvent') return;
          const finger = written.slice(i).find((next) => next.name === 'FingeringEvent');
          if (finger) this.starting.set(finger.get(M.digit), eventOf(each));
        });
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'finger-interface': (finger) => {
        const digit = finger.event?.get(M.digit);
        this.running.get(digit)?.setBound(RIGHT, finger);
        this.running.delete(digit);
        const event = this.starting.get(digit);
        if (!event) return;
        const glide = this.make(FINGER_GLIDE, event);
        glide.setBound(LEFT, finger);
        this.running.set(digit, glide);
        this.starting.delete(digit);
      },
    };
  }

  override finalize(): void {
    for (const glide of this.running.values()) {
      glide.warn('unterminated finger glide');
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
