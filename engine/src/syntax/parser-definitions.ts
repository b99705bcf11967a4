import { type Compilation, Location, SourceFile } from '../base/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  Singleton,
  T,
  define,
  optional,
  primitive,
} from '../scheme/index.ts';
import { decodeSource } from './decoding.ts';
import { parseInput } from './parse-file.ts';
import { readTopLevel } from './parsing/books.ts';
import { readEmbeddedItems } from './parsing/embedded-music.ts';
import { READING } from './reading.ts';
import { Input } from './scanning/input.ts';

/** Scheme sees one parser, as all parsers of a compilation share their variables. */
const THE_PARSER = new Singleton('#<Lily_parser>');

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
  primitive('ly:lily-parser?', [T.any], T.boolean, (_cx, value) => value === THE_PARSER),
  primitive('ly:parser-clone', [optional(T.any), optional(T.any)], T.any, () => THE_PARSER),
  primitive(
    'ly:parser-lookup',
    [T.symbol],
    T.any,
    (cx, name) => cx.use(READING).lookup(name) ?? NIL,
  ),
  primitive('ly:parser-define!', [T.symbol, T.any], T.void, (cx, name, value) =>
    cx.use(READING).scope.define(name, value),
  ),
  primitive('ly:parser-error', [T.string, optional(T.any)], T.void, (cx, message, place) =>
    cx.diagnostics.error(message, placeIn(cx, place)),
  ),
  primitive(
    'ly:parser-has-error?',
    [optional(T.any)],
    T.boolean,
    (cx) => cx.diagnostics.errorCount > 0,
  ),
  primitive('ly:parser-clear-error', [optional(T.any)], T.void, (cx) => {
    cx.diagnostics.errorCount = 0;
  }),
  primitive('ly:parser-include-string', [T.string], T.void, includeString),
  primitive('ly:parser-parse-string', [T.any, T.string], T.void, (cx, _parser, text) =>
    parseInput(cx, inputOf(text), readTopLevel),
  ),
  primitive(
    'ly:parse-string-expression',
    [T.any, T.string, optional(T.string), optional(T.integer)],
    T.any,
    (cx, _parser, text, name, line = 1) => {
      const input = inputOf(text, name);
      input.file.renumber(0, line);
      return parseInput(cx, input, readEmbeddedItems);
    },
  ),
  primitive('ly:parse-file', [T.string], T.void, parseNamedFile),
  define('version-seen', () => false),
  define('expect-error', () => false),
  define('input-file-name', (cx) => cx.use(READING).mainFile?.name ?? false),
  ...Object.entries(SIGNED_WORDS).map(([name, value]) => define(name, () => value)),
];
