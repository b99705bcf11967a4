import { Compilation, FatalError, type Host, type Memory, SourceFile } from './base/index.ts';
import {
  BookSetter,
  type Page,
  PageSetter,
  breakPages,
  interpretScore,
  itemsOf,
  spaceScore,
  unlessKept,
} from './layout/index.ts';
import { provideLibrary } from './library.ts';
import type { BookRequest } from './music/index.ts';
import { withDefaults } from './options.ts';
import { cropsPictures } from './output/index.ts';
import { watchProperties } from './property-watch.ts';
import { Publication } from './publication.ts';
import type { EngraveOptions, EngraveResult } from './result.ts';
import { undoChanges } from './scheme/index.ts';
import { decodeSource, parseFile } from './syntax/index.ts';

/**
 * The stages from a book that has been read to its written pages. A part's sheets last until their
 * last system is drawn, a system's grobs until its page is, and a page's ink until it is written.
 */
function typeset(cx: Compilation, book: BookSetter, write: (page: Page) => void): void {
  cx.memory?.startBook(cx);
  for (const part of book.parts()) {
    const plan = breakPages(
      cx,
      part,
      itemsOf(cx, part, (score, layout) =>
        unlessKept(cx, score, layout, () => {
          const sheet = interpretScore(cx, score, layout);
          return sheet && spaceScore(sheet);
        }),
      ),
    );
    const setter = new PageSetter(plan, cropsPictures(cx));
    do {
      const drafts = plan.takePages((score, line) => score.finish(line));
      const pages = setter.draw(drafts.map((page) => setter.place(page)));
      book.add(plan, pages).forEach(write);
    } while (plan.hasPages);
  }
}

/**
 * Engraves one file. Whatever goes wrong is reported in the result; nothing is thrown. A `memory`
 * brings what earlier versions of the text have left, and changes no page.
 */
export function compile(
  content: string | Uint8Array,
  request: EngraveOptions,
  host: Host,
  memory?: Memory,
): EngraveResult {
  memory?.startRun();
  const cx = new Compilation(host, withDefaults(request.options), memory);
  const publication = new Publication(cx, request, content);
  const reportProperties = watchProperties(cx);
  try {
    provideLibrary(cx);
    const source = decodeSource(cx, publication.fileName, content);
    const setup = { outputName: publication.outputName, preludes: preludesOf(cx, request) };
    // Each book is engraved as soon as it has been read, with the settings in force at that point.
    const publish = (read: BookRequest): void => {
      const book = new BookSetter(cx, read);
      const output = publication.open(read);
      if (publication.needsPages) typeset(cx, book, (page) => output.write(page));
      publication.add(read, book, output);
    };
    cx.profile.time('parsing', () => parseFile(cx, source, publish, setup));
    reportProperties();
    cx.diagnostics.reportUnmetExpectations();
  } catch (error) {
    cx.diagnostics.fatal(asFatalError(cx, error));
  }
  undoChanges(cx);
  return publication.finish();
}

/** What is read before the source: the `include-settings` files, then the caller's own text. */
export function preludesOf(cx: Compilation, { settings }: EngraveOptions): SourceFile[] {
  const names = [cx.option('include-settings')].flat();
  const preludes = names
    .filter((name) => typeof name === 'string')
    .map((name) => {
      const file = cx.host.readFile(name);
      if (!file) throw new FatalError(`cannot find file: \`${name}'`);
      return decodeSource(cx, file.path, file.bytes);
    });
  return settings ? [...preludes, new SourceFile('<settings>', settings)] : preludes;
}

function asFatalError(cx: Compilation, error: unknown): FatalError {
  if (error instanceof FatalError) return error;
  if (!(error instanceof Error)) return new FatalError('internal error', cx.location);
  if (cx.flag('debug')) return new FatalError(`internal error: ${error.stack}`, cx.location);
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new FatalError('stack overflow: the input is nested too deeply', cx.location);
  }
  return new FatalError(`internal error: ${error.message}`, cx.location);
}
