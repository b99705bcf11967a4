import pixelmatch from 'pixelmatch';
import { decodePng, encodeRgba, PAPER, type Region } from '../snapshot/picture.ts';
import type { Ink } from '../snapshot/snapshot.ts';

/** Any difference counts. Ink that went is red, and ink that came is green. */
const STRICT = {
  threshold: 0,
  includeAA: true,
  alpha: 0.2,
  diffColor: [220, 38, 38] as [number, number, number],
  diffColorAlt: [0, 150, 70] as [number, number, number],
};

export interface PageDiff extends Region {
  /** In base 64. */
  png: string;
  differingPixels: number;
}

function regionAround(inks: Ink[]): Region {
  const left = Math.min(...inks.map((ink) => ink.left));
  const top = Math.min(...inks.map((ink) => ink.top));
  const right = Math.max(...inks.map((ink) => ink.left + ink.width));
  const bottom = Math.max(...inks.map((ink) => ink.top + ink.height));
  return { left, top, width: right - left, height: bottom - top };
}

/** A page that one side lacks is blank paper. */
function rgbaOf(ink: Ink | undefined, region: Region): Uint8Array {
  const rgba = new Uint8Array(region.width * region.height * 4).fill(PAPER);
  if (!ink) return rgba;
  const { width, height, grey } = decodePng(Buffer.from(ink.png, 'base64'));
  for (let y = 0; y < height; y++) {
    let at = ((ink.top - region.top + y) * region.width + ink.left - region.left) * 4;
    for (let x = 0; x < width; x++, at += 4)
      rgba[at] = rgba[at + 1] = rgba[at + 2] = grey[y * width + x];
  }
  return rgba;
}

export function diffPage(old: Ink | undefined, next: Ink | undefined): PageDiff {
  const region = regionAround([old, next].filter((ink) => ink !== undefined));
  const output = new Uint8Array(region.width * region.height * 4);
  const differingPixels = pixelmatch(
    rgbaOf(old, region),
    rgbaOf(next, region),
    output,
    region.width,
    region.height,
    STRICT,
  );
  return { ...region, differingPixels, png: encodeRgba(region, output).toString('base64') };
}
