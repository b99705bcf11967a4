import {
  Book,
  callNamed,
  Music,
  OutputDefinition,
  Score,
  isMarkup,
  isMarkupList,
  prepareScoreMusic,
  voidMusic,
  MarkupProcedure,
} from '../../music/index.ts';
import { Module, NIL, type Scm, T, UNSPECIFIED, as, list } from '../../scheme/index.ts';
import type { Token } from '../scanning/token.ts';
import { defineMarkupCommand, isAtAssignment, readAssignment } from './assignments.ts';
import { readHeader } from './definitions.ts';
import { readMarkupBody } from './markup.ts';
import { readMusicOrValue } from './music.ts';
import type { Parser } from './parser.ts';
import { readBlockValue, readValue } from './values.ts';

function readItemValue(p: Parser): Scm {
  return readBlockValue(p) ?? readMusicOrValue(p);
}

function addToScore(p: Parser, score: Score, first: Token, value: Scm, hasMusic: boolean): void {
  const place = p.since(first);
  if (value instanceof Module) score.header = (score.header ?? new Module()).copyFrom(value);
  else if (value instanceof OutputDefinition) {
    if (value.kind !== 'paper') score.outputs.push(value);
    else p.error('\\paper cannot be used in \\score, use \\layout instead', place);
  } else if (hasMusic && value !== UNSPECIFIED) {
    const cure = 'a score holds one music expression: join them with { } or << >>';
    p.errorIfNew(`Spurious expression in \\score; ${cure}`, place);
  } else if (value instanceof Music) score.music = prepareScoreMusic(p.cx, value);
  else if (value instanceof Score) {
    score.music = value.music;
    score.outputs.push(...value.outputs);
    if (value.header) score.header = new Module().copyFrom(value.header);
  } else if (value !== UNSPECIFIED) p.errorIfNew('Spurious expression in \\score', place);
}

/** The braces of a score, whose keyword was `first`. */
export function readScoreBody(p: Parser, first: Token): Score {
  const silence = voidMusic();
  const score = new Score(silence);
  const readItem = (): void => {
    const start = p.next;
    if (isAtAssignment(p) && /^\s*=/.test(start.file.text.slice(start.end, start.end + 80))) {
      p.error('a variable cannot be defined within \\score; move it before', p.placeOf(start));
      return void readAssignment(p);
    }
    const value = readItemValue(p);
    addToScore(p, score, start, value, score.music !== silence);
  };
  p.inMode('notes', () => p.block(readItem));
  score.origin = p.since(first);
  if (score.music === silence) p.errorIfNew('Missing music in \\score', score.origin);
  return score;
}

export function readScore(p: Parser): Score {
  return readScoreBody(p, p.take());
}

/** The kind of handler that takes a value, and the value in the form that it takes. */
function handledAs(value: Scm): [kind: string, item: Scm] | undefined {
  if (value instanceof Score) return ['score', value];
  if (value instanceof Music) return ['music', value];
  if (value instanceof Book) return [value.isPart ? 'bookpart' : 'book', value];
  if (isMarkup(value)) return ['text', list(value)];
  return value !== NIL && isMarkupList(value) ? ['text', value] : undefined;
}

/** Hands an item of the top level, or of a book, to the handler that the file may have replaced. */
function place(p: Parser, book: Book | undefined, first: Token, value: Scm): void {
  const { cx, reading } = p;
  const handled = handledAs(value);
  cx.location = p.since(first);
  if (value instanceof OutputDefinition) reading.shelf.putInForce(value);
  else if (value instanceof Module) reading.shelf.addToHeader(value);
  else if (book && value instanceof Book && (book.isPart || !value.isPart))
    reading.shelf.includeBook(book, value);
  else if (handled) {
    const level = book ? (book.isPart ? 'bookpart' : 'book') : 'toplevel';
    callNamed(cx, `${level}-${handled[0]}-handler`, book ? [book, handled[1]] : [handled[1]]);
  } else if (value !== UNSPECIFIED && value !== NIL)
    p.errorIfNew('bad expression type', cx.location);
}

/** A markup to print, or `\markup name = ...`, which defines a command. */
function readMarkupItem(p: Parser, book: Book | undefined): void {
  const first = p.take();
  const markup = readMarkupBody(p);
  const name = as(T.string, markup);
  if (name === undefined || !p.acceptSequel('=')) return place(p, book, first, markup);
  const command = readValue(p);
  if (command instanceof MarkupProcedure) defineMarkupCommand(p.reading.scope, name, command);
  else p.error('Not a markup function', p.since(first));
}

function readBookItem(p: Parser, book: Book | undefined): void {
  const first = p.next;
  // What a `#` expression gives is dropped here; `$` is the way to make it count.
  if (first.kind === 'scheme') p.takeValue();
  else if (first.kind === '\\markup') readMarkupItem(p, book);
  else if (first.kind === '\\header')
    p.reading.shelf.addToHeader(readHeader(p, p.reading.shelf.headerInForce));
  else if (isAtAssignment(p)) readAssignment(p);
  else if (first.kind === '}' && !book)
    p.fail("syntax error, unexpected `}', which closes nothing", p.placeOf(first));
  else {
    const value = readItemValue(p);
    p.scanner.rewind();
    place(p, book, first, value);
  }
  p.scanner.rewind();
}

/** `\book { }` or `\bookpart { }`. */
export function readBook(p: Parser): Book {
  const first = p.take();
  const book = new Book(first.kind === '\\bookpart');
  p.reading.shelf.inBook(book, () => p.inMode('notes', () => p.block(() => readBookItem(p, book))));
  book.origin = p.since(first);
  return book;
}

export function readTopLevel(p: Parser): void {
  p.items(undefined, () => readBookItem(p, undefined));
}
