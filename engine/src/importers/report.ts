import { appendTo } from '../base/index.ts';
import type { Origin } from './model.ts';

/** The file cannot be read at all. */
export class ImportError extends Error {
  constructor(
    message: string,
    readonly origin: Origin = {},
  ) {
    super(message);
  }
}

export interface Notice extends Origin {
  readonly message: string;
}

const MOST_NAMED = 8;

/** A file's own words, fit to stand in a message. */
export function cited(text: string, most: number = 40): string {
  const plain = text.replace(/[\p{Cc}\p{Zl}\p{Zp}\s]+/gu, ' ').trim();
  return `\`${plain.length > most ? `${plain.slice(0, most)}...` : plain}'`;
}

/** What could not be carried over as it stood. Each thing is said once, with its bars. */
export class Report {
  /** An origin is read only at the end, when all bars have their numbers. */
  private readonly said = new Map<string, Origin[]>();

  warn(message: string, origin: Origin = {}): void {
    appendTo(this.said, message, origin);
  }

  omit(what: string, origin?: Origin): void {
    this.warn(`not imported: ${what}`, origin);
  }

  get notices(): Notice[] {
    return [...this.said].map(([message, origins]) => {
      const [{ label, line }] = origins;
      const noun = label === undefined ? 'line' : 'bar';
      const places = origins.flatMap(
        (origin) => (label === undefined ? origin.line : origin.label) ?? [],
      );
      const others = [...new Set(places)].slice(1);
      const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
      const list = `${noun}${others.length > 1 ? 's' : ''} ${others.slice(0, MOST_NAMED).join(', ')}${more}`;
      return { message: others.length > 0 ? `${message} (also in ${list})` : message, label, line };
    });
  }
}
