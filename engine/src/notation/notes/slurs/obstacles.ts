// What a slur passes besides its notes is sorted into inner slurs and boxes. Three questions are
// asked of those: what it is charged for nearing, what it is raised over, and where it may not end.
import {
  type Direction,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  X,
  Y,
  allOf,
  point,
} from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { curveOf } from './drawing.ts';
import { SLUR_FIGURES } from './figures.ts';
import { type SlurSetting, reachIn, symbolsIn } from './setting.ts';
import { O } from './words.ts';

/** Something other than a note that a slur should clear. */
export interface Obstacle {
  readonly grob: Grob;
  readonly x: Interval;
  readonly y: Interval;
  /** Where, on the horizontal, it comes nearest to the slur. */
  readonly at: number;
  /** The end of the slur over whose note it stands, if any. */
  readonly end: Direction | undefined;
  readonly isAccidental: boolean;
  /** Whether it must lie inside the slur, or only off it. */
  readonly isInside: boolean;
}

/** All that a slur's shape must reckon with besides its notes. */
export interface Surroundings {
  readonly obstacles: readonly Obstacle[];
  /** The points that the slur is raised to pass over. */
  readonly summits: readonly Point[];
  /** The ends of ties, which the slur's ends must not touch. */
  readonly tieEnds: readonly Point[];
}

interface Company {
  readonly setting: SlurSetting;
  readonly slurs: readonly Grob[];
  readonly boxes: readonly Obstacle[];
}

/** The start, the middle or the end of a slur or tie, for `part` -1, 0 or 1. */
function pointOn(bow: Grob, part: number, { commonX, commonY }: SlurSetting): Point[] {
  const at = curveOf(bow)?.at((part + 1) / 2);
  return at ? [point(at.x + bow.relative(commonX, X), at.y + bow.relative(commonY, Y))] : [];
}

/** An inner slur is a thin wall from below, at its middle and at each end that the two share. */
function wallsOf(inner: Grob, setting: SlurSetting): Obstacle[] {
  const { slur, direction, thickness } = setting;
  const parts = [LEFT, 0, RIGHT].filter((part) => !part || inner.bound(part) === slur.bound(part));
  const isInside = inner.get(P.avoidSlur) === 'inside';
  return parts.flatMap((part) =>
    pointOn(inner, part, setting).map((top) => {
      const x = new Interval(top.x, top.x).widened(2 * thickness);
      const y = Interval.ALL.withEnd(direction, top.y + direction * thickness);
      const at = x.interpolate(part);
      return { grob: inner, x, y, at, end: undefined, isAccidental: false, isInside };
    }),
  );
}

/** A lone accidental is nearest to a slur at one of its strokes, and all else at its middle. */
function peakOf(accidental: Grob, direction: Direction): number {
  if (accidental.get(P.parenthesized) || accidental.get(P.restoreFirst)) return 0;
  const peaks = SLUR_FIGURES.accidentalPeaks.get(accidental.get(P.alteration)?.toNumber() ?? NaN);
  return peaks?.[direction > 0 ? 'up' : 'down'] ?? 0;
}

/** A grob's box, with room for the thickness of the slur. */
function boxOf(grob: Grob, setting: SlurSetting): Obstacle[] {
  const { ends, thickness, direction } = setting;
  const width = grob.extent(setting.commonX, X);
  const x = width.widened(thickness);
  const margin = thickness / 2 + (grob.has('dots-interface') ? SLUR_FIGURES.dotMargin : 0);
  const y = grob.extent(setting.commonY, Y).widened(margin);
  if (x.isEmpty || y.isEmpty) return [];
  const isAccidental = grob.has('accidental-interface');
  const at = x.interpolate(isAccidental ? peakOf(grob, direction) : 0);
  const end = grob.isSpanner
    ? undefined
    : SIDES.findLast((side) => width.overlaps(ends.at(side).headWidth));
  return [{ grob, x, y, at, end, isAccidental, isInside: grob.get(P.avoidSlur) === 'inside' }];
}

const summitsOf = allOf<Company, Point>({
  'a slur rises over the notes between its ends, with white to spare': ({ setting }) => {
    const { notes, ends, direction, details } = setting;
    return notes
      .filter(({ column }) => column !== ends.left.column && column !== ends.right.column)
      .map(({ x, head, stem }) => {
        const reach = Math.max(direction * head, direction * stem) + details.freeHeadDistance;
        return point(x, direction * reach);
      });
  },

  'it rises well over the middle of an inner slur': ({ setting, slurs }) =>
    slurs
      .flatMap((inner) => pointOn(inner, 0, setting))
      .map(({ x, y }) => point(x, y + setting.direction * setting.details.freeSlurDistance)),

  'it rises just over all else that belongs inside it': ({ setting, boxes }) =>
    boxes
      .filter(({ isInside }) => isInside)
      .map(({ grob, x }) => point(x.center, reachIn(setting, grob))),
});

function companyOf(setting: SlurSetting): Company {
  const { slur } = setting;
  const passed = slur.sheet.columns
    .slice(slur.ranks.lo + 1, slur.ranks.hi)
    .flatMap((column) => (column.get(P.nonMusical) ? symbolsIn(setting, column) : []));
  const slurs: Grob[] = [];
  const boxes: Obstacle[] = [];
  for (const grob of [...slur.list(O.encompassObjects), ...passed]) {
    if (grob.has('slur-interface')) slurs.push(grob);
    else boxes.push(...boxOf(grob, setting));
  }
  return { setting, slurs, boxes };
}

export function surroundingsOf(setting: SlurSetting): Surroundings {
  const company = companyOf(setting);
  const { slurs, boxes } = company;
  const ties = boxes.filter(({ grob }) => grob.has('tie-interface'));
  return {
    obstacles: boxes.concat(...slurs.map((inner) => wallsOf(inner, setting))),
    summits: summitsOf(company),
    tieEnds: ties.flatMap(({ grob }) => SIDES.flatMap((side) => pointOn(grob, side, setting))),
  };
}
