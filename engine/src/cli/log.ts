import { writeSync } from 'node:fs';
import { type Diagnostic, type Severity, formatDiagnostic } from '../base/index.ts';
import { UsageError } from './flags.ts';

const LEVELS = ['NONE', 'ERROR', 'WARN', 'BASIC', 'PROGRESS', 'INFO', 'DEBUG'] as const;
export type LogLevel = (typeof LEVELS)[number];

const SEVERITY_LEVELS: Readonly<Record<Severity, LogLevel>> = {
  error: 'ERROR',
  warning: 'WARN',
  notice: 'WARN',
  message: 'INFO',
};

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** `WARNING` and `BASIC_PROGRESS` are known by their starts. */
export function parseLogLevel(text: string): LogLevel {
  const level = LEVELS.find((each) => text.toUpperCase().startsWith(each));
  if (!level) throw new UsageError(`unknown log level \`${text}'; use ${LEVELS.join(', ')}`);
  return level;
}

/** Writes straight to a descriptor: setting up Node's streams takes as long as a small score. */
export function say(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      // A full pipe is waited for; a closed one has no reader to tell.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The lines of a log that its level lets through. */
export class Log {
  text: string = '';

  constructor(private readonly level: LogLevel) {}

  add(level: LogLevel, line: string): this {
    if (LEVELS.indexOf(level) <= LEVELS.indexOf(this.level)) this.text += `${line}\n`;
    return this;
  }

  report(diagnostic: Diagnostic): void {
    this.add(SEVERITY_LEVELS[diagnostic.severity], formatDiagnostic(diagnostic));
  }
}
