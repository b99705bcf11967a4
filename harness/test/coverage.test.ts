// Coverage and mutation, on a stand-in for Burin that is small enough to know by heart.
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { Workshop } from './workshop.ts';

const SOURCE = `import { readFileSync } from 'node:fs';
let unit;
function widthOf(text) {
  if (!unit)
    unit = 2;
  if (text.startsWith('wide'))
    return unit * 3;
  if (text.startsWith('tall'))
    return unit / 3;
  return unit;
}
function idle(text) {
  return text.length + 1;
}
export async function engraveFile(path, { options }) {
  const text = readFileSync(path, 'utf8');
  idle(text);
  const names = { known: 'known grobs: Stem Tie\\nknown commands: \\\\a \\\\b\\n', used: 'used grobs: Stem\\n' };
  const log = \`\${names[options['list-names']] ?? ''}\${widthOf(text)}\`;
  const none = { diagnostics: [], pages: [], files: [], midi: [], filesRead: [], filesMissing: [], fontFolders: [], fontVariables: [], variables: [] };
  return { ...none, log, printed: '', profile: { counters: {} } };
}`;

function workshop(cases = { plain: 'plain % \\b', wide: 'wide \\a' }, source = SOURCE) {
  const shop = new Workshop(cases, { engine: './small', jobs: 1 });
  shop.write('small/package.json', '{ "version": "0.0.0", "type": "module" }');
  shop.write('small/engine/src/layout/width.ts', source);
  buildSync({
    entryPoints: [shop.path('small/engine/src/layout/width.ts')],
    outfile: shop.path('small/engine/dist/node.js'),
    format: 'esm',
    sourcemap: true,
  });
  return shop;
}

test('coverage names what no case reaches, and the cases that reach a line', async () => {
  const shop = workshop();
  const first = await shop.farm('coverage', '--fail-under', '95');
  expect(first.stdout).toMatch(/layout +92\.8% of 14 lines/);
  expect(first.exitCode).toBe(1);
  const gaps = shop.read('out/coverage/unreached.txt');
  expect(gaps).toMatch(/grobs: Tie\n\ncommands: \\b\n\nengine\/src\/layout\/width.ts \(1\): 9\n/);
  expect((await shop.farm('coverage', '--line', 'width.ts:7')).stdout).toBe('wide');
  expect((await shop.farm('coverage', '--line', 'width.ts:5')).stderr).toContain('only once');

  shop.write('cases/plain.ly', 'tall');
  await shop.farm('coverage');
  expect(shop.read('out/coverage/unreached.txt')).toContain('width.ts (1): 10\n');
});

test('a mutant is caught just if it changes what a case gives', async () => {
  const shop = workshop();
  const { stdout } = await shop.farm('mutate');
  const { fates } = JSON.parse(shop.read('out/coverage/mutation.json'));
  const lines = (isCaught) =>
    fates.filter(({ caught }) => !!caught === isCaught).map(({ line }) => line);
  expect(lines(true).toSorted()).toEqual([4, 5, 7]);
  expect(lines(false).toSorted()).toEqual([13, 17]);
  expect(stdout).toContain('width.ts:17 survived 2 cases\n  idle(text);\n  left out');
  expect(stdout).toContain('Caught 3 of 5 mutants: 60.0%');
});

test.each(['??=', '='])('one unlikely case catches its mutants and no others (%s)', async (set) => {
  // The table is made once in a process, or for each case. Nothing tells the cases apart.
  const source = `let table;
function makeTable() {
  return {
    narrow: 1,
    unused: 2,
    wide: 3,
    spare: 4,
  };
}
function idle() {}
function widthOf(text) {
  return String((table ${set} makeTable()).wide).slice(...text.matchAll(/\\d/g)).repeat(table.narrow);
}
${SOURCE.slice(SOURCE.indexOf('export async'))}
${SOURCE.slice(0, SOURCE.indexOf('\n'))}`;
  const blind = Array.from({ length: 20 }, (_, at) => [`blind-${at}`, '9']);
  const shop = workshop({ ...Object.fromEntries(blind), seeing: '0' }, source);
  await shop.farm('coverage');
  const map = JSON.parse(shop.read('out/coverage/coverage.json'));
  for (const each of map.cases) each.ms = each.id === 'seeing' ? 2 : 1;
  shop.write('out/coverage/coverage.json', JSON.stringify(map));

  await shop.farm('mutate');
  const { fates, swept } = JSON.parse(shop.read('out/coverage/mutation.json'));
  const catcher = (line) => fates.find((fate) => fate.line === line).caught?.by;
  expect([4, 5, 6, 7].map(catcher)).toEqual(['seeing', undefined, 'seeing', undefined]);
  expect(swept).toContain('seeing');
});

test('a mutant that takes down its whole process is caught, and the others are still tried', async () => {
  const source = SOURCE.replace(
    'idle(text);',
    'if (text === "never") process.kill(process.pid, "SIGKILL");',
  );
  const shop = workshop(undefined, source);
  expect((await shop.farm('mutate')).stdout).toContain('Caught 4 of 4 mutants');
  expect(shop.read('out/coverage/mutation.json')).toContain('crashed with SIGKILL');
});

test.each([
  ['coverage', 'lcov.info'],
  ['mutate', 'mutation.json'],
  ['hunt', 'hunt.json'],
  ['bench', 'summary.md'],
])('%s does not replace a %s that it did not write', async (command, name) => {
  const shop = new Workshop({ a: 'note' });
  shop.write(`mine/${name}`, 'my own');
  expect((await shop.farm(command, '--out', 'mine')).stderr).toContain('will not replace it');
  expect(shop.read(`mine/${name}`)).toBe('my own');
});
