import { type Bezier, LEFT, type Point, RIGHT, Sided, X, Y, point } from '../../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../../interpret/index.ts';
import { Search, annotate, needsAccount, onlyNearest } from '../../../layout/index.ts';
import { stationsOf } from './attachments.ts';
import { ENDS, SLUR_RULES, STEEP, excessRise, leastMove } from './rules.ts';
import { sceneOf } from './scene.ts';
import { type SlurSetting, settingOf } from './setting.ts';
import { SlurShape } from './shape.ts';

/** The best curve; or the one whose ends are nearest to `inspect-quants` or `positions`. */
function chooseCurve(setting: SlurSetting): Bezier | undefined {
  const { slur } = setting;
  const scene = sceneOf(setting);
  const inspected = slur.get(P.inspectQuants);
  const isShown = inspected !== undefined || slur.layout.flag('debug-slur-scoring');
  const explains = needsAccount(slur, isShown);
  const search = new Search(SLUR_RULES, scene, slur.cx.counters, explains);
  const stations = stationsOf(setting, scene.home, scene.obstacles);
  const wanted = inspected ?? slur.get(P.positions);
  const lefts = wanted ? onlyNearest(stations.left, wanted.lo) : stations.left;
  const rights = wanted ? onlyNearest(stations.right, wanted.hi) : stations.right;
  let mostRise = Infinity;
  let mostMove = Infinity;
  for (const left of lefts) {
    for (let i = 0; i < rights.length && !search.isSettled; i++) {
      if (leastMove(left, rights[i], scene) > mostMove) break;
      if (excessRise(rights[i].y - left.y, scene) > mostRise) continue;
      if (!search.offer(new SlurShape(left, rights[i], scene))) continue;
      mostRise = search.tolerance(STEEP);
      mostMove = search.tolerance(ENDS);
    }
  }
  annotate(slur, search.account, isShown);
  return search.best?.arch.curve;
}

function controlPoints(slur: Grob): Point[] | undefined {
  const left = slur.bound(LEFT);
  const right = slur.bound(RIGHT);
  if (!left || !right || slur.list(O.noteColumns).length === 0) {
    slur.suicide();
    return undefined;
  }
  const setting = settingOf(slur, new Sided(left, right));
  const x = slur.relative(setting.commonX, X);
  const y = slur.relative(setting.commonY, Y);
  return chooseCurve(setting)?.points.map((each) => point(each.x - x, each.y - y));
}

export const slurControlPoints: Callback<readonly Point[]> = callback(
  'ly:slur::calc-control-points',
  P.controlPoints,
  controlPoints,
);
