import { type Direction, LEFT, RIGHT, X, Y } from '../../../base/index.ts';
import { type Grob, P, pureCallback } from '../../../interpret/index.ts';
import { alignedOnXParent, alignedOnYParent, setSideAxis } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';

/** A finger or a string number that was written at one note of a chord. */
export interface Finger {
  readonly grob: Grob;
  readonly head: Grob;
}

function positionOf({ head }: Finger): number {
  return head.number(P.staffPosition);
}

function alignedAcross(grob: Grob, given: number = 0): number {
  return given + (alignedOnXParent.compute(grob) ?? 0);
}

function alignedUpright(grob: Grob, given: number = 0): number {
  return given + (alignedOnYParent.compute(grob) ?? 0);
}

/** A sign is aligned on its parent, on top of any offset that the user has given it. */
export function placeVertically(grob: Grob): void {
  if ((grob.data(P.XOffset) ?? undefined) === undefined) grob.set(P.XOffset, alignedOnXParent);
  else grob.chain(P.XOffset, alignedAcross);
  setSideAxis(grob, Y);
}

/** Known before lines are broken, so that a finger keeps off only what is level with it. */
const levelWithHead = pureCallback('fingering::calc-y-offset', P.YOffset, (grob) =>
  alignedOnYParent.compute(grob),
);

function placeBeside({ grob, head }: Finger, side: Direction): void {
  grob.xParent = grob.yParent = head;
  grob.set(P.avoidSlur, 'inside');
  if ((grob.data(P.YOffset) ?? undefined) === undefined) grob.set(P.YOffset, levelWithHead);
  else grob.chain(P.YOffset, alignedUpright);
  setSideAxis(grob, X);
  grob.set(P.direction, side);
}

/** The fingers of higher notes stand higher, on either side of the chord. */
function stack(fingers: readonly Finger[], side: Direction): void {
  for (const finger of fingers) {
    const { grob, head } = finger;
    grob.xParent = head;
    grob.set(P.scriptPriority, grob.number(P.scriptPriority) + side * positionOf(finger));
    placeVertically(grob);
    grob.set(P.direction, side);
  }
}

/** Shares a chord's fingers out among the sides that `orientations` allows. */
export function placeFingers(fingers: readonly Finger[], orientations: readonly string[]): void {
  const directed = (side: Direction): Finger[] =>
    fingers.filter(({ grob }) => (grob.event?.get(M.direction) ?? 0) === side);
  const [below, above] = [directed(-1), directed(1)];
  const free = directed(0).sort((a, b) => positionOf(a) - positionOf(b));
  const [up, down, left, right] = ['up', 'down', 'left', 'right'].map((name) =>
    orientations.includes(name),
  );
  if (left || right) {
    if (up && above.length === 0) above.push(...free.splice(-1));
    if (down && below.length === 0) below.push(...free.splice(0, 1));
    for (const finger of free) placeBeside(finger, right ? RIGHT : LEFT);
  } else {
    if (!up && !down) {
      free[0]?.grob.warn('no placement found for fingerings');
      free[0]?.grob.warn('placing below');
    }
    const split = up ? (down ? Math.floor(free.length / 2) : 0) : free.length;
    below.push(...free.slice(0, split));
    above.push(...free.slice(split));
  }
  stack(below, -1);
  stack(above, 1);
}
