import { type Compilation, byDialect } from '../../base/index.ts';
import { markupListType, markupType, outputDefinitionType } from '../../music/index.ts';
import {
  type Definition,
  Keyword,
  NIL,
  Pair,
  Primitive,
  type Scm,
  T,
  define,
  listFrom,
  listType,
  lookup,
  machineOf,
  primitive,
  toArray,
  withEntry,
} from '../../scheme/index.ts';
import { stencilType } from '../stencil.ts';
import { interpretMarkup, interpretMarkupList } from './interpret.ts';
import { leaded } from './paragraphs.ts';
import { markupToString } from './plain-text.ts';
import { MarkupStyle, textDefaultsVariable } from './style.ts';
import { performTextReplacements } from './text.ts';

/** Each name is followed by its character. */
const SPECIAL_CHARACTERS = `hellip… ndash– mdash— iexcl¡ iquest¿ solidus∕ flq‹ frq› flqq« frqq»
glq‚ grq‘ glqq„ grqq“ elq‘ erq’ elqq“ erqq” ensp\u2002 emsp\u2003 thinsp\u2009 nbsp\u00a0
nnbsp\u202f zwj\u200d zwnj\u200c middot· bull• copyright© registered® trademark™ dagger† Dagger‡
numero№ ordfª ordmº para¶ sect§ deg° permil‰ brvbar¦ acute´ acutedbl˝ grave\` breve˘ caronˇ cedilla¸
circumflex^ diaeresis¨ macron¯ aaå AAÅ aeæ AEÆ aumlä AumlÄ dhð DHÐ djđ DJĐ lł LŁ ngŋ NGŊ oø OØ oeœ
OEŒ oumlö OumlÖ sſ ssß thþ THÞ uumlü UumlÜ plus+ minus− times× div÷ sup1¹ sup2² sup3³ sqrt√
increment∆ infty∞ sum∑ pm± bulletop∙ partial∂ neg¬ currency¤ dollar$ euro€ pounds£ yen¥ cent¢`;

function specialCharacters(): Pair[] {
  const entries = SPECIAL_CHARACTERS.split(/[\n ]/u);
  return entries.map((entry) => new Pair(`&${entry.slice(0, -1)};`, entry.slice(-1)));
}

/** Adds to the replacements of the `\paper` or `\layout` block that is being read. */
function addReplacements(cx: Compilation, entries: readonly Scm[]): void {
  const scope = machineOf(cx).module;
  const variable = textDefaultsVariable(cx);
  const defaults = scope.lookup(variable) ?? NIL;
  const all = listFrom(entries, lookup(defaults, 'replacement-alist'));
  scope.define(variable, withEntry(defaults, ['replacement-alist'], all));
}

/** Whether `\finger` and `\figured-bass` ignore the size of the text around them. */
const digitsHaveFixedSize = byDialect({ '2.24': true, '2.26': false });

function interpreting(name: string): Definition {
  return primitive(
    name,
    [outputDefinitionType, T.any, markupType],
    stencilType,
    (cx, layout, props, markup) =>
      interpretMarkup(MarkupStyle.fromScheme(cx, layout, props), markup),
  );
}

export const MARKUP_DEFINITIONS: readonly Definition[] = [
  performTextReplacements,
  primitive(
    'space-lines',
    [T.number, listType(stencilType, 'list?', 'list of stencils')],
    T.array,
    (_cx, skip, lines) => lines.map((line) => leaded(line, skip)),
  ),
  interpreting('interpret-markup'),
  interpreting('ly:text-interface::interpret-markup'),
  primitive(
    'interpret-markup-list',
    [outputDefinitionType, T.any, markupListType],
    listType(stencilType, 'list?', 'list of stencils'),
    (cx, layout, props, markups) =>
      interpretMarkupList(MarkupStyle.fromScheme(cx, layout, props), markups),
  ),
  new Primitive('markup->string', (cx, args) => {
    const named = (name: string): Scm | undefined =>
      args.find((_, i) => args[i - 1] instanceof Keyword && (args[i - 1] as Keyword).name === name);
    const chain = toArray(named('props'));
    return markupToString(
      args[0],
      (name) => chain.map((entries) => lookup(entries, name)).find((value) => value !== undefined),
      cx,
      { layout: named('layout') ?? false, props: listFrom(chain) },
    );
  }),
  define('empty-markup', () => ''),
  define('legacy-finger-markup-fontsize', digitsHaveFixedSize),
  define('legacy-figured-bass-markup-fontsize', digitsHaveFixedSize),
  primitive('add-text-replacements!', [T.array], T.void, addReplacements),
  primitive<[], void>('include-special-characters', [], T.void, (cx) =>
    addReplacements(cx, specialCharacters()),
  ),
];
