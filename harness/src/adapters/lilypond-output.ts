import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '../snapshot/picture.ts';
import { readIfPresent } from '../store/files.ts';
import type { Engraving, GreyImage, NamedFile, SignaturePage, Titles } from './adapter.ts';

const byNumberedName = new Intl.Collator('en', { numeric: true }).compare;

function namesIn(folder: string, kind: RegExp): string[] {
  return readdirSync(folder)
    .filter((name) => kind.test(name))
    .toSorted(byNumberedName);
}

function decodePage(bytes: Buffer): GreyImage {
  const { width, height, grey, rgb } = decodePng(bytes);
  return { pageWidth: width, pageHeight: height, left: 0, top: 0, width, height, grey, rgb };
}

/** In the signature's order: books as they were written, and each book's pages by number. */
export function readPages(folder: string, most: number = Infinity): GreyImage[] {
  const bookOf = (name: string): string => name.replace(/(-page\d+)?\.png$/, '');
  const names = namesIn(folder, /(?<!\.preview|\.cropped)\.png$/);
  const written = new Map(
    names.map((name) => [bookOf(name), statSync(join(folder, name)).mtimeMs]),
  );
  return names
    .toSorted((a, b) => (written.get(bookOf(a)) ?? 0) - (written.get(bookOf(b)) ?? 0))
    .slice(0, most)
    .map((name) => decodePage(readFileSync(join(folder, name))));
}

/** The signature that LilyPond writes says of each page whether it may be in colour. */
export function mayHaveColour({ pages, signature }: Engraving): boolean {
  return (
    signature.length < pages.length || signature.some((page) => 'colored' in page && page.colored)
  );
}

export function readSignature(folder: string): SignaturePage[] {
  const lines = readIfPresent(join(folder, 'signature.jsonl'))?.toString().split('\n') ?? [];
  return lines.filter(Boolean).map((line) => JSON.parse(line) as SignaturePage);
}

/** As titles.ily wrote them. Of several values for a field, the first counts. */
export function readTitles(folder: string): Titles | undefined {
  const text = readIfPresent(join(folder, 'titles.txt'))?.toString();
  const fields = [...(text ?? '').matchAll(/^(\w+) (.+)$/gm)].map(([, name, value]) => [
    name,
    value,
  ]);
  return text === undefined ? undefined : Object.fromEntries(fields.toReversed());
}

export function readFiles(folder: string, extensions: readonly string[]): NamedFile[] {
  const names = namesIn(folder, new RegExp(`\\.(${extensions.join('|')})$`));
  return names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
}
