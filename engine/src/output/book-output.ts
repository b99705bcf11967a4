import type { Compilation } from '../base/index.ts';
import type { Page } from '../layout/index.ts';
import { utf8 } from './bytes.ts';
import { clippings } from './clipping.ts';
import { croppedMusic, croppedPages, linePictures, preview, tallPicture } from './cropping.ts';
import { type OutputFile, PAGE_FORMATS, type PageFormat } from './files.ts';
import { Links } from './links.ts';
import { writePdf } from './pdf/pdf.ts';
import { type Picture, asPrinted, pagePicture } from './picture.ts';
import { writePng } from './png/png.ts';
import { writePostScript } from './postscript.ts';
import { writeSvg } from './svg.ts';
import { systemLists } from './system-lists.ts';
import type { Document } from './vector/document.ts';

/** The formats that were asked for, as the `backend` option changes them. */
function formatsFor(cx: Compilation, asked: readonly PageFormat[]): readonly PageFormat[] {
  const backend = cx.option('backend');
  if (backend === 'null' || asked.length === 0) return [];
  if (backend === 'svg') return ['svg'];
  if (backend === 'eps')
    return [...new Set([...asked.filter((each) => each !== 'ps'), 'eps' as const])];
  if (backend !== 'ps' && backend !== 'cairo') cx.diagnostics.unsupported(`the backend ${backend}`);
  return asked;
}

function listedFormats(cx: Compilation, option: string): PageFormat[] {
  const names = String(cx.options.get(option) || '')
    .split(',')
    .filter(Boolean);
  return names.flatMap((name) => {
    const format = PAGE_FORMATS.find((each) => each === name);
    if (!format) cx.diagnostics.unsupported(`the format ${name} in ${option}`);
    return format ?? [];
  });
}

/** Whether any picture is cut to what is on it, so that the systems have to be measured. */
export function cropsPictures(cx: Compilation): boolean {
  const options = ['page-per-system', 'preview', 'crop', 'clip-systems'] as const;
  return !cx.flag('use-paper-size-for-page') || options.some((name) => cx.flag(name));
}

/** What the pages of the output show. An explicit `\book` keeps its pages in an excerpt. */
export function picturesOf(
  cx: Compilation,
  pages: readonly Page[],
  isExplicit: boolean,
): Picture[] {
  if (cx.flag('page-per-system') && !isExplicit) return linePictures(cx, pages);
  return cx.flag('use-paper-size-for-page') ? pages.map(pagePicture) : croppedPages(pages);
}

/** Writes the files of one book, under the names that LilyPond gives them. */
export class BookOutput {
  readonly files: OutputFile[] = [];
  /** The SVG of each page, if that format was asked for. */
  readonly svgs: string[] = [];
  private readonly links: Links;

  constructor(
    private readonly cx: Compilation,
    private readonly name: string,
    private readonly description: Omit<Document, 'pictures'>,
  ) {
    this.links = new Links(cx);
  }

  write(pages: readonly Page[], pictures: readonly Picture[], asked: readonly PageFormat[]): void {
    const { cx } = this;
    const formats = formatsFor(cx, asked);
    if (cx.flag('print-pages') && cx.option('backend') !== 'null' && pictures.length > 0) {
      for (const format of formats) this.writePages(format, pictures);
      this.writeParts(pictures, formats.includes('eps') ? ['eps'] : []);
    }
    const single = formats.map((format) => (format === 'ps' ? 'eps' : format));
    const withPng = formats.includes('pdf') ? [...single, 'png' as const] : single;
    if (cx.flag('preview')) this.addInAll('.preview', withPng, preview(cx, pages));
    if (cx.flag('crop')) this.addInAll('.cropped', withPng, croppedMusic(cx, pages));
    if (!cx.flag('clip-systems')) return;
    for (const [suffix, picture] of clippings(pages)) this.addInAll(suffix, single, picture);
  }

  private writePages(format: PageFormat, pictures: readonly Picture[]): void {
    if (format === 'pdf' || format === 'ps') this.add('', format, pictures);
    else if (format !== 'eps') {
      const isNumbered = new Set(pictures.map(({ number }) => number)).size === pictures.length;
      pictures.forEach((picture, i) => {
        const suffix =
          format === 'png' ? `-page${i + 1}` : `-${isNumbered ? picture.number : i + 1}`;
        const { bytes } = this.add(pictures.length > 1 ? suffix : '', format, [picture]);
        if (format === 'svg') this.svgs.push(new TextDecoder().decode(bytes));
      });
    }
  }

  /** A file for each page, and one for all of them, as programs that embed music want. */
  private writeParts(pictures: readonly Picture[], also: readonly PageFormat[]): void {
    const { cx } = this;
    const separate = [...also, ...listedFormats(cx, 'separate-page-formats')];
    const tall = [...also, ...listedFormats(cx, 'tall-page-formats')];
    pictures.forEach((picture, i) => this.addInAll(`-${i + 1}`, separate, picture));
    if (tall.length > 0) this.addInAll('', tall, tallPicture(pictures));
    if (cx.flag('aux-files')) this.files.push(...systemLists(this.name, pictures.length));
  }

  private addInAll(suffix: string, formats: readonly PageFormat[], picture: Picture): void {
    for (const format of new Set(formats)) this.add(suffix, format, [picture]);
  }

  private add(suffix: string, format: PageFormat, pictures: readonly Picture[]): OutputFile {
    const file = {
      name: `${this.name}${suffix}.${format}`,
      format,
      bytes: this.encode(format, pictures),
    };
    this.files.push(file);
    return file;
  }

  private encode(format: PageFormat, pictures: readonly Picture[]): Uint8Array {
    const { cx, links } = this;
    if (format === 'svg') return utf8(writeSvg(cx, pictures[0], links));
    if (format === 'png') return writePng(cx, asPrinted(pictures[0]));
    const document = { ...this.description, pictures: pictures.map(asPrinted) };
    if (format === 'pdf') return writePdf(cx, document, links);
    return utf8(writePostScript(cx, document, links, format === 'eps'));
  }
}
