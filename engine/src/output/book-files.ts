import type { Compilation } from '../base/index.ts';
import type { Page } from '../layout/index.ts';
import { utf8 } from './bytes.ts';
import { clippings } from './clipping.ts';
import { croppedMusic, preview, tallPicture } from './cropping.ts';
import { type OutputFile, PAGE_FORMATS, type PageFormat } from './files.ts';
import type { Links } from './links.ts';
import { type PdfWriter, writePdf } from './pdf/pdf.ts';
import { type Picture, asPrinted } from './picture.ts';
import { writePostScript } from './postscript.ts';
import { type Proof, pngOf, svgOf } from './proofs.ts';
import { systemLists } from './system-lists.ts';
import type { Description } from './vector/document.ts';

function listedFormats(
  cx: Compilation,
  option: 'separate-page-formats' | 'tall-page-formats',
): PageFormat[] {
  const names = String(cx.option(option) || '')
    .split(',')
    .filter(Boolean);
  return names.flatMap((name) => {
    const format = PAGE_FORMATS.find((each) => each === name);
    if (!format) cx.diagnostics.unsupported(`the format ${name} in ${option}`);
    return format ?? [];
  });
}

/** The files of one book, under the names that LilyPond gives them. */
export class BookFiles {
  readonly all: OutputFile[] = [];

  constructor(
    private readonly cx: Compilation,
    private readonly name: string,
    private readonly description: Description,
    private readonly links: Links,
  ) {}

  /** `pictures` are there if any file is still to be made from them. */
  addPages(
    formats: readonly PageFormat[],
    proofs: readonly Proof[],
    pdf: PdfWriter | undefined,
    pictures: readonly Picture[],
  ): void {
    const isNumbered = new Set(proofs.map(({ number }) => number)).size === proofs.length;
    const ifMany = (suffix: string): string => (proofs.length > 1 ? suffix : '');
    for (const format of formats) {
      if (format === 'pdf' && pdf) this.add('', format, pdf.finish(this.description));
      if (format === 'ps') this.add('', format, this.encode(format, pictures));
      proofs.forEach(({ number, svg, png }, i) => {
        if (format === 'png' && png) this.add(ifMany(`-page${i + 1}`), format, png());
        if (format === 'svg' && svg)
          this.add(ifMany(`-${isNumbered ? number : i + 1}`), format, utf8(svg()));
      });
    }
    this.addParts(pictures, formats.includes('eps') ? ['eps'] : []);
    if (this.cx.flag('aux-files')) this.all.push(...systemLists(this.name, proofs.length));
  }

  addExcerpts(formats: readonly PageFormat[], pages: readonly Page[]): void {
    const { cx } = this;
    const single = formats.map((format) => (format === 'ps' ? 'eps' : format));
    const withPng = formats.includes('pdf') ? [...single, 'png' as const] : single;
    if (cx.flag('preview')) this.addInAll('.preview', withPng, preview(cx, pages));
    if (cx.flag('crop')) this.addInAll('.cropped', withPng, croppedMusic(cx, pages));
    if (!cx.flag('clip-systems')) return;
    for (const [suffix, picture] of clippings(pages)) this.addInAll(suffix, single, picture);
  }

  /** A file for each page, and one for all of them, as programs that embed music want. */
  private addParts(pictures: readonly Picture[], also: readonly PageFormat[]): void {
    const { cx } = this;
    const separate = [...also, ...listedFormats(cx, 'separate-page-formats')];
    const tall = [...also, ...listedFormats(cx, 'tall-page-formats')];
    pictures.forEach((picture, i) => this.addInAll(`-${i + 1}`, separate, picture));
    if (tall.length > 0) this.addInAll('', tall, tallPicture(pictures));
  }

  private addInAll(suffix: string, formats: readonly PageFormat[], picture: Picture): void {
    for (const format of new Set(formats)) this.add(suffix, format, this.encode(format, [picture]));
  }

  private add(suffix: string, format: PageFormat, bytes: Uint8Array): void {
    this.all.push({ name: `${this.name}${suffix}.${format}`, format, bytes });
  }

  private encode(format: PageFormat, pictures: readonly Picture[]): Uint8Array {
    const { cx, links, description } = this;
    if (format === 'svg') return utf8(svgOf(cx, pictures[0], links)());
    if (format === 'png') return pngOf(cx, pictures[0])();
    if (format === 'pdf') return writePdf(cx, { ...description, pictures }, links);
    const document = { ...description, pictures: pictures.map(asPrinted) };
    return utf8(writePostScript(cx, document, links, format === 'eps'));
  }
}
