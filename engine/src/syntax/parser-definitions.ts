import { type Compilation, Location, SourceFile } from '../base/index.ts';
import { type Duration, syntaxFunction } from '../music/index.ts';
import {
  type Definition,
  type Module,
  NIL,
  type Scm,
  Singleton,
  T,
  alias,
  define,
  optional,
  primitive,
} from '../scheme/index.ts';
import { decodeSource } from './decoding.ts';
import { ADDED_INCLUDE_PATH } from './includes.ts';
import { parseInput } from './parse-file.ts';
import { readTopLevel } from './parsing/books.ts';
import { readEmbeddedItems } from './parsing/embedded-music.ts';
import type { Parser } from './parsing/parser.ts';
import { READING, type Reading } from './reading.ts';
import { Input } from './scanning/input.ts';

/** The parser that is reading the file. */
const THE_PARSER = new Singleton('#<Lily_parser>');

/**
 * A parser for other text. It defines in the scope in which it was made, and has its own note names
 * and default duration, which start as they were there.
 */
class ParserClone {
  readonly name = 'Lily_parser';
  hasError = false;
  private readonly scope: Module;
  private noteNames: ReadonlyMap<string, Scm>;
  private readonly duration: Duration | undefined;

  constructor(private readonly reading: Reading) {
    this.scope = reading.scope;
    this.noteNames = reading.noteNames;
    this.duration = reading.parser?.duration;
  }

  parse<Result>(input: Input, rule: (p: Parser) => Result): Result {
    const { reading } = this;
    const { cx, noteNames } = reading;
    const { errorCount } = cx.diagnostics;
    reading.noteNames = this.noteNames;
    try {
      return reading.inScope(this.scope, () =>
        parseInput(cx, input, (parser) => {
          parser.duration = this.duration ?? parser.duration;
          return rule(parser);
        }),
      );
    } finally {
      this.noteNames = reading.noteNames;
      this.hasError ||= cx.diagnostics.errorCount > errorCount;
      reading.noteNames = noteNames;
    }
  }
}

function cloneFor(cx: Compilation, parser?: Scm): ParserClone {
  return parser instanceof ParserClone ? parser : new ParserClone(cx.use(READING));
}

/** Variables for writing directions and sizes as words: `\override Stem.direction = \up`. */
const SIGNED_WORDS = {
  up: 1,
  down: -1,
  left: -1,
  right: 1,
  center: 0,
  start: -1,
  stop: 1,
  smaller: -1,
  bigger: 1,
};

function inputOf(text: string, name: string = '<string>'): Input {
  return new Input(new SourceFile(name, text));
}

function includeString(cx: Compilation, text: string): void {
  const scanner = cx.use(READING).parser?.scanner;
  // Includes within the text are looked for beside the file that it is put into.
  const input = inputOf(text, scanner?.inputs.current.file.name);
  input.file.shownName = '<included string>';
  if (!scanner) return parseInput(cx, input, readTopLevel);
  scanner.rewind();
  scanner.inputs.push(input, cx.location);
}

function parseNamedFile(cx: Compilation, name: string): void {
  const found = cx.host.readFile(name, cx.location?.file.name);
  if (found) parseInput(cx, new Input(decodeSource(cx, found.path, found.bytes)), readTopLevel);
  else cx.diagnostics.error(`cannot find file: \`${name}'`, cx.location);
}

function placeIn(cx: Compilation, value: Scm | undefined): Location | undefined {
  return value instanceof Location ? value : cx.location;
}

export const PARSER_DEFINITIONS: readonly Definition[] = [
  primitive('*parser*', [], T.any, () => THE_PARSER),
  primitive('*location*', [], T.any, (cx) => cx.location ?? false),
  primitive(
    'ly:lily-parser?',
    [T.any],
    T.boolean,
    (_cx, value) => value === THE_PARSER || value instanceof ParserClone,
  ),
  primitive('ly:parser-clone', [optional(T.any), optional(T.any)], T.any, (cx) => cloneFor(cx)),
  primitive(
    'ly:parser-lookup',
    [T.symbol],
    T.any,
    (cx, name) => cx.use(READING).lookup(name) ?? NIL,
  ),
  primitive('ly:parser-define!', [T.symbol, T.any], T.void, (cx, name, value) =>
    cx.use(READING).scope.define(name, value),
  ),
  primitive('ly:parser-define-once!', [T.symbol, T.any], T.void, (cx, name, value) => {
    const { scope } = cx.use(READING);
    if (scope.lookup(name) === undefined) scope.define(name, value);
  }),
  primitive('ly:parser-append-to-include-path', [T.string], T.void, (cx, folder) => {
    cx.use(ADDED_INCLUDE_PATH).push(folder);
  }),
  syntaxFunction(
    'withRelativeDir',
    'A file name, with the folder of the input file before it.',
    [T.string],
    T.string,
    (cx, name) => (cx.location?.file.name.replace(/[^/\\]*$/, '') ?? '') + name,
  ),
  primitive('ly:parser-error', [T.string, optional(T.any)], T.void, (cx, message, place) =>
    cx.diagnostics.error(message, placeIn(cx, place)),
  ),
  primitive('ly:parser-has-error?', [optional(T.any)], T.boolean, (cx, parser) =>
    parser instanceof ParserClone ? parser.hasError : cx.diagnostics.errorCount > 0,
  ),
  primitive('ly:parser-clear-error', [optional(T.any)], T.void, (cx, parser) => {
    if (parser instanceof ParserClone) parser.hasError = false;
    cx.diagnostics.errorCount = 0;
  }),
  primitive('ly:parser-include-string', [T.string], T.void, includeString),
  primitive('ly:parser-parse-string', [T.any, T.string], T.void, (cx, parser, text) =>
    cloneFor(cx, parser).parse(inputOf(text), readTopLevel),
  ),
  primitive(
    'ly:parse-string-expression',
    [T.any, T.string, optional(T.string), optional(T.integer)],
    T.any,
    (cx, parser, text, name, line = 1) => {
      const input = inputOf(text, name);
      input.file.renumber(0, line);
      return cloneFor(cx, parser).parse(input, readEmbeddedItems);
    },
  ),
  primitive('ly:parse-file', [T.string], T.void, parseNamedFile),
  define('version-seen', () => false),
  define('expect-error', () => false),
  // Libraries take the last word for the file that is being engraved.
  primitive('command-line', [], T.array, (cx) => [
    'lilypond',
    cx.use(READING).mainFile?.name ?? '-',
  ]),
  alias('program-arguments', 'command-line'),
  define('input-file-name', (cx) => cx.use(READING).mainFile?.name ?? false),
  ...Object.entries(SIGNED_WORDS).map(([name, value]) => define(name, () => value)),
];
