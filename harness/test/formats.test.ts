// samples/format-1 was written by version 0.1.0: baselines, and a run in which a stem grew.
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sameOutput } from '../src/explain/sameness.ts';
import { formatManifest } from '../src/snapshot/manifest.ts';
import { decodePng, encodeRgba } from '../src/snapshot/picture.ts';
import type { Snapshot } from '../src/snapshot/snapshot.ts';
import { digestOf, SnapshotFolder } from '../src/store/snapshot-folder.ts';
import { snapshotOf } from './engraving.ts';
import { Workshop } from './workshop.ts';

function sample(): Workshop {
  const shop = new Workshop({}, { jobs: 1 });
  cpSync(new URL('samples/format-1', import.meta.url), shop.root, { recursive: true });
  return shop;
}

test('baselines of format 1 pass, and one line says how to add what they lack', async () => {
  const shop = sample();
  const stored = new SnapshotFolder(shop.path('baselines')).read('note');
  expect(stored.state === 'whole' && formatManifest(stored.snapshot)).toBe(
    shop.read('baselines/note.baseline.json'),
  );
  const { stdout, exitCode } = await shop.farm('run');
  expect(exitCode).toBe(0);
  expect(stdout.match(/^2 baselines of format 1.*`burin-farm approve --refresh`/gm)).toHaveLength(
    1,
  );
  await shop.farm('approve', '--refresh');
  expect(shop.read('baselines/note.baseline.json')).toMatch(/^\{"format":2,/);
  expect((await shop.farm('run')).stdout).not.toContain('format 1');
});

test('a run of format 1 can be reported and approved', async () => {
  const shop = sample();
  expect((await shop.farm('report')).stdout).toContain('1 case: Stem longer by 0.25');
  expect((await shop.farm('approve')).stdout).toContain('Approved 1 case');
  expect(shop.read('baselines/note.baseline.json')).toBe(
    shop.read('out/snapshots/new/note.baseline.json'),
  );
});

test('format 1 is judged on its greys, and on nothing that it lacks', async () => {
  const tinted = (colour: string, title: string): Promise<Snapshot> =>
    snapshotOf(`\\header { pdftitle = "${title}" } { \\tweak color #${colour} c'1 }`);
  const red = await tinted('red', 'a');
  const old: Snapshot = {
    ...red,
    files: undefined,
    pages: red.pages.map((page) => ({ ...page, colour: undefined })),
    signature: red.signature.map(({ size, text, systems }) => ({
      size,
      text,
      systems: systems.map((marks) =>
        marks.map(({ grob, box, glyphs }) => ({ grob, box, glyphs })),
      ),
    })),
  };
  expect(sameOutput(old, await tinted('red', 'b'))).toBe(true);
  expect(sameOutput(old, await tinted('blue', 'a'))).toBe(false);
});

test('a picture that is only packed otherwise leaves its baseline as it is', async () => {
  const shop = new Workshop();
  const [folder, snapshot] = [
    new SnapshotFolder(shop.path('baselines')),
    await snapshotOf(`{ c'1 }`),
  ];
  const [page] = snapshot.pages;
  const { grey } = decodePng(Buffer.from(page.png, 'base64'));
  const rgba = Uint8Array.from([...grey].flatMap((value) => [value, value, value, 255]));
  const repacked = {
    ...snapshot,
    pages: [{ ...page, png: encodeRgba(page, rgba).toString('base64') }],
  };
  folder.replace('a', snapshot);
  folder.replace('a', repacked);
  expect(folder.holds('a', snapshot)).toBe(true);
  expect(digestOf(repacked)).toBe(digestOf(snapshot));
});

test('approve --below takes small distances, and nothing else', async () => {
  const shop = new Workshop({ small: 'note', large: 'dotted', lost: 'note rest' }, { jobs: 1 });
  await shop.settle();
  shop.alter({ stem: 3.75, dot: 2 });
  shop.write('cases/lost.ly', 'note');
  shop.write('cases/fresh.ly', 'rest');
  await shop.farm('run');
  expect((await shop.farm('approve', '--below', '0.3')).stdout).toContain('Approved 1 case.');
  await shop.farm('run');
  expect(shop.statuses()).toEqual({
    small: 'passed',
    large: 'changed',
    lost: 'changed',
    fresh: 'new',
  });
});

test("a run keeps each page's SVG, and a changed file as another renderer draws it", async () => {
  const linked = (page: string): string =>
    `\\version "2.24.0" \\markup \\with-url "https://example.org/${page}" here`;
  const shop = new Workshop({ link: linked('a') }, { engine: 'burin', jobs: 1 });
  await shop.settle();
  shop.write('cases/link.ly', linked('b'));
  await shop.farm('run');
  const { pages, files } = shop.case('link');
  expect(shop.read(`out/${pages[0].svg?.file}`)).toContain('https://example.org/b');
  const [{ picture }] = files?.find(({ renderer }) => renderer === 'resvg')?.drawn ?? [];
  expect(shop.has(`out/${picture.file}`)).toBe(true);
  expect(Math.abs(picture.left - (pages[0].old?.left ?? Infinity))).toBeLessThanOrEqual(1);
});
