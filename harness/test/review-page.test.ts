import { mkdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { openPage, PATIENT, serve } from './reviewer.ts';
import { manyCases, need, Workshop } from './workshop.ts';

/** Stems grow everywhere; `odd` also has a dot, in an included file, that moves far. */
async function mixedRun() {
  const shop = new Workshop({
    ...manyCases(2, 'note'),
    odd: '\\header { texidoc = "A @code{dot}." }\nnote note note note note note\n\\include "dot.ily"',
    shorter: 'rest page rest',
    gone: 'rest',
  });
  shop.write('cases/dot.ily', '% the dot\ndotted');
  await shop.settle();
  shop.remove('cases/gone.ly');
  for (const [id, text] of Object.entries({ shorter: 'rest', fresh: 'rest', bad: 'error' }))
    shop.write(`cases/${id}.ly`, text);
  shop.alter({ stem: 3.75, dot: 4 });
  await shop.farm('run');
  return shop;
}

/** Gives `odd` what the toy cannot: an SVG (with script in it), drawn files, and a conflict. */
function addOtherPictures(shop) {
  const result = shop.result();
  const [odd, fresh, many] = ['odd', 'fresh', 'many/0'].map((id) =>
    result.cases.find((entry) => entry.id === id),
  );
  const script = '<script>document.querySelector("rect").remove()</script>';
  shop.write('out/odd.svg', `<svg xmlns="http://www.w3.org/2000/svg"><rect/>${script}</svg>`);
  odd.pages[0].svg = { file: 'odd.svg', left: 0, top: 0, width: 400, height: 120 };
  odd.conflict = {
    ours: 'main',
    theirs: 'topic',
    pages: many.pages,
    explanation: many.explanation,
  };
  const drawn = [{ picture: fresh.pages[0].new, page: 0 }];
  odd.files = [
    { name: 'odd.ps', kind: 'PostScript', note: 'no Ghostscript', drawn: [] },
    { name: 'odd.pdf', kind: 'PDF', renderer: 'pdftoppm', note: 'other ink', agrees: false, drawn },
  ];
  shop.write('out/result.json', JSON.stringify(result));
}

/** For each pane, whether the middle of the chosen outline is in it. */
function chosenInView(page: Page) {
  return page.locator('.pane').evaluateAll((panes) =>
    panes.map((pane) => {
      const mark = pane.querySelector('.outline[aria-current=true]')?.getBoundingClientRect();
      if (!mark || mark.width < 10 || mark.height < 10) return false;
      const top = document.elementFromPoint(mark.x + mark.width / 2, mark.y + mark.height / 2);
      return pane.contains(top);
    }),
  );
}

test('a reviewer finds the odd change, keeps the place, and counts down', async (context) => {
  const page = await openPage(context, { hasTouch: true });
  const shop = await mixedRun();
  const button = (name) => page.getByRole('button', { name });
  const texts = (selector) => page.locator(selector).allTextContents();
  const zoom = async () => parseInt((await page.getByTitle('Fit the page').textContent()) ?? '');
  await page.goto(await serve(shop));
  expect(await page.locator('.group').count()).toBe(6);
  expect(await texts('.countdown')).toEqual(['7 to review']);

  await page.getByLabel('Below').fill('0.3');
  expect(await texts('.row b')).toEqual(['many/0', 'many/1']);
  expect(await page.locator('.group').count()).toBe(1);
  await page.getByLabel('Below').fill('');

  await page.locator('.row', { hasText: 'odd' }).click();
  expect(await texts('.sentence code')).toEqual(['dot']);
  expect((await texts('.change b'))[0]).toBe('Script moved down by 4');
  const stems = page.locator('.change', { hasText: 'Stem longer' });
  expect(await stems.count()).toBe(4);
  await button('List all 7').click();
  expect(await stems.count()).toBe(7);
  await page.locator('.change').first().click();
  expect(await texts('.source [aria-current=true]')).toEqual(['2dotted']);
  for (const key of '++++++++--------------------') {
    await page.keyboard.press(key);
    if (key === '+') expect(await chosenInView(page)).toEqual([true, true]);
  }
  expect(await chosenInView(page)).toEqual([true, true]);
  const far = await zoom();
  await page.locator('.change').first().click();
  await expect.poll(zoom).toBeGreaterThan(10 * far);

  await page.keyboard.press('2');
  const pane = await page.locator('.pane').boundingBox();
  await page.locator('.divider').hover();
  await page.mouse.down();
  await page.mouse.move(pane.x + pane.width / 4, pane.y + 50);
  await page.mouse.up();
  expect(await page.locator('.slider').getAttribute('style')).toMatch(/ 2[45][.\d]*%/);

  await page.locator('.row', { hasText: 'shorter' }).click();
  await page.keyboard.press(']');
  await page.getByText('No page 2: the new side has 1 page.').waitFor();
  await page.goBack();
  await page.reload();
  expect((await texts('.change[aria-current=true]'))[0]).toContain('Script moved');
  expect(await page.locator('.divider').count()).toBe(1);

  await page.setViewportSize({ width: 360, height: 640 });
  await button('Overview').tap();
  await button(/2 cases: Stem longer/).tap();
  expect(await page.locator('.card .crop i').count()).toBe(4);
  await button('Approve 2 cases').tap();
  await button('Overview').tap();
  await button('Delete 1 baseline').tap();
  await expect.poll(() => texts('.countdown'), PATIENT).toEqual(['4 to review']);
  expect(shop.has('baselines/gone.baseline.json')).toBe(false);
  await button(/^Cases$/).tap();
  expect((await texts('.row b')).toSorted()).toEqual(['bad', 'fresh', 'odd', 'shorter']);
  await page.locator('.row', { hasText: 'odd' }).tap();
  const overflow = await page
    .locator('header button:visible, .tools button')
    .evaluateAll((all) => all.filter((each) => each.getBoundingClientRect().right > 360).length);
  expect(overflow).toBe(0);
  await button('Gallery').tap();
  expect(await page.locator('.card').count()).toBe(7);

  await page.setViewportSize({ width: 1280, height: 800 });
  addOtherPictures(shop);
  await page.reload();
  await page.locator('.card', { hasText: 'odd' }).click();
  await page.keyboard.press('1');
  const newPicture = () => page.locator('[data-side=new] img').getAttribute('src');
  expect(await texts('.label')).toEqual(['old', 'new PDF, drawn by pdftoppm']);
  expect(await newPicture()).toContain('fresh');
  await button('odd.ps').click();
  expect(await texts('.note')).toEqual(['no Ghostscript']);
  await button('Against topic').click();
  expect(await texts('.label')).toEqual(['topic', 'new']);
  expect((await texts('.change b')).join()).not.toContain('Script');
  await button('Against main').click();
  await page.keyboard.press('n');
  expect(await newPicture()).toBe('odd.svg');
  await page.keyboard.press('v');
  expect(await newPicture()).toMatch(/png$/);
  await page.goto(new URL('odd.svg', page.url()).href);
  expect(await page.locator('rect').count()).toBe(1);
});

test('Firefox draws a case of the offline report', async (context) => {
  const firefox = need(context, 'firefox-esr');
  const shop = await mixedRun();
  shop.env = { HOME: shop.root };
  mkdirSync(shop.path('profile'));
  const address = `${pathToFileURL(shop.path('out/index.html'))}#case=odd&change=1`;
  const flags = ['--headless', '--profile', 'profile', '--window-size', '1200,800'];
  await shop.start(firefox, ...flags, '--screenshot', shop.path('seen.png'), address);
  const { data } = PNG.sync.read(readFileSync(shop.path('seen.png')));
  const count = (colour) =>
    data.filter((_, at) => at % 4 === 0 && data.readUIntBE(at, 3) === colour).length;
  // Nothing but a case's picture is pure black, and nothing but an outline this orange.
  expect(count(0x000000)).toBeGreaterThan(1000);
  expect(count(0xe8890c)).toBeGreaterThan(20);
});
