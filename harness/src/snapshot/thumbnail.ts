// The picture of a piece in a library's index: its title and first lines.
import type { Engraving, GreyImage } from '../adapters/adapter.ts';
import { decodePng, encodePicture, inkedRegion, PAPER } from './picture.ts';

/** In pixels: about twice the size at which the index shows it. */
const [WIDTH, HEIGHT] = [560, 280];

type Picture = Pick<GreyImage, 'width' | 'height' | 'grey'>;

function firstPage({ pages, files }: Engraving): Picture | undefined {
  if (pages.length > 0) return pages[0];
  const png = files.find(({ name }) => /(?<!\.preview|\.cropped)\.png$/.test(name));
  try {
    return png && decodePng(Buffer.from(png.bytes));
  } catch {
    return undefined;
  }
}

/** A PNG of the top of the first page's ink, in base 64. Each pixel is the mean of what it covers. */
export function thumbnailOf(engraving: Engraving): string | undefined {
  const page = firstPage(engraving);
  const ink = page && inkedRegion(page.grey, page.width, 1);
  if (!page || !ink) return undefined;
  const scale = Math.max(1, ink.width / WIDTH);
  const width = Math.floor(ink.width / scale);
  const height = Math.max(1, Math.min(HEIGHT, Math.floor(ink.height / scale)));
  const share = (at: number, from: number): number =>
    Math.min(at + 1, from + scale) - Math.max(at, from);
  const grey = new Uint8Array(width * height);
  for (let i = 0; i < grey.length; i++) {
    const [left, top] = [ink.left + (i % width) * scale, ink.top + Math.floor(i / width) * scale];
    let dark = 0;
    for (let y = Math.floor(top); y < Math.min(top + scale, page.height); y++)
      for (let x = Math.floor(left); x < Math.min(left + scale, page.width); x++)
        dark += (PAPER - page.grey[y * page.width + x]) * share(x, left) * share(y, top);
    grey[i] = Math.round(PAPER - dark / scale ** 2);
  }
  return encodePicture({ width, height, grey }).toString('base64');
}
