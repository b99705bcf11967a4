import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { PNG } from 'pngjs';
import { afterAll, expect, it } from 'vitest';
import { engraveText } from '../../testing.ts';
import { readPng } from '../bitmap.ts';

const folder = mkdtempSync(join(tmpdir(), 'burin-image-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Red above, and clear below. */
const FLAG = encode({ width: 1, height: 2, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 0, 0) });
writeFileSync(join(folder, 'flag.png'), FLAG);
writeFileSync(join(folder, 'torn.png'), FLAG.subarray(0, 45));

function written(markup: string, format: 'png' | 'pdf' | 'ps' | 'svg'): Buffer {
  const options = { crop: true, 'print-pages': false };
  const { files } = engraveText(`\\version "2.26.0" \\markup ${markup}`, {
    folder,
    formats: [format],
    options,
  });
  return Buffer.from(files.find(({ name }) => name.endsWith(format))?.bytes ?? []);
}

const ON_BLUE = `\\override #'(background-color . "blue") \\image #Y #8 "flag.png"`;

it('paints a picture upright, over its background', () => {
  const { data, width, height } = PNG.sync.read(written(ON_BLUE, 'png'));
  const colorAt = (share: number): number[] => {
    const at = 4 * (Math.floor(share * height) * width + (width >> 1));
    return [...data.subarray(at, at + 3)];
  };
  expect([colorAt(0.25), colorAt(0.75)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});

it('embeds it in the vector formats', () => {
  expect(String(written(ON_BLUE, 'pdf'))).toMatch(/\/Width 1\/Height 2.*\/DeviceRGB\/SMask/);
  expect(String(written(ON_BLUE, 'ps'))).toContain('<ff00000000ff>');
  expect(String(written(ON_BLUE, 'svg'))).toContain(Buffer.from(FLAG).toString('base64'));
});

it('reads grey of 16 bits and of one', () => {
  const pixels = (image: Parameters<typeof encode>[0]) => {
    const bitmap = readPng(encode(image));
    return typeof bitmap === 'string' ? bitmap : [...bitmap.pixels].filter((_, i) => i % 4 === 0);
  };
  const grey = { width: 2, height: 1, channels: 1 };
  expect(pixels({ ...grey, depth: 16, data: Uint16Array.of(0xffff, 0) })).toEqual([255, 0]);
  expect(pixels({ ...grey, depth: 1, data: Uint8Array.of(0b01000000) })).toEqual([0, 255]);
});

it('names a damaged picture', () => {
  const { diagnostics } = engraveText('\\markup \\image #X #4 "torn.png"', { folder });
  expect(diagnostics[0].message).toBe("cannot read the image `torn.png': it is damaged");
});

it('crops around ink that a negative space has moved', () => {
  const height = (markup: string) => PNG.sync.read(written(markup, 'png')).height;
  expect(height('\\column { a \\vspace #-3 b }')).toBeGreaterThan(height('\\column { a b }'));
});
