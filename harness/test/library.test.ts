import { chmodSync, cpSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadConfig } from '../src/config.ts';
import { TOY, outputOf, until, Workshop } from './workshop.ts';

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

const piecesOf = (shop, out = 'out') => JSON.parse(shop.read(`${out}/library.json`)).pieces;

test('a library and a config of the first release are built on', async () => {
  const shop = new Workshop();
  cpSync(new URL('samples/library-1', import.meta.url), shop.root, { recursive: true });
  const before = piecesOf(shop);
  shop.write('cases/new.ly', 'rest');
  await shop.farm('build', '--engine', TOY, '--filter', 'new');
  expect(piecesOf(shop).filter(({ id }) => id !== 'new')).toEqual(before);
  shop.remove('cases/reels');
  shop.write('cases/air.ly', 'rest');
  await shop.farm('build', '--engine', TOY);
  expect(shop.read('out/air.pdf')).toBe(shop.read('out/new.pdf'));
  expect(shop.has('out/reels')).toBe(false);
});

test('a name goes to one piece, and no file is replaced that build did not write', async () => {
  const shop = new Workshop({
    a: '% output tune\nrest',
    tune: 'note',
    z: '% output tune\ndotted',
    mine: 'note',
    edited: 'note',
    gone: 'note',
    up: '% output ../up\nnote',
  });
  for (const name of ['index.html', 'mine.pdf']) shop.write(`cases/${name}`, 'my own');
  const build = () => shop.farm('build', 'cases', '--out', 'cases');
  expect((await build()).stdout).toMatch(/^Index: .*library\.html$/m);
  expect(shop.read('cases/tune.pdf')).toBe(shop.read('cases/gone.pdf'));
  expect(shop.read('cases/failures.txt').split('\n')).toEqual([
    'a.ly: tune.ly writes tune.pdf too',
    'mine.ly: mine.pdf is there already, and `build` did not write it',
    'up.ly: its output ../up.pdf lies outside the output folder',
    'z.ly: tune.ly writes tune.pdf too',
    '',
  ]);

  shop.write('cases/edited.pdf', 'my own');
  for (const name of ['library.json', 'gone.ly', 'mine.ly']) shop.remove(`cases/${name}`);
  expect((await build()).stdout).toContain('edited.pdf was changed after it was built');
  expect(shop.list('cases').filter((file) => file.includes('gone'))).toEqual([]);
  for (const name of ['index.html', 'mine.pdf', 'edited.pdf'])
    expect(shop.read(`cases/${name}`)).toBe('my own');
});

test("no command replaces another's reports, or a user's", async () => {
  const shop = new Workshop({ a: 'note' });
  await shop.farm('build');
  shop.write('notes/summary.md', 'my own');
  shop.write('notes/failures.txt', 'my own');
  const before = [shop.contents('out'), shop.contents('notes')];
  for (const call of ['run', 'run --out notes', 'build --out notes', 'bench --out notes'])
    expect(await shop.farm(...call.split(' '))).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('will not replace it'),
    });
  expect([shop.contents('out'), shop.contents('notes')]).toEqual(before);
});

test('warnings are shown at their lines, and --strict fails on them; the last good output can stay', async () => {
  const shop = new Workshop({
    a: 'note\nwarning',
    known: 'note warning % expect warning: a toy',
    empty: '',
  });
  const { stdout, exitCode } = await shop.farm('build');
  expect([exitCode, ...stdout.split('\n').slice(0, 3)]).toEqual([
    0,
    '  a.ly:2: warning: a toy warning <b>',
    '  empty.ly makes no output',
    '3 pieces: 3 engraved, 0 failed, 1 warning, 1 without output',
  ]);
  expect(shop.read('out/index.html')).toContain('a.ly:2: warning: a toy warning &#60;b&#62;');
  expect(piecesOf(shop)[0].warnings).toMatchObject([{ line: 2 }]);

  const good = shop.read('out/a.pdf');
  shop.write('cases/a.ly', 'rest\nwarning');
  for (const _ of [1, 2])
    expect((await shop.farm('build', '--strict', '--keep-last-good')).exitCode).toBe(1);
  expect(shop.read('out/a.pdf')).toBe(good);
  expect(piecesOf(shop).filter(({ failure }) => failure)).toMatchObject([
    { id: 'a', stale: true, files: ['a.pdf'] },
  ]);
  expect(shop.read('out/index.html')).toContain('last good output');
  await shop.farm('build', '--strict');
  expect(shop.has('out/a.pdf')).toBe(false);
});

test.each([
  ['{\n "jobs": 2,\n}', /:3:1: .*no comma may follow/],
  ['{\n "jobs": 2\n "out": "x" }', /:3:2: .*comma is missing/],
  ['{\r\n "out": "C:\\scores" }', /:2:9: .*backslash/],
  ['{ // two\n}', /:1:3: .*no comments/],
  ['{ "formats": ["doc"] }', /formats: 0: .*pdf/],
  ['{ "variants": { "../up": {} } }', /variants: \.\.\/up: .*name of a folder/],
  ['{ "variants": { "b": { "transpose": "Bb" } } }', /variants: b: transpose: give two pitches/],
])('the config %j is refused with its place and cause', (text, message) => {
  const shop = new Workshop();
  shop.write('bad.json', text);
  expect(() => loadConfig({}, shop.path('bad.json'))).toThrow(message);
});

test('build --watch follows links, outlasts a loop and a closed folder, and sees a file come back', async (context) => {
  const shop = new Workshop({ a: '\\include "parts/b.ily"', 'closed/c': 'note' });
  shop.write('cases/parts/b.ily', 'note');
  shop.write('far/linked.ly', 'note');
  symlinkSync(shop.path('far/linked.ly'), shop.path('cases/linked.ly'));
  symlinkSync('loop', shop.path('cases/loop'));
  symlinkSync('.', shop.path('cases/again'));
  const printed = outputOf(shop.farmAsUser(context, 'build', '--watch'));
  const after = async (change, news) => {
    const seen = printed().length;
    change();
    await until(() => new RegExp(`${news}[^]*Watching`).test(printed().slice(seen)));
  };
  await until(() => printed().includes('Watching'));
  await after(() => shop.write('cases/b.ly', 'rest'), '4 pieces');
  await after(() => shop.write('far/linked.ly', 'rest'), '1 engraved');
  await until(() => shop.read('out/linked.pdf') === shop.read('out/b.pdf'));
  await after(() => renameSync(shop.path('cases/parts'), shop.path('away')), 'failed a:');
  await after(() => renameSync(shop.path('away'), shop.path('cases/parts')), ' 0 failed');
  await after(() => chmodSync(shop.path('cases/closed'), 0), 'failed closed/c:');
  await after(() => chmodSync(shop.path('cases/closed'), 0o700), ' 0 failed');
});
