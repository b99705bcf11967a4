import type { Compilation } from '../base/index.ts';
import {
  type Book,
  M,
  type Music,
  Score,
  TextBlock,
  bookType,
  markupListType,
  markupType,
  musicType,
  outputDefinitionType,
  prepareScoreMusic,
  scoreType,
  symbolsType,
  syntaxFunction,
} from '../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  define,
  list,
  optional,
  primitive,
} from '../scheme/index.ts';
import type { Bookshelf } from './bookshelf.ts';
import { READING } from './reading.ts';

function shelfOf(cx: Compilation): Bookshelf {
  return cx.use(READING).shelf;
}

function scorify(cx: Compilation, music: Music): Score {
  return new Score(prepareScoreMusic(cx, music), music.origin);
}

function addScore(_cx: Compilation, book: Book, score: Score): void {
  book.items.push(score);
}

function addText(cx: Compilation, book: Book, markups: Scm): void {
  book.items.push(new TextBlock(markups, cx.location));
}

function addMusic(cx: Compilation, book: Book, music: Music): void {
  if (music.get(M.pageMarker)) book.items.push(music);
  else if (!music.get(M.void)) book.items.push(scorify(cx, music));
}

function handlersOf(level: string): Definition[] {
  return [
    primitive(`${level}-score-handler`, [bookType, scoreType], T.void, addScore),
    primitive(`${level}-text-handler`, [bookType, markupListType], T.void, addText),
    primitive(`${level}-music-handler`, [bookType, musicType], T.void, addMusic),
  ];
}

function underNames(names: string, make: (name: string) => Definition): Definition[] {
  return names.split(' ').map(make);
}

function outputSetting(name: string, variable: string, description: string): Definition {
  return syntaxFunction(name, description, [T.string], T.void, (cx, text) => {
    const shelf = shelfOf(cx);
    (shelf.outermost?.paper ?? shelf.outputInForce('paper')).set(variable, text);
  });
}

/** What becomes of scores, texts and books. A file may replace any of these handlers. */
export const BOOK_DEFINITIONS: readonly Definition[] = [
  ...handlersOf('book'),
  ...handlersOf('bookpart'),
  primitive('book-bookpart-handler', [bookType, bookType], T.void, (_cx, book, part) =>
    book.addPart(part),
  ),
  ...underNames('toplevel-score-handler collect-scores-for-book add-score', (name) =>
    primitive(name, [scoreType], T.void, (cx, score) => addScore(cx, shelfOf(cx).current, score)),
  ),
  ...underNames('toplevel-music-handler collect-music-for-book add-music', (name) =>
    primitive(name, [musicType], T.void, (cx, music) => addMusic(cx, shelfOf(cx).current, music)),
  ),
  primitive('collect-music-aux', [T.procedure, musicType], T.void, (cx, collect, music) => {
    if (music.get(M.pageMarker)) collect.apply(cx, [music]);
    else if (!music.get(M.void)) collect.apply(cx, [scorify(cx, music)]);
  }),
  primitive('toplevel-text-handler', [markupListType], T.void, (cx, markups) =>
    addText(cx, shelfOf(cx).current, markups),
  ),
  primitive('add-text', [markupType], T.void, (cx, text) =>
    addText(cx, shelfOf(cx).current, list(text)),
  ),
  ...underNames('toplevel-bookpart-handler collect-bookpart-for-book', (name) =>
    primitive(name, [bookType], T.void, (cx, part) => shelfOf(cx).current.addPart(part)),
  ),
  ...underNames(
    'toplevel-book-handler print-book-with-defaults print-book-with-defaults-as-systems',
    (name) => primitive(name, [bookType], T.void, (cx, book) => shelfOf(cx).publish(book)),
  ),
  ...underNames('ly:book-process ly:book-process-to-systems', (name) =>
    primitive(
      name,
      [bookType, outputDefinitionType, outputDefinitionType, T.string],
      T.void,
      (cx, book, paper, layout, output) =>
        shelfOf(cx).publish(book, { paper, layout, name: output }),
    ),
  ),
  primitive('scorify-music', [musicType], scoreType, scorify),
  primitive('ly:parser-output-name', [optional(T.any)], T.string, (cx) => shelfOf(cx).outputName),
  ...underNames('$current-book $current-bookpart $defaultheader output-suffix', (name) =>
    define(name, () => false),
  ),
  syntaxFunction(
    'pointAndClickOn',
    'Links each note to its place in the input.',
    [],
    T.void,
    (cx) => {
      cx.options.set('point-and-click', true);
    },
  ),
  syntaxFunction('pointAndClickOff', 'Leaves out the links to the input.', [], T.void, (cx) => {
    cx.options.set('point-and-click', false);
  }),
  syntaxFunction(
    'pointAndClickTypes',
    'Links only events of these types to the input.',
    [symbolsType],
    T.void,
    (cx, types) => {
      cx.options.set('point-and-click', types);
    },
  ),
  outputSetting('bookOutputName', 'output-filename', 'Names the output files of this book.'),
  outputSetting(
    'bookOutputSuffix',
    'output-suffix',
    'Adds a suffix to the name of the output files.',
  ),
];
