import {
  type Compilation,
  FatalError,
  LILYPOND_VERSIONS,
  Slot,
  dialectOf,
  type Location,
  didYouMean,
} from '../base/index.ts';
import { eventType, grobType } from '../interpret/index.ts';
import { musicType } from '../music/index.ts';
import {
  type Definition,
  HashTable,
  Pair,
  type Scm,
  SchemeError,
  T,
  alias,
  as,
  cons,
  formatText,
  list,
  listFrom,
  machineOf,
  optional,
  primitive,
  printValue,
  sym,
  toArray,
  toNumber,
  variadic,
  writeTo,
} from '../scheme/index.ts';
import { LOCATION } from './types.ts';

/** The version of the input language, which is what a file means when it asks. */
function languageVersion(cx: Compilation): number[] {
  return LILYPOND_VERSIONS[dialectOf(cx)].split('.').map(Number);
}

type Report = (cx: Compilation, text: string, place: Location | undefined) => void;

const warn: Report = (cx, text, place) => cx.diagnostics.warning(text, place);
const fail: Report = (cx, text, place) => cx.diagnostics.error(text, place);
const tell: Report = (cx, text) => cx.diagnostics.message(text.replace(/^\n|\n$/g, ''));
const tellAt: Report = (cx, text, place) => tell(cx, place ? `${place}: ${text}` : text, place);
const stop: Report = (_cx, text, place) => {
  throw new FatalError(text, place);
};

function reporter(name: string, report: Report): Definition {
  return variadic(name, [T.string], T.any, T.void, (cx, values, template) => {
    machineOf(cx).allocate(template.length);
    report(cx, formatText(template, values), machineOf(cx).site);
  });
}

function originOf(subject: Scm): Location | undefined {
  return (as(musicType, subject) ?? as(eventType, subject) ?? as(grobType, subject))?.origin;
}

function placedReporter(name: string, report: Report): Definition {
  return variadic(name, [T.any, T.string], T.any, T.void, (cx, values, subject, template) => {
    const place = as(LOCATION, subject) ?? originOf(subject);
    report(cx, formatText(template, values), place ?? machineOf(cx).site);
  });
}

/** Options that a file has made up. LilyPond 2.24 warns of each, and keeps its value all the same. */
const OWN_OPTIONS = new Slot(() => new Map<string, Scm>());

function setOption(cx: Compilation, given: string, value: Scm): void {
  const isNegated = given.startsWith('no-') && !cx.options.has(given);
  const name = isNegated ? given.slice('no-'.length) : given;
  const own = cx.use(OWN_OPTIONS);
  if (own.has(name)) own.set(name, isNegated ? value === false : value);
  else if (!cx.options.has(name)) {
    if (dialectOf(cx) === '2.24') own.set(name, isNegated ? value === false : value);
    cx.diagnostics.warning(
      `no such internal option: ${name}${didYouMean(name, cx.options.keys())}`,
      machineOf(cx).site,
    );
  } else if (name !== 'safe')
    cx.options.set(name, isNegated ? value === false : optionValue(value));
  else
    cx.diagnostics.advise('safe mode can only be chosen on the command line', machineOf(cx).site);
}

function optionValue(value: Scm): boolean | number | string | string[] {
  if (typeof value === 'boolean') return value;
  if (T.number.test(value)) return toNumber(value);
  return T.list.test(value) ? toArray(value).map((each) => printValue(each)) : printValue(value);
}

/** Options whose values are symbols in Scheme, though the command line gives them as text. */
const SYMBOL_OPTIONS = ['backend', 'point-and-click'];

function getOption(cx: Compilation, name: string): Scm {
  const own = cx.use(OWN_OPTIONS).get(name);
  if (own !== undefined) return own;
  const value = cx.options.get(name) ?? false;
  const encode = (text: string): Scm => (SYMBOL_OPTIONS.includes(name) ? sym(text) : text);
  if (typeof value === 'object') return listFrom(value.map(encode));
  return typeof value === 'string' ? encode(value) : value;
}

const OPTION_BINDINGS: readonly Definition[] = [
  primitive('ly:set-option', [T.symbol, optional(T.any, true)], T.void, setOption),
  primitive('ly:get-option', [T.symbol], T.any, getOption),
  variadic('ly:add-option', [T.symbol, T.any], T.any, T.void, (cx, _description, name, value) => {
    if (!cx.options.has(name)) cx.options.set(name, optionValue(value));
  }),
  primitive('ly:append-to-option', [T.symbol, T.any], T.void, (cx, name, value) => {
    const present = getOption(cx, name);
    const values = T.list.test(present) ? toArray(present) : present === false ? [] : [present];
    setOption(cx, name, listFrom([...values, value]));
  }),
  primitive('ly:reset-options', [T.array], T.void, (cx, entries) => {
    for (const each of entries) {
      const name = each instanceof Pair && as(T.symbol, each.car);
      if (name && name !== 'safe') setOption(cx, name, each.cdr);
    }
  }),
  primitive('ly:all-options', [], T.array, (cx) =>
    [...cx.options.keys()].map((name) => cons(sym(name), getOption(cx, name))),
  ),
  primitive('ly:property-lookup-stats', [T.symbol], T.any, (cx) => {
    const advice = 'ly:property-lookup-stats; -dprofile-property-accesses logs the counts';
    cx.diagnostics.unsupported(advice, machineOf(cx).site);
    return new HashTable();
  }),
  primitive('assert', [T.any, optional(T.string)], T.void, (_cx, condition, message) => {
    const detail = message === undefined ? '' : `: ${message}`;
    if (condition === false) throw new SchemeError('misc-error', `assertion failed${detail}`);
  }),
  primitive('ly:verbose-output?', [], T.boolean, (cx) => cx.flag('verbose')),
  primitive('ly:version', [], T.numbers, languageVersion),
  primitive('lilypond-version', [], T.string, (cx) => languageVersion(cx).join('.')),
  primitive('ly:version?', [T.procedure, T.numbers], T.any, (cx, compare, version) => {
    const own = languageVersion(cx);
    const differing = version.findIndex((part, i) => i < own.length && part !== own[i]);
    return compare.apply(cx, differing < 0 ? [0, 0] : [own[differing], version[differing]]);
  }),
];

export const MESSAGE_BINDINGS: readonly Definition[] = [
  ...OPTION_BINDINGS,
  reporter('ly:warning', warn),
  reporter('ly:deprecation-warning', warn),
  reporter('ly:programming-error', (cx, text, place) =>
    warn(cx, `programming error: ${text}`, place),
  ),
  reporter('ly:non-fatal-error', fail),
  reporter('ly:error', stop),
  ...['ly:message', 'ly:progress', 'ly:basic-progress'].map((name) => reporter(name, tell)),
  reporter('ly:debug', (cx, text, place) => {
    if (cx.flag('verbose')) tell(cx, text, place);
  }),
  reporter('ly:expect-warning', (cx, text) => cx.diagnostics.expect(text)),
  primitive('ly:check-expected-warnings', [], T.void, (cx) =>
    cx.diagnostics.reportUnmetExpectations(),
  ),
  ...[
    'ly:input-warning',
    'ly:music-warning',
    'ly:event-warning',
    'ly:grob-warning',
    'ly:warning-located',
  ].map((name) => placedReporter(name, warn)),
  ...['ly:input-message', 'ly:music-message'].map((name) => placedReporter(name, tellAt)),
  placedReporter('ly:music-error', fail),
  primitive('write-me', [T.any, T.any], T.any, (cx, label, value) => {
    writeTo(cx, undefined, `${printValue(label)}${printValue(value, true)}\n`);
    return value;
  }),
  variadic('warn', [], T.any, T.void, (cx, parts) =>
    warn(cx, parts.map((part) => printValue(part)).join(' '), machineOf(cx).site),
  ),
  // Messages are in English only, so marking one for translation leaves it as it is.
  ...['G_', '_', '_i', 'gettext'].map((name) => alias(name, 'identity')),
  primitive('ly:translate-cpp-warning-scheme', [T.string], T.string, (_cx, text) =>
    text
      .replaceAll('~', '~~')
      .replace(/%(%|[-\d.l]*[a-z])/g, (_whole, kind: string) => (kind === '%' ? '%' : '~a')),
  ),
  primitive('ly:input-file-line-char-column', [LOCATION], T.any, (_cx, place) =>
    list(place.file.shownName, place.line, place.character, place.column - 1),
  ),
  primitive('ly:input-both-locations', [LOCATION], T.any, (_cx, { file, line, before, end }) => {
    const last = file.lineAt(end);
    return list(file.shownName, line, before.length, last.line, end - last.start);
  }),
];
