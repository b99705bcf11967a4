import { Compilation, FatalError, type Host, SourceFile, formatDiagnostic } from './base/index.ts';
import { provideLibrary } from './library.ts';
import { withDefaults } from './options.ts';
import {
  SchemeError,
  type Scm,
  UNSPECIFIED,
  evaluate,
  machineOf,
  nextDatumAt,
  printValue,
  readScheme,
  spreadValues,
} from './scheme/index.ts';
import { parseFile } from './syntax/index.ts';

function isUnfinished(error: unknown): boolean {
  return (
    error instanceof SchemeError &&
    error.key === 'read-error' &&
    /^(end of file|unterminated)/.test(error.message)
  );
}

/** Scheme as a `.ly` file sees it, a line at a time. All that it says goes to the host. */
export class SchemeSandbox {
  private readonly cx: Compilation;
  private pending = '';
  private results = 0;

  constructor(private readonly host: Host) {
    this.cx = new Compilation(host, withDefaults());
    provideLibrary(this.cx);
    parseFile(this.cx, new SourceFile('<sandbox>', '\\version "2.24.0"'), () =>
      this.cx.diagnostics.unsupported('engraving from the sandbox'),
    );
  }

  /** True while an expression is open. */
  get isWaiting(): boolean {
    return this.pending !== '';
  }

  /** Evaluates the expressions that a line completes. */
  feed(line: string): void {
    const file = new SourceFile('<stdin>', `${this.pending}${line}\n`);
    this.pending = '';
    let at = 0;
    try {
      while (nextDatumAt(file, at) < file.text.length) {
        const { datum, end } = readScheme(this.cx, file, at);
        at = end;
        this.show(evaluate(this.cx, datum, machineOf(this.cx).module));
      }
    } catch (error) {
      if (isUnfinished(error)) this.pending = file.text.slice(at);
      else if (error instanceof FatalError) this.host.print(`error: ${error.message}\n`);
      else throw error;
    }
    for (const each of this.cx.diagnostics.all.splice(0))
      this.host.print(`${formatDiagnostic(each)}\n`);
  }

  /** Each result is bound to a name, `$1`, `$2` and so on, for later expressions. */
  private show(result: Scm): void {
    for (const value of spreadValues(result)) {
      if (value === UNSPECIFIED) continue;
      const name = `$${++this.results}`;
      machineOf(this.cx).module.define(name, value);
      this.host.print(`${name} = ${printValue(value, true)}\n`);
    }
  }
}
