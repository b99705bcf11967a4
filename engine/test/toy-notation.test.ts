// A notation is a folder and one line: the engraver is built here with toy-notation/ and that line.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Beside the real bundles, so that it finds the fonts' packages.
const folder = mkdtempSync(here('../dist/toy-'));
let engine;

const oneLine = {
  name: 'one line',
  setup: ({ onLoad }) =>
    onLoad({ filter: /notation[/\\]index\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents:
        `import { SIGHS } from '../../test/toy-notation/index.ts';` +
        readFileSync(path, 'utf8').replace(/NOTATIONS.* = \[/, '$& SIGHS,'),
    })),
};

beforeAll(async () => {
  const outfile = join(folder, 'engine.mjs');
  const entryPoints = [here('../src/testing.ts')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    plugins: [oneLine],
  });
  engine = await import(/* @vite-ignore */ pathToFileURL(outfile).href);
});

afterAll(() => rmSync(folder, { recursive: true }));

const lengths = (source) =>
  engine.marksOf(source, 'Sigh').map(({ left, right }) => Math.round(right - left));

test('its command, engraver, grob and properties work', () => {
  const source = String.raw`{
    c'4\sigh \override Sigh.sigh-length = 3 d'\sigh \set sighsAreShown = ##f e'\sigh }`;
  expect(lengths(source)).toEqual([2, 3]);
  expect(engine.engraveText(source).log).not.toContain('warning');
});

test('it runs in the contexts that it names, and in those based on them', () => {
  expect(lengths(String.raw`\new CueVoice { c'4\sigh }`)).toEqual([2]);
  expect(lengths(String.raw`\drums { sn4\sigh }`)).toEqual([]);
  expect(lengths(String.raw`\new Voice \with { \remove Sigh_engraver } { c'4\sigh }`)).toEqual([]);
});

test('its properties are checked, and its event is printed', () => {
  const { log } = engine.engraveText(String.raw`{ \override Sigh.sigh-length = "x" c'4\sigh }`);
  expect(log).toContain("type check for `sigh-length' failed");
  expect(engine.printedBy(String.raw`\void \displayLilyMusic c'4\sigh`)).toContain("c'4\\sigh");
});

test('the type checker knows its words', () => {
  const tsc = here('../../node_modules/typescript-native/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', here('toy-notation')]);
  expect([status, String(stdout)]).toEqual([0, '']);
});
