import { type Compilation, FatalError, Location, type SourceFile } from '../../base/index.ts';
import type { LilyFragment } from '../../scheme/index.ts';
import { isSpace } from './characters.ts';

/** A stretch of text that is being read: a file, or what stands between `#{` and `#}`. */
export class Input {
  constructor(
    readonly file: SourceFile,
    public position: number = 0,
    readonly end: number = file.text.length,
    /** Within `#{ #}`, Scheme has read the `#` and `$` expressions, and gives their values. */
    readonly fragment?: LilyFragment,
  ) {}

  /** Moves past space and comments. */
  skipSpace(cx: Compilation, isText: boolean): void {
    const { text } = this.file;
    let at = this.position;
    while (at < this.end) {
      if (isSpace(text.charCodeAt(at), isText)) at++;
      else if (text[at] !== '%') break;
      else at = this.commentEnd(cx, at);
    }
    this.position = Math.min(at, this.end);
  }

  private commentEnd(cx: Compilation, start: number): number {
    const { text } = this.file;
    const isBlock = text[start + 1] === '{';
    const end = isBlock ? text.indexOf('%}', start + 2) : text.indexOf('\n', start);
    if (end >= 0) return end + (isBlock ? 2 : 1);
    if (isBlock) {
      const problem = 'EOF found inside a comment; close it with `%}';
      cx.diagnostics.error(`${problem}'`, new Location(this.file, start));
    }
    return this.end;
  }
}

const MAX_INCLUDE_DEPTH = 64;
const MAX_INCLUDES = 100_000;

/** The inputs that are open: the innermost include, and all that wait for it to end. */
export class InputStack {
  private readonly waiting: Input[] = [];
  private opened = 0;

  constructor(public current: Input) {}

  push(input: Input, origin: Location | undefined): void {
    if (this.waiting.length >= MAX_INCLUDE_DEPTH) {
      const isCycle = this.waiting.some((open) => open.file.name === input.file.name);
      const cause = isCycle ? `; \`${input.file.name}' includes itself` : '';
      const problem = `limit reached: includes nested more than ${MAX_INCLUDE_DEPTH} deep`;
      throw new FatalError(problem + cause, origin);
    }
    if (++this.opened > MAX_INCLUDES) {
      throw new FatalError(`limit reached: more than ${MAX_INCLUDES} includes`, origin);
    }
    this.waiting.push(this.current);
    this.current = input;
  }

  /** Goes back to the input that included the current one, if there is any. */
  pop(): boolean {
    const outer = this.waiting.pop();
    if (outer) this.current = outer;
    return outer !== undefined;
  }
}
