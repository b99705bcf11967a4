import { stencilType } from '../drawing/index.ts';
import {
  PageObject,
  PaperBook,
  PaperSystem,
  drawHead,
  drawVariable,
  mergeHeaders,
  pageStyle,
} from '../layout/index.ts';
import { outputDefinitionType as OUTPUT } from '../music/index.ts';
import {
  type Definition,
  NIL,
  T,
  alias,
  instanceType,
  listType,
  moduleType,
  optional,
  predicate,
  primitive,
} from '../scheme/index.ts';
import { getProperty } from './music-properties.ts';
import { AXIS } from './types.ts';

const SYSTEM = instanceType('ly:paper-system?', 'paper system', PaperSystem);
const BOOK = instanceType('ly:paper-book?', 'paper book', PaperBook);
const PAGE = instanceType('page?', 'page', PageObject);
const HEADERS = listType(moduleType, 'list?', 'list of headers');

/** The objects that the procedures of a `\paper` block are given. */
export const PAGE_BINDINGS: readonly Definition[] = [
  predicate(SYSTEM),
  predicate(BOOK),
  primitive(
    'ly:prob-type?',
    [T.any, optional(T.symbol, '')],
    T.boolean,
    (_cx, value, type) =>
      (value instanceof PaperSystem || value instanceof PageObject) && value.kind === type,
  ),
  primitive('paper-system-stencil', [SYSTEM], stencilType, (_cx, { stencil }) => stencil),
  primitive('paper-system-extent', [SYSTEM, AXIS], T.interval, (_cx, { stencil }, axis) =>
    stencil.extent(axis),
  ),
  primitive('paper-system-staff-extents', [SYSTEM], T.interval, (_cx, { staves }) => staves),
  primitive(
    'paper-system-title?',
    [SYSTEM],
    T.boolean,
    (_cx, system) => getProperty(system, 'is-title') === true,
  ),
  primitive(
    'paper-system-system-grob',
    [SYSTEM],
    T.any,
    (_cx, system) => getProperty(system, 'system-grob') ?? NIL,
  ),
  alias('page-property', 'ly:prob-property'),
  alias('page-set-property!', 'ly:prob-set-property!'),
  primitive('page-stencil', [PAGE], T.any, (_cx, page) => getProperty(page, 'stencil') ?? NIL),
  primitive('ly:paper-book-paper', [BOOK], OUTPUT, (_cx, book) => book.paper),
  primitive('ly:paper-book-header', [BOOK], moduleType, (_cx, book) => book.header),
  primitive('ly:paper-book-scopes', [BOOK], HEADERS, (_cx, book) => [book.header]),
  primitive('ly:paper-book-pages', [BOOK], T.array, (_cx, book) => book.pages),
  primitive('layout-extract-page-properties', [OUTPUT], T.any, (cx, paper) =>
    pageStyle(cx, paper).toScheme(),
  ),
  primitive('marked-up-title', [T.symbol], T.procedure, (_cx, variable) =>
    primitive('title', [OUTPUT, HEADERS], stencilType, (cx, paper, headers) => {
      const style = pageStyle(cx, paper, mergeHeaders(...headers.toReversed()));
      return drawVariable(style, paper.named(variable));
    }),
  ),
  primitive('marked-up-headfoot', [T.symbol, T.symbol], T.procedure, (_cx, odd, even) =>
    primitive('headfoot', [PAGE], stencilType, (cx, page) =>
      drawHead(cx, page.book, page.pageNumber, page.isLast, [odd, even]),
    ),
  ),
];
