// The part of SRFI 14 that walks a set, or builds one by a procedure.
import type { Compilation } from '../../base/index.ts';
import { SchemeError } from '../errors.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { alias, optional, primitive, variadic } from '../primitive.ts';
import { T, instanceType } from '../type.ts';
import { MultipleValues, type Procedure, type Scm } from '../values.ts';
import { CHARACTER, CHAR_SET, CharSet, membersOf, setOf } from './characters.ts';

class Cursor {
  readonly name = 'charset-cursor';

  constructor(
    readonly members: readonly string[],
    readonly at: number,
  ) {}
}

const CURSOR = instanceType('char-set-cursor?', 'character set cursor', Cursor);

function charactersIn(cx: Compilation, set: CharSet): Scm[] {
  return membersOf(cx, set).map(CHARACTER.encode);
}

function isWithin(cx: Compilation, part: CharSet, whole: CharSet): boolean {
  return membersOf(cx, part).every(whole.has);
}

/** The characters that `make` gives for each seed, until `isDone`. */
export function unfolded(
  cx: Compilation,
  [isDone, make, next]: readonly Procedure[],
  first: Scm,
): { characters: string[]; last: Scm } {
  const characters: string[] = [];
  let seed = first;
  for (; isDone.apply(cx, [seed]) === false; seed = next.apply(cx, [seed])) {
    const made = make.apply(cx, [seed]);
    if (!CHARACTER.test(made)) throw new SchemeError('misc-error', 'procedure returned non-char');
    machineOf(cx).allocate(1);
    characters.push(CHARACTER.decode(made));
  }
  return { characters, last: seed };
}

export const CHARACTER_SET_PROCEDURES: readonly Definition[] = [
  primitive('->char-set', [T.any], CHAR_SET, (_cx, value) =>
    value instanceof CharSet
      ? value
      : setOf((CHARACTER.test(value) ? CHARACTER : T.string).decode(value)),
  ),
  variadic('char-set<=', [], CHAR_SET, T.boolean, (cx, sets) =>
    sets.slice(1).every((set, i) => isWithin(cx, sets[i], set)),
  ),
  variadic('char-set=', [], CHAR_SET, T.boolean, (cx, sets) =>
    sets.slice(1).every((set, i) => isWithin(cx, sets[i], set) && isWithin(cx, set, sets[i])),
  ),
  primitive('char-set-hash', [CHAR_SET, optional(T.index, 871)], T.index, (cx, set, size) =>
    membersOf(cx, set).reduce((sum, each) => (sum + (each.codePointAt(0) ?? 0)) % (size || 1), 0),
  ),
  primitive('char-set-fold', [T.procedure, T.any, CHAR_SET], T.any, (cx, join, seed, set) =>
    charactersIn(cx, set).reduce((result, each) => join.apply(cx, [each, result]), seed),
  ),
  primitive('char-set-for-each', [T.procedure, CHAR_SET], T.void, (cx, visit, set) => {
    for (const each of charactersIn(cx, set)) visit.apply(cx, [each]);
  }),
  primitive('char-set-map', [T.procedure, CHAR_SET], CHAR_SET, (cx, change, set) =>
    setOf(charactersIn(cx, set).map((each) => CHARACTER.decode(change.apply(cx, [each])))),
  ),
  primitive(
    'char-set-count',
    [T.procedure, CHAR_SET],
    T.index,
    (cx, test, set) =>
      charactersIn(cx, set).filter((each) => test.apply(cx, [each]) !== false).length,
  ),
  ...Object.entries({ any: 'some', every: 'every' } as const).map(([name, method]) =>
    primitive(`char-set-${name}`, [T.procedure, CHAR_SET], T.boolean, (cx, test, set) =>
      charactersIn(cx, set)[method]((each) => test.apply(cx, [each]) !== false),
    ),
  ),
  primitive(
    'char-set-unfold',
    [T.procedure, T.procedure, T.procedure, T.any, optional(CHAR_SET)],
    CHAR_SET,
    (cx, isDone, make, next, seed, base) => {
      const added = setOf(unfolded(cx, [isDone, make, next], seed).characters);
      return new CharSet((each) => added.has(each) || (base?.has(each) ?? false));
    },
  ),
  variadic('char-set-diff+intersection', [CHAR_SET], CHAR_SET, T.any, (_cx, others, { has }) => {
    const isShared = (each: string): boolean => others.some((set) => set.has(each));
    return new MultipleValues([
      new CharSet((each) => has(each) && !isShared(each)),
      new CharSet((each) => has(each) && isShared(each)),
    ]);
  }),
  ...['unfold', 'diff+intersection'].map((name) => alias(`char-set-${name}!`, `char-set-${name}`)),
  ...['list', 'string', 'ucs-range'].map((source) =>
    variadic(`${source}->char-set!`, [], T.any, CHAR_SET, (cx, args) => {
      const make = T.procedure.decode(machineOf(cx).library.lookup(`${source}->char-set`) ?? false);
      const added = CHAR_SET.decode(make.apply(cx, args.slice(0, source === 'ucs-range' ? 2 : 1)));
      const base = args.find((each) => each instanceof CharSet);
      return new CharSet((each) => added.has(each) || (base?.has(each) ?? false));
    }),
  ),
  primitive('char-set-cursor', [CHAR_SET], CURSOR, (cx, set) => new Cursor(membersOf(cx, set), 0)),
  primitive(
    'char-set-cursor-next',
    [CHAR_SET, CURSOR],
    CURSOR,
    (_cx, _set, { members, at }) => new Cursor(members, at + 1),
  ),
  primitive('char-set-ref', [CHAR_SET, CURSOR], CHARACTER, (_cx, _set, { members, at }) => {
    if (at >= members.length) throw new SchemeError('misc-error', 'invalid character set cursor');
    return members[at];
  }),
  primitive(
    'end-of-char-set?',
    [CURSOR],
    T.boolean,
    (_cx, { members, at }) => at >= members.length,
  ),
];
