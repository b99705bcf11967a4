import { type Compilation, DEFAULT_DIALECT, Slot, dialectOf, didYouMean } from '../base/index.ts';
import {
  CATALOGUE,
  CONTEXT_KEYS,
  CONTEXT_KEY_REGISTRY,
  GROB_KEYS,
  GROB_KEY_REGISTRY,
  type GrobInterface,
  GrobType,
  admitGrobData,
  encodeGrobData,
} from '../interpret/index.ts';
import { MUSIC_KEYS, syntaxFunction } from '../music/index.ts';
import {
  type Definition,
  HashTable,
  Pair,
  Procedure,
  type Scm,
  SchemeError,
  Sym,
  T,
  alist,
  cons,
  define,
  entry,
  list,
  listFrom,
  lookup,
  objectProperty,
  orFalse,
  predicate,
  primitive,
  setObjectProperty,
  sym,
  symbols,
  toArray,
  withEntry,
} from '../scheme/index.ts';
import { typeOfPredicate } from './types.ts';

/** The interfaces that the file has added, each with its description and its properties. */
const ADDED_INTERFACES = new Slot(() => new HashTable());

export function grobTypeNamed(cx: Compilation, name: string): GrobType {
  const { grobs } = cx.use(CATALOGUE);
  const type = grobs.get(name);
  if (!type)
    throw new SchemeError(
      'misc-error',
      `no grob is called \`${name}'${didYouMean(name, grobs.keys())}`,
    );
  return type;
}

export function metaOf(type: GrobType, isSpanner: boolean = type.about.kind === 'spanner'): Scm {
  const kind = isSpanner ? 'Spanner' : 'Item';
  const interfaces = symbols(...new Set([...type.interfaces, `${kind.toLowerCase()}-interface`]));
  return alist({ name: sym(type.name), class: sym(kind), interfaces });
}

/** A table of defaults as Scheme sees it. */
export function tableToAlist(cx: Compilation, type: GrobType, table: readonly unknown[]): Scm {
  const entries = [...GROB_KEYS.inOrder(), ...cx.use(GROB_KEY_REGISTRY).declared]
    .filter((key) => table[key.id] !== undefined && table[key.id] !== null)
    .map((key) => cons(sym(key.name), encodeGrobData(key, table[key.id])));
  return listFrom([...entries, cons(sym('meta'), metaOf(type))]);
}

function onlyOf(classes: readonly string[] | undefined): string | undefined {
  return classes?.length === 1 ? classes[0] : undefined;
}

/** A type of grob that an association list describes. */
class DescribedGrob extends GrobType {
  private readonly described: unknown[];

  constructor(cx: Compilation, name: string, description: Scm) {
    const meta = lookup(description, 'meta');
    const interfaces = (entry(meta, 'interfaces', T.symbols) ?? []) as GrobInterface[];
    const className = entry(meta, 'class', T.symbol) ?? onlyOf(entry(meta, 'classes', T.symbols));
    const kind = className === 'Spanner' ? 'spanner' : className === 'Item' ? 'item' : 'sticky';
    super({ name, description: '', kind, interfaces, defaults: () => ({}) });
    this.described = [...super.defaultsIn(DEFAULT_DIALECT)];
    for (const each of toArray(description).reverse()) {
      if (!(each instanceof Pair && each.car instanceof Sym) || each.car.name === 'meta') continue;
      const key = cx.use(GROB_KEY_REGISTRY).declare(each.car.name);
      this.described[key.id] = admitGrobData(cx, key, each.cdr);
    }
  }

  override defaultsIn(): readonly unknown[] {
    return this.described;
  }
}

/** `\grobdescriptions`: makes known the grobs that a file has added to the built-in ones. */
function adoptDescriptions(cx: Compilation, descriptions: readonly Scm[]): void {
  const catalogue = cx.use(CATALOGUE);
  const grobs = new Map(catalogue.grobs);
  for (const each of descriptions) {
    if (!(each instanceof Pair && each.car instanceof Sym) || grobs.has(each.car.name)) continue;
    grobs.set(each.car.name, new DescribedGrob(cx, each.car.name, each.cdr));
  }
  cx.provide(CATALOGUE, { ...catalogue, grobs });
}

const REGISTRIES = {
  'backend-type?': GROB_KEY_REGISTRY,
  'translation-type?': CONTEXT_KEY_REGISTRY,
};

/** A file declares a property of its own by giving its name a type predicate. */
function setPropertyOfObject(cx: Compilation, owner: Scm, name: string, value: Scm): Scm {
  if (owner instanceof Sym && value instanceof Procedure && Object.hasOwn(REGISTRIES, name)) {
    cx.use(REGISTRIES[name as keyof typeof REGISTRIES]).declare(
      owner.name,
      typeOfPredicate(cx, value),
    );
  }
  return setObjectProperty(cx, owner, name, value);
}

function propertyOfObject(cx: Compilation, owner: Scm, name: string): Scm | undefined {
  const own = objectProperty(cx, owner, name);
  if (own !== undefined || !(owner instanceof Sym)) return own;
  if (name === 'is-grob?') return cx.use(CATALOGUE).grobs.has(owner.name);
  const registry = Object.hasOwn(REGISTRIES, name)
    ? cx.use(REGISTRIES[name as keyof typeof REGISTRIES])
    : undefined;
  const key =
    name === 'music-type?' ? MUSIC_KEYS.byName.get(owner.name) : registry?.find(owner.name);
  return key && predicate(key.type);
}

export const GROB_DESCRIPTION_BINDINGS: readonly Definition[] = [
  define('all-grob-descriptions', (cx) => {
    const types = [...cx.use(CATALOGUE).grobs.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    return listFrom(
      types.map((type) =>
        cons(sym(type.name), tableToAlist(cx, type, type.defaultsIn(dialectOf(cx)))),
      ),
    );
  }),
  syntaxFunction(
    'grobdescriptions',
    'Adds the grobs that a list describes.',
    [T.array],
    T.void,
    adoptDescriptions,
  ),
  primitive('completize-grob-entry', [T.pair], T.pair, (_cx, { car, cdr }) =>
    cons(car, withEntry(cdr, ['meta', 'name'], car)),
  ),
  primitive('ly:make-grob-properties', [T.list], T.any, (cx, properties) => {
    const name = entry(lookup(properties, 'meta'), 'name', T.symbol);
    if (name) adoptDescriptions(cx, [cons(sym(name), properties)]);
    return properties;
  }),
  predicate({ ...T.pair, name: 'ly:grob-properties?', description: 'grob properties' }),
  primitive('set-object-property!', [T.any, T.symbol, T.any], T.any, setPropertyOfObject),
  // LilyPond keeps these to itself, and libraries reach them with `@@`.
  ...Object.entries({
    'translator-property-description': 'translation',
    'define-grob-property': 'backend',
    'music-property-description': 'music',
  }).map(([name, kind]) =>
    primitive(name, [T.symbol, T.procedure, T.string], T.symbol, (cx, property, test, text) => {
      setPropertyOfObject(cx, sym(property), `${kind}-type?`, test);
      setPropertyOfObject(cx, sym(property), `${kind}-doc`, text);
      return property;
    }),
  ),
  primitive('object-property', [T.any, T.symbol], orFalse(T.any), propertyOfObject),
  primitive(
    'ly:add-interface',
    [T.symbol, T.string, T.list],
    T.void,
    (cx, name, description, properties) => {
      cx.use(ADDED_INTERFACES).set(sym(name), list(sym(name), description, properties));
    },
  ),
  primitive('ly:all-grob-interfaces', [], T.any, (cx) => {
    const table = cx.use(ADDED_INTERFACES);
    for (const type of cx.use(CATALOGUE).grobs.values()) {
      for (const name of type.interfaces)
        if (!table.handle(sym(name))) table.set(sym(name), list(sym(name), '', list()));
    }
    return table;
  }),
  ...Object.entries({
    'all-user-grob-properties': GROB_KEYS,
    'all-backend-properties': GROB_KEYS,
    'all-user-translation-properties': CONTEXT_KEYS,
    'all-translation-properties': CONTEXT_KEYS,
    'all-music-properties': MUSIC_KEYS,
  }).map(([name, keys]) => define(name, () => symbols(...keys.inOrder().map((key) => key.name)))),
];
