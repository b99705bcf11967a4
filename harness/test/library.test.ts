import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outputOf, until, Workshop } from './workshop.ts';

const SOURCES = {
  'bach/air': '\\header { title = "Air <i>" }\n\\include "notes.ly"\n% \\include "gigue.ly"',
  'bach/notes': 'note',
  'bach/gigue': 'rest',
  broken: 'error',
};

test('build mirrors the tree, leaves out what is only included, and rebuilds only what changed', async () => {
  const shop = new Workshop(SOURCES);
  const build = (): ReturnType<Workshop['farm']> =>
    shop.farm('build', 'cases', '--formats', 'pdf,svg');
  expect((await build()).exitCode).toBe(1);
  expect(shop.list('out/bach')).toEqual(['air.pdf', 'air.svg', 'gigue.pdf', 'gigue.svg']);
  expect(shop.read('out/failures.txt')).toMatch(/^broken\.ly: line 1: error/);
  expect(shop.read('out/index.html')).toContain('Air &#60;i&#62;');

  const [air, written] = [
    shop.read('out/bach/air.pdf'),
    statSync(shop.path('out/bach/gigue.pdf')).mtimeMs,
  ];
  shop.write('cases/bach/notes.ly', 'note note');
  shop.remove('cases/broken.ly');
  expect(await build()).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('2 pieces: 1 engraved'),
  });
  expect(shop.read('out/bach/air.pdf')).not.toBe(air);
  expect(statSync(shop.path('out/bach/gigue.pdf')).mtimeMs).toBe(written);

  shop.remove('cases/bach/gigue.ly');
  await build();
  expect(shop.list('out/bach')).toEqual(['air.pdf', 'air.svg']);
});

test('build --watch builds a piece that is added', async () => {
  const shop = new Workshop({ a: 'note' });
  const printed = outputOf(shop.farm('build', 'cases', '--watch'));
  await until(() => printed().includes('Watching'));
  shop.write('cases/b.ly', 'rest');
  await until(() => printed().includes('2 pieces'));
  expect(shop.has('out/b.pdf')).toBe(true);
});
