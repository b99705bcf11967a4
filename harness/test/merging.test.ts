// Baselines that two branches both approved.
import { expect, test } from 'vitest';
import { picturesOf } from '../../reports/src/index.ts';
import { commitAll, git, need, Workshop } from './workshop.ts';

async function mergedInConflict(how: string = 'merge'): Promise<Workshop> {
  const shop = new Workshop({ 'a b/é': 'note', calm: 'rest' });
  const approveOn = async (stem: number, ...checkout: string[]): Promise<void> => {
    if (checkout.length > 0) await git(shop, 'checkout', ...checkout);
    shop.alter({ stem });
    await shop.settle();
    await commitAll(shop, `Stems of ${stem}`);
  };
  await approveOn(3.5);
  await approveOn(4, '-b', 'long');
  await approveOn(3, 'main');
  expect(await git(shop, how, 'long')).toContain('CONFLICT');
  return shop;
}

test('a case in conflict is shown against each parent, and approving resolves it', async (context) => {
  need(context, 'git');
  const shop = await mergedInConflict();
  shop.alter({ stem: 3.75 });
  await shop.farm('run');
  const entry = shop.case('a b/é');
  expect(entry.summary).toBe(
    'merge conflict; against main: Stem longer by 0.75; against long: Stem shorter by 0.25',
  );
  const olds = [entry.pages[0].old, entry.conflict?.pages[0].old];
  expect(new Set(olds.map((old) => shop.read(`out/${old?.file}`))).size).toBe(2);
  expect(picturesOf(entry).filter(({ file }) => !shop.has(`out/${file}`))).toEqual([]);
  await shop.farm('approve');
  expect(await git(shop, 'ls-files', '--unmerged')).toBe('');
  expect(await git(shop, 'diff', '--name-only')).toBe('');
  expect((await shop.farm('run')).exitCode).toBe(0);
});

test('so it is in a rebase, where the parents change places', async (context) => {
  need(context, 'git');
  const shop = await mergedInConflict('rebase');
  await shop.farm('run');
  expect(shop.case('a b/é').summary).toBe(
    'merge conflict; against long: Stem shorter by 1; the same as on main',
  );
});

test('a conflict that was committed does not pass, even as one of its parents', async (context) => {
  need(context, 'git');
  const shop = await mergedInConflict();
  await commitAll(shop, 'Merge blindly');
  expect((await shop.farm('run')).exitCode).toBe(1);
  expect(shop.case('a b/é').summary).toMatch(
    /the same as on \w+; against long: Stem shorter by 1$/,
  );
  await shop.farm('approve');
  expect((await shop.farm('run')).exitCode).toBe(0);
});
