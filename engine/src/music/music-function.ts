import type { Compilation } from '../base/index.ts';
import {
  type Definition,
  Procedure,
  type Scm,
  type Type,
  type Types,
  define,
  isOptional,
  SchemeError,
} from '../scheme/index.ts';
import { type Music, musicType, postEventType } from './music.ts';

/**
 * A function that the parser calls: `\transpose`, or one from `define-music-function` and its
 * kin. While it runs, `cx.location` is the place of the call.
 */
export class MusicFunction extends Procedure implements Definition {
  constructor(
    readonly name: string,
    readonly description: string,
    /** Those made with `optional` may be left out. */
    readonly parameters: readonly Type<unknown>[],
    readonly result: Type<unknown>,
    /** Takes one typed value for each parameter: decoded, or the optional one's fallback. */
    readonly invoke: (cx: Compilation, args: readonly unknown[]) => Scm,
  ) {
    super();
  }

  valueIn(): Scm {
    return this;
  }

  /** A call from Scheme. An optional parameter that the next argument does not fit is skipped. */
  apply(cx: Compilation, args: readonly Scm[]): Scm {
    let next = 0;
    let isSkipping = false;
    const values = this.parameters.map((type, i): unknown => {
      const fits = next < args.length && type.test(args[next]);
      if (isOptional(type) && (isSkipping || !fits)) {
        isSkipping = true;
        return type.fallback;
      }
      isSkipping = false;
      if (fits) return type.decode(args[next++]);
      const problem = `wrong type for argument ${i + 1}.  Expecting ${type.description}`;
      throw new SchemeError('wrong-type-arg', `\\${this.name}: ${problem}`, cx.location);
    });
    if (next < args.length) {
      throw new SchemeError('wrong-number-of-args', `too many arguments to \\${this.name}`);
    }
    return this.invoke(cx, values);
  }
}

/** A built-in function with any type of result, like those of `define-scheme-function`. */
export function syntaxFunction<Args extends unknown[], Result>(
  name: string,
  description: string,
  parameters: Types<Args>,
  result: Type<Result>,
  body: NoInfer<(cx: Compilation, ...args: Args) => Result>,
): MusicFunction {
  return new MusicFunction(name, description, parameters, result, (cx, args) =>
    result.encode(body(cx, ...(args as Args))),
  );
}

/** A built-in function that gives music, which may be a post-event. */
export function musicFunction<Args extends unknown[]>(
  name: string,
  description: string,
  parameters: Types<Args>,
  body: NoInfer<(cx: Compilation, ...args: Args) => Music>,
): MusicFunction {
  return syntaxFunction(name, description, parameters, musicType, body);
}

/** A built-in function that gives a post-event, and so may follow a note without a `-`. */
export function eventFunction<Args extends unknown[]>(
  name: string,
  description: string,
  parameters: Types<Args>,
  body: NoInfer<(cx: Compilation, ...args: Args) => Music>,
): MusicFunction {
  return syntaxFunction(name, description, parameters, postEventType, body);
}

/**
 * A command without arguments, such as `\stemUp`. Punctuation is named as it is typed: `(`, `~`,
 * `\<`. The parser copies the music at each use.
 */
export function command(name: string, build: (cx: Compilation) => Music): Definition {
  return define(name, build);
}
