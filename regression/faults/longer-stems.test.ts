import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Workshop } from '../../harness/test/workshop.ts';
import { LONGER_STEMS } from './faults.mjs';
import { plant } from './plant.mjs';

test('stems a tenth of a space longer fail just the cases that have stems', async () => {
  const music = {
    'stems/quarters': "{ e'4 f' d'' e'' }",
    'stems/halves': "{ <d'' f''>2 e'' }",
    'stems/flag': "{ f'8 r r4 r2 }",
    'none/wholes': "{ c'1 <e' g'> }",
    'none/rests': '{ r4 r r2 }',
    'none/markup': '\\markup { Words alone }',
  };
  const cases = Object.entries(music).map(([id, text]) => [id, `\\version "2.24.0"\n${text}\n`]);
  const shop = new Workshop(Object.fromEntries(cases), { engine: 'burin' });
  await shop.settle();
  expect((await shop.farm('run', '--no-cache')).exitCode).toBe(0);

  mkdirSync(shop.path('faulty'));
  plant(LONGER_STEMS, shop.path('faulty'));
  const { exitCode, stdout } = await shop.farm('run', '--engine', './faulty');
  const expected = Object.keys(music).map((id) => [
    id,
    id.startsWith('stems/') ? 'changed' : 'passed',
  ]);
  expect(shop.statuses()).toEqual(Object.fromEntries(expected));
  expect(stdout).toContain('3 cases: Stem longer by 0.1');
  expect(exitCode).toBe(1);
});
