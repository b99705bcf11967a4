import { Interval, Y } from '../../../base/index.ts';
import { type Grob, LAST_COLUMN, O, P } from '../../../interpret/index.ts';
import { staffPosition, staffSpace } from '../../../layout/index.ts';
import { stemAttachment } from '../note-heads/index.ts';
import { firstHead, isNormalStem, lastHead, stemDirection } from './heads.ts';
import { nominalHeight } from './staves.ts';
import { freeTip } from './tip.ts';

/** The staff position at which the stem leaves its head. */
export function rootPosition(stem: Grob): number {
  const head = stem.get(P.avoidNoteHead) ? lastHead(stem) : firstHead(stem);
  if (!head) return 0;
  const rise = head.extent(head, Y).interpolate(stemAttachment(head).y);
  return staffPosition(head) + (Number.isFinite(rise) ? (2 * rise) / staffSpace(stem) : 0);
}

/** A beam sets the lengths of all its stems. */
function awaitBeam(stem: Grob): boolean {
  const beam = stem.get(O.beam);
  beam?.get(P.quantizedPositions);
  return beam !== undefined;
}

export function stemBegin(stem: Grob): number | undefined {
  // A stemlet has no head to start from: only its beam knows where it begins.
  if (stem.list(O.noteHeads).length === 0 && awaitBeam(stem)) {
    return stem.known(P.stemBeginPosition) ?? 0;
  }
  return rootPosition(stem);
}

export function stemLength(stem: Grob): number {
  const set = awaitBeam(stem) ? stem.known(P.length) : undefined;
  return set ?? Math.abs(freeTip(stem) - stem.number(P.stemBeginPosition));
}

export function estimatedLength(stem: Grob): number {
  return Math.abs(freeTip(stem) - (stem.pure(P.stemBeginPosition, 0, LAST_COLUMN) ?? 0));
}

function span(stem: Grob, begin: number, length: number): Interval {
  const halfSpace = staffSpace(stem) / 2;
  return Interval.between(begin * halfSpace, (begin + stemDirection(stem) * length) * halfSpace);
}

/** From its root to its tip, less what is taken off at the tip. */
export function drawnSpan(stem: Grob, shortfall: number = 0): Interval {
  awaitBeam(stem);
  return span(stem, stem.number(P.stemBeginPosition), stem.number(P.length) - shortfall);
}

export function stemHeight(stem: Grob): Interval {
  // A beam's slope needs to know where even an unseen stem would end.
  return stem.get(O.beam) || stem.get(P.stencil) ? drawnSpan(stem) : Interval.EMPTY;
}

/** The height that the stem would have without its beam. */
function unbeamedHeight(stem: Grob): Interval {
  if (!isNormalStem(stem)) return Interval.ZERO;
  const begin = stem.pure(P.stemBeginPosition, 0, LAST_COLUMN) ?? 0;
  return span(stem, begin, stem.pure(P.length, 0, LAST_COLUMN) ?? 0);
}

/** Under a beam, each stem is taken to reach as far as the furthest one that points its way. */
export function estimatedHeight(stem: Grob): Interval {
  const beam = stem.get(O.beam);
  if (!beam || !isNormalStem(stem)) return unbeamedHeight(stem);
  const direction = stemDirection(stem);
  const fellows = beam.list(O.normalStems).filter((each) => stemDirection(each) === direction);
  const common = beam.get(P.crossStaff) ? stem.common(Y, fellows) : undefined;
  const levels = fellows.map((fellow) => (common ? nominalHeight(fellow, common) : 0));
  const heights = fellows.map(unbeamedHeight);
  const reach = heights.reduce(
    (most, height, i) => Math.max(most, direction * (height.at(direction) + levels[i])),
    -Infinity,
  );
  // Across staves, all are given the tip that the stems of the furthest staff have there.
  const tip =
    direction *
    (reach - levels.reduce((least, level) => Math.min(least, direction * level), Infinity));
  let own: Interval | undefined;
  fellows.forEach((fellow, i) => {
    const height = heights[i].withEnd(direction, tip);
    if (fellow === stem) own = height;
    else if (fellow.data(P.YExtent) === stem.data(P.YExtent)) fellow.setPureHeight(height);
  });
  return own ?? unbeamedHeight(stem);
}
