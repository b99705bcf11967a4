import type { Diagnostic } from '../../../reports/src/index.ts';
import { slashed } from '../store/files.ts';

const MESSAGE = /^(?:(.+?):(\d+):(?:\d+:)? )?(fatal error|programming error|error|warning): (.*)/;

/** LilyPond goes on after a programming error, and exits with 0: it counts as a warning. */
export function diagnosticsIn(log: string): Diagnostic[] {
  return log.split('\n').flatMap((text): Diagnostic[] => {
    const [, file, line, kind, message] = MESSAGE.exec(text) ?? [];
    if (!kind) return [];
    const severity = kind === 'error' || kind === 'fatal error' ? 'error' : 'warning';
    return [{ severity, message, ...(file && { file, line: Number(line) }) }];
  });
}

const CLOSING = /Success: compilation successfully completed$|fatal error: failed files: /;

/** A case that prints no newline leaves its text at the start of LilyPond's next line. */
export interface Boundary {
  kind: 'opening' | 'closing';
  before: string;
}

/** What own-process.ily prints before each file. */
const OPENING = 'burin-farm: next file';

/** Finds where LilyPond turns to its next file, or has got through all of them. */
export function boundaryIn(line: string): Boundary | undefined {
  if (line.endsWith(OPENING)) return { kind: 'opening', before: line.slice(0, -OPENING.length) };
  const closing = line.search(CLOSING);
  return closing < 0 ? undefined : { kind: 'closing', before: line.slice(0, closing) };
}

/** A file's log, less the line that names the file. */
export function withoutGreeting(log: string, file: string): string {
  const text = log.trimStart();
  const greeting = [file, slashed(file)]
    .map((name) => `Processing \`${name}'`)
    .find((line) => text.startsWith(line));
  return greeting ? text.slice(greeting.length + 1) : log;
}
