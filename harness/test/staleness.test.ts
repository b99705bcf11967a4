// No verdict, built file or approval outlives what it was made from.
import { readFileSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeStaleBuild } from '../src/adapters/stale-build.ts';
import type { Batch } from '../src/adapters/adapter.ts';
import { loadConfig } from '../src/config.ts';
import { breachOfExpectations, expectationsOf } from '../src/corpus/expectations.ts';
import { scanIncludes } from '../src/corpus/includes.ts';
import { PACKAGE_ROOT } from '../src/installation.ts';
import { neutralText } from '../src/snapshot/neutral-text.ts';
import { commitAll, need, outputOf, until, Workshop } from './workshop.ts';

const ly = (text: string): string => `\\version "2.24.0"\n${text}\n`;
const FONT = readFileSync(`${PACKAGE_ROOT}node_modules/@vexflow-fonts/edwin/edwin-bold.otf`);
const FONT_UNDER_ANOTHER_NAME = Buffer.from(
  FONT.toString('latin1').replaceAll('Edwin', 'Zzyzx').replaceAll('E\0d\0w\0i\0n', 'Z\0z\0y\0z\0x'),
  'latin1',
);
const IN_FONT = `\\markup \\override #'(font-name . "Zzyzx") Word`;

test('neither the cache nor build outlives a font folder, an installed font, a variable or the clock', async () => {
  const shop = new Workshop(
    {
      'own/folder': ly(`#(ly:font-config-add-directory "fonts")\n${IN_FONT}`),
      installed: ly(IN_FONT),
      variable: ly('\\markup #(or (getenv "EDITION") "none")'),
      clock: ly('\\markup #(if (current-time) "now")'),
      plain: ly('\\markup Word'),
    },
    { engine: 'burin', jobs: 1 },
  );
  shop.env.XDG_DATA_HOME = shop.path('data');
  const engraved = async (): Promise<string[]> => {
    const { stdout } = await shop.farm('run');
    const ids = shop.result().cases.flatMap(({ id, cached }) => (cached ? [] : id));
    const built = await shop.farm('build', 'cases', '--out', 'site');
    expect(built.stdout, stdout).toContain(`${ids.length} engraved`);
    return ids.toSorted();
  };
  await engraved();
  await shop.farm('approve');
  shop.write('cases/own/fonts/z.otf', FONT_UNDER_ANOTHER_NAME);
  shop.env.EDITION = 'a secret';
  const before = shop.read('site/own/folder.pdf');
  expect(await engraved()).toEqual(['clock', 'own/folder', 'variable']);
  expect(shop.statuses()).toMatchObject({ 'own/folder': 'changed', variable: 'changed' });
  expect(shop.read('site/own/folder.pdf')).not.toBe(before);
  shop.write('data/fonts/deep/z.otf', FONT_UNDER_ANOTHER_NAME);
  expect(await engraved()).toEqual(['clock', 'installed']);
  expect(shop.statuses()).toMatchObject({ installed: 'changed', plain: 'passed' });
});

test('--watch sees a font come into a folder that was missing, with no cache', async () => {
  const shop = new Workshop(
    {
      a: ly(`#(ly:font-config-add-directory "../house/fonts")\n${IN_FONT}`),
      errs: ly('expect-error = ##t { c5 }'),
    },
    { engine: 'burin', jobs: 1, cache: false },
  );
  const printed = outputOf(shop.farm('build', 'cases', '--watch'));
  await until(() => printed().includes('Watching'));
  expect(printed()).toContain('2 engraved, 0 failed');
  const before = shop.read('out/a.pdf');
  const afterAdding = (): string => {
    shop.write('house/fonts/z.otf', FONT_UNDER_ANOTHER_NAME);
    return shop.read('out/a.pdf');
  };
  await expect.poll(afterAdding, { interval: 1000, timeout: 90_000 }).not.toBe(before);
});

test.each([
  '#(include "a.scm")',
  '#(include-from-path "a.scm")',
  '#(use-modules (srfi srfi-1) (house style))',
  '#(use-modules ((house style) #:select (a)))',
  '#(display (@ (house style) a))',
  '#(strftime "%c" (gmtime (current-time)))',
  '#(stat:mtime (stat "a"))',
  '#(ly:font-config-add-directory "fonts")',
])('for GNU LilyPond, %s cannot be traced', (text) => {
  expect(scanIncludes(['/a.ly'], [], () => text).untraceable).toBe(true);
});

test.each([
  '#(use-modules (srfi srfi-1) ((ice-9 regex) #:select (string-match)))',
  '\\header { texidoc = "Stems (three times) include open strings." } { \\times 2/3 { c8 } }',
])('%s can', (text) => {
  expect(scanIncludes(['/a.ly'], [], () => text).untraceable).toBe(false);
});

test('-d include-settings is the settings file, and cannot stand beside another', () => {
  const options = { 'include-settings': 'house.ily', resolution: 50, other: 1 };
  const config = loadConfig({ options });
  expect(config.settings).toMatch(/^\/.*house\.ily$/);
  expect([config.options, config.resolution]).toEqual([{ other: 1 }, 50]);
  expect(() => loadConfig({ options, settings: 'b.ily' })).toThrow('not both');
});

test('a new case that is flaky is not approved', async () => {
  const shop = new Workshop({ a: 'random', b: 'note' });
  await shop.settle();
  expect(shop.case('a')).toMatchObject({ status: 'new', flaky: true });
  expect([shop.has('baselines/a.baseline.json'), shop.has('baselines/b.baseline.json')]).toEqual([
    false,
    true,
  ]);
});

test('approve uses the baselines of the run, unless it is told others', async () => {
  const shop = new Workshop({ a: 'note' });
  await shop.settle('--baselines', 'good');
  expect([shop.has('good/a.baseline.json'), shop.has('baselines')]).toEqual([true, false]);
  await shop.farm('approve', '--baselines', 'copy');
  expect(shop.has('copy/a.baseline.json')).toBe(true);
});

test('approve refuses a run of another commit, or of edited cases, unless forced', async (context) => {
  need(context, 'git');
  const shop = new Workshop({ a: '\\include "a.ily"', b: 'note' });
  shop.write('cases/a.ily', 'note');
  await commitAll(shop, 'First');
  await shop.farm('run');
  shop.write('cases/a.ily', 'rest');
  const refusal = (text: string): object => ({
    exitCode: 2,
    stderr: expect.stringContaining(text),
  });
  expect(await shop.farm('approve')).toMatchObject(refusal('a.ily changed since'));
  expect(shop.list('baselines')).toEqual([]);
  expect((await shop.farm('approve', 'b')).exitCode).toBe(0);
  shop.write('cases/a.ily', 'note');
  await commitAll(shop, 'Second');
  expect(await shop.farm('approve')).toMatchObject(refusal('made at commit'));
  await shop.farm('approve', '--force');
  expect(shop.has('baselines/a.baseline.json')).toBe(true);
});

test('a baseline is not pruned once its case has come back', async () => {
  const shop = new Workshop({ a: 'note', b: 'note' });
  await shop.settle();
  shop.remove('cases/a.ly');
  await shop.farm('run');
  shop.write('cases/a.ly', 'note');
  expect((await shop.farm('approve', '--prune')).stderr).toContain('a.ly changed since');
  expect(shop.has('baselines/a.baseline.json')).toBe(true);
});

test('a run says so when another engraver made the baselines', async () => {
  const shop = new Workshop({ a: 'note' });
  await shop.settle();
  const named = shop.read('baselines/engravers.json');
  shop.write('baselines/engravers.json', named.replace('Toy 1', 'Quill 2'));
  shop.alter({ stem: 4 });
  expect((await shop.farm('run')).stdout).toContain('made by Quill 2, and this run by Toy 1');
  await shop.farm('approve');
  expect(shop.read('baselines/engravers.json')).toBe(named);
});

test('a checkout whose source is newer than its build is warned of', () => {
  const shop = new Workshop();
  for (const file of ['.git', 'engine/src/stem.ts', 'engine/dist/node.js']) shop.write(file, '');
  const warning = (): string => describeStaleBuild({ adapter: 'burin', target: shop.root }) ?? '';
  utimesSync(shop.path('engine/src/stem.ts'), 1, 1);
  expect(warning()).not.toContain('stem.ts');
  utimesSync(shop.path('engine/dist/node.js'), 0.5, 0.5);
  expect(warning()).toContain('engine/src/stem.ts is newer than the build');
});

test('only what Guile prints of an object is an address', () => {
  const batch = { setup: { includePaths: [] }, engine: { version: '' } } as unknown as Batch;
  const words = 'deadbeef01 0xff00ff 1234567890';
  expect(neutralText(`${words} #<hash-table 7f0a12bc3d40 0/31> ${words}`, batch)).toBe(
    `${words} #<hash-table <address> 0/31> ${words}`,
  );
});

test.each([
  ['expect-error = ##t', ['not a note name'], undefined],
  [
    'expect-error = ##t',
    ['expected error, but none found'],
    'error: expected error, but none found',
  ],
  ['expect-error = ##t', [], 'expect-error is set, and no error came'],
  ['% expect-error = ##t', ['bad'], 'error: bad'],
  ['\\markup "expect-error = ##t"', ['bad'], 'error: bad'],
])('%s, with the errors %j', (source, messages, breach) => {
  const errors = messages.map((message) => ({ severity: 'error' as const, message }));
  expect(breachOfExpectations(expectationsOf(source), errors, true)).toBe(breach);
});
