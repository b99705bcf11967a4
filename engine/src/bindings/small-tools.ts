import { markupToString } from '../drawing/index.ts';
import { type Markup, isMarkup, isMarkupList, momentType } from '../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  T,
  alias,
  alist,
  cons,
  isEqual,
  listFrom,
  listType,
  machineOf,
  plainType,
  predicate,
  primitive,
  toArray,
  variadic,
} from '../scheme/index.ts';

const LETTERS = 26;
const ENTRIES = listType(T.pair, 'alist?', 'association list');

/** Letters for digits, the lowest first, for names that may hold no digit. */
function inLetters(number: number): string {
  if (number === 0) return 'o';
  if (number < 0) return `n${inLetters(-number)}`;
  const digit = String.fromCharCode('A'.charCodeAt(0) + (number % LETTERS));
  return digit + inLetters(Math.floor(number / LETTERS));
}

function markupsIn(value: Scm): readonly Markup[] {
  if (isMarkup(value)) return [value];
  return isMarkupList(value) ? toArray(value).filter(isMarkup) : [];
}

function decimal(value: Scm): string {
  const number = T.number.decode(value);
  return T.integer.test(value) ? `${number}` : number.toFixed(4);
}

/** Procedures over lists, numbers and texts that LilyPond offers beside its own use of them. */
export const SMALL_TOOLS: readonly Definition[] = [
  primitive('string-encode-integer', [T.integer], T.string, (_cx, number) => inLetters(number)),
  primitive('uniqued-alist', [ENTRIES, ENTRIES], ENTRIES, (cx, entries, known) => {
    const kept = [...known];
    for (const entry of entries) {
      machineOf(cx).step(kept.length);
      if (!kept.some(({ car }) => isEqual(car, entry.car))) kept.unshift(entry);
    }
    return kept;
  }),
  primitive('ly:list->offsets', [T.list, T.array], T.list, (_cx, rest, numbers) => {
    let offsets = rest;
    for (let i = numbers.length - (numbers.length % 2) - 2; i >= 0; i -= 2)
      offsets = cons(cons(numbers[i], numbers[i + 1]), offsets);
    return offsets;
  }),
  primitive(
    'ly:number-pair->string',
    [T.pair],
    T.string,
    (_cx, { car, cdr }) => `${decimal(car)} ${decimal(cdr)}`,
  ),
  primitive('make-setting', [T.any, T.any, T.any], T.any, (_cx, base, beats, exceptions) =>
    alist({ baseMoment: base, beatStructure: beats, beamExceptions: exceptions }),
  ),
  primitive('event-class-cons', [T.any, T.any, ENTRIES], T.list, (cx, name, parent, classes) => {
    const lineage = classes.find(({ car }) => car === parent);
    if (!lineage) {
      const message = `unknown parent class \`${T.symbol.decode(parent)}'`;
      cx.diagnostics.warning(message, machineOf(cx).site);
    }
    return listFrom([new Pair(name, lineage ?? NIL), ...classes]);
  }),
  primitive('rhythmic-location->file-string', [T.pair], T.string, (_cx, { car, cdr }) => {
    const { main } = momentType.decode(cdr);
    return [T.number.decode(car), main.num, main.den].join('.');
  }),
  primitive(
    'ly:grob-pq<?',
    [T.pair, T.pair],
    T.boolean,
    (_cx, a, b) => momentType.decode(a.car).compare(momentType.decode(b.car)) < 0,
  ),
  variadic('markup-default-to-string-method', [T.any, T.any], T.any, T.string, (cx, args) =>
    args
      .flatMap(markupsIn)
      .map((each) => markupToString(each, undefined, cx))
      .join(' '),
  ),
  alias('cached-file-contents', 'ly:gulp-file-utf8'),
  // Scheme is never handed one of these.
  ...['ly:iterator?', 'ly:lily-lexer?', 'ly:pango-font?'].map((name) =>
    predicate(plainType(name, name.slice('ly:'.length, -1), () => false)),
  ),
];
