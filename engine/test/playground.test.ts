import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { type Browser, type BrowserContextOptions, type Page, chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { type TestContext, afterAll, expect, onTestFinished, test } from 'vitest';
import { EXAMPLES } from '../playground/examples.ts';
import { engrave } from '../src/node/index.ts';
import { ROOT, need } from './desk.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

/** The page that docs/library.md shows, as it stands there. */
async function plainPage(): Promise<string> {
  const manual = await readFile(join(ROOT, 'docs/library.md'), 'utf8');
  return /```html\n(.*?)```/su.exec(manual)[1];
}

const server = createServer(({ url = '' }, response) => {
  const file = join(ROOT, 'engine/dist/playground', url.replace(/^.*\/playground\//u, ''));
  (url === '/plain.html' ? plainPage() : readFile(file)).then(
    (bytes) => response.writeHead(200, { 'content-type': TYPES[extname(url)] ?? '' }).end(bytes),
    () => response.writeHead(404).end(),
  );
});
let browser: Browser | undefined;

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(context: TestContext, path: string, options: BrowserContextOptions = {}) {
  browser ??= await chromium.launch({ executablePath: need(context, 'chromium') });
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const profile = await browser.newContext({ baseURL, ...options });
  profile.setDefaultTimeout(90_000);
  onTestFinished(() => profile.close());
  const page = await profile.newPage();
  await page.goto(path);
  return page;
}

const editorOf = (page: Page) => page.getByLabel('LilyPond source');
const textOf = async (page: Page) => (await page.locator('.cm-line').allTextContents()).join('\n');
const state = (page: Page, name: string) => page.locator(`[data-state=${name}]`).waitFor();
const linkTo = (text: string) => `/index.html#ly1=${deflateSync(text).toString('base64url')}`;

async function write(page: Page, text: string) {
  await editorOf(page).press('Control+a');
  await page.keyboard.insertText(text);
}

async function choose(page: Page, menu: string, item: string) {
  await page.locator('summary', { hasText: menu }).click();
  await page.locator('.menu').getByRole('button', { name: item }).first().click();
}

async function middleOf(page: Page, place: string): Promise<[number, number]> {
  const { x, y, width, height } = await page.locator(`#score a[*|href$="${place}"]`).boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the playground engraves, finds what is clicked, marks errors and outlasts a loop', async (context) => {
  const page = await open(context, '/index.html');
  await page.getByLabel('A melody', { exact: true }).waitFor();
  await write(page, '\\version "2.24.0" #(set-global-staff-size 60)\n{ f\'1 }\n\\addlyrics { O }');
  await page.getByLabel('O', { exact: true }).waitFor();
  expect(await page.locator('.cm-line .is-string').allTextContents()).toEqual(['"2.24.0"']);

  // Both middles are blank paper. The second click comes after the text has moved.
  const [head, syllable] = [await middleOf(page, ':2:2:3'), await middleOf(page, ':3:13:14')];
  await page.mouse.click(...head);
  await page.keyboard.insertText('{ \\oops\n');
  await page.locator('#messages .error').first().waitFor();
  await page.mouse.click(...syllable);
  await page.keyboard.insertText('N');
  expect(await textOf(page)).toMatch(/\{ \{ \\oops\nf'1 \}\n\\addlyrics \{ NO \}$/u);
  expect(await page.locator('#messages .error').first().textContent()).toMatch(/^Line 2: /u);
  expect(await page.locator('.cm-lintRange-error').first().textContent()).toContain('oops');

  await write(page, '#(do ((i 0 (1+ i))) ((= i 5000)) (ly:message "~a" i)) \\nonesuch');
  await page.getByText(/and \d+ more messages/u).waitFor();
  expect(await page.locator('#messages li').count()).toBe(101);
  expect(await page.locator('#messages li').first().textContent()).toContain('nonesuch');
  expect(await page.locator('#status').textContent()).toContain('out of date');

  const [worker] = page.workers();
  await write(page, '#(let loop () (ly:message "again") (loop))');
  await page.waitForTimeout(600);
  expect(await page.locator('#status').textContent()).toBe('Engraving…');
  const stopped = once(worker, 'close');
  await write(page, '\\markup Free { c4 \\stemU');
  await page.keyboard.press('Control+Space');
  await page.getByRole('option', { name: '\\stemUp' }).click();
  await page.keyboard.insertText(' }');
  await Promise.all([stopped, page.getByLabel('Free').waitFor(), state(page, 'current')]);
});

test('the playground keeps each text, whatever is opened over it', async (context) => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const page = await open(context, '/index.html', phone);
  await write(page, '% mine é');
  await page.reload();
  await editorOf(page).waitFor();
  await expect.poll(() => textOf(page)).toBe('% mine é');
  await page.getByRole('button', { name: 'Share' }).tap();
  const link = await page.getByLabel('Link').inputValue();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);

  const hostile = '#(ly:warning "<img src=x>") \\markup \\with-url "javascript:a" "<b>"';
  await page.goto(linkTo(hostile));
  await page
    .getByText('warning: <img src=x>')
    .or(page.getByText(/^(Line 1: )?<img src=x>$/u))
    .waitFor();
  expect(await page.locator('#messages img, #score b, #score [*|href^=javascript]').count()).toBe(
    0,
  );
  await write(page, '% theirs, edited');
  await page.getByRole('button', { name: 'Back to your text' }).tap();
  expect(await textOf(page)).toBe('% mine é');

  await page.goto(linkTo(' '.repeat(2e6)));
  await page.getByText('damaged, cut short or too long').waitFor();
  const chooser = page.waitForEvent('filechooser');
  await choose(page, 'Open', 'A file');
  const buffer = Buffer.from('% ü', 'latin1');
  await (await chooser).setFiles({ name: 'old.ly', mimeType: 'text/plain', buffer });
  await expect.poll(() => textOf(page)).toBe('% ü');

  const other = await page.context().newPage();
  await other.goto('/index.html');
  await write(other, '% second tab');
  await write(page, '% first tab');
  const kept = await page.evaluate(
    'Object.values(localStorage).map((each) => JSON.parse(each).text)',
  );
  expect(kept.sort()).toEqual(['% first tab', '% mine é', '% second tab', '% theirs, edited']);
  await other.goto(link);
  await expect.poll(() => textOf(other)).toBe('% mine é');
});

test('the playground downloads and prints', async (context) => {
  const source = '\\version "2.24.0" { c\'1 \\pageBreak d\'1 }';
  const page = await open(context, linkTo(source));
  const saved = async (item: string): Promise<[string, Buffer]> => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      choose(page, 'Download', item),
    ]);
    return [file.suggestedFilename(), await readFile(await file.path())];
  };
  const starts = { PDF: '%PDF', MIDI: 'MThd', MusicXML: '<?xm', Source: '\\ver' };
  for (const [item, start] of Object.entries(starts)) {
    const [name, bytes] = await saved(item);
    expect([name, bytes.toString('latin1', 0, 4)]).toEqual([
      `score.${item === 'Source' ? 'ly' : item.toLowerCase()}`,
      start,
    ]);
  }
  const pages = unzipSync((await saved('SVG'))[1]);
  expect(Object.keys(pages)).toEqual(['score-1.svg', 'score-2.svg']);
  expect(String(Buffer.from(pages['score-1.svg']))).not.toContain('textedit');
  await state(page, 'current');
  const printed = String(await page.pdf({ preferCSSPageSize: true }));
  expect(printed.match(/\/Type \/Page\b/gu)).toHaveLength(2);
});

test.each(EXAMPLES)('the example $name engraves without a message', async ({ text }) => {
  const { log, pages } = await engrave(text, { options: { safe: true } });
  expect([log, pages.length]).toEqual(['', 1]);
});

test('the library works in the plain page of its manual', async (context) => {
  const page = await open(context, '/plain.html');
  await page.locator('#score svg').waitFor();
  expect(await page.locator('#score [*|href^=textedit]').count()).toBe(0);
  const svgOf = (source: string, options: object): Promise<string> =>
    page.evaluate(`import('burin/browser')
      .then((burin) => burin.engrave(...${JSON.stringify([source, options])}))
      .then(({ pages, log }) => pages[0]?.svg ?? log)`);

  const music = "{ c'8( d' e' f') g'2^\\markup \\bold \\italic ♭ }";
  const options = { options: { 'point-and-click': false } };
  const files = { 'a/b/one.ily': '\\include "../two.ily"', './a/two.ily': music };
  expect(await svgOf('\\include "./b/one.ily"', { ...options, files, fileName: 'a/main.ly' })).toBe(
    (await engrave(music, options)).pages[0].svg,
  );

  const tablature = await svgOf('\\new TabStaff { e4 }', { options: { crop: true } });
  const groundOn = async (style: string): Promise<number> => {
    await page.setContent(`<body style="${style}">${tablature}`);
    const clip = await page.locator('.burin-paper').first().boundingBox();
    const { data } = PNG.sync.read(await page.screenshot({ clip }));
    return (
      data.filter((_, i) => i % 4 === 0).reduce((sum, red) => sum + red, 0) / (data.length / 4)
    );
  };
  expect(await groundOn('background: #111; color: #eee')).toBeLessThan(128);
  expect(await groundOn('background: #fff; color: #333')).toBeGreaterThan(128);
});
