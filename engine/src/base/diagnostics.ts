import type { Location } from './location.ts';

/**
 * `notice` is what only Burin says: input that it does not engrave, and advice. It prints as a
 * warning, but `warning-as-error` leaves it alone. `message` is what a file itself prints.
 */
export type Severity = 'error' | 'warning' | 'notice' | 'message';

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The source line, broken at the place. */
  readonly before: string;
  readonly after: string;
  /** Whether the line is left out, as that of an imported file is. */
  readonly isUnquoted?: boolean;
}

export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly place?: Place;
}

/** Ends the compilation of a file; it is reported as an error at its place. */
export class FatalError extends Error {
  constructor(
    message: string,
    readonly location?: Location,
  ) {
    super(message);
  }
}

/** Past this many errors, a file is most likely not LilyPond input at all. */
const MAX_ERRORS = 200;
/** A longer source line is cut, in characters on each side of the place. */
const MAX_QUOTED = 200;

export function formatDiagnostic({ severity, message, place }: Diagnostic): string {
  if (severity === 'message') return message;
  const text = `${severity === 'notice' ? 'warning' : severity}: ${message}`;
  if (!place) return text;
  const indent = place.before.replace(/[^\t]/gu, ' ');
  const where = `${place.file}:${place.line}:${place.column}`;
  if (place.isUnquoted) return `${where}: ${text}`;
  return `${where}: ${text}\n${place.before}\n${indent}${place.after}`;
}

function placeOf(location: Location): Place {
  return {
    file: location.file.shownName,
    line: location.line,
    column: location.column,
    before: location.before.slice(-MAX_QUOTED),
    after: location.after.slice(0, MAX_QUOTED),
  };
}

/** All that one compilation has to say. The same words at the same place are said once. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  errorCount: number = 0;
  /** How often anything was to be said, even if it was a repeat or was expected. */
  count: number = 0;
  private readonly said = new Set<string>();
  private readonly expected: string[] = [];

  constructor(private readonly warningsAreErrors: () => boolean) {}

  error(message: string, location?: Location): void {
    if (this.wasExpected(message)) return;
    this.add('error', message, location);
    if (this.errorCount === MAX_ERRORS) throw new FatalError('too many errors; giving up');
  }

  warning(message: string, location?: Location): void {
    if (this.wasExpected(message)) return;
    this.add(this.warningsAreErrors() ? 'error' : 'warning', message, location);
  }

  /** Names input that is read but not engraved, once for each kind. */
  unsupported(what: string, location?: Location): void {
    if (this.isNew(`unsupported ${what}`)) this.add('notice', `not supported: ${what}`, location);
  }

  /** Advice that GNU LilyPond does not give. */
  advise(message: string, location?: Location): void {
    this.add('notice', message, location);
  }

  message(message: string): void {
    this.count++;
    this.all.push({ severity: 'message', message });
  }

  /** Reports the error that ended the compilation. */
  fatal(error: FatalError): void {
    this.add('error', error.message, error.location);
  }

  /** Swallows the next warning or error that starts with these words. */
  expect(start: string): void {
    this.count++;
    this.expected.push(start);
  }

  reportUnmetExpectations(): void {
    const unmet = this.expected.splice(0);
    if (unmet.length === 0) return;
    const list = unmet.map((text) => `\n        ${text}`).join('');
    this.warning(`${unmet.length} expected warning(s) not encountered: ${list}`);
  }

  private wasExpected(message: string): boolean {
    this.count++;
    const index = this.expected.findIndex((start) => message.startsWith(start));
    if (index >= 0) this.expected.splice(index, 1);
    return index >= 0;
  }

  private isNew(key: string): boolean {
    this.count++;
    return this.said.size < this.said.add(key).size;
  }

  private add(severity: Severity, message: string, location: Location | undefined): void {
    if (!this.isNew(`${location?.file.name} ${location?.start} ${message}`)) return;
    if (severity === 'error') this.errorCount++;
    this.all.push({ severity, message, ...(location && { place: placeOf(location) }) });
  }
}
