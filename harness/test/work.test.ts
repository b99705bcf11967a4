import { expect, test } from 'vitest';
import { TOY, Workshop } from './workshop.ts';

/** The toy, whose demerits are those that toy.json gives. */
const WEIGHING = `import { readFileSync } from 'node:fs';
import toy from ${JSON.stringify(TOY)};
export default { ...toy, async *engrave(batch) {
  const { demerits } = JSON.parse(readFileSync('toy.json', 'utf8'));
  for await (const each of toy.engrave(batch))
    yield { ...each, quality: { demerits, pageDemerits: 1, lineForces: [], pages: 1 } };
} };`;

test('a fall in work is reported until it is locked in, and then may not come back', async () => {
  const shop = new Workshop({ a: 'note' }, { jobs: 1 });
  shop.alter({ work: 1000 });
  await shop.settle();
  shop.alter({ work: 850 });
  const { stdout, exitCode } = await shop.farm('run');
  expect(stdout).toMatch(/Work fell .* in 1 case \(steps\): `burin-farm approve --refresh`/);
  expect(exitCode).toBe(0);
  await shop.farm('approve', '--refresh');
  shop.alter({ work: 1000 });
  expect((await shop.farm('run')).stdout).not.toContain('Work fell');
  expect(shop.case('a').summary).toBe('Work (steps) rose');
});

test('other breaks are better or worse by their demerits', async () => {
  const shop = new Workshop({ a: 'rest rest page rest' }, { engine: './weighing.mjs', jobs: 1 });
  shop.write('weighing.mjs', WEIGHING);
  shop.alter({ demerits: 2 });
  await shop.settle();
  shop.write('cases/a.ly', 'rest rest rest');
  for (const [demerits, verdict] of [
    [5, 'worse'],
    [1, 'better'],
  ]) {
    shop.alter({ demerits });
    await shop.farm('run');
    const change = shop
      .case('a')
      .explanation.changes.find(({ subject }) => subject === 'Page breaks');
    expect(change.verb).toBe(`changed for the ${verdict}`);
    expect(change.detail).toContain(`demerits 3.00 → ${demerits + 1}.00`);
  }
});
