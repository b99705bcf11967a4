import { Interval, Y } from '../../../base/index.ts';
import { type Grob, LAST_COLUMN, P } from '../../../interpret/index.ts';
import { staffPosition, staffRadius, staffSpace } from '../../../layout/index.ts';
import { Pair, type Scm, isNumber, lookup, toNumber } from '../../../scheme/index.ts';
import { stemAttachment } from '../note-heads/index.ts';
import {
  firstHead,
  headPositions,
  isNormalStem,
  lastHead,
  stemDirection,
  stemLog,
} from './heads.ts';
import { tremoloStemLength } from './slashes.ts';
import { nominalHeight } from './staves.ts';
import { O } from './words.ts';

/** In staff spaces. */
const PLAIN_LENGTH = 3.5;
/** The limits of what a stem loses for each position further from the middle, in positions. */
const SHORTENING_STEP = new Interval(0.25, 0.5);
const SHORTENING_STEPS = 6;

/** An entry of a list in the stem's `details`. The last entry stands for all that would follow. */
export function stemDetail(stem: Grob, name: string, index: number): number | undefined {
  let rest: Scm | undefined = lookup(stem.get(P.details), name);
  if (!(rest instanceof Pair)) return undefined;
  let cell: Pair = rest;
  for (let i = 0; i < index && (rest = cell.cdr) instanceof Pair; i++) cell = rest;
  return isNumber(cell.car) ? toNumber(cell.car) : undefined;
}

/** A stem that points away from the staff is shortened, by more the further out it starts. */
function shortening(stem: Grob, outward: number): number {
  if (outward < 0) return 0;
  const most = 2 * (stemDetail(stem, 'stem-shorten', stemLog(stem) - 2) ?? 0);
  const step = Math.min(Math.max(most / SHORTENING_STEPS, SHORTENING_STEP.lo), SHORTENING_STEP.hi);
  const quarterLength = 2 * (stemDetail(stem, 'lengths', 0) ?? PLAIN_LENGTH);
  const steps = Math.min(1, quarterLength - 2 * staffRadius(stem) - 2) + outward;
  return Math.min(Math.max(0, step * steps), most);
}

/** The staff position of the tip of a stem that has no beam. */
function freeTip(stem: Grob): number {
  const heads = headPositions(stem);
  const direction = stemDirection(stem);
  if (heads.isEmpty || !direction) return 0;
  const start = heads.at(direction);
  const full = 2 * (stemDetail(stem, 'lengths', stemLog(stem) - 2) ?? PLAIN_LENGTH);
  let length = (full - shortening(stem, direction * start)) * (stem.get(P.lengthFraction) ?? 1);
  const tremolo = stem.get(O.tremoloFlag);
  if (tremolo) length = Math.max(length, tremoloStemLength(tremolo, stem));
  const tip = start + direction * length;
  // The stems of notes far outside the staff reach its middle line.
  return direction * tip < 0 && !stem.get(P.noStemExtend) ? 0 : tip;
}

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
  return set ?? Math.abs(freeTip(stem) - (stem.get(P.stemBeginPosition) ?? 0));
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
  return span(stem, stem.get(P.stemBeginPosition) ?? 0, (stem.get(P.length) ?? 0) - shortfall);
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
  let own: Interval | undefined;
  fellows.forEach((fellow, i) => {
    const height = heights[i].withEnd(direction, direction * reach - levels[i]);
    if (fellow === stem) own = height;
    else if (fellow.data(P.YExtent) === stem.data(P.YExtent)) fellow.setPureHeight(height);
  });
  return own ?? unbeamedHeight(stem);
}
