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

const MOST_BARS_NAMED = 8;
const MOST_QUOTED = 40;

/** A file's own words, fit to stand in a message. */
export function cited(text: string): string {
  const plain = text.replace(/[\p{Cc}\p{Zl}\p{Zp}\s]+/gu, ' ').trim();
  return `\`${plain.length > MOST_QUOTED ? `${plain.slice(0, MOST_QUOTED)}...` : plain}'`;
}

/** What could not be carried over as it stood. Each thing is said once, with its bars. */
export class Report {
  private readonly said = new Map<string, { first: Origin; labels: Set<string> }>();

  warn(message: string, origin: Origin = {}): void {
    const entry = this.said.get(message) ?? { first: origin, labels: new Set<string>() };
    this.said.set(message, entry);
    if (origin.label !== undefined && origin.label !== entry.first.label) {
      entry.labels.add(origin.label);
    }
  }

  omit(what: string, origin?: Origin): void {
    this.warn(`not imported: ${what}`, origin);
  }

  get notices(): Notice[] {
    return [...this.said].map(([message, { first, labels }]) => {
      const named = [...labels].slice(0, MOST_BARS_NAMED).join(', ');
      const more =
        labels.size > MOST_BARS_NAMED ? ` and ${labels.size - MOST_BARS_NAMED} more` : '';
      const others = named && ` (also in bar${labels.size > 1 ? 's' : ''} ${named}${more})`;
      return { message: message + others, label: first.label, line: first.line };
    });
  }
}
