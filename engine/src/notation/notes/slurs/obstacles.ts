import {
  type Direction,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  X,
  Y,
  point,
} from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { curveOf } from './drawing.ts';
import { SLUR_FIGURES } from './figures.ts';
import type { SlurSetting } from './setting.ts';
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

function pointOn(bow: Grob, t: number, { commonX, commonY }: SlurSetting): Point | undefined {
  const at = curveOf(bow)?.at(t);
  return at && point(at.x + bow.relative(commonX, X), at.y + bow.relative(commonY, Y));
}

/** An inner slur counts at its middle, and at each end that it shares with the outer one. */
function innerSlur(inner: Grob, setting: SlurSetting): Obstacle[] {
  const { slur, direction, thickness } = setting;
  return [LEFT, 0, RIGHT].flatMap((side) => {
    const at = pointOn(inner, (side + 1) / 2, setting);
    if (!at || (side !== 0 && inner.bound(side) !== slur.bound(side))) return [];
    const x = new Interval(at.x, at.x).widened(2 * thickness);
    return {
      grob: inner,
      x,
      y: Interval.ALL.withEnd(direction, at.y + direction * thickness),
      at: x.interpolate(side + 1),
      end: undefined,
      isAccidental: false,
      isInside: inner.get(P.avoidSlur) === 'inside',
    };
  });
}

/** Where an accidental is tallest toward the slur, from -1 at its left to 1 at its right. */
function tallestPart(accidental: Grob, direction: number): number {
  if (accidental.get(P.parenthesized) || accidental.get(P.restoreFirst)) return 0;
  const alteration = accidental.get(P.alteration)?.toNumber();
  if (alteration === -0.5 || alteration === -1) return LEFT;
  if (alteration === 0.5) return direction / 2;
  return alteration === 0 ? -direction : 0;
}

function plainObstacle(grob: Grob, setting: SlurSetting): Obstacle[] {
  const { ends, thickness } = setting;
  const width = grob.extent(setting.commonX, X);
  const x = width.widened(thickness);
  const margin = thickness / 2 + (grob.has('dots-interface') ? SLUR_FIGURES.dotMargin : 0);
  const y = grob.extent(setting.commonY, Y).widened(margin);
  if (x.isEmpty || y.isEmpty) return [];
  const isAccidental = grob.has('accidental-interface');
  const at = x.interpolate(isAccidental ? tallestPart(grob, setting.direction) : 0);
  const end = grob.isSpanner
    ? undefined
    : SIDES.findLast((side) => width.overlaps(ends.at(side).headWidth));
  return [{ grob, x, y, at, end, isAccidental, isInside: grob.get(P.avoidSlur) === 'inside' }];
}

/** The clefs and signatures of the slur's staff between its ends. */
function passedSymbols(setting: SlurSetting): Grob[] {
  const { ranks, sheet } = setting.slur;
  return sheet.columns
    .slice(ranks.lo + 1, ranks.hi)
    .flatMap((column) => (column.get(P.nonMusical) ? setting.symbolsIn(column) : []));
}

export function surroundingsOf(setting: SlurSetting): Surroundings {
  const { slur, direction, details, ends } = setting;
  const obstacles: Obstacle[] = [];
  const tieEnds: Point[] = [];
  const summits = setting.notes
    .filter(({ column }) => column !== ends.left.column && column !== ends.right.column)
    .map(({ x, head, stem }) => {
      const reach = Math.max(direction * head, direction * stem) + details.freeHeadDistance;
      return point(x, direction * reach);
    });
  for (const grob of [...slur.list(O.encompassObjects), ...passedSymbols(setting)]) {
    if (grob.has('slur-interface')) {
      obstacles.push(...innerSlur(grob, setting));
      const top = pointOn(grob, 0.5, setting);
      if (top) summits.push(point(top.x, top.y + direction * details.freeSlurDistance));
      continue;
    }
    const [obstacle] = plainObstacle(grob, setting);
    if (!obstacle) continue;
    obstacles.push(obstacle);
    if (obstacle.isInside)
      summits.push(point(obstacle.x.center, setting.height(grob).at(direction)));
    if (grob.has('tie-interface')) {
      tieEnds.push(...[0, 1].flatMap((t) => pointOn(grob, t, setting) ?? []));
    }
  }
  return { obstacles, summits, tieEnds };
}
