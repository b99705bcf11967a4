// Prompts serve to leave a computation. Like any continuation here, theirs cannot be entered again.
import { Slot } from '../../base/index.ts';
import { SchemeError } from '../errors.ts';
import { list } from '../lists.ts';
import type { Definition } from '../module.ts';
import { Primitive, optional, primitive, variadic } from '../primitive.ts';
import { T } from '../type.ts';
import type { Scm } from '../values.ts';

class Abort {
  constructor(
    readonly tag: Scm,
    readonly values: readonly Scm[],
  ) {}
}

const OPEN_TAGS = new Slot((): Scm[] => []);

const DEAD_END = new Primitive('continuation', () => {
  throw new SchemeError('misc-error', 'a continuation can only escape, not be re-entered');
});

export const PROMPT_PROCEDURES: readonly Definition[] = [
  primitive('make-prompt-tag', [optional(T.any, 'prompt')], T.any, (_cx, stem) => list(stem)),
  primitive(
    'call-with-prompt',
    [T.any, T.procedure, T.procedure],
    T.any,
    (cx, tag, body, handler) => {
      const open = cx.use(OPEN_TAGS);
      let values: readonly Scm[];
      open.push(tag);
      try {
        return body.apply(cx, []);
      } catch (thrown) {
        if (!(thrown instanceof Abort) || thrown.tag !== tag) throw thrown;
        values = thrown.values;
      } finally {
        open.pop();
      }
      return handler.apply(cx, [DEAD_END, ...values]);
    },
  ),
  variadic('abort-to-prompt', [T.any], T.any, T.any, (cx, values, tag) => {
    if (cx.use(OPEN_TAGS).includes(tag)) throw new Abort(tag, values);
    throw new SchemeError('misc-error', 'Abort to unknown prompt');
  }),
];
