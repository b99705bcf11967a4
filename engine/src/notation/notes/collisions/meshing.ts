// Two chords that cannot share their heads stand side by side. Two questions settle how: which of
// them is on the left, and how far apart they are.
import { UP, firstOf } from '../../../base/index.ts';
import { addSupport, isOnLine } from '../../../layout/index.ts';
import { type Contact, Meeting } from './meeting.ts';
import { type Couple, mayMerge, mergeHeads } from './merging.ts';
import type { Chord } from './voices.ts';
import { O, P } from './words.ts';

/** With the up-stem chord on the left the stems are between the heads; otherwise they are outside. */
type Order = 'stems inside' | 'stems outside';

/** From one chord to the other, in widths of a head. These figures are GNU LilyPond's. */
const DISTANCES = {
  stemsInside: { inOneLine: 1, sideBySide: 1.3 },
  stemsOutside: { second: 1.04, unison: 1, 'crossed second': 0.8, none: 0.34 },
  /** Dotted chords whose heads interlock without contact. */
  dotted: 0.2,
} as const satisfies Record<string, unknown> & { stemsOutside: Record<Contact, number> };

interface Encounter extends Couple {
  readonly meeting: Meeting;
}

/** Whether the dots of the chord on the left would be cut off from it by the other's heads. */
function wouldLoseDots({ collision, meeting }: Encounter): boolean {
  if (meeting.isTangled) return true;
  return collision.get(P.preferDottedRight) === true && meeting.contact !== 'none';
}

const orderOf = firstOf<Encounter, Order>(
  {
    'a down-stem chord with more dots goes to the right, to keep them': (at) =>
      at.down.dotCount > at.up.dotCount && wouldLoseDots(at) ? 'stems inside' : undefined,

    'so does an up-stem one, unless its dot rises from a line and so passes over the other': ({
      collision,
      up,
      down,
      meeting,
    }) => {
      if (up.dotCount <= down.dotCount) return undefined;
      const isLevel = collision.get(P.preferDottedRight) && !isOnLine(collision, up.range.lo);
      return meeting.isTangled || isLevel ? 'stems outside' : undefined;
    },

    'chords that meet edge to edge have their stems in one line': ({ meeting }) =>
      meeting.isEdgeToEdge ? 'stems inside' : undefined,
  },
  'stems outside',
);

/** How far the up-stem chord stands to the right of the other, in widths of a head. */
function sideBySide(encounter: Encounter): number {
  const { up, down, meeting } = encounter;
  if (orderOf(encounter) === 'stems inside') {
    return -DISTANCES.stemsInside[meeting.isEdgeToEdge ? 'inOneLine' : 'sideBySide'];
  }
  const isDotted = up.dotCount + down.dotCount > 0;
  if (isDotted && meeting.contact === 'none') return DISTANCES.dotted;
  return DISTANCES.stemsOutside[meeting.contact];
}

/**
 * The dots of the chord on the left stand beyond the other's heads. Those of a down-stem chord
 * leave their lines the same way as the other's dots.
 */
function passDots(left: Chord, right: Chord): void {
  const { dotColumn } = left;
  if (!dotColumn) return;
  for (const head of right.heads) addSupport(dotColumn, head);
  if (right.direction !== UP || right.dotColumn === dotColumn) return;
  const way = right.head.get(O.dot)?.get(P.direction) ?? UP;
  for (const head of left.heads) head.get(O.dot)?.set(P.direction, way);
}

/** Gives how far each of the two chords moves the way of its stem's side, in down-stem heads. */
export function meshChords(couple: Couple): number {
  const { collision, up, down } = couple;
  const reach = collision.numberOrDefault(P.noteCollisionThreshold);
  if (up.range.lo - down.range.hi > reach) return 0;
  const meeting = new Meeting(up, down, reach);
  const distance =
    meeting.isDoubling && mayMerge(couple)
      ? mergeHeads(couple)
      : sideBySide({ collision, up, down, meeting });
  if (distance === 0) return 0;
  const [left, right] = distance < 0 ? [up, down] : [down, up];
  passDots(left, right);
  // The head that counts is the one that the right-hand chord has to pass.
  const passed = left.headWidth.hi - right.headWidth.lo;
  return ((distance / 2) * passed) / (down.headWidth.length || 1);
}
