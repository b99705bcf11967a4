import { Bezier, type Point, type Sided, Y, point } from '../../../base/index.ts';
import { isOnStaffLine, lineThickness, staffSymbolOf } from '../../../layout/index.ts';
import { MAX_INDENT, bowHeight, bowIndent, heightAt } from './bow.ts';
import type { SlurSetting } from './setting.ts';
import { P } from './words.ts';

export interface Arch {
  readonly curve: Bezier;
  /** Of its control points, above the line between its ends. */
  readonly height: number;
}

/** Moves the crown of a curve off a staff line that it would run along. */
function offStaffLine(curve: Bezier, setting: SlurSetting): Bezier {
  const { ends, space, details, direction } = setting;
  const [t] = curve.turningPoints(Y);
  const staff = ends.left.stem && staffSymbolOf(ends.left.stem);
  if (t === undefined || !staff || staff !== (ends.right.stem && staffSymbolOf(ends.right.stem))) {
    return curve;
  }
  const position = (2 * (curve.coordinate(t, Y) - staff.relative(setting.commonY, Y))) / space;
  const line = [Math.floor(position), Math.ceil(position)].find((p) => isOnStaffLine(staff, p));
  if (line === undefined) return curve;
  const distance = ((position - line) * space) / 2;
  /** How much the crown follows the two middle control points. */
  const pull = 3 * t * (1 - t);
  const gap =
    direction * distance > 0 ? details.gapToStafflineInside : details.gapToStafflineOutside;
  const lack = (setting.thickness * pull) / 2 + lineThickness(staff) + gap - Math.abs(distance);
  if (lack <= 0) return curve;
  const shift = distance > 0 ? lack : -lack;
  const lifted = ({ x, y }: Point, share: number): Point => point(x, y + shift * (share - pull));
  return new Bezier(
    lifted(curve.p0, 1),
    lifted(curve.p1, 2),
    lifted(curve.p2, 2),
    lifted(curve.p3, 1),
  );
}

/** The curve between two ends, raised as far as a slur may bulge to pass over the summits. */
export function archBetween(
  ends: Sided<Point>,
  summits: readonly Point[],
  setting: SlurSetting,
): Arch {
  const { slur, direction, details } = setting;
  const { left, right } = ends;
  const length = Math.hypot(right.x - left.x, right.y - left.y) || 1e-6;
  const cos = (right.x - left.x) / length;
  const sin = (right.y - left.y) / length;
  const limit = setting.space * (slur.get(P.heightLimit) ?? 2);
  const natural = bowHeight(length, limit, slur.get(P.ratio) ?? 1);
  const indent = Math.min(bowIndent(length, limit), length * MAX_INDENT);
  const eccentricity = slur.get(P.eccentricity) ?? 0;
  const first = eccentricity + indent;
  const second = length + eccentricity - indent;

  const level = new Bezier(point(0, 0), point(first, 1), point(second, 1), point(length, 0));
  let needed = 0;
  for (const { x, y } of summits) {
    const along = (x - left.x) * cos + (y - left.y) * sin;
    if (Math.min(along, length - along) < details.closeToEdgeLength) continue;
    const above = direction * ((y - left.y) * cos - (x - left.x) * sin);
    needed = Math.max(needed, above / (heightAt(level, along) || 1));
  }
  // Any higher, and the curve would be steeper at its ends than it is long in its middle.
  const square = length ** 2 / 3 - 0.75 * (indent + length / 3) ** 2;
  const height = Math.max(natural, Math.min(needed, square < 0 ? length / 3 : Math.sqrt(square)));

  const rise = direction * height;
  const control = (along: number): Point =>
    point(left.x + along * cos - rise * sin, left.y + along * sin + rise * cos);
  const curve = new Bezier(left, control(first), control(second), right);
  return { curve: offStaffLine(curve, setting), height };
}
