import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { type Page, chromium } from 'playwright-core';
import { type TestContext, expect, onTestFinished, test } from 'vitest';
import { engrave } from '../src/node/index.ts';
import { ROOT, need } from './desk.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

async function openPlayground(context: TestContext): Promise<Page> {
  const browser = await chromium.launch({ executablePath: need(context, 'chromium') });
  const server = createServer(({ url = '' }, response) => {
    readFile(join(ROOT, 'engine/dist/playground', url)).then(
      (bytes) => response.writeHead(200, { 'content-type': TYPES[extname(url)] ?? '' }).end(bytes),
      () => response.writeHead(404).end(),
    );
  }).listen(0, '127.0.0.1');
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  await once(server, 'listening');
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
  return page;
}

test('the playground engraves what is typed, marks errors, and finds a clicked note', async (context) => {
  const page = await openPlayground(context);
  await page.getByLabel('Playground', { exact: true }).waitFor();
  const source = '\\version "2.24.0"\n\\markup \\sans Typed\n{ c\'4 e\' }';
  await page.fill('#source', source);
  await page.getByLabel('Typed').waitFor();
  await page.locator('#score a[*|href$=":3:6:7"]').click();
  expect(await page.evaluate('document.getElementById("source").selectionStart')).toBe(
    source.indexOf("e'"),
  );
  await page.fill('#source', `${source}\n\\nonesuch`);
  expect(await page.locator('#messages .error').first().textContent()).toMatch(
    /^Line 4: .*nonesuch/u,
  );
  expect(await page.locator('#lines .error').allTextContents()).toEqual(['4']);
});

test('the library gives the same SVG in a browser as in Node', async (context) => {
  const page = await openPlayground(context);
  const music = "{ c'8( d' e' f') g'2^\\markup \\bold \\italic ♭ }";
  const options = { options: { 'point-and-click': false } };
  const given = JSON.stringify({ ...options, files: { 'a.ily': music } });
  const call = `import('./burin.js').then((burin) => burin.engrave('\\\\include "a.ily"', ${given}))`;
  const svg = await page.evaluate(`${call}.then(({ pages }) => pages[0].svg)`);
  expect(svg).toBe((await engrave(music, options)).pages[0].svg);
});
