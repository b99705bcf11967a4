import type { Compilation } from '../base/index.ts';
import { EngraverGroup, grobType } from '../interpret/index.ts';
import { inStaffSpaces, spaceBetween, spacingAlist } from '../layout/index.ts';
import {
  type Book,
  ContextDefinition,
  type OutputDefinition,
  bookType,
  lookupNamed,
  musicType,
  outputDefinitionType as OUTPUT,
} from '../music/index.ts';
import {
  Accessor,
  type Definition,
  SchemeError,
  type Scm,
  T,
  alias,
  as,
  evaluate,
  instanceType,
  list,
  listType,
  lookup,
  machineOf,
  moduleType,
  optional,
  orFalse,
  predicate,
  primitive,
  printValue,
  sym,
  toArray,
} from '../scheme/index.ts';
import { applySettings } from '../syntax/index.ts';

/** The papers in force, the nearest first. */
function papersOf(cx: Compilation, book: Book | undefined): OutputDefinition[] {
  const open = toArray(lookupNamed(cx, '$papers'));
  return [book?.paper, ...open, lookupNamed(cx, '$defaultpaper')].flatMap(
    (paper) => as(OUTPUT, paper) ?? [],
  );
}

function evaluateOr(cx: Compilation, datum: Scm, fallback: Scm, run: () => Scm): Scm {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof SchemeError) || error.key !== 'unbound-variable') throw error;
    const message = `cannot evaluate ${printValue(datum)}, setting to ${printValue(fallback)}`;
    cx.diagnostics.warning(message, machineOf(cx).site);
    return fallback;
  }
}

/** What house styles ask of papers, layouts and the descriptions in them. */
export const OUTPUT_BINDINGS: readonly Definition[] = [
  new Accessor(
    primitive('paper-variable', [orFalse(bookType), T.symbol], T.any, (cx, book, name) => {
      const values = papersOf(cx, book).map((paper) => paper.named(name));
      return values.find((value) => value !== undefined) ?? false;
    }),
    primitive('paper-variable', [orFalse(bookType), T.symbol, T.any], T.void, (cx, book, ...to) =>
      papersOf(cx, book)[0].set(...to),
    ),
  ),
  primitive('book-first-page', [OUTPUT, T.any], T.any, (_cx, layout) => {
    let outermost = layout;
    while (outermost.parent) outermost = outermost.parent;
    return outermost.named('first-page-number') ?? 1;
  }),
  primitive('scale-layout', [OUTPUT, T.number], OUTPUT, (_cx, paper, factor) => {
    const scaled = inStaffSpaces(paper, factor);
    scaled.set('output-scale', paper.number('output-scale', 1));
    return scaled;
  }),
  primitive('output-module?', [moduleType], T.boolean, (_cx, { variables }) =>
    [...variables.values()].some(({ value }) => value instanceof ContextDefinition),
  ),
  primitive(
    'eval-carefully',
    [T.any, moduleType, optional(T.any, false)],
    T.any,
    (cx, datum, module, fallback) =>
      evaluateOr(cx, datum, fallback, () => evaluate(cx, datum, module)),
  ),
  primitive(
    'find-named-props',
    [T.symbol, listType(T.pair, 'alist?', 'association list')],
    T.array,
    (_cx, name, grobs) =>
      grobs
        .filter(({ cdr }) => lookup(cdr, name) !== undefined)
        .map(({ car }) => list(car, sym(name))),
  ),
  primitive('context-defs-from-music', [OUTPUT, musicType], T.void, applySettings),
  alias('output-def-music-handler', 'context-defs-from-music'),
  predicate(instanceType('ly:translator-group?', 'translator group', EngraverGroup)),
  primitive('ly:get-spacing-spec', [grobType, grobType], T.any, (_cx, upper, lower) =>
    spacingAlist(spaceBetween(upper, lower)),
  ),
  primitive('ly:note-extra-source-file', [T.string, optional(T.any)], T.void, (cx, name) => {
    // To read a file is to depend on it.
    cx.host.readFile(name, machineOf(cx).site?.file.name);
  }),
  alias('context-mod-music-handler', 'context-mod-from-music'),
  alias('ly:text-interface::interpret-string', 'interpret-markup'),
];
