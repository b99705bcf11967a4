// What the tests of the review page share: a run to look at, its server, and a browser.
import { chromium, type BrowserContextOptions, type Page } from 'playwright-core';
import { expect, onTestFinished, type TestContext } from 'vitest';
import { manyCases, need, outputOf, until, Workshop } from './workshop.ts';

export const MARKUP = '<img src=x onerror=alert(1)>';
export const PATIENT = { timeout: 60_000 };

export async function changedRun(later: Record<string, string> = {}): Promise<Workshop> {
  const shop = new Workshop({
    ...manyCases(3, 'note rest\nnote'),
    [`${MARKUP} #%`]: `\\header { texidoc = "</script>${MARKUP}" }\ndotted warning`,
    same: 'rest',
  });
  await shop.settle();
  for (const [id, text] of Object.entries(later)) shop.write(`cases/${id}.ly`, text);
  shop.alter({ stem: 3.75, dot: 0.5 });
  await shop.farm('run');
  return shop;
}

export async function serve(shop: Workshop): Promise<string> {
  const printed = outputOf(shop.farm('review'));
  await until(() => printed().includes('Ctrl-C'));
  return /http:\S+/.exec(printed())?.[0] ?? '';
}

export async function openPage(
  context: TestContext,
  options: BrowserContextOptions = {},
): Promise<Page> {
  const browser = await chromium.launch({ executablePath: need(context, 'chromium') });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(`a dialog: ${dialog.message()}`));
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  return page;
}

export async function picturesLoad(page: Page): Promise<void> {
  const loaded = (): Promise<boolean[]> =>
    page
      .locator('img')
      .evaluateAll((all) => all.map((image) => (image as HTMLImageElement).naturalWidth > 1));
  await expect.poll(loaded, PATIENT).toEqual([true, true]);
}
