// A tie runs as far as the outline of what stands at its end. Heights count from the middle of the
// staff, and `side` is the end of the ties at which the chord stands.
import {
  type Box,
  type Direction,
  Interval,
  LEFT,
  SIDES,
  Skyline,
  X,
  Y,
  allOf,
  firstOf,
} from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { groupExtent, staffPosition, staffSpace, verticalGroupOf } from '../../../layout/index.ts';
import { firstHead, headPositions, isNormalStem, stemDirection } from '../stems/index.ts';
import { TIE_FIGURES } from './figures.ts';

/** What a chord, or the edge of a line, shows to the ties on one side of it. */
export interface ChordSide {
  readonly side: Direction;
  readonly outline: Skyline;
  /** The staff positions of all its heads, and the height of the tied ones. */
  readonly positions: Interval;
  readonly headHeight: Interval;
  readonly stem: Box | undefined;
  readonly dotWidth: Interval;
  readonly dotPositions: readonly number[];
}

interface Chord {
  readonly side: Direction;
  readonly common: Grob;
  /** From the lowest, each with the one space that it is taken to fill. */
  readonly tied: readonly Grob[];
  readonly tiedBoxes: readonly Box[];
  readonly headHeight: Interval;
  readonly stem: Grob | undefined;
  readonly shaft: Box | undefined;
  readonly dots: readonly Box[];
}

function boxAt(grob: Grob, position: number, common: Grob): Box {
  const y = grob.extent(grob, Y).shifted((position * staffSpace(grob)) / 2);
  return { x: grob.extent(common, X), y };
}

const boxesOf = allOf<Chord, Box>({
  'a tie stops at its head, at the dots and at the stem': ({ tiedBoxes, dots, shaft }) =>
    tiedBoxes.concat(dots, shaft ?? []),

  'above and below the chord, it may reach the middle of the outer head': ({ tiedBoxes, side }) =>
    SIDES.map((way) => {
      const { x, y } = tiedBoxes[way < 0 ? 0 : tiedBoxes.length - 1];
      return { x: x.withEnd(-side, x.center), y: Interval.ALL.withEnd(-way, y.at(way)) };
    }),

  'it never passes the middle of a chord of whole notes': (chord) => {
    const { stem, shaft, common, side, headHeight } = chord;
    if (!stem || shaft) return undefined;
    const middle = firstHead(stem)?.extentOrPoint(common, X).center ?? 0;
    return [{ x: Interval.ALL.withEnd(-side, middle), y: headHeight }];
  },

  'it stops at the heads that are not tied': ({ stem, tied, common }) =>
    stem
      ?.list(O.noteHeads)
      .filter((head) => !tied.includes(head))
      .map((head) => boxAt(head, staffPosition(head), common)),

  'it starts after a flag': ({ side, stem, shaft, common }) => {
    const flag = side === LEFT && shaft ? stem?.get(O.flag) : undefined;
    if (!stem || !flag?.isLive) return undefined;
    return [{ x: flag.extent(common, X), y: flag.extent(verticalGroupOf(stem), Y) }];
  },

  'it ends before the accidentals that are shown': ({ side, stem, common }) =>
    side === LEFT
      ? undefined
      : stem?.list(O.noteHeads).flatMap((head) => {
          const accidental = head.get(O.accidentalGrob);
          // That of a tied note goes away, unless a line break brings it back.
          accidental?.get(P.afterLineBreaking);
          return accidental?.isLive ? boxAt(accidental, staffPosition(head), common) : [];
        }),
});

const knownTip = firstOf<{ stem: Grob; areBeamsPlaced: boolean }, number | undefined>(
  {
    'a stem to another staff has no end': ({ stem }) =>
      stem.get(P.crossStaff) ? stemDirection(stem) * Infinity : undefined,

    'any other ends at its tip, unless that waits for a beam': ({ stem, areBeamsPlaced }) =>
      areBeamsPlaced || !stem.get(O.beam)
        ? stem.extent(verticalGroupOf(stem), Y).at(stemDirection(stem))
        : undefined,
  },
  undefined,
);

/** A stem runs through all its heads, and on to its tip if that is known. */
function shaftOf(stem: Grob, common: Grob, areBeamsPlaced: boolean): Box {
  const [direction, space] = [stemDirection(stem), staffSpace(stem)];
  const heads = headPositions(stem).scaled(space / 2);
  const tip = knownTip({ stem, areBeamsPlaced }) ?? heads.at(direction);
  const half = (space * TIE_FIGURES.stemThickness) / 2;
  return {
    x: Interval.ZERO.shifted(stem.relative(common, X)).widened(half),
    y: Interval.between(heads.at(-direction), tip),
  };
}

/** `areBeamsPlaced` is false before line breaking, when a beamed stem has no length yet. */
export function sideOfHeads(
  tied: readonly Grob[],
  side: Direction,
  common: Grob,
  padding: number,
  areBeamsPlaced: boolean,
): ChordSide {
  const back = groupExtent(tied, common, X).or(Interval.ZERO).at(side);
  const tiedBoxes = tied.map((head) => {
    const position = staffPosition(head);
    const y = new Interval(position - 1, position + 1).scaled(staffSpace(head) / 2);
    return { x: head.extent(common, X), y };
  });
  const headHeight = tiedBoxes.reduce((all, { y }) => all.union(y), Interval.EMPTY);
  const dotGrobs = side === LEFT ? tied.flatMap((head) => head.get(O.dot) ?? []) : [];
  const shown = dotGrobs.filter((each) => each.isLive);
  const dotPositions = shown.map((each) => Math.trunc(staffPosition(each)));
  const dots = shown.map((each, i) => boxAt(each, dotPositions[i], common));
  const stem = tied[0].get(O.stem);
  const shaft = stem && isNormalStem(stem) ? shaftOf(stem, common, areBeamsPlaced) : undefined;
  const boxes = boxesOf({ side, common, tied, tiedBoxes, headHeight, stem, shaft, dots });
  const wall = new Skyline(-side).withFloor(back);
  return {
    side,
    outline: Skyline.ofBoxes(boxes, Y, -side).padded(padding).merged(wall),
    positions: stem ? headPositions(stem) : Interval.EMPTY,
    headHeight,
    stem: shaft,
    dotWidth: dots.reduce((all, { x }) => all.union(x), Interval.EMPTY),
    dotPositions,
  };
}

function wallAt(x: number, side: Direction): ChordSide {
  return {
    side,
    outline: new Skyline(-side).withFloor(x),
    positions: Interval.EMPTY,
    headHeight: Interval.EMPTY,
    stem: undefined,
    dotWidth: Interval.EMPTY,
    dotPositions: [],
  };
}

/** At a line break, ties stop at the bar line or start after the signatures of their staff. */
export function sideOfLineEdge(column: Grob, tie: Grob, side: Direction, common: Grob): ChordSide {
  const staff = verticalGroupOf(tie);
  const own = column.list(O.elements).filter((item) => verticalGroupOf(item) === staff);
  const width = groupExtent(own, common, X);
  return wallAt(width.isEmpty ? column.relative(common, X) : width.at(-side), side);
}

/** Ties that hang in the air end at a set distance from all of their chord. */
export function sideAcross(chord: ChordSide | undefined): ChordSide | undefined {
  return chord && wallAt(chord.outline.peak - chord.side * TIE_FIGURES.openLength, -chord.side);
}
