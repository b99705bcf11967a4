import type { Compilation, SourceFile } from '../base/index.ts';
import { type Book, type BookRequest, callNamed, lookupNamed } from '../music/index.ts';
import { EMBEDDED_PARSER, type LilyFragment, Procedure, type Scm } from '../scheme/index.ts';
import { readTopLevel } from './parsing/books.ts';
import { readEmbeddedItems } from './parsing/embedded-music.ts';
import { Parser } from './parsing/parser.ts';
import { READING } from './reading.ts';
import { Input } from './scanning/input.ts';
import { upgraded, versionOf } from './upgrade/upgrade.ts';
import { chooseFileDialect, leaveDialectToIncludes } from './version.ts';

export interface ParseOptions {
  /** The name of the output files, without extension. */
  readonly outputName?: string;
  /** Read before the file, in the same scope. */
  readonly preludes?: readonly SourceFile[];
}

/** Runs a rule of the grammar on an input of its own, perhaps in the midst of another. */
export function parseInput<T>(cx: Compilation, input: Input, rule: (p: Parser) => T): T {
  const reading = cx.use(READING);
  const { parser: outer, isInFragment } = reading;
  const parser = new Parser(reading, input);
  // A `#{ #}` goes on with the duration that is in force where its Scheme is run.
  if (input.fragment && outer) parser.duration = outer.duration;
  reading.parser = parser;
  reading.isInFragment = input.fragment !== undefined;
  try {
    return reading.inScope(reading.scope, () => parser.nested(() => rule(parser)));
  } finally {
    reading.parser = outer;
    reading.isInFragment = isInFragment;
  }
}

function parseFragment(cx: Compilation, fragment: LilyFragment): Scm {
  const { file, start, end } = fragment.location;
  return parseInput(cx, new Input(file, start, end, fragment), readEmbeddedItems);
}

/** Makes `#{ #}` work in Scheme that runs without a file, as at the prompt. */
export function provideParser(cx: Compilation): void {
  cx.provide(EMBEDDED_PARSER, parseFragment);
}

/** Reads a file, and hands over each book as soon as it is complete. */
export function parseFile(
  cx: Compilation,
  source: SourceFile,
  onBook: (request: BookRequest) => void,
  { outputName, preludes = [] }: ParseOptions = {},
): void {
  const hasDialect = chooseFileDialect(cx, versionOf(source.text));
  provideParser(cx);
  const { shelf } = cx.use(READING);
  cx.use(READING).mainFile = source;
  shelf.onBook = onBook;
  shelf.outputName = outputName ?? shelf.outputName;
  if (source.text.trim() === '') cx.diagnostics.advise(`\`${source.name}' is empty`);
  const read = (file: SourceFile): void =>
    parseInput(cx, new Input(upgraded(cx, file)), readTopLevel);
  preludes.forEach(read);
  if (!hasDialect) leaveDialectToIncludes(cx);
  read(source);
  const book = shelf.takeLoose();
  if (book) handOver(cx, book);
  if (lookupNamed(cx, 'expect-error') === true) expectErrors(cx);
}

/** A file that sets `expect-error` succeeds if it has errors, and only then. */
function expectErrors({ diagnostics }: Compilation): void {
  if (diagnostics.errorCount > 0) diagnostics.errorCount = 0;
  else diagnostics.error('expected error, but none found');
}

function handOver(cx: Compilation, book: Book): void {
  const hasOwnHandler = lookupNamed(cx, 'default-toplevel-book-handler') instanceof Procedure;
  callNamed(cx, hasOwnHandler ? 'default-toplevel-book-handler' : 'toplevel-book-handler', [book]);
}
