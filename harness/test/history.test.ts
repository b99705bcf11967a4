import { expect, test } from 'vitest';
import { stepsOf } from '../../reports/src/index.ts';
import { trendsOf } from '../../reports/src/history-trends.ts';
import { readHistory } from '../src/history/history.ts';
import { commitAll, git, need, Workshop } from './workshop.ts';

test('runs and benchmarks are kept by commit and branch, merge by copying, and are drawn', async (context) => {
  need(context, 'git');
  const shop = new Workshop({ a: 'note', '<b>': 'note' });
  await commitAll(shop, 'First');
  await shop.farm('run');
  await git(shop, 'checkout', '-b', 'slow');
  shop.alter({ work: 150 });
  shop.write('cases/<b>.ly', 'random');
  await commitAll(shop, 'Second');
  await shop.farm('run');
  await shop.farm('run', '--filter', 'a');
  await shop.farm('bench', 'cases/a.ly', '--runs', '1');

  const steps = stepsOf(readHistory(shop.path('.burin-history')).entries);
  expect(
    steps.map(({ entries }) => entries.map(({ branch, kind }) => `${branch} ${kind}`)),
  ).toEqual([['main run'], ['slow run', 'slow run', 'slow bench']]);
  const [work] = trendsOf(steps);
  expect([...(work.values.get('steps')?.values() ?? [])]).toEqual([200, 300]);

  shop.write('.burin-history/x/1-run-cut.json', '{"format":1,');
  const taken = (): ReturnType<Workshop['farm']> =>
    shop.farm('history', '.burin-history', '--history', 'all');
  await taken();
  const { stdout, stderr } = await taken();
  expect(shop.list('all')).toHaveLength(4);
  expect(stderr).toContain('1-run-cut.json cannot be read');
  expect(stdout).toContain('flaky in 1 run: <b>');
  const page = shop.read('out/history/index.html');
  for (const chart of ['Work: cases', 'Cases not passed', 'Stage times'])
    expect(page).toContain(chart);
  expect(page).not.toMatch(/<b>|NaN/);
  expect((await shop.farm('history', '--branch', 'main')).stdout).not.toContain('slow');
});
