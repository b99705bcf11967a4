// One head may stand for two voices, if both notes can still be read from it.
import { DOWN, UP, firstOf, point } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import type { Chord } from './voices.ts';
import { O, P } from './words.ts';

/** The innermost chords of the two directions, and the `NoteCollision` that holds them. */
export interface Couple {
  readonly collision: Grob;
  readonly up: Chord;
  readonly down: Chord;
}

const [HALF, QUARTER] = [1, 2];

const BARS_TO_MERGING: Readonly<Record<string, (couple: Couple) => boolean>> = {
  'a note without a stem would vanish': ({ up, down }) => Math.min(up.log, down.log) < HALF,

  'a quarter would read as a half': ({ up, down }) =>
    Math.min(up.log, down.log) === HALF && Math.max(up.log, down.log) === QUARTER,

  'the heads are of different styles': ({ up, down }) =>
    up.head.get(P.style) !== down.head.get(P.style),

  'the dots differ, and the file has not allowed that': ({ collision, up, down }) =>
    up.dotCount !== down.dotCount && !collision.get(P.mergeDifferentlyDotted),

  'one head is open, and the file has not allowed that': ({ collision, up, down }) =>
    up.headLog !== down.headLog && !collision.get(P.mergeDifferentlyHeaded),
};

export function mayMerge(couple: Couple): boolean {
  return !Object.values(BARS_TO_MERGING).some((applies) => applies(couple));
}

/** The voice whose head is not printed. Like heads are simply printed over each other. */
const hiddenVoice = firstOf<Couple, 'up' | 'down' | 'neither'>(
  {
    'a black head would fill an open one': ({ up, down }) => {
      if (up.headLog === down.headLog) return undefined;
      return up.headLog > down.headLog ? 'up' : 'down';
    },
    'the head with more dots is kept': ({ up, down }) => {
      if (up.dotCount === down.dotCount) return undefined;
      return up.dotCount < down.dotCount ? 'up' : 'down';
    },
  },
  'neither',
);

/** The two forms of a `fa` shape note would add up to a rectangle, so only one is shown. */
function showOneTriangle({ collision, up, down }: Couple): void {
  if (!collision.get(P.faStyles)?.includes(up.head.get(P.style) ?? '')) return;
  const hidden = (collision.get(P.faMergeDirection) ?? DOWN) === UP ? down : up;
  hidden.head.set(P.transparent, true);
  hidden.head.set(P.stemAttachment, point(hidden.direction, -hidden.direction));
}

/** Leaves one head and one set of dots. Gives how far right the up-stem chord goes, in heads. */
export function mergeHeads(couple: Couple): number {
  const { up, down } = couple;
  showOneTriangle(couple);
  const hidden = hiddenVoice(couple);
  const { head } = hidden === 'up' ? up : down;
  const isUnseen = ({ head: each }: Chord): boolean => each.get(O.dot)?.get(P.transparent) === true;
  // Of like heads either may keep its dots, so it is one whose dots can be seen.
  (hidden === 'neither' && isUnseen(up) ? up.head : head).get(O.dot)?.suicide();
  if (hidden !== 'neither') head.set(P.transparent, true);
  // The stem of a hidden black head must still meet the edge of the wider open one.
  const isNarrower = up.headLog > down.headLog && down.log === HALF;
  return isNarrower ? 1 - up.headWidth.hi / down.headWidth.hi : 0;
}
