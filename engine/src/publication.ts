import { type Compilation, formatDiagnostic } from './base/index.ts';
import type { typesetBook } from './layout/index.ts';
import type { BookRequest } from './music/index.ts';
import {
  type OutputFile,
  type Signature,
  type SignaturePage,
  formatSignature,
  pagePicture,
  rasterize,
  signPage,
  utf8,
  writePages,
} from './output/index.ts';
import type { EngraveOptions, EngraveResult, EngravedPage } from './result.ts';

type TypesetBook = ReturnType<typeof typesetBook>;

/** A file's name without its folder and extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/u, '').replace(/(?<=.)\.[^.]*$/u, '');
}

/** Gathers the output of a file's books. Their grobs are let go as soon as they are written. */
export class Publication {
  readonly fileName: string;
  readonly outputName: string;
  private readonly files: OutputFile[] = [];
  private readonly pages: EngravedPage[] = [];
  private readonly signed: SignaturePage[] = [];

  constructor(
    private readonly cx: Compilation,
    private readonly request: EngraveOptions,
  ) {
    this.fileName = request.fileName ?? 'score.ly';
    this.outputName = request.outputName ?? stemOf(this.fileName);
  }

  add(book: BookRequest, typeset: TypesetBook): void {
    this.cx.profile.time('output', () => this.addPages(book, typeset));
    this.addPerformances(book, typeset);
  }

  finish(): EngraveResult {
    const { cx, files, pages, outputName } = this;
    const signature: Signature = { format: 1, pages: this.signed };
    const { counters, stages, quality } = cx.profile;
    const profile = { counters, stages, quality };
    if (cx.flag('dump-signatures') && pages.length > 0) {
      const bytes = utf8(formatSignature(signature));
      files.push({ name: `${outputName}.signature.json`, format: 'json', bytes });
    }
    if (cx.flag('dump-profile')) {
      const bytes = utf8(`${JSON.stringify(profile, undefined, 2)}\n`);
      files.push({ name: `${outputName}.profile.json`, format: 'json', bytes });
    }
    const diagnostics = cx.diagnostics.all;
    return {
      ok: cx.diagnostics.errorCount === 0,
      diagnostics,
      log: diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join(''),
      pages,
      files,
      midi: files.filter(({ format }) => format === 'midi'),
      ...(this.request.signature && { signature }),
      profile,
    };
  }

  private addPages({ name }: BookRequest, { pages }: TypesetBook): void {
    const { cx, request } = this;
    const resolution = Number(cx.options.get('resolution'));
    this.files.push(...writePages(cx, name, pages, request.formats ?? ['svg']));
    for (const page of pages) {
      if (request.signature || cx.flag('dump-signatures')) {
        this.signed.push(signPage(page, this.fileName));
      }
      this.pages.push({
        book: name,
        width: page.width * page.scale,
        height: page.height * page.scale,
        ...(request.pixels && { pixels: rasterize(pagePicture(page), resolution, false).pixels() }),
      });
    }
  }

  private addPerformances(_book: BookRequest, { performances }: TypesetBook): void {
    for (const { midi } of performances) this.cx.diagnostics.unsupported('\\midi', midi.origin);
  }
}
