import {
  type Bezier,
  type Interval,
  LEFT,
  type Point,
  RIGHT,
  Sided,
  X,
  Y,
  point,
} from '../../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../../interpret/index.ts';
import { archBetween } from './arch.ts';
import { Attachments, naturalAttachments } from './attachments.ts';
import { SlurJudge } from './demerits.ts';
import { surroundingsOf } from './obstacles.ts';
import { SlurSetting } from './setting.ts';

/** The number of the ends that are nearest to the heights that the user asks for. */
function nearestEnds(attachments: Attachments, wanted: Interval): number {
  const misses = Array.from({ length: attachments.count }, (_, i) => {
    const { left, right } = attachments.at(i);
    return Math.abs(left.y - wanted.lo) + Math.abs(right.y - wanted.hi);
  });
  return misses.indexOf(Math.min(...misses));
}

/** Curves are costly, so ends that cannot win by their own demerits are passed over. */
function bestCurve(setting: SlurSetting): Bezier | undefined {
  const { slur } = setting;
  const surroundings = surroundingsOf(setting);
  const { summits } = surroundings;
  const base = naturalAttachments(setting);
  const attachments = new Attachments(setting, base, surroundings.obstacles);
  const wanted = slur.get(P.inspectQuants) ?? slur.get(P.positions);
  if (wanted) {
    return archBetween(attachments.at(nearestEnds(attachments, wanted)), summits, setting).curve;
  }
  const judge = new SlurJudge(setting, base, surroundings);
  let best: Bezier | undefined;
  let fewest = Infinity;
  for (let i = 0; i < attachments.count; i++) {
    if (best && judge.ofRise(attachments.rise(i)) >= fewest) continue;
    const ends = attachments.at(i);
    const demerits = judge.ofEnds(ends);
    if (best && demerits >= fewest) continue;
    slur.cx.counters.shapeCandidates++;
    const arch = archBetween(ends, summits, setting);
    const total = demerits + judge.ofCurve(ends, arch);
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
  if (slur.get(P.inspectQuants) || slur.layout.flag('debug-slur-scoring')) {
    slur.cx.diagnostics.unsupported('printing the demerits of a slur', slur.origin);
  }
  const setting = new SlurSetting(slur, new Sided(left, right));
  const x = slur.relative(setting.commonX, X);
  const y = slur.relative(setting.commonY, Y);
  return bestCurve(setting)?.points.map((each) => point(each.x - x, each.y - y));
}

export const slurControlPoints: Callback<readonly Point[]> = callback(
  'ly:slur::calc-control-points',
  P.controlPoints,
  controlPoints,
);
