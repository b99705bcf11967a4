import { Interval } from '../../../base/index.ts';
import { Search, annotate, needsAccount, onlyNearest } from '../../../layout/index.ts';
import type { Aim } from './aim.ts';
import { perchesOf } from './perches.ts';
import type { BeamProblem } from './problem.ts';
import { BEAM_RULES, hopefulRises } from './rules.ts';
import { P } from './words.ts';

/** The best heights for a beam's ends near its aim; or those nearest to its `inspect-quants`. */
export function choosePositions(problem: BeamProblem, aim: Aim): Interval {
  const { beam, details } = problem;
  const inspected = beam.get(P.inspectQuants);
  const isShown = inspected !== undefined || beam.layout.flag('debug-beam-scoring');
  const explains = needsAccount(beam, isShown);
  const search = new Search(BEAM_RULES, { problem, aim, details }, beam.cx.counters, explains);
  const perches = perchesOf(problem, aim);
  const lefts = inspected ? onlyNearest(perches[0], inspected.lo) : perches[0];
  const rights = inspected ? onlyNearest(perches[1], inspected.hi) : perches[1];
  let rises = Interval.ALL;
  for (const left of lefts) {
    for (let i = 0; i < rights.length; i++) {
      const rise = rights[i].y - left.y;
      if (rise < rises.lo || rise > rises.hi) continue;
      if (search.offer({ left, right: rights[i], rise })) rises = hopefulRises(search, aim);
    }
  }
  annotate(beam, search.account, isShown);
  if (search.best) return new Interval(search.best.left.y, search.best.right.y);
  beam.warn('no viable beam quanting found.  Using unquanted y value.');
  return new Interval(aim.left, aim.left + aim.rise);
}
