import { type Compilation, Location, byDialect, didYouMean } from '../base/index.ts';
import { E, StreamEvent, eventType } from '../interpret/index.ts';
import {
  type Key,
  M,
  MUSIC_KEYS,
  MUSIC_TYPES,
  Moment,
  Music,
  type MusicName,
  PropertyBag,
  declaredElements,
  isMusicName,
  momentType,
  musicLength,
  musicStart,
  musicType,
  shareForm,
  sharedForm,
} from '../music/index.ts';
import {
  Accessor,
  type Definition,
  HashTable,
  NIL,
  Pair,
  type Primitive,
  type Scm,
  SchemeError,
  Sym,
  T,
  type Type,
  alias,
  alist,
  as,
  cons,
  define,
  entry,
  listFrom,
  machineOf,
  optional,
  plainType,
  primitive,
  sym,
  symbols,
  toArray,
  variadic,
  wrongType,
} from '../scheme/index.ts';
import { FALLBACK } from './types.ts';

const PROB = plainType<PropertyBag>(
  'ly:prob?',
  'property object',
  (value) => value instanceof PropertyBag,
);
const TYPE_TABLE = 'music-name-to-property-table';

function keyOf(bag: PropertyBag, name: string): Key<unknown> {
  const isOfEvent = bag instanceof StreamEvent && name === E.articulations.name;
  return isOfEvent ? E.articulations : MUSIC_KEYS.named(name);
}

export function getProperty(bag: PropertyBag, name: string): Scm | undefined {
  if (name === 'origin') return bag.origin;
  if (bag instanceof Music && name === 'name') return sym(bag.name);
  if (bag instanceof Music && name === 'types') return symbols(...bag.types);
  if (bag instanceof StreamEvent && name === 'class') return symbols(...bag.classes);
  const key = keyOf(bag, name);
  const value = bag.get(key);
  if (value === undefined && bag instanceof Music && name === 'elements-callback') {
    const elementsOf = declaredElements(bag.name);
    return elementsOf && primitive(name, [musicType], T.array, (_cx, whole) => elementsOf(whole));
  }
  // An event that music has sent always has a length, though none is stored for no time.
  if (value === undefined && key === M.length && bag.get(E.musicCause)) return Moment.ZERO;
  return value === undefined ? undefined : key.type.encode(value);
}

/** For Scheme code, which may change it in place. */
function sharedProperty(cx: Compilation, bag: PropertyBag, name: string): Scm {
  const key = keyOf(bag, name);
  const held = bag.get(key);
  return held === undefined ? (getProperty(bag, name) ?? NIL) : sharedForm(cx, bag, key, held);
}

function setProperty(cx: Compilation, bag: PropertyBag, name: string, value: Scm): void {
  if (name === 'origin') bag.origin = value instanceof Location ? value : undefined;
  else if (bag instanceof Music && name === 'name' && value instanceof Sym)
    bag.name = value.name as MusicName;
  else if (bag instanceof Music && name === 'types') bag.types = new Set(as(T.symbols, value));
  else {
    const key = keyOf(bag, name);
    const admitted =
      value === NIL && key.type !== T.any ? null : key.admit(cx, value, machineOf(cx).site);
    if (admitted !== undefined) bag.set(key, admitted ?? undefined);
    shareForm(cx, bag, key, value, admitted);
  }
}

export function setProperties(cx: Compilation, bag: PropertyBag, entries: Scm): void {
  for (const each of toArray(entries)) {
    if (each instanceof Pair && each.car instanceof Sym)
      setProperty(cx, bag, each.car.name, each.cdr);
  }
}

/** Its properties as pairs, the one that was set last first. */
export function propertiesOf(bag: PropertyBag): Pair[] {
  return bag.entries.reverse().map(([name]) => cons(sym(name), getProperty(bag, name) as Scm));
}

/** Takes a name and a value in turn, or an association list, or music to copy the properties of. */
function applySettings(cx: Compilation, music: Music, settings: readonly Scm[]): Music {
  for (let i = 0; i < settings.length; i++) {
    const setting = settings[i];
    if (setting instanceof Sym && i + 1 < settings.length)
      setProperty(cx, music, setting.name, settings[++i]);
    else if (setting instanceof Music) {
      music.adopt(setting);
      music.origin = setting.origin;
    } else if (T.list.test(setting)) setProperties(cx, music, setting);
    else throw wrongType('make-music', i + 2, 'property name and value', setting);
  }
  return music;
}

const bareMusicIsVoid = byDialect({ '2.24': false, '2.26': true });

/** Music of a built-in type, or of one that the file has added to the table of types. */
export function newMusic(cx: Compilation, name: string): Music {
  const { library } = machineOf(cx);
  const made = new Music(name as MusicName, cx.location);
  if ((name === 'Music' || name === 'Event') && bareMusicIsVoid(cx)) made.set(M.void, true);
  if (isMusicName(name)) return made;
  const table = library.lookup(TYPE_TABLE);
  const description = table instanceof HashTable ? table.handle(sym(name))?.cdr : undefined;
  if (description === undefined) {
    throw new SchemeError(
      'misc-error',
      `cannot find music object: ${name}${didYouMean(name, Object.keys(MUSIC_TYPES))}`,
    );
  }
  made.types = new Set(entry(description, 'types', T.symbols));
  return made;
}

function descriptions(): Pair[] {
  return Object.entries(MUSIC_TYPES).map(([name, types]) =>
    cons(sym(name), alist({ name: sym(name), types: symbols(...types.split(' ')) })),
  );
}

function deepCopy(cx: Compilation, value: Scm): Scm {
  machineOf(cx).allocate(1);
  if (value instanceof Music || value instanceof StreamEvent) return value.clone();
  if (!(value instanceof Pair)) return value;
  if (T.list.test(value)) return listFrom(toArray(value).map((each) => deepCopy(cx, each)));
  return cons(deepCopy(cx, value.car), deepCopy(cx, value.cdr));
}

function setOrigin(cx: Compilation, value: Scm, origin: Scm | undefined): Scm {
  const place =
    origin instanceof Music ? origin.origin : origin instanceof Location ? origin : cx.location;
  for (const each of value instanceof Pair ? toArray(value) : [value])
    if (each instanceof Music) each.at(place);
  return value;
}

function accessors(kind: string, type: Type<PropertyBag>): Primitive[] {
  const setter = primitive(
    `ly:${kind}-set-property!`,
    [type, T.symbol, T.any],
    T.void,
    setProperty,
  );
  const getter = primitive(
    `ly:${kind}-property`,
    [type, T.symbol, FALLBACK],
    T.any,
    (cx, bag, name, fallback) => {
      const value = sharedProperty(cx, bag, name);
      return value === NIL ? fallback : value;
    },
  );
  return [new Accessor(getter, setter), setter];
}

export const MUSIC_PROPERTY_BINDINGS: readonly Definition[] = [
  ...accessors('music', musicType),
  ...accessors('event', eventType),
  ...accessors('prob', PROB),
  primitive(
    'ly:prob-property?',
    [PROB, T.symbol],
    T.boolean,
    (_cx, bag, name) => getProperty(bag, name) === true,
  ),
  primitive('ly:prob-mutable-properties', [PROB], T.array, (cx, bag) =>
    bag.entries.reverse().map(([name]) => cons(sym(name), sharedProperty(cx, bag, name))),
  ),
  alias('ly:music-mutable-properties', 'ly:prob-mutable-properties'),
  variadic('ly:make-prob', [T.symbol, T.list], T.any, PROB, (cx, settings, _type, initial) => {
    const bag = new PropertyBag();
    setProperties(cx, bag, initial);
    for (let i = 1; i < settings.length; i += 2)
      setProperties(cx, bag, listFrom([cons(settings[i - 1], settings[i])]));
    return bag;
  }),
  variadic('make-music', [T.symbol], T.any, musicType, (cx, settings, name) =>
    applySettings(cx, newMusic(cx, name), settings),
  ),
  primitive('ly:make-music', [T.list], musicType, (cx, properties) => {
    const made = new Music('Music', cx.location);
    setProperties(cx, made, properties);
    return made;
  }),
  variadic('music-clone', [musicType], T.any, musicType, (cx, settings, music) =>
    applySettings(cx, music.clone(), settings),
  ),
  primitive('set-mus-properties!', [musicType, T.list], T.void, setProperties),
  primitive('ly:music-deep-copy', [T.any, optional(T.any)], T.any, (cx, value, origin) =>
    origin === undefined ? deepCopy(cx, value) : setOrigin(cx, deepCopy(cx, value), origin),
  ),
  alias('ly:event-deep-copy', 'ly:music-deep-copy'),
  primitive('ly:set-origin!', [T.any, optional(T.any)], T.any, setOrigin),
  primitive('ly:music-length', [musicType], momentType, (_cx, music) => musicLength(music)),
  primitive('ly:music-start', [musicType], momentType, (_cx, music) => musicStart(music)),
  primitive('music-is-of-type?', [musicType, T.symbol], T.boolean, (_cx, music, type) =>
    music.types.has(type),
  ),
  primitive('music-separator?', [musicType], T.boolean, (_cx, music) =>
    music.types.has('separator'),
  ),
  define('music-descriptions', () => listFrom(descriptions())),
  define(TYPE_TABLE, () => {
    const table = new HashTable();
    for (const { car, cdr } of descriptions()) table.set(car, cdr);
    return table;
  }),
];
