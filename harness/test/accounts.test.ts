import { expect, test } from 'vitest';
import { Workshop } from './workshop.ts';

const score = (setting) =>
  String.raw`\version "2.24.0" { c'4( e' g' f') ${setting} c'4( a'' a'' f') }`;

test("a slur that changed is explained by the engraver's account, which is not stored", async () => {
  const shop = new Workshop({ a: score('') }, { engine: 'burin', jobs: 1 });
  await shop.settle();
  shop.write('cases/a.ly', score(String.raw`\slurDown`));
  await shop.farm('run');
  const { changes } = shop.result().cases[0].explanation;
  const slurs = changes.filter(({ subject }) => subject === 'Slur');
  expect(slurs).not.toHaveLength(0);
  for (const { detail } of slurs) expect(detail).toMatch(/now charged for .*\d\.\d\d/);
  await shop.farm('approve');
  expect(shop.read('baselines/a.baseline.json')).not.toContain('account');
});
