// What differs between versions of Node, and Windows as far as it can be played on another system.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startTethered } from '../src/adapters/child.ts';
import { diagnosticsIn, withoutGreeting } from '../src/adapters/lilypond-log.ts';
import { FARM_BUILD } from '../src/installation.ts';
import { takeOutcome } from '../src/snapshot/take.ts';
import { renamePatiently } from '../src/store/files.ts';
import { withLock } from '../src/store/lock.ts';
import { FARM, until, Workshop } from './workshop.ts';

test("--memory holds under Node's own heap flag", async () => {
  const shop = new Workshop({ a: 'feast' });
  shop.env.NODE_OPTIONS = '--max-old-space-size=4000';
  expect((await shop.farm('run', '--memory', '64')).stdout).toContain('memory limit of 64 MB');
});

test('the lock turns away a farm on another version of Node, if one is named', async () => {
  const shop = new Workshop({ a: 'note' });
  const node = process.env.BURIN_NODE_24 || process.execPath;
  const { stderr } = await withLock(shop.path('out'), () => shop.start(node, FARM, 'run'));
  expect(stderr).toContain('another burin-farm is using');
});

test("the types of burin/farm need no package but Node's and zod", () => {
  const files = new Set([join(FARM_BUILD, 'types/harness/src/index.d.ts')]);
  const packages = new Set<string>();
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(
      /(?:from |import\()['"](.+?)['"]/g,
    )) {
      if (name.startsWith('.')) files.add(join(dirname(file), name.replace(/\.ts$/, '.d.ts')));
      else if (!name.startsWith('node:')) packages.add(name);
    }
  }
  expect([...packages]).toEqual(['zod']);
});

test('on Windows, a path that LilyPond logs with slashes is known for what it is', () => {
  const [root, file] = ['C:\\My scores', 'C:\\My scores\\reels\\a.ly'];
  const said = ['reels/a.ly:3:4: warning: here', 'b.ily:1:2: warning: there'];
  const lines = said.map((line) => `C:/My scores/${line}`);
  const log = withoutGreeting(["Processing `C:/My scores/reels/a.ly'", ...lines].join('\n'), file);
  const engraving = {
    pages: [],
    signature: [],
    files: [],
    log,
    diagnostics: diagnosticsIn(log),
    ms: 1,
  };
  const batch = { setup: { root, includePaths: [] }, engine: { version: '' }, scratch: 'C:\\tmp' };
  expect(takeOutcome(engraving, file, batch)).toMatchObject({
    log: said.join('\n'),
    diagnostics: [
      { file: undefined, line: 3 },
      { file: 'b.ily', line: 1 },
    ],
  });
});

test('on Windows, a rename is tried again while another program holds the file', () => {
  const refuse = () => {
    throw Object.assign(new Error('held'), { code: 'EPERM' });
  };
  const rename = vi.fn().mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  renamePatiently('a', 'b', { platform: 'win32', rename });
  expect(rename).toHaveBeenCalledTimes(3);
  rename.mockImplementationOnce(refuse);
  expect(() => renamePatiently('a', 'b', { platform: 'linux', rename })).toThrow('held');
});

test('on Windows, a program ends with the thread that ran out of time', async () => {
  const shop = new Workshop({ a: '' }, { engine: './stalling.mjs', timeout: 1 });
  // The program is started here, as an adapter would there, for the batch that the thread has.
  shop.write(
    'stalling.mjs',
    `import { writeFileSync } from 'node:fs';
    export default {
      identify: async () => ({ name: 'Stalling', version: '1', build: '1' }),
      async *engrave({ scratch }) { writeFileSync('scratch', scratch); for (;;); },
    };`,
  );
  const run = shop.farm('run');
  await until(() => shop.has('scratch') && shop.read('scratch'));
  run.kill('SIGSTOP');
  const child = startTethered('sleep', ['100'], { scratch: shop.read('scratch') }, 'win32');
  run.kill('SIGCONT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect((await run).stdout).toContain('over the time limit');
});
