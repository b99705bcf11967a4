import type { Compilation } from '../base/index.ts';
import { survey } from '../drawing/index.ts';
import type { Page } from '../layout/index.ts';
import { BookFiles } from './book-files.ts';
import { croppedPages, linePictures } from './cropping.ts';
import type { OutputFile, PageFormat } from './files.ts';
import { Links } from './links.ts';
import { PdfWriter } from './pdf/pdf.ts';
import { type Picture, pagePicture } from './picture.ts';
import { pixelsOf } from './png/png.ts';
import { type Proof, pngOf, signatureOf, svgOf } from './proofs.ts';
import type { SignaturePage } from './signature/format.ts';
import type { Description } from './vector/document.ts';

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

/** Whether any picture is cut to what is on it, so that the systems have to be measured. */
export function cropsPictures(cx: Compilation): boolean {
  const options = ['page-per-system', 'preview', 'crop', 'clip-systems'] as const;
  return !cx.flag('use-paper-size-for-page') || options.some((name) => cx.flag(name));
}

/** What the pages of the output show. An explicit `\book` keeps its pages in an excerpt. */
function picturesOf(cx: Compilation, pages: readonly Page[], isExplicit: boolean): Picture[] {
  if (cx.flag('page-per-system') && !isExplicit) return linePictures(cx, pages);
  return cx.flag('use-paper-size-for-page') ? pages.map(pagePicture) : croppedPages(pages);
}

export interface BookOrder {
  readonly name: string;
  /** Whether the file has a `\book` for it. */
  readonly isExplicit: boolean;
  readonly formats: readonly PageFormat[];
  readonly wantsPixels: boolean;
  /** Given if signatures are wanted. Their marks name any other file. */
  readonly mainFile: string | undefined;
}

/**
 * Writes one book. A page is painted as soon
 * as it comes and is let go, unless it cites other pages or some output is made from all at once.
 */
export class BookOutput {
  readonly files: OutputFile[] = [];
  readonly proofs: Proof[] = [];
  readonly signatures: SignaturePage[] = [];
  private readonly links: Links;
  private readonly held = new Map<number, Page>();
  private count = 0;
  /** These are settled with the first page. */
  private formats: readonly PageFormat[] = [];
  private holdsAll = false;
  private pdf: PdfWriter | undefined = undefined;

  constructor(
    private readonly cx: Compilation,
    private readonly order: BookOrder,
  ) {
    this.links = new Links(cx);
  }

  write(page: Page): void {
    this.cx.profile.time('output', () => {
      const index = this.count++;
      if (index === 0) this.start();
      if (!this.holdsAll) this.pdf?.reservePage(page.number);
      if (this.holdsAll || survey(page.stencil.ink).isPending) this.held.set(index, page);
      else this.writePage(index, page);
    });
  }

  finish(describe: () => Description): void {
    if (this.count === 0) return;
    const { cx } = this;
    const pages = [...this.held.values()];
    const pictures = this.holdsAll ? picturesOf(cx, pages, this.order.isExplicit) : [];
    if (this.holdsAll) {
      pages.forEach((page, i) => this.sign(i, page));
      for (const { number } of pictures) this.pdf?.reservePage(number);
      pictures.forEach((picture, i) => this.paint(i, picture));
    } else for (const [index, page] of this.held) this.writePage(index, page);
    const files = new BookFiles(cx, this.order.name, describe(), this.links);
    if (this.printsPages && this.proofs.length > 0)
      files.addPages(this.formats, this.proofs, this.pdf, pictures);
    files.addExcerpts(this.formats, pages);
    this.files.push(...files.all);
  }

  private get printsPages(): boolean {
    return this.cx.flag('print-pages') && this.cx.option('backend') !== 'null';
  }

  private start(): void {
    const { cx } = this;
    if (cx.flag('debug-skylines')) cx.diagnostics.unsupported('the option debug-skylines');
    const formats = (this.formats = formatsFor(cx, this.order.formats));
    const isPostScript = formats.includes('ps') || formats.includes('eps');
    const hasParts = cx.flag('separate-page-formats') || cx.flag('tall-page-formats');
    this.holdsAll = cropsPictures(cx) || isPostScript || hasParts;
    if (this.printsPages && formats.includes('pdf')) this.pdf = new PdfWriter(cx, this.links);
  }

  private writePage(index: number, page: Page): void {
    this.sign(index, page);
    this.paint(index, pagePicture(page));
  }

  private sign(index: number, page: Page): void {
    const { mainFile } = this.order;
    if (mainFile !== undefined) this.signatures[index] = signatureOf(this.cx, page, mainFile);
  }

  private paint(index: number, picture: Picture): void {
    const { cx } = this;
    const { number, frame, scale } = picture;
    const formats = this.printsPages ? this.formats : [];
    this.pdf?.writePage(index, picture);
    this.proofs[index] = {
      number,
      width: frame.x.length * scale,
      height: frame.y.length * scale,
      svg: formats.includes('svg') ? svgOf(cx, picture, this.links) : undefined,
      png: formats.includes('png') ? pngOf(cx, picture) : undefined,
      pixels: this.order.wantsPixels ? pixelsOf(cx, picture) : undefined,
    };
  }
}
