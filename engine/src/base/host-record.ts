import type { Compilation } from './compilation.ts';
import type { Host } from './host.ts';
import { spoil } from './witness.ts';

type Answer = Uint8Array | { readonly bytes: Uint8Array } | undefined;

/** A call to a host, as plain data. */
export interface HostQuery {
  readonly name: keyof Host;
  readonly args: readonly unknown[];
}

interface Query extends HostQuery {
  readonly answer: Answer;
}

/** Kept work may use a font that other work has opened, so these are recorded whoever asks. */
const FONT_FILE = /\.(otf|ttf|woff|json)$/iu;
const FONT_QUERIES: ReadonlySet<unknown> = new Set(['readLilyPondFont', 'findSystemFont']);
/** The calls that tell nothing which could change between runs, and do nothing. */
const HARMLESS: ReadonlySet<unknown> = new Set<keyof Host>([
  'readAsset',
  'absolutePath',
  'deflate',
  'inflate',
  'checksum',
  'heapMegabytes',
]);

function isSame(one: Answer, other: Answer): boolean {
  if (one === other) return true;
  if (!one || !other) return false;
  if (one instanceof Uint8Array || other instanceof Uint8Array) {
    if (!(one instanceof Uint8Array && other instanceof Uint8Array)) return false;
    return one.length === other.length && one.every((byte, i) => byte === other[i]);
  }
  const rest = (answer: object): string => JSON.stringify({ ...answer, bytes: undefined });
  return rest(one) === rest(other) && isSame(one.bytes, other.bytes);
}

/** The fonts and pictures that a memory's results were made from. */
export class HostRecord {
  private readonly queries = new Map<string, Query>();
  private current: Host | undefined = undefined;
  private hasChanged = false;

  /** Tells another host that its run depends on these. */
  static repeat(queries: readonly HostQuery[], host: Host): void {
    for (const query of queries) ask(host, query);
  }

  /** The queries after the first so many. */
  since(count: number): HostQuery[] {
    return [...this.queries.values()].slice(count).map(({ name, args }) => ({ name, args }));
  }

  /** A host that answers as this one does, and keeps the record. */
  watching(host: Host, compilation: () => Compilation): Host {
    this.current = host;
    return new Proxy(host, {
      get: (_, name: keyof Host) => {
        const member: unknown = host[name];
        if (typeof member !== 'function') return member;
        return (...args: unknown[]) => this.call(host, compilation(), name, args);
      },
    });
  }

  /** Asks everything again, which also tells the host that this run depends on it. */
  isUnchanged(): boolean {
    const { current } = this;
    const isStill = (query: Query): boolean => {
      try {
        return current !== undefined && isSame(ask(current, query), query.answer);
      } catch {
        return false;
      }
    };
    for (const [key, query] of this.queries) {
      if (isStill(query)) continue;
      this.queries.delete(key);
      this.hasChanged = true;
    }
    const { hasChanged } = this;
    this.hasChanged = false;
    return !hasChanged;
  }

  private call(host: Host, cx: Compilation, name: keyof Host, args: unknown[]): unknown {
    const isFile = name === 'readFile' && (cx.witness || FONT_FILE.test(String(args[0])));
    if (!isFile && !FONT_QUERIES.has(name)) {
      if (!HARMLESS.has(name)) spoil(cx);
      return ask(host, { name, args });
    }
    const key = JSON.stringify([name, args]);
    const known = this.queries.get(key);
    const answer = ask(host, { name, args });
    // The very same bytes bring back the very same glyphs, which the kept ink has too.
    if (known && isSame(known.answer, answer)) return known.answer;
    this.hasChanged ||= known !== undefined;
    this.queries.set(key, { name, args, answer });
    return answer;
  }
}

function ask(host: Host, { name, args }: HostQuery): Answer {
  return Reflect.apply(host[name] as () => Answer, host, args);
}
