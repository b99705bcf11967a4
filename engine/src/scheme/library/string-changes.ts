import { SET } from '../compiler/core-forms.ts';
import { type Macro, macro, operandsOf } from '../compiler/scope.ts';
import { SchemeError, outOfRange } from '../errors.ts';
import { list } from '../lists.ts';
import type { Definition } from '../module.ts';
import { type Primitive, optional, primitive } from '../primitive.ts';
import { T } from '../type.ts';
import { Sym } from '../values.ts';
import { CHARACTER } from './characters.ts';

function overwritten(name: string, text: string, at: number, part: readonly string[]): string {
  const all = [...text];
  if (at + part.length > all.length) throw outOfRange(name, at);
  return [...all.slice(0, at), ...part, ...all.slice(at + part.length)].join('');
}

/** Strings are values here, so a change gives the variable that holds one a new string. */
function changing(change: Primitive): Macro {
  return macro(change.name, (form) => {
    const operands = operandsOf(form, 1);
    if (operands[0] instanceof Sym) return list(SET, operands[0], list(change, ...operands));
    const problem = `not supported: ${change.name} on a string that is not given as a variable`;
    throw new SchemeError('misc-error', problem);
  });
}

const START = optional(T.index, 0);
const END = optional(T.index);

export const STRING_CHANGES: readonly Definition[] = [
  primitive('string-set!', [T.string, T.index, CHARACTER], T.string, (_cx, text, at, character) =>
    overwritten('string-set!', text, at, [character]),
  ),
  primitive(
    'string-fill!',
    [T.string, CHARACTER, START, END],
    T.string,
    (_cx, text, character, from, to) =>
      overwritten('string-fill!', text, from, [...text].slice(from, to).fill(character)),
  ),
  primitive(
    'string-copy!',
    [T.string, T.index, T.string, START, END],
    T.string,
    (_cx, text, at, source, from, to) =>
      overwritten('string-copy!', text, at, [...source].slice(from, to)),
  ),
].map(changing);
