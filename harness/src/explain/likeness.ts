// Whether two renderers drew the same page. They smooth edges and fit thin lines to pixels each in
// their own way, so only ink with none near it in the other picture counts, and the amount of ink.
import type { GreyImage } from '../adapters/adapter.ts';
import { PAPER } from '../snapshot/picture.ts';

/** In pixels: how far renderers may differ over the place of an edge, or the size of a page. */
const REACH = 2;
/** Out of 255: darkness that is surely ink, and darkness that is at most a fringe of it. */
const [INK, FRINGE] = [128, 32];
/** Fewer stray pixels than this are no symbol. */
const MIN_STRAY = 3;
/** A renderer that widens every hairline to a pixel uses up to this many times the ink. */
const MAX_INK_RATIO = 2;

type Channel = 0 | 1 | 2;

function darkness({ grey, rgb }: GreyImage, pixel: number, channel: Channel): number {
  return PAPER - (rgb ? rgb[pixel * 3 + channel] : grey[pixel]);
}

function hasInkNear(image: GreyImage, x: number, y: number, channel: Channel): boolean {
  const { left, top, width, height } = image;
  for (let v = Math.max(y - top - REACH, 0); v <= Math.min(y - top + REACH, height - 1); v++)
    for (let u = Math.max(x - left - REACH, 0); u <= Math.min(x - left + REACH, width - 1); u++)
      if (darkness(image, v * width + u, channel) > FRINGE) return true;
  return false;
}

/** The count of pixels of `image` that have no ink near them in `other`. */
function strayInk(image: GreyImage, other: GreyImage, channels: Channel[]): number {
  const { left, top, width, grey } = image;
  let count = 0;
  for (let pixel = 0; pixel < grey.length; pixel++) {
    if (grey[pixel] === PAPER) continue;
    const [x, y] = [left + (pixel % width), top + Math.floor(pixel / width)];
    const isStray = (channel: Channel): boolean =>
      darkness(image, pixel, channel) > INK && !hasInkNear(other, x, y, channel);
    if (channels.some(isStray)) count++;
  }
  return count;
}

/** How far a picture is from grey, in the same measure as its darkness. */
function colourOf({ rgb = new Uint8Array() }: GreyImage): number {
  let sum = 0;
  for (let at = 0; at < rgb.length; at += 3)
    sum += Math.abs(rgb[at] - rgb[at + 1]) + Math.abs(rgb[at + 1] - rgb[at + 2]);
  return sum;
}

function inkOf({ grey }: GreyImage): number {
  let sum = 0;
  for (let pixel = 0; pixel < grey.length; pixel++) sum += PAPER - grey[pixel];
  return sum;
}

function exceeds(amount: number, other: number): boolean {
  return amount > MAX_INK_RATIO * other + MIN_STRAY * PAPER;
}

export function isBlank(image: GreyImage): boolean {
  return inkOf(image) === 0;
}

/** How `drawn` is unlike the engraver's `own` picture, as what is said of a file; or nothing. */
export function unlikeness(drawn: GreyImage, own: GreyImage): string | undefined {
  if (isBlank(drawn) && !isBlank(own)) return 'is blank';
  const sizes = [drawn.pageWidth - own.pageWidth, drawn.pageHeight - own.pageHeight];
  if (sizes.some((difference) => Math.abs(difference) > REACH))
    return 'has another size than the page';
  const grey = (image: GreyImage): GreyImage => ({ ...image, rgb: undefined });
  const strays = (a: GreyImage, b: GreyImage, channels: Channel[]): boolean[] =>
    [strayInk(a, b, channels), strayInk(b, a, channels)].map((count) => count >= MIN_STRAY);
  const [extra, lost] = strays(grey(drawn), grey(own), [0]);
  if (extra && lost) return 'has ink in other places than the page';
  if (lost || exceeds(inkOf(own), inkOf(drawn))) return 'lacks ink that the page has';
  if (extra || exceeds(inkOf(drawn), inkOf(own))) return 'has ink that the page lacks';
  if (!drawn.rgb && !own.rgb) return undefined;
  const [a, b] = [colourOf(drawn), colourOf(own)];
  const differs = exceeds(a, b) || exceeds(b, a) || strays(drawn, own, [0, 1, 2]).includes(true);
  return differs ? 'has other colours than the page' : undefined;
}
