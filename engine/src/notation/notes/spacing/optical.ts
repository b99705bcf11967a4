// The eye judges a gap by the upright strokes on its two sides, and not only by the heads. These
// rules give the room to add, in staff spaces, so that equal gaps look equal.
import { DOWN, type Interval, X, firstOf } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { penWidth } from '../../../layout/index.ts';
import { columnAccidentals } from '../note-columns/index.ts';
import { isNormalStem, stemDirection, stemLog, supportHead } from '../stems/index.ts';
import { FIGURES } from './figures.ts';
import { type Upright, estimatedHeight } from './uprights.ts';
import { O, P } from './words.ts';

/** The gap from a stem to the next stem or bar line. */
export interface Gap {
  /** The `NoteSpacing`, which says how strong each correction is. */
  readonly wish: Grob;
  readonly left: Upright;
  readonly right: Upright;
  readonly rightNotes: readonly Grob[];
  /** The width of a head where there is none to measure. */
  readonly headWidth: number;
}

/** From 0 for strokes that miss each other, to 1 for those that run side by side for `full`. */
function alongside(a: Interval, b: Interval, full: number): number {
  return Math.min(1, a.intersection(b).length / full);
}

/** 1 if the strokes are both on the inside of the gap, -1 if both on the outside; half by a bar. */
function closeness({ left, right }: Gap): number {
  return (left.lean - right.lean) / 2;
}

/** 1 for a leap upward, and -1 for one downward. A stemlet, which has no head, counts as that. */
function leap({ left: { heads: from }, right: { heads: to } }: Gap): number {
  if (from.isEmpty || to.isEmpty || from.lo - to.hi > FIGURES.step) return -1;
  return to.lo - from.hi > FIGURES.step ? 1 : 0;
}

/** How far an upward stem stands to the right of a downward one on the same head. */
function stemTravel({ right: { grob: stem }, headWidth }: Gap): number {
  const head = supportHead(stem);
  return head ? head.extent(head.column, X).hi - penWidth(stem) : headWidth;
}

/** A flag fills the gap after its stem, and so leaves nothing to correct. */
export function hasFlag(note: Grob): boolean {
  const stem = note.get(O.stem);
  return stem !== undefined && stemLog(stem) > 2 && !stem.get(O.beam);
}

export const gapCorrection: (gap: Gap) => number = firstOf<Gap, number>(
  {
    'under a kneed beam it is the stems that are evenly spaced': (gap) => {
      const beam = gap.left.grob.get(O.beam);
      if (closeness(gap) === 0 || !beam || beam !== gap.right.grob.get(O.beam)) return undefined;
      return closeness(gap) * stemTravel(gap) * gap.wish.number(P.kneeSpacingCorrection);
    },

    'strokes that face each other need more room, and those that stand apart less': (gap) => {
      if (closeness(gap) === 0) return undefined;
      const share = alongside(gap.left.height, gap.right.height, FIGURES.fullOverlap);
      return closeness(gap) * gap.wish.number(P.stemSpacingCorrection) * share;
    },

    'between like stems a leap upward looks narrow, unless an accidental stands in it': (gap) =>
      gap.rightNotes.some(columnAccidentals)
        ? undefined
        : leap(gap) * gap.wish.number(P.sameDirectionCorrection),
  },
  0,
);

/** After a bar line, the downward stem that runs furthest beside it asks for more room. */
export function correctionAfterBar(wish: Grob, bar: Upright, column: Grob): number {
  let share = 0;
  for (const item of column.list(O.elements)) {
    const stem = item.has('note-column-interface') ? item.get(O.stem) : undefined;
    if (!stem || !isNormalStem(stem) || stemDirection(stem) !== DOWN) continue;
    const own = alongside(estimatedHeight(stem), bar.height, FIGURES.fullOverlapAfterBar);
    share = Math.max(share, own);
  }
  return share * wish.number(P.stemSpacingCorrection);
}
