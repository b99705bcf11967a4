import { expect, test } from 'vitest';
import { Counters } from '../../base/index.ts';
import { Search, accountText, ruleTable } from './index.ts';

// A shape is its two faults: `near` is cheap to measure, and `round` needs a curve.
const RULES = ruleTable([
  { name: 'round', says: '', weight: 1, effort: 'curve', measure: ([, round]) => round },
  { name: 'near', says: '', weight: 'pull', effort: 'glance', measure: ([near]) => near },
]);

function run(shapes, { pull = 2, explains = false, rules = RULES } = {}) {
  const counters = new Counters();
  const search = new Search(rules, { details: { pull } }, counters, explains);
  for (const shape of shapes) search.offer(shape);
  return { search, counters, winner: shapes.indexOf(search.best) };
}

const SHAPES = [
  [2, 0],
  [1, 1],
  [5, 0],
];

test('the cheapest shape wins, by the weights of the scene', () => {
  expect(run(SHAPES).winner).toBe(1);
  expect(run(SHAPES, { pull: 0.5 }).winner).toBe(0);
});

test('a shape that loses on a cheap rule gets no curve', () => {
  expect(run(SHAPES).counters).toMatchObject({ ruleMeasures: 5, shapeCandidates: 2 });
});

test('of shapes that differ only by rounding, the first wins', () => {
  const shapes = [0.1 + 0.2, 0.3].map((fault) => [0, fault]);
  expect(run(shapes).winner).toBe(0);
});

test('a shape that cannot be measured wins only if there is no other', () => {
  const [broken, poor] = [NaN, 9].map((fault) => [fault, 0]);
  expect(run([broken]).winner).toBe(0);
  expect(run([broken, poor, broken]).winner).toBe(1);
});

test('a rule without weight, or that does not matter, is not measured', () => {
  const rules = [RULES[0], { ...RULES[1], matters: () => false }];
  expect(run(SHAPES, { pull: 0, rules }).counters.ruleMeasures).toBe(0);
});

test('the tolerance is the fault that would cost as much as the best shape', () => {
  const { search } = run(SHAPES);
  expect(search.tolerance(RULES[0])).toBeCloseTo(1.5);
  expect(search.isSettled).toBe(false);
  expect(run([[0, 0]]).search.isSettled).toBe(true);
});

test('the account names the faults of the winner, and the rule on which the next lost', () => {
  const { search, counters } = run(SHAPES, { explains: true });
  expect(accountText(search.account)).toBe('near 2.00 + round 1.00 = 3.00; next 4.00 (near)');
  expect(counters.ruleMeasures).toBe(6);
  expect(search.tolerance(RULES[0])).toBe(Infinity);
});
