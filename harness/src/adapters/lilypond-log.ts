import type { Diagnostic } from '../../../reports/src/index.ts';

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

/** The line with which LilyPond turns to `file`. */
export function opensFile(line: string, file: string): boolean {
  return line === `Processing \`${file}'`;
}

/** The last line of a process that got through all its files. */
export function closesBatch(line: string): boolean {
  return /^(Success: compilation successfully completed|fatal error: failed files: )/.test(line);
}
