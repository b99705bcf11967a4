import {
  Book,
  type BookItem,
  Music,
  OutputDefinition,
  Score,
  TextBlock,
  bookType,
  isMarkupList,
  musicType,
  outputDefinitionType,
  scoreType,
} from '../music/index.ts';
import {
  type Definition,
  Module,
  type Scm,
  T,
  cons,
  listType,
  moduleType,
  optional,
  orFalse,
  primitive,
  sym,
  variadic,
  wrongType,
  as,
} from '../scheme/index.ts';
import { FALLBACK, orNil } from './types.ts';

const OUTPUT = outputDefinitionType;
const MILLIMETRES: Readonly<Record<string, number>> = {
  mm: 1,
  cm: 10,
  inch: 25.4,
  pt: 25.4 / 72.27,
  bp: 25.4 / 72,
};

function itemOf(value: Scm): BookItem {
  if (value instanceof Score || value instanceof Music) return value;
  if (isMarkupList(value)) return new TextBlock(value);
  throw wrongType('ly:book-add-score!', 2, 'score, markup list or page marker', value);
}

/** Scheme sees the contents of a book from the last to the first. */
function bookOf(contents: readonly Scm[]): Book {
  return Object.assign(new Book(), { items: contents.map(itemOf).reverse() });
}

const OUTPUT_DEFINITION_BINDINGS: readonly Definition[] = [
  primitive('ly:make-output-def', [], OUTPUT, () => new OutputDefinition('layout')),
  primitive('ly:output-def-clone', [OUTPUT], OUTPUT, (_cx, output) => output.clone()),
  primitive(
    'ly:output-def-lookup',
    [OUTPUT, T.symbol, FALLBACK],
    T.any,
    (_cx, output, name, fallback) => output.named(name) ?? fallback,
  ),
  primitive(
    'ly:output-def-set-variable!',
    [OUTPUT, T.symbol, T.any],
    T.void,
    (_cx, output, name, value) => output.set(name, value),
  ),
  primitive(
    'ly:output-def-parent',
    [OUTPUT, FALLBACK],
    T.any,
    (_cx, output, fallback) => output.parent ?? fallback,
  ),
  primitive('ly:output-def-scope', [OUTPUT], moduleType, (_cx, output) => output.scope),
  primitive(
    'ly:paper-get-number',
    [OUTPUT, T.symbol],
    T.real,
    (_cx, output, name) => as(T.number, output.named(name)) ?? 0,
  ),
  primitive('ly:paper-outputscale', [OUTPUT], T.real, (_cx, output) =>
    output.number('output-scale'),
  ),
  ...['ly:output-find-context-def', 'ly:output-description'].map((name) =>
    primitive(name, [OUTPUT, optional(T.symbol)], T.array, (_cx, output, wanted) =>
      output.contexts
        .filter((each) => wanted === undefined || each.isAlias(wanted))
        .map((each) => cons(sym(each.name), each)),
    ),
  ),
  primitive(
    'ly:modules-lookup',
    [listType(moduleType, 'list?', 'list of modules'), T.symbol, optional(T.any, false)],
    T.any,
    (_cx, modules, name, fallback) => new Module(modules).lookup(name) ?? fallback,
  ),
  primitive('ly:module-copy', [moduleType, moduleType], T.void, (_cx, target, source) => {
    target.copyFrom(source);
  }),
  primitive('ly:unit', [], T.string, () => 'mm'),
  ...Object.entries(MILLIMETRES).map(([unit, size]) =>
    primitive(`ly:${unit}`, [T.number], T.real, (_cx, count) => count * size),
  ),
];

export const BOOK_BINDINGS: readonly Definition[] = [
  ...OUTPUT_DEFINITION_BINDINGS,
  primitive(
    'ly:make-score',
    [musicType],
    scoreType,
    (cx, music) => new Score(music, music.origin ?? cx.location),
  ),
  primitive('ly:score-music', [scoreType], musicType, (_cx, score) => score.music),
  primitive('ly:score-header', [scoreType], orNil(moduleType), (_cx, score) => score.header),
  primitive('ly:score-output-defs', [scoreType], T.array, (_cx, score) => score.outputs),
  primitive('ly:score-add-output-def!', [scoreType, OUTPUT], T.void, (_cx, score, output) => {
    score.outputs.push(output);
  }),
  primitive('ly:score-set-header!', [scoreType, moduleType], T.void, (_cx, score, header) => {
    score.header = header;
  }),
  variadic(
    'ly:make-book',
    [OUTPUT, orNil(moduleType)],
    T.any,
    bookType,
    (_cx, contents, paper, header) => Object.assign(bookOf(contents), { paper, header }),
  ),
  primitive('ly:make-book-part', [T.array], bookType, (_cx, contents) => bookOf(contents)),
  primitive('ly:book-add-score!', [bookType, T.any], T.void, (_cx, book, item) => {
    book.items.push(itemOf(item));
  }),
  primitive('ly:book-add-bookpart!', [bookType, bookType], T.void, (_cx, book, part) =>
    book.addPart(part),
  ),
  primitive('ly:book-book-parts', [bookType], T.array, (_cx, book) => book.parts.toReversed()),
  primitive('ly:book-scores', [bookType], T.array, (_cx, book) =>
    book.items.map((item) => (item instanceof TextBlock ? item.markups : item)).reverse(),
  ),
  primitive('ly:book-header', [bookType], orFalse(moduleType), (_cx, book) => book.header),
  primitive('ly:book-paper', [bookType], orFalse(OUTPUT), (_cx, book) => book.paper),
  primitive('ly:book-set-header!', [bookType, moduleType], T.void, (_cx, book, header) => {
    book.header = header;
  }),
];
