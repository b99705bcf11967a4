import { pathToFileURL } from 'node:url';
import { expect, test, type TestContext } from 'vitest';
import { need, TOY, Workshop } from './workshop.ts';

/** The build script of a Burin that is the toy, with stems of a given length. */
function buildScript(stem: number): string {
  const library = `import toy from '${pathToFileURL(TOY)}';
    export async function engraveFile(file) {
      const { value } = await toy.engrave({ files: [file], setup: {} }).next();
      for (const mark of value.signature[0].systems[0]) if (mark.grob === 'Stem') mark.box[1] = mark.box[3] - ${stem};
      const pages = value.pages.map(({ grey, ...place }) => ({ pixels: { ...place, channels: 1, data: grey } }));
      return { log: '', printed: '', diagnostics: [], pages, signature: { pages: value.signature }, files: [], midi: [],
        profile: { counters: {} }, filesRead: [], filesMissing: [] };
    }`;
  return `import fs from 'node:fs';
    fs.mkdirSync('engine/dist');
    fs.writeFileSync('engine/dist/node.js', ${JSON.stringify(library)});`;
}

async function project(context: TestContext, scripts: string[]): Promise<Workshop> {
  need(context, 'git');
  const shop = new Workshop({ stem: 'note', rest: 'rest' });
  shop.write('package.json', '{"type": "module", "version": "1.0.0"}');
  shop.write('.gitignore', '.burin-cache\n.scratch\nout');
  await shop.start('git', 'init');
  for (const [index, script] of scripts.entries()) {
    shop.write('engine/build.mjs', script);
    await shop.start('git', 'add', '-A');
    await shop.start(
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--allow-empty',
      '-m',
      `Step ${index}`,
    );
  }
  return shop;
}

test('bisect finds the commit, past one that does not build, and leaves the working tree alone', async (context) => {
  const [short, long] = [buildScript(3), buildScript(4)];
  const shop = await project(context, [
    short,
    short,
    short,
    'throw new Error("broken")',
    short,
    long,
    long,
  ]);
  shop.write('engine/build.mjs', 'work in progress');
  const { stdout, stderr } = await shop.farm('bisect', 'stem', '--good', 'HEAD~6');
  expect(stderr).toContain('does not build');
  expect(stdout).toMatch(/^First changed by:\n {2}\w+ Step 5\nStem longer by 1$/);
  expect((await shop.start('git', 'status', '--porcelain')).stdout).toBe(' M engine/build.mjs');
  expect((await shop.farm('bisect', 'rest', '--good', 'HEAD~6')).stderr).toContain('is the same');
});

test('compare is exact between revisions, and has a tolerance between engravers', async (context) => {
  const shop = await project(context, [buildScript(3.5), buildScript(3.75)]);
  await shop.farm('compare', '--old', 'HEAD~', '--new', 'HEAD');
  expect(shop.statuses()).toEqual({ stem: 'changed', rest: 'passed' });
  expect((await shop.farm('approve')).exitCode).toBe(2);
  expect((await shop.farm('compare', '--old', TOY, '--new', 'HEAD')).exitCode).toBe(0);
  await shop.farm('compare', '--old', TOY, '--new', 'HEAD', '--tolerance', '0.1');
  expect(shop.case('stem')).toMatchObject({ status: 'changed', explanation: { distance: 1 / 3 } });
  expect(shop.has('baselines')).toBe(false);
});

test('between engravers, another number of pages is a change however few marks differ', async (context) => {
  const firstPageOnly = buildScript(3.5).replace(
    'const pages =',
    'value.pages.length = value.signature.length = 1; const pages =',
  );
  const shop = await project(context, [firstPageOnly]);
  shop.write('cases/stem.ly', 'note page');
  await shop.farm('compare', '--old', TOY, '--new', 'HEAD', '--max-distance', '0.9');
  expect(shop.statuses()).toEqual({ stem: 'changed', rest: 'passed' });
  expect(shop.case('stem').explanation?.changes).toContainEqual(
    expect.objectContaining({ subject: 'Page count', detail: '2 → 1' }),
  );
});
