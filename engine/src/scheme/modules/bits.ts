import type { Definition } from '../module.ts';
import { alias, optional, primitive } from '../primitive.ts';
import { T, listType } from '../type.ts';

const BITS = listType(T.boolean, 'list?', 'list of booleans');

const SYNONYMS = {
  'bitwise-and': 'logand',
  'bitwise-ior': 'logior',
  'bitwise-xor': 'logxor',
  'bitwise-not': 'lognot',
  'any-bits-set?': 'logtest',
  'bit-set?': 'logbit?',
  'bit-count': 'logcount',
  'bit-field': 'bit-extract',
  'arithmetic-shift': 'ash',
};

/** Of SRFI 60, what deals with single bits and with lists of them. */
export function bitDefinitions(): Definition[] {
  return [
    ...Object.entries(SYNONYMS).map(([name, original]) => alias(name, original)),
    primitive('integer->list', [T.index, optional(T.index)], BITS, (_cx, number, length) => {
      const digits = number === 0 ? '' : number.toString(2);
      const all = digits.padStart(length ?? 0, '0');
      return [...all.slice(all.length - (length ?? all.length))].map((digit) => digit === '1');
    }),
    primitive('list->integer', [BITS], T.index, (_cx, bits) =>
      bits.reduce((number, bit) => 2 * number + Number(bit), 0),
    ),
  ];
}
