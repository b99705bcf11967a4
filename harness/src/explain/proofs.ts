// A changed file as an outside renderer draws it, held against the engraver's own picture.
import { type FileResult, plural } from '../../../reports/src/index.ts';
import type { GreyImage } from '../adapters/adapter.ts';
import { describeError } from '../errors.ts';
import { bytesOf, type KeptFile, kindOf } from '../snapshot/documents/kept-file.ts';
import { decodePng, encodePicture, type Region } from '../snapshot/picture.ts';
import type { Ink } from '../snapshot/snapshot.ts';
import type { Found } from './found.ts';
import { isBlank, unlikeness } from './likeness.ts';
import { type Drawing, RendererMissing, RENDERERS } from './renderers.ts';

/** All pages are compared, and so many of each file are kept to look at. */
const MAX_SHOWN = 6;

export interface Proof extends Omit<FileResult, 'drawn'> {
  /** With each picture in base 64. */
  drawn: (Region & { page?: number; png: string })[];
  fault?: Found;
}

interface Sheet {
  image: GreyImage;
  /** From 1, in its file. */
  number: number;
  page?: number;
  flaw?: string;
}

function flawOf(image: GreyImage, own: Ink | undefined): string | undefined {
  if (!own) return isBlank(image) ? 'is blank' : undefined;
  return unlikeness(image, { ...own, ...decodePng(Buffer.from(own.png, 'base64')) });
}

function shown(sheets: Sheet[], redrawn: readonly boolean[]): Proof['drawn'] {
  const interest = ({ flaw, page = -1 }: Sheet): number => (flaw ? 2 : redrawn[page] ? 1 : 0);
  return sheets
    .toSorted((a, b) => interest(b) - interest(a))
    .slice(0, MAX_SHOWN)
    .toSorted((a, b) => a.number - b.number)
    .map(({ image, page }) => {
      const { left, top, width, height } = image;
      return { page, left, top, width, height, png: encodePicture(image).toString('base64') };
    });
}

export function proofOf(
  file: KeptFile,
  own: readonly Ink[],
  redrawn: readonly boolean[],
  drawing: Drawing,
): Proof | undefined {
  const [{ name }, kind, bytes] = [file, kindOf(file.name), bytesOf(file)];
  const renderer = RENDERERS[kind];
  if (!renderer || !bytes) return undefined;
  const broken = (verb: string, note: string): Proof => {
    const fault: Found = { subject: kind, verb, detail: `${name}, ${note}`, rank: 'broken' };
    return { name, kind, renderer: renderer.name, note, agrees: false, drawn: [], fault };
  };
  let images: GreyImage[];
  try {
    images = renderer.draw(bytes, drawing);
  } catch (error) {
    if (error instanceof RendererMissing)
      return { name, kind, note: `not drawn, as ${renderer.name} is not installed`, drawn: [] };
    return broken('cannot be drawn', `${renderer.name} says: ${describeError(error)}`);
  }
  const pages = file.sample?.pages;
  const sheets = images.map((image, index): Sheet => {
    const page = pages?.[index];
    return { image, number: index + 1, page, flaw: flawOf(image, own[page ?? -1]) };
  });
  const drawn = shown(sheets, redrawn);
  if (images.length !== (pages?.length ?? Math.max(images.length, 1))) {
    const note = `${renderer.name} draws ${plural(images.length, 'page')}`;
    return { ...broken('has the wrong number of pages', note), drawn };
  }
  const { flaw, number } = sheets.find((sheet) => sheet.flaw) ?? {};
  if (flaw)
    return { ...broken(flaw, `as ${renderer.name} draws it, page ${number} ${flaw}`), drawn };
  const note = pages
    ? `${renderer.name} draws it like the engraver's own picture`
    : `${renderer.name} draws it; the engraver has no picture of its own to hold it against`;
  return { name, kind, renderer: renderer.name, note, agrees: pages && true, drawn };
}
