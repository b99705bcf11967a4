import { Compilation, SourceFile } from '../base/index.ts';
import { LIBRARY, SCHEME_DEFINITIONS, runFile, machineOf, printValue } from './index.ts';

/** Evaluates Scheme text with Scheme's own library alone, and writes the last value. */
export function run(text: string): string {
  const cx = new Compilation({
    readFile: () => undefined,
    readAsset: () => undefined,
    now: () => new Date(),
    deflate: (bytes: Uint8Array) => bytes,
    inflate: (bytes: Uint8Array) => bytes,
    print: () => undefined,
  });
  cx.provide(LIBRARY, new Map(SCHEME_DEFINITIONS.map((each) => [each.name, each])));
  return printValue(runFile(cx, new SourceFile('test.scm', text), machineOf(cx).module), true);
}
