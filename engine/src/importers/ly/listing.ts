import type { Origin } from '../model.ts';

/** Indented lines of text, each of which remembers the bar that it was written for. */
export class Listing {
  readonly origins: (Origin | undefined)[] = [];
  private readonly lines: string[] = [];
  private depth: number = 0;

  get text(): string {
    return `${this.lines.join('\n').trimEnd()}\n`;
  }

  add(line: string, origin?: Origin): void {
    if (line === '') return;
    this.lines.push('  '.repeat(this.depth) + line);
    this.origins.push(origin && { label: origin.label, line: origin.line });
  }

  skipLine(): void {
    this.lines.push('');
    this.origins.push(undefined);
  }

  open(line: string): void {
    this.add(line);
    this.depth++;
  }

  close(line: string): void {
    this.depth--;
    this.add(line);
  }

  reopen(line: string): void {
    this.close(line);
    this.depth++;
  }

  /** A block, unless it would be empty. */
  block(name: string, lines: readonly string[]): void {
    if (lines.length === 0) return;
    this.open(`${name} {`);
    for (const line of lines) this.add(line);
    this.close('}');
    if (this.depth === 0) this.skipLine();
  }
}
