// The procedures that change a string in place.
import type { Compilation } from '../../base/index.ts';
import { changing } from '../changes.ts';
import { SchemeError, outOfRange, quoteValue } from '../errors.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { CHARACTERS_PER_CELL, alias, optional, primitive, variadic } from '../primitive.ts';
import { T, plainType } from '../type.ts';
import { MutableString, type Procedure, type Scm, UNSPECIFIED } from '../values.ts';
import { CHARACTER } from './characters.ts';
import { lengthOf, substring } from './strings.ts';

/** A string that stays the object that it is. */
const STRING = plainType<Scm>('string?', 'string', T.string.test);
const START = optional(T.index, 0);
const END = optional(T.index);

/** A part of another string: a change to either is seen in both. */
class SharedPart extends MutableString {
  constructor(
    readonly whole: MutableString,
    readonly start: number,
    private readonly end: number,
  ) {
    super('');
  }

  override toString(): string {
    return substring(this.whole.toString(), this.start, this.end);
  }
}

function overwrite(cx: Compilation, target: Scm, at: number, part: string): void {
  if (!(target instanceof MutableString)) {
    throw new SchemeError('misc-error', `string is read-only: ${quoteValue(target)}`);
  }
  const text = target.toString();
  const end = at + lengthOf(part);
  if (end > lengthOf(text)) throw outOfRange('string-set!', at);
  machineOf(cx).step(Math.floor(text.length / CHARACTERS_PER_CELL ** 2));
  changing(cx, target);
  if (target instanceof SharedPart) overwrite(cx, target.whole, target.start + at, part);
  else target.replaceBy(substring(text, 0, at) + part + substring(text, end));
}

function fill(cx: Compilation, target: Scm, character: string, start: number, end?: number): void {
  const count = lengthOf(substring(T.string.decode(target), start, end));
  overwrite(cx, target, start, character.repeat(count));
}

/** The text that a procedure of the library gives. */
function textFrom(cx: Compilation, name: string, args: readonly Scm[]): string {
  return T.string.decode((machineOf(cx).library.lookup(name) as Procedure).apply(cx, args));
}

/** Does to a string what the procedure of that name does to a copy. */
function inPlace(name: string, givesString: boolean): Definition {
  return variadic(`${name}!`, [STRING], T.any, T.any, (cx, range, target) => {
    overwrite(cx, target, 0, textFrom(cx, name, [target, ...range]));
    return givesString ? target : UNSPECIFIED;
  });
}

export const STRING_CHANGES: readonly Definition[] = [
  primitive('string-set!', [STRING, T.index, CHARACTER], T.void, overwrite),
  primitive('string-fill!', [STRING, CHARACTER, START, END], T.void, fill),
  primitive(
    'substring-fill!',
    [STRING, T.index, T.index, CHARACTER],
    T.void,
    (cx, target, start, end, character) => fill(cx, target, character, start, end),
  ),
  primitive(
    'string-copy!',
    [STRING, T.index, T.string, START, END],
    T.void,
    (cx, target, at, source, start, end) =>
      overwrite(cx, target, at, substring(source, start, end)),
  ),
  primitive(
    'substring-move!',
    [T.string, T.index, T.index, STRING, T.index],
    T.void,
    (cx, source, start, end, target, at) =>
      overwrite(cx, target, at, substring(source, start, end)),
  ),
  ...['left', 'right'].map((side) => alias(`substring-move-${side}!`, 'substring-move!')),
  variadic('string-xcopy!', [STRING, T.index], T.any, T.void, (cx, source, target, at) =>
    overwrite(cx, target, at, textFrom(cx, 'xsubstring', source)),
  ),
  variadic('string-map!', [T.procedure, STRING], T.index, T.void, (cx, range, convert, target) =>
    overwrite(cx, target, range[0] ?? 0, textFrom(cx, 'string-map', [convert, target, ...range])),
  ),
  ...['upcase', 'downcase', 'capitalize', 'titlecase'].map((how) => inPlace(`string-${how}`, true)),
  inPlace('string-reverse', false),
  primitive('substring/shared', [STRING, START, END], T.any, (_cx, whole, start, end) => {
    const text = T.string.decode(whole);
    const part = substring(text, start, end);
    if (part === text) return whole;
    return whole instanceof MutableString
      ? new SharedPart(whole, start, start + lengthOf(part))
      : part;
  }),
  primitive('substring/read-only', [T.string, START, END], T.any, (_cx, text, start, end) =>
    substring(text, start, end),
  ),
];
