// Whether two renderers drew the same page. They smooth edges and fit thin lines to pixels each in
// their own way, so only ink with none near it in the other picture counts, and the amount of ink.
import type { GreyImage } from '../adapters/adapter.ts';
import { PAPER, type Region } from '../snapshot/picture.ts';

/** In pixels: how far renderers may differ over the place of an edge, or the size of a page. */
const REACH = 2;
/**
 * A pixel darker than `ink`, out of 255, is stray if all that is near it in the other picture has
 * less than the share `faint` of its darkness. Other renderers only ever thicken lines, up to two
 * pixels, so a blurred picture can be searched more strictly for lost ink than for extra ink.
 */
const SHARP = { ink: 128, faint: 0.2 };
const BLURRED = [
  { ink: 180, faint: 0.4 },
  { ink: 160, faint: 0.6 },
];
/** Fewer stray pixels than this are no symbol. */
const MIN_STRAY = 3;
/** A renderer that widens every hairline to a pixel uses up to this many times the ink. */
const MAX_INK_RATIO = 2;

const CHANNELS = [0, 1, 2] as const;

type Channel = (typeof CHANNELS)[number];

/** The darkness of each pixel of a region, in one channel. */
interface Plane extends Region {
  dark: Uint8Array;
}

function planeOf(image: GreyImage, channel: Channel | undefined): Plane {
  const { grey, rgb } = image;
  const dark = grey.map(
    (value, pixel) => PAPER - (rgb && channel !== undefined ? rgb[pixel * 3 + channel] : value),
  );
  return { ...image, dark };
}

/** Each pixel as the mean of nine. Staff lines fade, so that a symbol on them stands out. */
function blurred(plane: Plane): Plane {
  const { width, dark } = plane;
  const mean = new Uint8Array(dark.length);
  for (let pixel = 0; pixel < dark.length; pixel++) {
    if (dark[pixel] === 0) continue;
    const x = pixel % width;
    for (let row = pixel - width; row <= pixel + width; row += width)
      for (let at = row - Number(x > 0); at <= row + Number(x < width - 1); at++)
        if (at >= 0 && at < mean.length) mean[at] += dark[pixel] / 9;
  }
  return { ...plane, dark: mean };
}

function hasInkNear(
  { left, top, width, height, dark }: Plane,
  x: number,
  y: number,
  least: number,
): boolean {
  for (let v = Math.max(y - top - REACH, 0); v <= Math.min(y - top + REACH, height - 1); v++)
    for (let u = Math.max(x - left - REACH, 0); u <= Math.min(x - left + REACH, width - 1); u++)
      if (dark[v * width + u] >= least) return true;
  return false;
}

function countStrays(
  { left, top, width, dark }: Plane,
  other: Plane,
  { ink, faint }: typeof SHARP,
): number {
  let count = 0;
  for (let pixel = 0; pixel < dark.length; pixel++) {
    if (dark[pixel] <= ink) continue;
    const [x, y] = [left + (pixel % width), top + Math.floor(pixel / width)];
    if (!hasInkNear(other, x, y, faint * dark[pixel])) count++;
  }
  return count;
}

/** For a drawn picture and the engraver's own, whether it has ink that the other has not. */
function strays(images: GreyImage[], channel?: Channel): boolean[] {
  const sharp = images.map((image) => planeOf(image, channel));
  const soft = sharp.map(blurred);
  return [0, 1].map(
    (side) =>
      countStrays(sharp[side], sharp[1 - side], SHARP) +
        countStrays(soft[side], soft[1 - side], BLURRED[side]) >=
      MIN_STRAY,
  );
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
  const [extra, lost] = strays([drawn, own]);
  if (extra && lost) return 'has ink in other places than the page';
  if (lost || exceeds(inkOf(own), inkOf(drawn))) return 'lacks ink that the page has';
  if (extra || exceeds(inkOf(drawn), inkOf(own))) return 'has ink that the page lacks';
  if (!drawn.rgb && !own.rgb) return undefined;
  const [a, b] = [colourOf(drawn), colourOf(own)];
  const differs =
    exceeds(a, b) ||
    exceeds(b, a) ||
    CHANNELS.some((channel) => strays([drawn, own], channel).includes(true));
  return differs ? 'has other colours than the page' : undefined;
}
