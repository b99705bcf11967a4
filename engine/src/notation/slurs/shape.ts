import { type Bezier, LEFT, type Point, RIGHT, Sided, X, Y, point } from '../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import { archBetween } from './arch.ts';
import { candidateAttachments, naturalAttachments } from './attachments.ts';
import { SlurJudge } from './demerits.ts';
import { surroundingsOf } from './obstacles.ts';
import { SlurSetting } from './setting.ts';

/** Curves are costly, so ends are tried in the order of their own demerits until none can win. */
function bestCurve(setting: SlurSetting): Bezier | undefined {
  const { slur } = setting;
  const surroundings = surroundingsOf(setting);
  const base = naturalAttachments(setting);
  const judge = new SlurJudge(setting, base, surroundings);
  const wanted = slur.get(P.inspectQuants) ?? slur.get(P.positions);
  const rank = (ends: Sided<Point>): number =>
    wanted
      ? Math.abs(ends.left.y - wanted.lo) + Math.abs(ends.right.y - wanted.hi)
      : judge.ofEnds(ends);
  const candidates = candidateAttachments(setting, base, surroundings.obstacles)
    .map((ends) => ({ ends, demerits: rank(ends) }))
    .sort((a, b) => a.demerits - b.demerits);
  let best: Bezier | undefined;
  let fewest = Infinity;
  for (const { ends, demerits } of candidates) {
    if (best && demerits >= fewest) break;
    slur.cx.counters.shapeCandidates++;
    const arch = archBetween(ends, surroundings.summits, setting);
    const total = wanted ? demerits : demerits + judge.ofCurve(ends, arch);
    if (best && !(total < fewest)) continue;
    best = arch.curve;
    fewest = total;
  }
  return best;
}

function controlPoints(slur: Grob): Point[] | undefined {
  const left = slur.bound(LEFT);
  const right = slur.bound(RIGHT);
  if (!left || !right || slur.list(O.noteColumns).length === 0) {
    slur.suicide();
    return undefined;
  }
  const setting = new SlurSetting(slur, new Sided(left, right));
  const x = slur.relative(setting.commonX, X);
  const y = slur.relative(setting.commonY, Y);
  return bestCurve(setting)?.points.map((each) => point(each.x - x, each.y - y));
}

export const slurControlPoints: Callback<readonly Point[]> = callback(
  'ly:slur::calc-control-points',
  controlPoints,
);
