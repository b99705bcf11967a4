import { SchemeError } from '../errors.ts';
import type { Definition } from '../module.ts';
import { optional, predicate, primitive, variadic } from '../primitive.ts';
import { T, instanceType } from '../type.ts';
import type { Procedure } from '../values.ts';

/** Procedures that are run in turn on some occasion. */
class Hook {
  readonly name = 'hook';
  procedures: readonly Procedure[] = [];

  constructor(readonly arity: number) {}
}

const HOOK = instanceType('hook?', 'hook', Hook);

export const HOOK_PROCEDURES: readonly Definition[] = [
  predicate(HOOK),
  primitive('make-hook', [optional(T.index, 0)], HOOK, (_cx, arity) => new Hook(arity)),
  primitive(
    'add-hook!',
    [HOOK, T.procedure, optional(T.any, false)],
    T.void,
    (_cx, hook, added, isLast) => {
      const others = hook.procedures.filter((each) => each !== added);
      hook.procedures = isLast === false ? [added, ...others] : [...others, added];
    },
  ),
  primitive('remove-hook!', [HOOK, T.any], T.void, (_cx, hook, removed) => {
    hook.procedures = hook.procedures.filter((each) => each !== removed);
  }),
  primitive('reset-hook!', [HOOK], T.void, (_cx, hook) => void (hook.procedures = [])),
  primitive('hook-empty?', [HOOK], T.boolean, (_cx, hook) => hook.procedures.length === 0),
  primitive('hook->list', [HOOK], T.array, (_cx, hook) => hook.procedures),
  variadic('run-hook', [HOOK], T.any, T.void, (cx, args, hook) => {
    if (args.length !== hook.arity)
      throw new SchemeError('misc-error', `Hook requires ${hook.arity} arguments`);
    for (const procedure of hook.procedures) procedure.apply(cx, args);
  }),
];
