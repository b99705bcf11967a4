// `build` with the real engravers, and its index in a browser.
import { pathToFileURL } from 'node:url';
import { parseMidi } from 'midi-file';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { need, Workshop } from './workshop.ts';

const VERSION = '\\version "2.24.0"\n';

function pitchesOf(shop: Workshop, file: string): number[] {
  const { tracks } = parseMidi(Buffer.from(shop.contents('out')[file], 'latin1'));
  return tracks
    .flat()
    .flatMap((event) => (event.type === 'noteOn' && event.velocity ? event.noteNumber : []));
}

test.for(['burin', 'lilypond'])(
  '%s gives titles, warnings, thumbnails and transposed variants',
  async (engine, context) => {
    if (engine === 'lilypond') need(context, engine);
    const variants = { 'B flat': { transpose: "bes c'", settings: 'part.ily' } };
    const shop = new Workshop(
      {
        air: `${VERSION}\\language "deutsch" \\include "names.ily"
        \\header { title = \\markup { \\bold Air "für" \\italic Anna } composer = \\who }
        \\score { \\relative { b'4 h c | d } \\layout { } \\midi { } }`,
      },
      { engine, jobs: 1, settings: 'house.ily', variants },
    );
    shop.write('cases/names.ily', 'who = "Dvořák"');
    shop.write('house.ily', 'house = "House"');
    shop.write('part.ily', '\\header { subtitle = \\markup { \\house part } }');
    expect((await shop.farm('build')).stdout).toMatch(/air\.ly:4: warning: bar ?check failed/);
    expect(JSON.parse(shop.read('out/library.json')).pieces).toMatchObject([
      {
        variant: 'B flat',
        title: 'Air für Anna',
        composer: 'Dvořák',
        details: ['House part'],
        thumbnail: 'thumbnails/air.png',
      },
    ]);
    expect(shop.list('out/B flat')).toEqual(['air.midi', 'air.pdf']);
    expect(pitchesOf(shop, 'B flat/air.midi')).toEqual([72, 73, 74, 76]);
  },
);

test('each variant is cached by itself, and Latin-1 is read as the engraver reads it', async () => {
  const variants = {
    a4: {},
    letter: { options: { 'paper-size': 'letter' }, formats: ['pdf'] },
    low: { transpose: 'c a,' },
  };
  const config = {
    corpus: 'cases',
    out: 'out',
    engine: 'burin',
    jobs: 1,
    formats: ['svg'],
    variants,
  };
  const shop = new Workshop({}, config);
  shop.write(
    'cases/a.ly',
    Buffer.from(`${VERSION}\\header { title = "Bourrée" } { c'1 }`, 'latin1'),
  );
  await shop.farm('build');
  expect(shop.read('out/index.html')).toContain('>Bourrée<');
  expect(shop.read('out/letter/a.pdf')).toMatch(/MediaBox ?\[0 0 612 792\]/);
  const changed = { a4: {}, low: variants.low, high: { transpose: 'c g' } };
  shop.write('burin-farm.config.json', JSON.stringify({ ...config, variants: changed }));
  expect((await shop.farm('build')).stdout).toContain('1 piece in 3 variants: 1 engraved');
  expect(shop.list('out').filter((file) => /^\w+\/a\./.test(file))).toEqual([
    'a4/a.svg',
    'high/a.svg',
    'low/a.svg',
    'thumbnails/a.png',
  ]);
  const { pieces } = JSON.parse(shop.read('out/library.json'));
  expect(pieces.map(({ variant }) => variant)).toEqual(['a4', 'low', 'high']);
});

test('MusicXML is built only when asked for, and gives way to a LilyPond file of its name', async () => {
  const score = `<score-partwise version="4.0"><work><work-title>Étude</work-title></work>
    <part-list><score-part id="P"><part-name/></score-part></part-list>
    <part id="P"><measure number="1"><attributes><divisions>1</divisions></attributes>
    <note><pitch><step>C</step><octave>5</octave></pitch><duration>4</duration></note>
    </measure></part></score-partwise>`;
  const shop = new Workshop({ twin: `${VERSION}{ c'1 }` }, { engine: 'burin', jobs: 1 });
  for (const name of ['study.musicxml', 'twin.musicxml']) shop.write(`cases/${name}`, score);
  await shop.farm('build', '--import', 'musicxml');
  expect(JSON.parse(shop.read('out/library.json')).pieces).toMatchObject([
    { source: 'study.musicxml', title: 'Étude', files: ['study.pdf'] },
    { id: 'twin', files: ['twin.pdf'] },
    { source: 'twin.musicxml', failure: 'twin.ly writes twin.pdf too' },
  ]);
  await shop.farm('build');
  expect(shop.has('out/study.pdf')).toBe(false);
});

test('the index is in natural order, searches, and fits a phone', async (context) => {
  const piece = (title, composer) =>
    `\\header { title = "${title}" composer = "${composer}" }\nnote`;
  const shop = new Workshop({
    a: piece('No 10', 'Dvořák'),
    'b #?': `${piece('No 2', 'Bach')} warning`,
    c: piece(`<img src=x>${'long'.repeat(40)}`, ''),
  });
  const [browser] = await Promise.all([
    chromium.launch({ executablePath: need(context, 'chromium') }),
    shop.farm('build'),
  ]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  await page.goto(pathToFileURL(shop.path('out/index.html')).href);
  const titles = () => page.locator('h2:visible').allTextContents();
  expect(await titles()).toEqual([expect.stringMatching(/^<img/), 'No 2', 'No 10']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expect
    .poll(() =>
      page
        .locator('img')
        .nth(1)
        .evaluate((img) => img.naturalWidth),
    )
    .toBeGreaterThan(0);
  await page.getByLabel('Search').fill('dvorak no');
  expect(await titles()).toEqual(['No 10']);
  await page.getByLabel('Search').fill('');
  await page.getByLabel('Order').selectOption('file');
  expect((await titles()).slice(0, 2)).toEqual(['No 10', 'No 2']);
  await page.getByLabel('With warnings').check();
  expect(await titles()).toEqual(['No 2']);
});
