// What a file may ask of the implementation itself. The answers are those of the Guile that it follows.
import { FatalError } from '../../base/index.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { optional, primitive, variadic } from '../primitive.ts';
import { printValue } from '../printer.ts';
import { T } from '../type.ts';
import { NIL } from '../values.ts';

const GUILE = { major: '2', minor: '2', micro: '7' };
const UNITS_PER_MILLISECOND = 1_000_000;
const LOCALE_CATEGORIES = {
  LC_CTYPE: 0,
  LC_NUMERIC: 1,
  LC_TIME: 2,
  LC_COLLATE: 3,
  LC_MESSAGES: 5,
  LC_ALL: 6,
};
/** The locales in which text is as it always is here. */
const NEUTRAL_LOCALE = /^(C|POSIX|en_\w+|)(\.|$)/u;

function hashOf(text: string, size: number): number {
  return [...text].reduce((sum, each) => (sum * 31 + (each.codePointAt(0) ?? 0)) % size, 0);
}

export const SYSTEM_PROCEDURES: readonly Definition[] = [
  primitive('version', [], T.string, () => Object.values(GUILE).join('.')),
  primitive('effective-version', [], T.string, () => `${GUILE.major}.${GUILE.minor}`),
  ...Object.entries(GUILE).map(([part, text]) =>
    primitive(`${part}-version`, [], T.string, () => text),
  ),
  define('internal-time-units-per-second', () => 1000 * UNITS_PER_MILLISECOND),
  ...['real', 'run'].map((kind) =>
    primitive(
      `get-internal-${kind}-time`,
      [],
      T.integer,
      (cx) => (cx.host.now().getTime() % 2 ** 32) * UNITS_PER_MILLISECOND,
    ),
  ),
  ...Object.entries(LOCALE_CATEGORIES).map(([name, number]) => define(name, () => number)),
  primitive('setlocale', [T.integer, optional(T.string, '')], T.string, (cx, _category, locale) => {
    if (!NEUTRAL_LOCALE.test(locale))
      cx.diagnostics.unsupported(`the locale ${locale}`, machineOf(cx).site);
    return 'C.UTF-8';
  }),
  ...['exit', 'quit', 'primitive-exit'].map((name) =>
    primitive(name, [optional(T.any)], T.void, (cx) => {
      throw new FatalError(`the file has called ${name}`, machineOf(cx).site);
    }),
  ),
  // Memory is collected as needed, and an error always says where it happened.
  ...['gc', 'debug-enable', 'debug-disable'].map((name) =>
    variadic(name, [], T.any, T.void, () => undefined),
  ),
  ...['hash', 'hashq', 'hashv', 'string-hash'].map((name) =>
    primitive(name, [T.any, optional(T.index, 2 ** 31)], T.index, (_cx, value, size) =>
      hashOf(printValue(value), Math.max(1, size)),
    ),
  ),
  primitive('nil?', [T.any], T.boolean, (_cx, value) => value === false || value === NIL),
];
