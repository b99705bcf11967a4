import {
  type Channel,
  Compilation,
  FatalError,
  type Host,
  HostRecord,
  type Memory,
  SourceFile,
} from './base/index.ts';
import {
  Assistant,
  BookSetter,
  type Page,
  PageSetter,
  type Share,
  Sharing,
  type SharingAnswer,
  type SharingOrder,
  type SpacedSheet,
  breakPages,
  interpretScore,
  itemsOf,
  spaceScore,
  unlessKept,
} from './layout/index.ts';
import { provideLibrary } from './library.ts';
import type { BookRequest } from './music/index.ts';
import { withDefaults } from './options.ts';
import { cropsPictures, pressOf } from './output/index.ts';
import { watchProperties } from './property-watch.ts';
import { Publication, namesOf } from './publication.ts';
import type { EngraveOptions, EngraveResult } from './result.ts';
import { undoChanges } from './scheme/index.ts';
import { decodeSource, parseFile } from './syntax/index.ts';

/**
 * The stages from a book that has been read to its written pages. A part's sheets last until their
 * last system is drawn, a system's grobs until its page is, and a page's ink until it is written.
 */
function typeset(
  cx: Compilation,
  book: BookSetter,
  share: Share,
  write: (page: Page) => void,
): void {
  cx.memory?.startBook(cx);
  for (const part of book.parts()) {
    const plan = breakPages(
      cx,
      part,
      itemsOf(cx, part, (score, layout) => {
        const make = (): SpacedSheet | undefined => {
          const sheet = interpretScore(cx, score, layout);
          return sheet && spaceScore(sheet);
        };
        return share(layout, make) ?? unlessKept(cx, score, layout, make);
      }),
    );
    pressOf(cx).expect(plan.pageCount);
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
  const sharing = new Sharing(cx, content);
  const reportProperties = watchProperties(cx);
  try {
    // Each book is engraved as soon as it has been read, with the settings in force at that point.
    readBooks(cx, content, request, (read) => {
      const book = new BookSetter(cx, read);
      const output = publication.open(read);
      if (publication.needsPages)
        typeset(cx, book, sharing.open(book), (page) => output.write(page));
      publication.add(read, book, output);
    });
    reportProperties();
    cx.diagnostics.reportUnmetExpectations();
  } catch (error) {
    cx.diagnostics.fatal(asFatalError(cx, error));
  }
  for (const reason of cx.threads?.stop() ?? [])
    cx.diagnostics.advise(`a thread has failed (${reason}); the main one did its work`);
  undoChanges(cx);
  return publication.finish();
}

/** The life of a thread that lays out scores for a compilation of the same request. */
export function assist(
  request: EngraveOptions,
  host: Host,
  channel: Channel<SharingAnswer, SharingOrder>,
): void {
  const first = channel.receive();
  if (first?.kind !== 'text') return;
  const record = new HostRecord();
  const watched = record.watching(host, () => cx);
  const cx: Compilation = new Compilation(watched, withDefaults(request.options));
  const assistant = new Assistant(cx, record, channel);
  try {
    readBooks(cx, first.content, request, (read) =>
      assistant.serve(() => new BookSetter(cx, read)),
    );
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
  }
}

function readBooks(
  cx: Compilation,
  content: string | Uint8Array,
  request: EngraveOptions,
  take: (book: BookRequest) => void,
): void {
  const { fileName, outputName } = namesOf(request);
  provideLibrary(cx);
  const source = decodeSource(cx, fileName, content);
  const setup = { outputName, preludes: preludesOf(cx, request) };
  cx.profile.time('parsing', () => parseFile(cx, source, take, setup));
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
