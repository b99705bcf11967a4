import { type Bezier, Interval, X, Y, point } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { heightAt } from './bow.ts';
import { curveOf } from './drawing.ts';

/** The heights that a curve takes within a range on the horizontal. */
function heightsOver(curve: Bezier, { lo, hi }: Interval): Interval {
  const crowns = curve
    .turningPoints(Y)
    .map((t) => curve.at(t))
    .filter(({ x }) => x > lo && x < hi);
  // A curve that is shaped to double back passes an edge more than once.
  const folds = curve.turningPoints(X).length > 0 ? [lo, hi].flatMap((x) => curve.solve(X, x)) : [];
  const others = [...crowns, ...folds.map((t) => curve.at(t))].map(({ y }) => y);
  return Interval.around([heightAt(curve, lo), heightAt(curve, hi), ...others]);
}

/** `outside` lifts a script that is not beyond the slur; `around`, only one that it runs through. */
function offsetOutside(script: Grob, offset: number = 0): number {
  const slur = script.get(O.slur);
  const side = script.get(P.direction);
  // A script that carries one inside the slur cannot go outside it.
  const own = slur && side && !slur.isComputing(P.controlPoints) ? curveOf(slur) : undefined;
  if (!slur || !side || !own) return offset;
  const commonX = script.common(X, [slur]);
  const commonY = script.common(Y, [slur]);
  const [dx, dy] = [slur.relative(commonX, X), slur.relative(commonY, Y)];
  const curve = own.map(({ x, y }) => point(x + dx, y + dy));
  const width = script.extentOrPoint(commonX, X);
  const span = new Interval(curve.p0.x, curve.p3.x);
  // A script that is wider than the whole slur stays where it is.
  if (!span.contains(width.lo) && !span.contains(width.hi)) return offset;
  const shared = width.intersection(span);
  const padding = script.number(P.slurPadding);
  const box = script.extentOrPoint(commonY, Y).shifted(offset).widened(padding);
  const heights = heightsOver(curve, shared);
  const lift = side * (heights.at(side) - box.at(-side));
  const mustMove = script.get(P.avoidSlur) === 'outside' ? lift > 0 : heights.overlaps(box);
  return mustMove ? offset + side * lift : offset;
}

function estimatedOutside(
  script: Grob,
  offset: number | undefined,
  start: number,
  end: number,
  slur: Grob,
): number {
  const height = slur.pureHeight(slur, start, end).length;
  return (offset ?? 0) + (script.number(P.direction) * height) / 4;
}

function crossesWithSlur(script: Grob, crosses: boolean | undefined): boolean | undefined {
  return crosses || script.get(O.slur)?.get(P.crossStaff);
}

/** Makes a script keep outside a slur, as its `avoid-slur` asks. */
export function keepOutside(script: Grob, slur: Grob): void {
  script.set(O.slur, slur);
  script.chain(P.YOffset, offsetOutside, estimatedOutside, slur);
  script.chain(P.crossStaff, crossesWithSlur);
}
