import {
  type Compilation,
  type Digest,
  FatalError,
  type Location,
  Slot,
  dialectOf,
  didYouMean,
} from '../../base/index.ts';
import { Key, type KeyTable } from '../../music/index.ts';
import { T, type Type } from '../../scheme/index.ts';
import { CONTEXT_KEYS } from './context-properties.ts';
import { GROB_KEYS } from './object-types.ts';
import { type PropertyName, propertyNamesIn } from './property-names.ts';

/** The most keys of one family, built-in and the user's together. */
export const MAX_KEYS = 1024;

/** The properties of one family that a compilation knows: the built-in ones and the file's own. */
class KeyRegistry {
  private readonly own = new Map<string, Key<unknown>>();
  /** Keys that share their number with a property, and show it under another name or type. */
  private readonly views = new Map<string, Key<unknown>>();
  /** The deprecated names that have not been warned of yet, each with its successor. */
  private readonly successors = new Map<string, string>();

  constructor(
    private readonly cx: Compilation,
    private readonly table: KeyTable,
    private readonly typeCheck: string,
  ) {}

  /** The file's own keys. */
  get declared(): Iterable<Key<unknown>> {
    return this.own.values();
  }

  find(name: string, location?: Location): Key<unknown> | undefined {
    const view = this.views.get(name);
    if (!view) return this.table.byName.get(name) ?? this.own.get(name);
    const successor = this.successors.get(name);
    if (this.successors.delete(name)) {
      const message = `the property '${name}' is deprecated; use '${successor}'`;
      this.cx.diagnostics.warning(message, location ?? this.cx.location);
    }
    return view;
  }

  addName(name: string, { property, type, isDeprecated }: PropertyName): void {
    const key = this.find(property);
    if (!key) return;
    this.views.set(name, new Key(name, type, key.id));
    if (isDeprecated) this.successors.set(name, property);
  }

  /** The key of that name; it is made if there is none. */
  declare(name: string, type: Type<unknown> = T.any): Key<unknown> {
    const known = this.find(name);
    if (known) return known;
    const key = new Key(name, type, this.table.byName.size + this.own.size);
    if (key.id >= MAX_KEYS) throw new FatalError('too many properties', this.cx.location);
    this.own.set(name, key);
    return key;
  }

  /** The key of a name in the input, with a warning if there is none. */
  require(name: string, location: Location | undefined): Key<unknown> | undefined {
    const key = this.find(name, location);
    if (key) return key;
    const hint = didYouMean(name, this.table.byName.keys()) || '.  perhaps a typing error?';
    const problem = `cannot find property type-check for \`${name}' (${this.typeCheck})`;
    this.cx.diagnostics.warning(`${problem}${hint}`, location ?? this.cx.location);
    return undefined;
  }

  digestInto(digest: Digest): void {
    digest.add(this.own).add(this.views).add(this.successors);
  }
}

export const GROB_KEY_REGISTRY: Slot<KeyRegistry> = new Slot(
  (cx) => new KeyRegistry(cx, GROB_KEYS, 'backend-type?'),
  'setting',
);
export const CONTEXT_KEY_REGISTRY: Slot<KeyRegistry> = new Slot((cx) => {
  const registry = new KeyRegistry(cx, CONTEXT_KEYS, 'translation-type?');
  for (const [name, view] of propertyNamesIn(dialectOf(cx))) registry.addName(name, view);
  return registry;
}, 'setting');
