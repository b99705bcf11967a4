import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { changedRun, MARKUP, openPage, PATIENT, picturesLoad, serve } from './reviewer.ts';

test('the page works from a file, by keyboard, and shows markup as text', async (context) => {
  const page = await openPage(context);
  const shop = await changedRun();
  await page.goto(pathToFileURL(shop.path('out/index.html')).href);
  expect(await page.locator('.group').allTextContents()).toContain('3 cases: Stem longer by 0.25');
  expect(await page.locator('.chart button').count()).toBe(5);
  await page.keyboard.press('j');
  expect(await page.locator('h2').textContent()).toContain(MARKUP);
  expect(await page.locator('.sentence').textContent()).toBe(`</script>${MARKUP}`);
  expect(await page.locator('.details').textContent()).toContain('a toy warning <b>');
  await picturesLoad(page);

  const placeOf = (side: string): Promise<string | null> =>
    page.locator(`[data-side=${side}] img`).getAttribute('style');
  const fitted = await placeOf('new');
  for (const key of ['+', 'ArrowRight', '2']) await page.keyboard.press(key);
  const zoomed = await placeOf('new');
  expect(zoomed).not.toBe(fitted);
  for (const [key, shown] of [
    ['3', '.onion'],
    ['4', '.blink'],
    ['5', '[data-side=diff]'],
  ]) {
    await page.keyboard.press(key);
    await page.locator(`.sheet${shown}`).waitFor();
    expect(await placeOf(key === '5' ? 'diff' : 'new')).toBe(zoomed);
  }

  await page.keyboard.press('j');
  await page.locator('.outline').nth(1).click();
  expect(await page.locator('.source [aria-current=true]').textContent()).toBe('2note');
  const ground = (): Promise<string> =>
    page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await ground();
  await page.keyboard.press('t');
  expect(await ground()).not.toBe(light);
  await page.keyboard.type('/script moved');
  expect(await page.locator('.row').count()).toBe(1);

  await shop.farm('run');
  await page.getByText('There is a newer run').waitFor(PATIENT);

  await shop.farm('report', '--single-file');
  shop.write('elsewhere/shared.html', shop.read('out/index.html'));
  await page.goto(`${pathToFileURL(shop.path('elsewhere/shared.html'))}#case=many/1`);
  await picturesLoad(page);

  const result = shop.result();
  result.cases = Array.from({ length: 5000 }, (_, index) => ({
    ...result.cases[1],
    id: `copy/${index}`,
  }));
  shop.write('out/result.json', JSON.stringify(result));
  await shop.farm('report');
  await page.goto(`${pathToFileURL(shop.path('out/index.html'))}#case=copy/4998`);
  await page.keyboard.press('j');
  expect(await page.locator('.row[aria-current=true] b').textContent()).toBe('copy/4999');
  expect(await page.locator('.row').count()).toBeLessThan(50);
});

test('the served page approves and undoes a case and a group, and notices other runs', async (context) => {
  const page = await openPage(context);
  const shop = await changedRun();
  const baselines = (): string[] =>
    [0, 1, 2].map((index) => shop.read(`baselines/many/${index}.baseline.json`));
  const [old] = baselines();
  const next = shop.read('out/snapshots/new/many/0.baseline.json');
  await page.goto(`${await serve(shop)}#case=many/0`);
  await picturesLoad(page);
  await page.getByRole('button', { name: 'Approve case' }).click();
  await expect.poll(baselines, PATIENT).toEqual([next, old, old]);
  shop.write('cases/many/2.ly', 'rest');
  await page.keyboard.press('A');
  await page.getByText('many/2.ly changed since the run began').waitFor(PATIENT);
  expect(baselines()).toEqual([next, old, old]);
  await page.getByRole('button', { name: 'Approve anyway' }).click();
  await expect.poll(baselines, PATIENT).toEqual([next, next, next]);
  await page.reload();
  await page.getByRole('button', { name: 'Undo case' }).click();
  await expect.poll(baselines, PATIENT).toEqual([old, next, next]);
  await page.keyboard.press('U');
  await expect.poll(baselines, PATIENT).toEqual([old, old, old]);

  shop.write('cases/late.ly', 'slow note');
  shop.env = { TOY_DELAY: '600000' };
  const running = shop.farm('run');
  await page.getByText('A run is under way').waitFor(PATIENT);
  expect(await page.getByRole('button', { name: 'Approve case' }).count()).toBe(0);
  running.kill('SIGKILL');
  await page.getByText('has not finished').waitFor(PATIENT);
  await page.reload();
  await page.getByText('The last run did not finish').waitFor(PATIENT);
  shop.env = {};
  await shop.farm('run');
  await page.locator('.row', { hasText: 'late' }).waitFor(PATIENT);
});

test('the server takes writes only from its own page, and serves only the run', async () => {
  const shop = await changedRun({ fresh: 'note' });
  const { port, origin } = new URL(await serve(shop));
  const statusOf = (
    path: string,
    headers: Record<string, string> = {},
    body?: object,
  ): Promise<number | undefined> =>
    new Promise((answer, reject) => {
      const options = { host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET' };
      request(options, (response) => answer(response.resume().statusCode))
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  const token = /"token":"(\w+)"/.exec(await (await fetch(origin)).text())?.[1] ?? '';
  const own = { origin, 'x-review-token': token };
  const decision = { startedAt: shop.result().startedAt, ids: ['many/0'] };
  const before = shop.read('baselines/many/0.baseline.json');

  expect(await statusOf('/approve', { origin }, decision)).toBe(403);
  expect(await statusOf('/approve', { ...own, origin: 'http://elsewhere.test' }, decision)).toBe(
    403,
  );
  expect(await statusOf('/approve', own, { ...decision, startedAt: 'earlier' })).toBe(409);
  expect(await statusOf('/approve', own, { ...decision, ids: ['../cases/same'] })).toBe(400);
  expect(shop.read('baselines/many/0.baseline.json')).toBe(before);
  const arrived = shop.read('baselines/same.baseline.json');
  for (const id of ['fresh', 'many/0']) shop.write(`baselines/${id}.baseline.json`, arrived);
  expect(await statusOf('/undo', own, { ...decision, ids: ['fresh', 'many/0'] })).toBe(200);
  for (const id of ['fresh', 'many/0'])
    expect(shop.read(`baselines/${id}.baseline.json`)).toBe(arrived);
  shop.write('baselines/many/0.baseline.json', before);
  expect(await statusOf('/approve', own, decision)).toBe(200);

  expect(await statusOf('/', { host: `elsewhere.test:${port}` })).toBe(403);
  expect(await statusOf('/snapshots/new/many/0.1.png')).toBe(200);
  shop.remove('out/snapshots/new/many/1.1.png');
  symlinkSync(shop.path('toy.json'), shop.path('out/snapshots/new/many/1.1.png'));
  for (const path of ['/../toy.json', '/..%2Ftoy.json', '/snapshots/new/many/1.1.png'])
    expect(await statusOf(path)).toBe(404);
});
