import { DOWN, type Direction, Interval, interval } from '../../../base/index.ts';
import { type Stencil, boxStencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  type Hindrance,
  O,
  P,
  action,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { penWidth, staffPositionOffset, staffSpace } from '../../../layout/index.ts';
import { alist, list } from '../../../scheme/index.ts';
import { writtenLog } from '../note-heads/index.ts';
import { arrangeHeads, stemOffset } from './arrangement.ts';
import { calcStemInfo } from './beamed-length.ts';
import { beamThickness } from './beaming.ts';
import { headPositions, isInvisibleStem } from './heads.ts';
import {
  drawnSpan,
  estimatedHeight,
  estimatedLength,
  rootPosition,
  stemBegin,
  stemHeight,
  stemLength,
} from './length.ts';

/** Away from the head that is furthest from the middle line; 0 if they balance. */
function defaultDirection(stem: Grob): Direction {
  const heads = headPositions(stem);
  return heads.isEmpty ? 0 : Math.sign(-heads.lo - heads.hi) || 0;
}

function direction(stem: Grob): Direction | undefined {
  const beam = stem.get(O.beam);
  // A beam sets the directions of all its stems.
  const ofBeam = beam?.get(P.direction);
  if (beam) return stem.known(P.direction) ?? ofBeam;
  return stem.get(P.defaultDirection) || stem.get(P.neutralDirection);
}

function width(stem: Grob): Interval {
  if (isInvisibleStem(stem)) return Interval.EMPTY;
  const half = penWidth(stem) / 2;
  return new Interval(-half, half);
}

function print(stem: Grob): Stencil | undefined {
  if (isInvisibleStem(stem)) return undefined;
  const beam = stem.get(O.beam);
  beam?.get(P.quantizedPositions);
  // The ink stops in the middle of the beam, so that no corner shows.
  const hidden = beam ? beamThickness(beam) / staffSpace(stem) : 0;
  const height = drawnSpan(stem, hidden + stem.number(P.frenchBeamingStemAdjustment));
  const { intervals, blot } = stem.sheet;
  return boxStencil(intervals.shared(width(stem)), intervals.shared(height), blot);
}

/** A stem is in the way only on the side of its tip. A sign may ask to stay beyond that tip. */
function hindrance(stem: Grob, sign: Grob, side: Direction): Hindrance {
  if (stem.get(P.direction) === -side) return 'none';
  return sign.get(P.addStemSupport) ? 'level' : 'outline';
}

export const writtenDurationLog: Callback<number> = pureCallback(
  'stem::calc-duration-log',
  P.durationLog,
  (stem) => writtenLog(stem),
);

export const printStem: Callback<Stencil> = callback('ly:stem::print', P.stencil, print);

const stemIsCrossStaff: Callback<boolean> = pureCallback(
  'ly:stem::calc-cross-staff',
  P.crossStaff,
  (stem) => stem.get(O.beam)?.get(P.crossStaff) ?? false,
);

/** The estimates, under the names by which files ask for them. */
export const STEM_ESTIMATES: readonly Callback<unknown>[] = [
  pureCallback('ly:stem::pure-calc-length', P.length, estimatedLength),
  pureCallback('ly:stem::pure-calc-stem-begin-position', P.stemBeginPosition, rootPosition),
  callback(
    'ly:stem::calc-stem-end-position',
    P.stemBeginPosition,
    (stem) => stem.number(P.stemBeginPosition) + stem.number(P.direction) * stem.number(P.length),
  ),
  pureCallback('ly:stem::pure-height', P.YExtent, estimatedHeight),
];

export const STEM: GrobType = defineGrob({
  name: 'Stem',
  description: 'The stem of a note or chord. Whole notes and rests have an invisible one.',
  kind: 'item',
  interfaces: ['stem-interface'],
  asSupport: hindrance,
  defaults: () => ({
    beamletDefaultLength: interval(1.1, 1.1),
    beamletMaxLengthProportion: interval(0.75, 0.75),
    crossStaff: stemIsCrossStaff,
    defaultDirection: pureCallback(
      'ly:stem::calc-default-direction',
      P.defaultDirection,
      defaultDirection,
    ),
    details: alist({
      lengths: list(3.5, 3.5, 3.5, 4.25, 5, 6, 7, 8, 9),
      'beamed-lengths': list(3.26, 3.5, 3.6),
      'beamed-minimum-free-lengths': list(1.83, 1.5, 1.25),
      'beamed-extreme-minimum-free-lengths': list(2, 1.25),
      'stem-shorten': list(1, 0.5, 0.25),
    }),
    direction: pureCallback('ly:stem::calc-direction', P.direction, direction),
    doubleStemSeparation: 0.5,
    durationLog: writtenDurationLog,
    length: callback('ly:stem::calc-length', P.length, stemLength, estimatedLength),
    neutralDirection: DOWN,
    noteCollisionThreshold: 1,
    positioningDone: action('ly:stem::calc-positioning-done', arrangeHeads),
    stemBeginPosition: callback(
      'ly:stem::calc-stem-begin-position',
      P.stemBeginPosition,
      stemBegin,
      rootPosition,
    ),
    stemInfo: calcStemInfo,
    stencil: printStem,
    thickness: 1.3,
    XExtent: pureCallback('ly:stem::width', P.XExtent, width),
    XOffset: pureCallback('ly:stem::offset-callback', P.XOffset, stemOffset),
    YExtent: callback('ly:stem::height', P.YExtent, stemHeight, estimatedHeight),
    YOffset: staffPositionOffset,
  }),
});
