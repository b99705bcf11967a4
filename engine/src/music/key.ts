import type { Compilation, Location } from '../base/index.ts';
import { NIL, Procedure, type Scm, T, type Type, printValue } from '../scheme/index.ts';

/** Characters of a wrong value that a warning quotes. */
const MOST_SHOWN = 80;

/** A type, with what a table says of the key that has it. */
export interface KeyType<Value> extends Type<Value> {
  readonly neutral?: number;
  readonly isUnread?: boolean;
}

/** Marks a property that the engraver never reads, so that a file which sets it is told. */
export function unread<Value>(type: Type<Value>): KeyType<Value> {
  return { ...type, isUnread: true };
}

/** Gives a key its neutral value, as 1 is that of a factor. */
export function neutrally<Value extends number>(type: Type<Value>, neutral: Value): KeyType<Value> {
  return { ...type, neutral };
}

/** The typed name of a property of music, a context or a grob. */
export class Key<Value> {
  /** The name in a form that is quick to compare. */
  readonly tag: symbol;
  /** What a number that is not set counts as. */
  readonly neutral: number;

  constructor(
    readonly name: string,
    readonly type: KeyType<Value>,
    /** A small number, unique in its table, by which stores find the property quickly. */
    readonly id: number,
  ) {
    this.tag = Symbol.for(name);
    this.neutral = type.neutral ?? 0;
  }

  /** Gives a key and a value of its type as one argument. */
  is(value: Value): Setting {
    return [this, value];
  }

  /** The Scheme form of a value, of a callback that computes it, or of `false` for none. */
  encode(value: Value | Procedure | false): Scm {
    if (value === false) return false;
    return value instanceof Procedure ? value : this.type.encode(value);
  }

  /**
   * Checks a value from Scheme and gives its typed form. The empty list and `#f` unset a property
   * that they do not fit, and give `null`; any other misfit warns and gives `undefined`.
   */
  admit(cx: Compilation, value: Scm, location?: Location): Value | null | undefined {
    if (this.type.test(value)) return this.type.decode(value);
    if (value === NIL || value === false) return null;
    const problem = `type check for \`${this.name}' failed`;
    const expected = `value \`${printValue(value, true, MOST_SHOWN)}' must be of type \`${this.type.description}'`;
    cx.diagnostics.warning(`${problem}; ${expected}`, location ?? cx.location);
    return undefined;
  }
}

export type Setting = readonly [key: Key<unknown>, value: unknown];

export type Keys<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends Type<infer Value> ? Key<Value> : never;
};

/** The keys of one family of properties, by their Scheme names. */
export class KeyTable {
  readonly byName = new Map<string, Key<unknown>>();
  /** By their names in TypeScript. */
  readonly byIdentifier = new Map<string, Key<unknown>>();
  /** `undefined` for each key: what a store of values by key number starts from. */
  readonly blank: unknown[] = [];

  constructor(private readonly spell: (identifier: string) => string) {}

  /** Makes a key for each entry. Called only while modules load. */
  declare<Table extends Record<string, Type<unknown>>>(table: Table): Keys<Table> {
    // Without a prototype it is a plain hash table, which is far quicker to fill.
    const keys: Record<string, Key<unknown>> = Object.create(null);
    for (const identifier in table) {
      const key = new Key<unknown>(this.spell(identifier), table[identifier], this.byName.size);
      if (this.byName.has(key.name)) throw new Error(`${key.name} is declared twice`);
      this.byName.set(key.name, key);
      this.byIdentifier.set(identifier, key);
      this.blank.push(undefined);
      keys[identifier] = key;
    }
    return keys as Keys<Table>;
  }

  /** By name, so that what Scheme sees does not depend on who declares a key. */
  inOrder(): Key<unknown>[] {
    return [...this.byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The key of that name, or an untyped one for a property of the user's own. */
  named(name: string): Key<unknown> {
    return this.byName.get(name) ?? new Key(name, T.any, -1);
  }
}

/** `stemBeginPosition` gives `stem-begin-position`, and `minimumXExtent` `minimum-X-extent`. */
export function hyphenate(identifier: string): string {
  return identifier.replace(/[A-Z][a-z0-9]*/g, (word: string, at: number): string => {
    const spelt = word === 'X' || word === 'Y' ? word : word.toLowerCase();
    return at === 0 ? spelt : `-${spelt}`;
  });
}
