// Whatever goes wrong, the farm gives the right result or a clear message: never a false pass.
import { expect, test } from 'vitest';
import { digestOf, SnapshotFolder } from '../src/store/snapshot-folder.ts';
import { FARM, manyCases, until, Workshop } from './workshop.ts';

function cached(shop: Workshop): string[] {
  return shop
    .result()
    .cases.filter((entry) => entry.cached)
    .map(({ id }) => id)
    .toSorted();
}

test('the cache follows the source, its includes, missing includes, the options and the build', async () => {
  const shop = new Workshop({
    a: 'note',
    b: '\\include "b.ily"',
    c: '\\include "c.ily"',
    d: 'rest',
  });
  shop.write('cases/b.ily', 'note');
  await shop.farm('run');
  await shop.farm('run');
  expect(cached(shop)).toEqual(['a', 'b', 'c', 'd']);
  for (const file of ['a.ly', 'b.ily', 'c.ily']) shop.write(`cases/${file}`, 'rest');
  await shop.farm('run');
  expect(cached(shop)).toEqual(['d']);
  await shop.farm('run', '-d', 'some-option');
  expect(cached(shop)).toEqual([]);
  shop.alter({ dot: 1 });
  await shop.farm('run');
  expect(cached(shop)).toEqual([]);
});

test('a case that is edited while it is engraved is not cached', async () => {
  const shop = new Workshop({ a: 'note' });
  shop.alter({ rewrite: 'rest' });
  await shop.farm('run');
  await shop.farm('run');
  expect(shop.case('a').cached).toBe(false);
});

test('a damaged cache entry is engraved again', async () => {
  const shop = new Workshop({ a: 'note' });
  await shop.settle();
  const [entry] = shop.list('.burin-cache').map((name) => `.burin-cache/${name}`);
  shop.write(entry, shop.read(entry).replace('Stem', 'Stam'));
  await shop.farm('run');
  expect(shop.case('a')).toMatchObject({ status: 'passed', cached: false });
});

test('a damaged baseline does not pass, and approving mends it', async () => {
  const shop = new Workshop({ cut: 'note', garbled: 'note', lost: 'note' });
  await shop.settle();
  shop.write('baselines/cut.baseline.json', shop.read('baselines/cut.baseline.json').slice(0, 90));
  shop.write('baselines/garbled.1.png', 'not a picture');
  shop.remove('baselines/lost.1.png');
  await shop.farm('run');
  expect(shop.result().cases.map(({ summary }) => summary)).toEqual(
    Array(3).fill(expect.stringContaining('damaged')),
  );
  await shop.farm('approve');
  expect((await shop.farm('run')).exitCode).toBe(0);
});

test('damaged output is not approved', async () => {
  const shop = new Workshop({ a: 'note', b: 'note' });
  await shop.farm('run');
  shop.write('out/snapshots/new/b.1.png', 'not a picture');
  expect(await shop.farm('approve')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('damaged'),
  });
  expect(shop.list('baselines')).toEqual([]);
});

test('a second run in the same folder is turned away, and a killed run leaves no result or lock', async () => {
  const shop = new Workshop({ a: 'note slow' });
  await shop.settle();
  shop.env.TOY_DELAY = '600000';
  const first = shop.farm('run', '--no-cache');
  await until(() => !shop.has('out/result.json'));
  expect(await shop.farm('run')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('another burin-farm'),
  });
  first.kill('SIGKILL');
  await first;
  expect((await shop.farm('approve')).stderr).toContain('no finished run');
  shop.env = {};
  expect((await shop.farm('run')).exitCode).toBe(0);
});

/** Makes the nth call of a file function below `folder` go wrong, in the farm's own process. */
function sabotage(
  shop: Workshop,
  call: string,
  folder: string,
  nth: number,
  mishap: string,
): string {
  shop.write(
    'mishap.cjs',
    `const fs = require('node:fs');
    const real = fs.${call};
    let left = ${nth};
    fs.${call} = (path, ...rest) => {
      if (String(path).startsWith(${JSON.stringify(shop.path(folder))}) && --left <= 0) { ${mishap} }
      return real(path, ...rest);
    };
    require('node:module').syncBuiltinESMExports();`,
  );
  return `--require=${shop.path('mishap.cjs')}`;
}

const FULL_DISK = `real(path, 'half'); throw Object.assign(new Error('no space left'), { code: 'ENOSPC' });`;

test('approve, killed before any one of its renames, leaves the baseline whole: old or new', async () => {
  const shop = new Workshop({ a: 'note page note' });
  await shop.settle();
  const baselines = new SnapshotFolder(shop.path('baselines'));
  const old = baselines.read('a');
  if (old.state !== 'whole') expect.unreachable();
  shop.alter({ stem: 4 });
  await shop.farm('run');
  const seen: string[] = [];
  for (let nth = 1, killed = true; killed; nth++) {
    shop.remove('baselines');
    baselines.replace('a', old.snapshot);
    const flag = sabotage(
      shop,
      'renameSync',
      'baselines',
      nth,
      `process.kill(process.pid, 'SIGKILL');`,
    );
    killed = (await shop.start(process.execPath, flag, FARM, 'approve')).signal === 'SIGKILL';
    const stored = baselines.read('a');
    seen.push(stored.state === 'whole' ? digestOf(stored.snapshot) : stored.state);
  }
  expect([...new Set(seen)]).toEqual([digestOf(old.snapshot), shop.case('a').digest]);
  expect(seen.length).toBeGreaterThan(4);
});

test.each(['out', '.burin-cache'])(
  'a full disk under %s ends the run with a message, and no result',
  async (folder) => {
    const shop = new Workshop(manyCases(4, 'note'));
    const call = await shop.start(
      process.execPath,
      sabotage(shop, 'writeFileSync', folder, 3, FULL_DISK),
      FARM,
      'run',
    );
    expect(call).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('the disk is full'),
    });
    expect(shop.has('out/result.json')).toBe(false);
  },
);

test('a full disk leaves the baselines as they were', async () => {
  const shop = new Workshop({ a: 'note' });
  await shop.settle();
  shop.alter({ stem: 4 });
  await shop.farm('run');
  const call = await shop.start(
    process.execPath,
    sabotage(shop, 'writeFileSync', 'baselines', 2, FULL_DISK),
    FARM,
    'approve',
  );
  expect(call.stderr).toContain('the disk is full');
  shop.alter({});
  expect((await shop.farm('run')).exitCode).toBe(0);
});
