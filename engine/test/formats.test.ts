import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { Desk, VERSION_LINE, inkAgreement, need } from './desk.ts';

/** It has every kind of ink: glyphs, text, boxes, curves, dashes, colour, turning and stretching. */
const SAMPLER = `${VERSION_LINE}#(set-default-paper-size "a6")
\\header { title = "Süße Office (1)" composer = \\markup \\italic "Чайковский" pdfkeywords = "air" }
\\markuplist \\table-of-contents
\\markup {
  \\rotate #30 turned \\scale #'(3 . 1) \\circle \\sans wide \\with-color #blue \\typewriter blue
  \\with-url "https://example.org/a(b)" \\rounded-box link \\filled-box #'(0 . 4) #'(0 . 3) #2
  \\override #'(line-join-style . miter) \\path #0.6 #'((moveto 0 0) (lineto 2 4) (lineto 4 0))
}
\\tocItem outer \\markup Outer
\\tocItem outer.inner \\markup Inner
\\new PianoStaff <<
  \\new Staff \\relative { \\key d \\major d''8(\\p\\< e fis g) \\slurDashed a4(\\! d,) }
  \\new Staff { \\clef bass d1 }
>>`;
const RESOLUTION = 192;
const AGREED = 0.995;

async function engraved(...flags: string[]): Promise<Desk> {
  const desk = new Desk({ 'a.ly': SAMPLER });
  expect(
    (await desk.burin('-lWARN', '--png', `-dresolution=${RESOLUTION}`, ...flags, 'a.ly')).all,
  ).toBe('');
  return desk;
}

test('poppler draws the PDF as Burin draws the PNG', async (context) => {
  const poppler = need(context, 'pdftoppm');
  const desk = await engraved('--pdf');
  const { all } = await desk.run(poppler, [
    '-png',
    '-singlefile',
    '-r',
    `${RESOLUTION}`,
    'a.pdf',
    'drawn',
  ]);
  expect(all).toBe('');
  expect(inkAgreement(desk.picture('drawn.png'), desk.picture('a.png'))).toBeGreaterThan(AGREED);
});

test.for([
  ['--pdf', 'a.pdf'],
  ['--ps', 'a.ps'],
  ['--eps', 'a-1.eps'],
])('Ghostscript draws %s as Burin draws the PNG', async ([flag, file], context) => {
  const ghostscript = need(context, 'gs');
  const desk = await engraved(flag);
  const device = [
    '-sDEVICE=png16m',
    '-dGraphicsAlphaBits=4',
    '-dTextAlphaBits=4',
    `-r${RESOLUTION}`,
  ];
  const { all } = await desk.run(ghostscript, [
    '-q',
    '-dEPSCrop',
    ...device,
    '-o',
    'drawn.png',
    file,
  ]);
  expect(all).toBe('');
  expect(inkAgreement(desk.picture('drawn.png'), desk.picture('a.png'))).toBeGreaterThan(AGREED);
});

test('Chromium draws the SVG, which names no font, as Burin draws the PNG', async (context) => {
  const browser = await chromium.launch({ executablePath: need(context, 'chromium') });
  onTestFinished(() => browser.close());
  const desk = await engraved('--svg');
  expect(desk.read('a.svg')).not.toMatch(/font|<text/u);
  const page = await browser.newPage({ deviceScaleFactor: RESOLUTION / 96 });
  await page.goto(pathToFileURL(desk.path('a.svg')).href);
  await page.screenshot({ path: desk.path('drawn.png') });
  expect(inkAgreement(desk.picture('drawn.png'), desk.picture('a.png'))).toBeGreaterThan(AGREED);
});

test('the PDF has subset fonts, text, metadata, links, bookmarks and its source', async (context) => {
  need(context, 'pdfinfo');
  const desk = await engraved('--pdf', '-dembed-source-code');
  const ask = async (tool: string, ...args: string[]): Promise<string> =>
    (await desk.run(tool, args)).stdout;
  expect(await ask('pdffonts', 'a.pdf')).toMatch(/^[A-Z]{6}\+Edwin-Bold .* yes yes yes/mu);
  expect(await ask('pdftotext', 'a.pdf', '-')).toMatch(/Süße Office \(1\)\s+Чайковский/u);
  expect(await ask('pdfinfo', 'a.pdf')).toMatch(
    /Title: +Süße Office \(1\)\nKeywords: +air\nAuthor: +Чайковский/u,
  );
  const links = await ask('pdfinfo', '-url', 'a.pdf');
  expect(links).toContain('https://example.org/a%28b%29');
  expect(links).toMatch(/textedit:\/\/\/.*:%20%D0%9D.*\/a\.ly:13:39:40/u);
  const outline = await ask('pdftohtml', '-xml', '-stdout', '-i', 'a.pdf');
  expect(outline).toMatch(/<item page="1">Outer<\/item>\s*<outline>\s*<item page="1">Inner/u);
  await ask('pdfdetach', '-save', '1', '-o', 'copy', 'a.pdf');
  expect(desk.read('copy')).toBe(SAMPLER);
});

test('a PNG has the size and the kind of pixels that were asked for', async () => {
  const desk = new Desk({
    'a.ly': `${VERSION_LINE}\\markup \\with-color #red \\filled-box #'(0 . 9) #'(0 . 9) #0`,
    'turned.ly': `${VERSION_LINE}#(set-default-paper-size "a6" 'landscape) { c }`,
  });
  const made = async (file: string, ...flags: string[]): Promise<unknown[]> => {
    await desk.burin('--png', ...flags, file);
    const { width, height, data } = desk.picture(`${file}.png`);
    const pixel = (x: number, y: number): string =>
      data
        .subarray(4 * (y * width + x))
        .subarray(0, 4)
        .join();
    return [width, height, pixel(0, 0), pixel(70, 60)];
  };
  const white = '255,255,255,255';
  expect(await made('a')).toEqual([835, 1181, white, '255,0,0,255']);
  expect(await made('a', '-dpixmap-format=pngalpha')).toEqual([
    835,
    1181,
    '0,0,0,0',
    '255,0,0,255',
  ]);
  expect(await made('a', '-dpixmap-format=pnggray')).toEqual([835, 1181, white, '76,76,76,255']);
  expect((await made('a', '-dpng-width=420')).slice(0, 2)).toEqual([420, 594]);
  expect((await made('a', '-dpaper-size="letter"', '-dresolution=100')).slice(0, 2)).toEqual([
    850, 1100,
  ]);
  expect((await made('turned')).slice(0, 2)).toEqual([418, 589]);
});

test('a preview ends with the first system, and a crop holds all of them', async () => {
  const desk = new Desk({
    'a.ly': `${VERSION_LINE}\\header { title = Title } { g'1 \\break g' \\pageBreak g' }`,
  });
  const height = async (kind: string, ...flags: string[]): Promise<number> => {
    await desk.burin('--png', '-dno-print-pages', ...flags, 'a.ly');
    return desk.picture(`a.${kind}.png`).height;
  };
  const system = await height('preview', '-dpreview', '-dno-include-book-title-preview');
  const titled = await height('preview', '-dpreview');
  expect(titled).toBeGreaterThan(system + 15);
  expect((await height('cropped', '-dcrop')) - titled).toBeGreaterThan(2 * system);
});
