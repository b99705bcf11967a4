// What is made of one page by itself. An edition makes each only if the page has changed.
import { type Compilation, Shelf, remembered } from '../base/index.ts';
import type { Page } from '../layout/index.ts';
import type { Links } from './links.ts';
import { lookAndPlacesOf, lookOf } from './page-key.ts';
import { type Picture, asPrinted, pagePicture } from './picture.ts';
import type { Pixels } from './png/pixels.ts';
import { pngSetting } from './png/png.ts';
import { type Later, pressOf, ready } from './press/press.ts';
import type { SignaturePage } from './signature/format.ts';
import { signPage } from './signature/signature.ts';

/** What is left of a picture once it has been painted. Its lengths are in millimetres. */
export interface Proof {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly svg: Later<string> | undefined;
  readonly png: Later<Uint8Array> | undefined;
  readonly pixels: Pixels | undefined;
}

const SVGS = new Shelf<Later<string>>();
const PNGS = new Shelf<Later<Uint8Array>>();
const SIGNATURES = new Shelf<SignaturePage>();

function painted<Value>(
  cx: Compilation,
  shelf: Shelf<Value>,
  key: () => number,
  paint: () => Value,
): Value {
  return remembered(cx, shelf, key, () => {
    cx.counters.paintedPages++;
    return paint();
  });
}

export function svgOf(cx: Compilation, picture: Picture, links: Links): Later<string> {
  return painted(
    cx,
    SVGS,
    () => lookAndPlacesOf(cx, picture),
    () => pressOf(cx).svg(picture, links),
  );
}

/** The caller may do as it likes with the bytes, so those that are kept are copied. */
export function pngOf(cx: Compilation, picture: Picture): Later<Uint8Array> {
  const paint = (): Later<Uint8Array> => {
    const printed = asPrinted(picture);
    return pressOf(cx).png(printed, pngSetting(cx, printed));
  };
  const bytes = painted(cx, PNGS, () => lookOf(cx, picture), paint);
  return cx.memory ? ready(new Uint8Array(bytes())) : bytes;
}

export function signatureOf(cx: Compilation, page: Page, mainFile: string): SignaturePage {
  const key = (): number =>
    cx
      .digest()
      .number(lookAndPlacesOf(cx, pagePicture(page)))
      .text(mainFile).sum;
  return painted(cx, SIGNATURES, key, () => signPage(page, mainFile));
}
