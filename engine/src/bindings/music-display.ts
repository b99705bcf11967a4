import { Rational } from '../base/index.ts';
import {
  Duration,
  MarkupProcedure,
  Moment,
  Music,
  Pitch,
  isMarkup,
  markupListType,
} from '../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  Sym,
  T,
  isList,
  keyword,
  list,
  listFrom,
  optional,
  primitive,
  printValue,
  sym,
  toArray,
  writeTo,
} from '../scheme/index.ts';
import { propertiesOf } from './music-properties.ts';

/** Code is broken into lines where it would be wider than this. */
const LINE_WIDTH = 60;

function call(name: string, ...operands: Scm[]): Scm {
  return list(sym(name), ...operands);
}

/** The operands of the `markup` macro that give this markup. */
function markupOperands(markup: Scm): Scm[] {
  if (!(markup instanceof Pair) || !(markup.car instanceof MarkupProcedure))
    return [toExpression(markup)];
  const { name, parameters } = markup.car;
  const operands = toArray(markup.cdr).map((value, i) => {
    if (parameters[i].name === markupListType.name)
      return listFrom(toArray(value).flatMap(markupOperands));
    return isMarkup(value) && value instanceof Pair
      ? listFrom(markupOperands(value))
      : toExpression(value);
  });
  return [keyword(name.replace(/-markup(-list)?$/, '')), ...operands];
}

function durationExpression({ log, dots, factor }: Duration): Scm {
  const terms = factor.equals(Rational.ONE)
    ? dots > 0
      ? [log, dots]
      : [log]
    : [log, dots, T.rational.encode(factor)];
  return call('ly:make-duration', ...terms);
}

/** Scheme code that makes a value again. */
function toExpression(value: Scm): Scm {
  if (value instanceof Music) {
    const settings = propertiesOf(value).flatMap(({ car, cdr }) => [
      toExpression(car),
      toExpression(cdr),
    ]);
    return call('make-music', toExpression(sym(value.name)), ...settings);
  }
  if (value instanceof Pitch) {
    const alteration = value.alteration.isZero ? [] : [T.rational.encode(value.alteration)];
    return call('ly:make-pitch', value.octave, value.step, ...alteration);
  }
  if (value instanceof Duration) return durationExpression(value);
  if (value instanceof Moment) {
    return call(
      'ly:make-moment',
      ...(value.isGrace ? [value.main, value.grace] : [value.main]).map(T.rational.encode),
    );
  }
  if (value instanceof Sym || value === NIL) return call('quote', value);
  if (!(value instanceof Pair)) return value;
  if (isMarkup(value)) return call('markup', ...markupOperands(value));
  const pair = value as Pair;
  if (isList(pair)) return call('list', ...toArray(pair).map(toExpression));
  return call('cons', toExpression(pair.car), toExpression(pair.cdr));
}

function flat(code: Scm): string {
  if (!(code instanceof Pair)) return printValue(code, true);
  const parts = toArray(code).map(flat);
  return code.car === sym('quote') ? `'${parts[1]}` : `(${parts.join(' ')})`;
}

function indented(code: Scm, column: number): string {
  const oneLine = flat(code);
  if (!(code instanceof Pair) || code.car === sym('quote') || column + oneLine.length <= LINE_WIDTH)
    return oneLine;
  const [head, ...operands] = toArray(code);
  const name = flat(head);
  const isShort = name === 'list' || name === 'cons';
  const inner = column + (isShort ? name.length + 2 : 2);
  const newline = `\n${' '.repeat(inner)}`;
  return `(${name}${isShort ? ' ' : newline}${operands.map((each) => indented(each, inner)).join(newline)})`;
}

/** An outline of music: each expression's type and properties, and below it what it contains. */
function outline(music: Music, depth: number): string {
  const within: Music[] = [];
  const settings = propertiesOf(music).flatMap(({ car, cdr }) => {
    const children = [cdr, ...toArray(cdr)].filter((each) => each instanceof Music);
    within.push(...children);
    return children.length > 0 ? [] : [` ${printValue(car)}=${printValue(cdr)}`];
  });
  return `${'  '.repeat(depth)}${music.name}${settings.join('')}\n${within.map((each) => outline(each, depth + 1)).join('')}`;
}

export const MUSIC_DISPLAY_BINDINGS: readonly Definition[] = [
  primitive('music->make-music', [T.any], T.any, (_cx, value) => toExpression(value)),
  primitive('display-scheme-music', [T.any, optional(T.any)], T.any, (cx, value, port) =>
    writeTo(cx, port, `${indented(toExpression(value), 0)}\n\n`),
  ),
  primitive('display-music', [T.any, optional(T.any)], T.any, (cx, value, port) => {
    writeTo(cx, port, value instanceof Music ? outline(value, 0) : printValue(value));
    return value;
  }),
];
