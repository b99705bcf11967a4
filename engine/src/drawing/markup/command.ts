import type { Compilation } from '../../base/index.ts';
import { MarkupProcedure, outputDefinitionType } from '../../music/index.ts';
import {
  type Definition,
  Pair,
  Primitive,
  type Scm,
  SchemeError,
  T,
  type Type,
  type Types,
  as,
  decodeArguments,
  listFrom,
} from '../../scheme/index.ts';
import { type Stencil, stencilType } from '../stencil.ts';
import { MarkupStyle } from './style.ts';

/** What markup commands and markup-list commands share. `Result` is what they draw. */
abstract class Command<Args extends unknown[], Result>
  extends MarkupProcedure
  implements Definition
{
  constructor(
    /** As it is typed, without the backslash. */
    readonly keyword: string,
    readonly description: string,
    private readonly types: Types<Args>,
    /** Draws with typed arguments: how one built-in command uses another. */
    readonly draw: (style: MarkupStyle, ...args: Args) => Result,
  ) {
    super();
  }

  get parameters(): readonly Type<unknown>[] {
    return this.types;
  }

  /** The markup that calls this command. */
  of(...args: Args): Pair {
    return new Pair(this, listFrom(this.parameters.map((type, i) => type.encode(args[i]))));
  }

  valueIn(): Scm {
    return this;
  }

  /** Draws with arguments as they stand in a markup. */
  run(style: MarkupStyle, args: readonly Scm[]): Result {
    return this.draw(style, ...decodeArguments(this.name, this.types, args));
  }

  /** A call from Scheme, as `(bold-markup layout props text)`. */
  apply(cx: Compilation, args: readonly Scm[]): Scm {
    const [layout, props] = decodeArguments(
      this.name,
      [outputDefinitionType, T.any],
      args.slice(0, 2),
    );
    return this.encode(this.run(MarkupStyle.fromScheme(cx, layout, props), args.slice(2)));
  }

  /** The Scheme function `make-NAME-markup`. */
  get maker(): Primitive {
    const name = `make-${this.name}`;
    return new Primitive(name, (_cx, args) => {
      decodeArguments(name, this.types, args);
      return new Pair(this, listFrom(args));
    }).madeFrom(this);
  }

  protected abstract encode(result: Result): Scm;
}

export class MarkupCommand<Args extends unknown[] = unknown[]> extends Command<Args, Stencil> {
  readonly givesList = false;

  get name(): string {
    return `${this.keyword}-markup`;
  }

  protected encode(result: Stencil): Scm {
    return result;
  }
}

export class MarkupListCommand<Args extends unknown[] = unknown[]> extends Command<
  Args,
  readonly Stencil[]
> {
  readonly givesList = true;

  get name(): string {
    return `${this.keyword}-markup-list`;
  }

  protected encode(result: readonly Stencil[]): Scm {
    return listFrom(result);
  }
}

export function markupCommand<Args extends unknown[]>(
  keyword: string,
  description: string,
  parameters: Types<Args>,
  draw: NoInfer<(style: MarkupStyle, ...args: Args) => Stencil>,
): MarkupCommand<Args> {
  return new MarkupCommand(keyword, description, parameters, draw);
}

export function markupListCommand<Args extends unknown[]>(
  keyword: string,
  description: string,
  parameters: Types<Args>,
  draw: NoInfer<(style: MarkupStyle, ...args: Args) => readonly Stencil[]>,
): MarkupListCommand<Args> {
  return new MarkupListCommand(keyword, description, parameters, draw);
}

/** The bindings of some commands: each under its own name, and its `make-` function. */
export function markupDefinitions(
  commands: readonly (Definition & { readonly maker: Primitive })[],
): Definition[] {
  return commands.flatMap((command) => [
    command,
    { name: `make-${command.name}`, valueIn: (): Scm => command.maker },
  ]);
}

/** Checks what a markup command written in Scheme has returned. */
export function expectStencil(value: Scm, command: string): Stencil {
  const stencil = as(stencilType, value);
  if (stencil) return stencil;
  throw new SchemeError('wrong-type-arg', `markup command ${command} must return a stencil`);
}
