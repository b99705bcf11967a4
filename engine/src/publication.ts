import { type Compilation, formatDiagnostic } from './base/index.ts';
import type { TypesetBook } from './layout/index.ts';
import { type BookRequest, Score } from './music/index.ts';
import { afterWriting, perform } from './notation/performance/midi/index.ts';
import { musicXmlOf } from './notation/performance/musicxml/index.ts';
import {
  BookOutput,
  type OutputFile,
  type Signature,
  type SignaturePage,
  formatSignature,
  describeBook,
  fieldText,
  midiFile,
  utf8,
} from './output/index.ts';
import type { EngraveOptions, EngraveResult, EngravedPage } from './result.ts';
import { machineOf } from './scheme/index.ts';
import { type Titles, titlesOf } from './titles.ts';

/** A file's name without its folder and extension. */
function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/u, '').replace(/(?<=.)\.[^.]*$/u, '');
}

export function namesOf({ fileName = 'score.ly', outputName }: EngraveOptions): {
  fileName: string;
  outputName: string;
} {
  return { fileName, outputName: outputName ?? stemOf(fileName) };
}

/** Gathers the output of a file's books. */
export class Publication {
  private readonly fileName: string;
  private readonly outputName: string;
  private readonly files: OutputFile[] = [];
  private readonly pages: EngravedPage[] = [];
  private titles: Titles = {};
  private readonly signed: SignaturePage[] = [];

  constructor(
    private readonly cx: Compilation,
    private readonly request: EngraveOptions,
    private readonly content: string | Uint8Array,
  ) {
    ({ fileName: this.fileName, outputName: this.outputName } = namesOf(request));
  }

  /** MusicXML alone needs no layout. */
  get needsPages(): boolean {
    const { formats, pixels, signature } = this.request;
    const isMusicOnly = formats?.length === 1 && formats[0] === 'musicxml';
    return !isMusicOnly || Boolean(pixels || signature) || this.cx.flag('dump-signatures');
  }

  /** Gives what a book's pages are written to. */
  open({ name, book }: BookRequest): BookOutput {
    const { cx, request } = this;
    const isSigned = request.signature || cx.flag('dump-signatures');
    return new BookOutput(cx, {
      name,
      isExplicit: book.origin !== undefined,
      formats: request.formats?.filter((each) => each !== 'musicxml') ?? ['svg'],
      wantsPixels: request.pixels ?? false,
      mainFile: isSigned ? this.fileName : undefined,
    });
  }

  /** Takes a book whose pages have all been written. */
  add(book: BookRequest, typeset: TypesetBook, output: BookOutput): void {
    this.cx.profile.time('output', () => this.addPages(book, typeset, output));
    this.titles = { ...titlesOf(this.cx, book), ...this.titles };
    this.addHeaderFields(book);
    this.addPerformances(book, typeset);
    if (this.request.formats?.includes('musicxml')) this.addMusicXml(book);
  }

  finish(): EngraveResult {
    const { cx, files, pages, outputName } = this;
    const signature: Signature = { format: 1, pages: this.signed };
    const { counters, stages, quality } = cx.profile;
    counters.schemeSteps = machineOf(cx).steps;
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
      titles: this.titles,
      ...(this.request.signature && { signature }),
      profile,
    };
  }

  private addPages(book: BookRequest, typeset: TypesetBook, output: BookOutput): void {
    output.finish(() => describeBook(this.cx, book, typeset, () => this.sources()));
    for (const signature of output.signatures) this.signed.push(signature);
    for (const file of output.files) this.files.push(file);
    for (const { width, height, svg, pixels } of output.proofs) {
      this.pages.push({
        book: book.name,
        width,
        height,
        ...(svg && { svg: svg() }),
        ...(pixels && { pixels }),
      });
    }
  }

  /** The input and all that it has included so far, by their names without folders. */
  private sources(): Map<string, Uint8Array> {
    const { content } = this;
    const main = {
      path: this.fileName,
      bytes: typeof content === 'string' ? utf8(content) : content,
    };
    const files = [main, ...(this.cx.host.inputs ?? [])];
    return new Map(files.map(({ path, bytes }) => [path.replace(/^.*[/\\]/u, ''), bytes]));
  }

  /** A field is taken from the book's header, or else from the first score that has it. */
  private addHeaderFields({ name, book }: BookRequest): void {
    const scores = [book, ...book.parts]
      .flatMap(({ items }) => items)
      .filter((item) => item instanceof Score);
    for (const field of this.request.headerFields ?? []) {
      const text = [book, ...scores].map(({ header }) => fieldText(header, field)).find(Boolean);
      if (text) this.files.push({ name: `${name}.${field}`, format: 'text', bytes: utf8(text) });
    }
  }

  /** A file to a score, numbered as performances are. */
  private addMusicXml(book: BookRequest): void {
    musicXmlOf(this.cx, book).forEach((text, i) => {
      const name = `${book.name}${i > 0 ? `-${i}` : ''}.musicxml`;
      this.files.push({ name, format: 'musicxml', bytes: utf8(text) });
    });
  }

  /** A book's first performance has the book's name; the others are numbered from 1. */
  private addPerformances({ name }: BookRequest, { performances }: TypesetBook): void {
    const { cx } = this;
    const extension = String(cx.option('midi-extension'));
    let count = 0;
    for (const performance of performances) {
      const tracks = perform(cx, performance);
      if (!tracks) continue;
      const file = `${name}${count > 0 ? `-${count}` : ''}.${extension}`;
      this.files.push({ name: file, format: 'midi', bytes: midiFile(tracks) });
      afterWriting(cx, performance, file);
      count++;
    }
  }
}
