// What a CI server's log gets, from the command and from the gate.
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { githubAnnotations, type RunResult } from '../../reports/src/index.ts';
import { PACKAGE_ROOT } from '../src/installation.ts';
import { manyCases, Workshop } from './workshop.ts';

const ESCAPE = '\u001B';

test('a newline or an escape code in a name stays text', async () => {
  const name = `a\n::error::forged${ESCAPE}[31m##[error]`;
  const shop = new Workshop({ [name]: 'error', [`${name}/b`]: 'note' });
  const { all } = await shop.farm('run', '--annotations');
  const built = await shop.farm('build', 'cases', '--out', 'site');
  const wrong = await shop.farm('run', `no${name}`);
  expect(shop.result().cases.map(({ id }) => id)).toEqual([name, `${name}/b`]);
  const files = ['out/summary.md', 'out/junit.xml', 'site/failures.txt'].map((file) =>
    shop.read(file),
  );
  for (const text of [all, built.all, wrong.all, ...files]) {
    expect(text).toContain('forged');
    expect(text).not.toContain(ESCAPE);
    expect(text).not.toMatch(/^\s*::error::forged|##\[error/m);
  }
});

test('ten annotations go to the ten worst groups, one each', () => {
  const groups = Array.from({ length: 12 }, (_, index) => ({ title: `Kind ${index}`, size: 20 }));
  const cases = Array.from({ length: 240 }, (_, index) => ({
    id: `case${index}`,
    status: 'changed',
    group: 11 - Math.floor(index / 20),
    pages: [],
  }));
  const text = githubAnnotations({ corpus: '', groups, cases } as unknown as RunResult);
  expect(text.match(/Kind \d+/g)).toEqual(groups.slice(0, 10).map(({ title }) => title));
  expect(text).toContain('2 more groups');
});

test('--last-failed takes up what did not pass, and the last full run is kept meanwhile', async () => {
  const shop = new Workshop({ a: 'note', b: 'note', c: 'rest' });
  await shop.settle();
  shop.alter({ stem: 4 });
  await shop.farm('run');
  expect((await shop.farm('run', '--filter', 'a')).stdout).toContain('--out out/last-full');
  await shop.farm('run', '--last-failed');
  expect(shop.statuses()).toEqual({ a: 'changed', b: 'changed' });
  expect(shop.statuses('out/last-full')).toEqual({ a: 'changed', b: 'changed', c: 'passed' });
  await shop.farm('approve', '--out', 'out/last-full');
  expect((await shop.farm('run')).exitCode).toBe(0);
  expect(shop.has('out/last-full')).toBe(false);
});

test('the gate ends with the groups in a short log, and fails for a name that matches nothing', async () => {
  const shop = new Workshop({ ...manyCases(120, 'note'), rest: 'rest' });
  const gate = (...args: string[]): Promise<{ all: string; exitCode?: number }> =>
    execa(process.execPath, ['regression/test.mjs', 'gate.test', ...args], {
      cwd: PACKAGE_ROOT,
      env: {
        BURIN_GATE_CONFIG: shop.path('burin-farm.config.json'),
        BURIN_NO_SKIPS: '',
        TOY_TRAITS: shop.path('toy.json'),
        GITHUB_ACTIONS: 'true',
      },
      reject: false,
      all: true,
    });
  await shop.settle();
  shop.alter({ stem: 4 });
  const { all, exitCode } = await gate('--jobs', '1');
  const lines = all.split('\n');
  expect([exitCode, lines.length < 100], all).toEqual([1, true]);
  expect(lines.slice(-8).join('\n')).toMatch(/120 cases: Stem longer by 0.5.*Report: .*Next: /s);
  expect(all.match(/^::error/gm)).toHaveLength(1);
  await gate('--last-failed');
  expect(shop.result().cases).toHaveLength(120);
  expect((await gate('-t', 'rest')).exitCode).toBe(0);
  expect(await gate('-t', 'rrest')).toMatchObject({
    exitCode: 1,
    all: expect.stringContaining("No test's name matches"),
  });
});
