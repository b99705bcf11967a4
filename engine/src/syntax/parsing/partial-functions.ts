import type { Compilation } from '../../base/index.ts';
import {
  MarkupProcedure,
  type Music,
  MusicFunction,
  callNamed,
  musicType,
} from '../../music/index.ts';
import { Pair, type Scm, type Type, type Types, listFrom } from '../../scheme/index.ts';

/** A call that `\etc` has cut short: a function of the arguments that are still missing. */
export class PartialFunction extends MusicFunction {
  constructor(
    name: string,
    parameters: readonly Type<unknown>[],
    result: Type<unknown>,
    invoke: (cx: Compilation, args: readonly unknown[]) => Scm,
  ) {
    super(name, '', parameters, result, invoke);
  }

  /** The function that does this, and then something more with the result. */
  followedBy(result: Type<unknown>, finish: (cx: Compilation, made: Scm) => Scm): PartialFunction {
    return new PartialFunction(this.name, this.parameters, result, (cx, args) =>
      finish(cx, this.invoke(cx, args)),
    );
  }
}

/** A construct of the grammar, such as `\new Staff`, that waits for its last parts. */
export function whenComplete<Args extends unknown[]>(
  parameters: Types<Args>,
  build: (...args: Args) => Music,
): PartialFunction {
  return new PartialFunction('etc', parameters, musicType, (_cx, args) => build(...(args as Args)));
}

/** `\markup \bold \etc`: a markup command made of others. */
export class PartialMarkup extends MarkupProcedure {
  readonly name = 'partial-markup';
  readonly givesList = false;

  constructor(
    readonly parameters: readonly Type<unknown>[],
    readonly complete: (args: readonly Scm[]) => Scm,
  ) {
    super();
  }

  apply(cx: Compilation, [layout, props, ...args]: readonly Scm[]): Scm {
    return callNamed(cx, 'interpret-markup', [layout, props, this.complete(args)]);
  }
}

/** The markup that calls a command with arguments in their typed form. */
export function markupOf(command: MarkupProcedure, args: readonly unknown[]): Pair {
  return new Pair(command, listFrom(command.parameters.map((type, i) => type.encode(args[i]))));
}
