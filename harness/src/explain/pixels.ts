import pixelmatch from 'pixelmatch';
import { type Outline, plural } from '../../../reports/src/index.ts';
import type { Box } from '../adapters/adapter.ts';
import { decodePng, encodeRgba, PAPER, type Region } from '../snapshot/picture.ts';
import type { Ink } from '../snapshot/snapshot.ts';
import type { Found } from './found.ts';
import { rangeOf } from './motion.ts';

/** Any difference counts. Ink that went is red, and ink that came is green. */
const STRICT = {
  threshold: 0,
  includeAA: true,
  alpha: 0.2,
  diffColor: [220, 38, 38] as [number, number, number],
  diffColorAlt: [0, 150, 70] as [number, number, number],
};

/** In pixels. */
const MAX_OVERHANG = 12;

export interface PageDiff extends Region {
  /** In base 64. */
  png: string;
  differingPixels: number;
  /** The differing pixels that lie in the box of no mark that changed. */
  unexplained?: { count: number; box: Box };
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
  const { width, height, grey, rgb } = decodePng(Buffer.from(ink.png, 'base64'));
  const [data, step, next] = ink.colour && rgb ? [rgb, 3, 1] : [grey, 1, 0];
  for (let y = 0, from = 0; y < height; y++) {
    let at = ((ink.top - region.top + y) * region.width + ink.left - region.left) * 4;
    for (let x = 0; x < width; x++, at += 4, from += step) {
      rgba[at] = data[from];
      rgba[at + 1] = data[from + next];
      rgba[at + 2] = data[from + 2 * next];
    }
  }
  return rgba;
}

function maskOf(boxes: readonly Box[], { left, top, width, height }: Region): Uint8Array {
  const mask = new Uint8Array(width * height);
  for (const box of boxes) {
    const [from, to] = [
      Math.max(Math.floor(box[0]) - left, 0),
      Math.min(Math.ceil(box[2]) - left, width),
    ];
    const bottom = Math.min(Math.ceil(box[3]) - top, height);
    for (let y = Math.max(Math.floor(box[1]) - top, 0); y < bottom && from < to; y++)
      mask.fill(1, y * width + from, y * width + to);
  }
  return mask;
}

/** Some ink, such as the tip of a bracket, runs on out of its mark's box. That is the mark's too. */
function followInk(
  mask: Uint8Array,
  differs: (pixel: number) => boolean,
  { width }: Region,
): number[] {
  const steps = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => dy * width + dx));
  let outside: number[] = [];
  for (let pixel = 0; pixel < mask.length; pixel++)
    if (!mask[pixel] && differs(pixel)) outside.push(pixel);
  for (let reach = 0; reach < MAX_OVERHANG; reach++) {
    const joined = outside.filter((pixel) =>
      steps.some((step) => mask[pixel + step] && differs(pixel + step)),
    );
    if (joined.length === 0) break;
    for (const pixel of joined) mask[pixel] = 1;
    outside = outside.filter((pixel) => !mask[pixel]);
  }
  return outside;
}

function unexplained(
  sides: Uint8Array[],
  mask: Uint8Array,
  region: Region,
): PageDiff['unexplained'] {
  const [old, next] = sides.map(({ buffer }) => new Uint32Array(buffer));
  const pixels = followInk(mask, (pixel) => old[pixel] !== next[pixel], region);
  if (pixels.length === 0) return undefined;
  const [left, right] = rangeOf(pixels.map((pixel) => region.left + (pixel % region.width)));
  const [top, bottom] = rangeOf(
    pixels.map((pixel) => region.top + Math.floor(pixel / region.width)),
  );
  return { count: pixels.length, box: [left, top, right + 1, bottom + 1] };
}

/** `explained` holds the places, in pixels, of the marks that changed. */
export function diffPage(
  old: Ink | undefined,
  next: Ink | undefined,
  explained: readonly Box[],
): PageDiff {
  const region = regionAround([old, next].filter((ink) => ink !== undefined));
  const output = new Uint8Array(region.width * region.height * 4);
  const sides = [rgbaOf(old, region), rgbaOf(next, region)];
  const differingPixels = pixelmatch(
    sides[0],
    sides[1],
    output,
    region.width,
    region.height,
    STRICT,
  );
  return {
    ...region,
    differingPixels,
    unexplained: unexplained(sides, maskOf(explained, region), region),
    png: encodeRgba(region, output).toString('base64'),
  };
}

/** What the marks do not account for: a glyph's outline, ink outside its box, the rasteriser. */
export function pixelChanges(
  diffs: readonly (PageDiff | undefined)[],
  marksChanged: boolean,
): Found[] {
  return diffs.flatMap((diff, page): Found[] => {
    if (!diff?.unexplained) return [];
    const outline: Outline = { page, box: diff.unexplained.box };
    const verb = marksChanged ? 'changed where no mark did' : 'changed, though no mark did';
    const detail = `${plural(diff.unexplained.count, 'pixel')} on page ${page + 1}`;
    return [{ subject: 'Pixels', verb, detail, rank: 'symbols', old: outline, new: outline }];
  });
}
