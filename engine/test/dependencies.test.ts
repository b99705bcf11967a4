// All that a compilation learns from outside is on one record, which -M and --watch follow.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test, vi } from 'vitest';
import { engrave } from '../src/node/index.ts';
import { Desk, ROOT, VERSION_LINE } from './desk.ts';

const FONT = readFileSync(`${ROOT}node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf`);
const IN_FONT = `\\markup \\override #'(font-name . "Zzyzx Vu Sans") Word`;
const FROM_FOLDER = `${VERSION_LINE}#(ly:font-config-add-directory "fonts")\n${IN_FONT}`;

/** The font under a family name that no machine has. */
function unknownFont(): Buffer {
  const bytes = Buffer.from(FONT);
  for (const spell of [Buffer.from, (text: string) => Buffer.from(text, 'utf16le').swap16()]) {
    const [from, to] = [spell('DejaVu Sans'), spell('ZzyzxVuSans')];
    for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from)) to.copy(bytes, at);
  }
  return bytes;
}

test('a plain score depends on nothing', async () => {
  expect(await engrave(`${VERSION_LINE}{ c'1^"Word" }`)).toMatchObject({
    filesRead: [],
    filesMissing: [],
    foldersRead: [],
    fontFolders: [],
    fontVariables: [],
    variables: [],
    usesClock: false,
  });
});

test.each([
  ['(getenv "NOT_SET")', { variables: ['NOT_SET'], usesClock: false }],
  ['(current-time)', { usesClock: true }],
  ['(gettimeofday)', { usesClock: true }],
  ['(localtime 0)', { usesClock: true }],
  ['(random-state-from-platform)', { usesClock: true }],
])('%s is on the record', async (call, record) => {
  expect(await engrave(`#(define asked ${call})`)).toMatchObject({ ok: true, ...record });
});

test('the core has no way to the clock or to chance but through its host', () => {
  const files = globSync('engine/src/**/*.ts', {
    cwd: ROOT,
    ignore: ['engine/src/{node,cli,lsp,browser}/**', '**/*.test.ts', '**/testing.ts'],
  });
  const way = /Date\.now|new Date\(\)|Math\.random|process\.env/;
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => way.test(readFileSync(ROOT + file, 'utf8')))).toEqual([]);
});

test('a font that is installed while the process runs is found, where it was missed', async () => {
  const desk = new Desk();
  vi.stubEnv('XDG_DATA_HOME', desk.folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const before = await engrave(VERSION_LINE + IN_FONT);
  expect(before.fontFolders).toContain(desk.path('fonts'));
  expect(before.fontVariables).toContain('XDG_DATA_HOME');
  desk.write('fonts/deep/new.ttf', unknownFont());
  const after = await engrave(VERSION_LINE + IN_FONT);
  expect(after.filesRead).toContain(desk.path('fonts/deep/new.ttf'));
  expect(after.pages[0].svg).not.toBe(before.pages[0].svg);
});

test('-M names font folders, and never lets make keep what read the clock', async () => {
  const desk = new Desk({
    'a.ly': FROM_FOLDER,
    'fonts/one.ttf': unknownFont(),
    'b.ly': `${VERSION_LINE}\\markup #(number->string (current-time))`,
  });
  await desk.burin('-M', 'a.ly', 'b.ly');
  expect(desk.read('a.dep')).toBe('a.pdf: a.ly fonts/one.ttf fonts\nfonts/one.ttf:\nfonts:\n');
  expect(desk.read('b.dep')).toBe('b.pdf: b.ly burin-always\nburin-always:\n');
});

test('--watch engraves again when a font comes into its folder', async () => {
  const desk = new Desk({ 'a.ly': FROM_FOLDER, 'fonts/README': '' });
  let said = '';
  desk.burin('--watch', '--svg', 'a.ly').all.on('data', (chunk) => (said += chunk));
  await vi.waitUntil(() => said.includes('Watching'), 90_000);
  const before = desk.read('a.svg');
  desk.write('fonts/one.ttf', unknownFont());
  await vi.waitFor(() => expect(desk.read('a.svg')).not.toBe(before), 90_000);
});

test('-M and --watch follow a folder that Scheme lists', async () => {
  const source = `${VERSION_LINE}\\markup #(string-join (scandir "songs"))`;
  const desk = new Desk({ 'a.ly': source, 'songs/one': '' });
  let said = '';
  desk.burin('-M', '--watch', '--svg', 'a.ly').all.on('data', (chunk) => (said += chunk));
  await vi.waitUntil(() => said.includes('Watching'), 90_000);
  expect(desk.read('a.dep')).toBe('a.svg: a.ly songs\nsongs:\n');
  const before = desk.read('a.svg');
  desk.write('songs/two', '');
  await vi.waitFor(() => expect(desk.read('a.svg')).not.toBe(before), 90_000);
});
