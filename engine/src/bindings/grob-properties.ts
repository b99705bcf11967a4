import { type Compilation, dialectOf } from '../base/index.ts';
import {
  Callback,
  GROB_KEY_REGISTRY,
  Grob,
  StreamEvent,
  UNREAD_SETTINGS,
  UnpurePure,
  admitGrobData,
  encodeGrobData,
  grobArrayType,
  grobType,
  holdsReal,
  tweakGrob,
} from '../interpret/index.ts';
import { grobStyle } from '../layout/index.ts';
import { type Key, shareForm, sharedForm } from '../music/index.ts';
import {
  Accessor,
  type Definition,
  NIL,
  Pair,
  type Primitive,
  Procedure,
  type Scm,
  T,
  cons,
  inexact,
  list,
  listFrom,
  machineOf,
  optional,
  primitive,
  printValue,
  sym,
  toArray,
  variadic,
  writeTo,
} from '../scheme/index.ts';
import { metaOf, tableToAlist } from './grob-descriptions.ts';
import { UNPURE_PURE } from './predicates.ts';
import { FALLBACK } from './types.ts';

function keyNamed(grob: Grob, name: string): Key<unknown> | undefined {
  return grob.cx.use(GROB_KEY_REGISTRY).find(name);
}

/** The Scheme form of what `read` finds; a few properties are not kept in the table. */
function readProperty(
  grob: Grob,
  name: string,
  read: (key: Key<unknown>) => unknown,
  fallback: Scm = NIL,
): Scm {
  if (name === 'cause') return grob.cause ?? fallback;
  if (name === 'meta') return metaOf(grob.type, grob.isSpanner);
  const key = keyNamed(grob, name);
  if (key) grob.cx.use(UNREAD_SETTINGS).noteRead(key);
  const data = key && read(key);
  if (!key || data === undefined || data === null) return fallback;
  const isOverride = typeof data === 'number' && data === grob.defaults[key.id];
  if (isOverride && holdsReal(grob.defaults, key)) return inexact(data);
  const value =
    data instanceof Callback ? encodeGrobData(key, data) : sharedForm(grob.cx, grob, key, data);
  return value === NIL ? fallback : value;
}

export function grobProperty(grob: Grob, name: string, fallback?: Scm): Scm {
  return readProperty(grob, name, (key) => grob.get(key), fallback);
}

function setGrobProperty(cx: Compilation, grob: Grob, name: string, value: Scm): void {
  if (name === 'cause') {
    grob.cause = value instanceof Grob || value instanceof StreamEvent ? value : undefined;
    return;
  }
  const key = cx.use(GROB_KEY_REGISTRY).declare(name);
  cx.use(UNREAD_SETTINGS).noteSet(key, machineOf(cx).site);
  const data = admitGrobData(cx, key, value, machineOf(cx).site);
  if (data === undefined || !grob.isLive) return;
  grob.set(key, data);
  shareForm(cx, grob, key, value, data);
}

function accessors(kind: string): Primitive[] {
  const setter = primitive(
    `ly:grob-set-${kind}!`,
    [grobType, T.symbol, T.any],
    T.void,
    setGrobProperty,
  );
  const getter = primitive(
    `ly:grob-${kind}`,
    [grobType, T.symbol, FALLBACK],
    T.any,
    (_cx, ...args) => grobProperty(...args),
  );
  return [new Accessor(getter, setter), setter];
}

/** The value of a property's data, once lines are broken. */
export function unpureCall(cx: Compilation, data: Scm, args: readonly Scm[]): Scm {
  const part = data instanceof UnpurePure ? data.unpure : data;
  return part instanceof Procedure ? part.apply(cx, args) : part;
}

/** The estimate of a property's data. `args` are the grob, the two columns, and any others. */
export function pureCall(cx: Compilation, data: Scm, args: readonly Scm[]): Scm {
  if (data instanceof Callback) return data.estimate ? data.apply(cx, args.slice(0, 3)) : false;
  if (!(data instanceof UnpurePure)) return data instanceof Procedure ? false : data;
  if (data.pure === undefined) return unpureCall(cx, data, [args[0], ...args.slice(3)]);
  return data.pure instanceof Procedure ? data.pure.apply(cx, args) : data.pure;
}

function addToArray(cx: Compilation, grob: Grob, name: string, element: Grob): void {
  const key = cx.use(GROB_KEY_REGISTRY).declare(name, grobArrayType);
  const present = grobProperty(grob, name);
  const grobs = grobArrayType.test(present) ? grobArrayType.decode(present) : [];
  grob.set(key, key.type.decode(grobArrayType.encode([...grobs, element])));
}

/** What the grob itself holds comes first; the layout's defaults for fonts and text come last. */
function alistChain(grob: Grob, defaults: Scm | undefined): Scm {
  const [own] = toArray(grobStyle(grob).toScheme());
  return list(
    own,
    NIL,
    defaults ??
      listFrom(
        toArray(grob.layout.lookup('property-defaults')),
        grob.layout.lookup('font-defaults') ?? NIL,
      ),
  );
}

/** The overrides in force, in front of all of the type's defaults, hidden or not. */
function basicProperties(cx: Compilation, { type, defaults }: Grob): Scm {
  const builtIn = type.defaultsIn(dialectOf(cx));
  const changed = defaults.map((data, id) => (data === builtIn[id] ? undefined : data));
  const overrides = toArray(tableToAlist(cx, type, changed)).slice(0, -1);
  return listFrom(overrides, tableToAlist(cx, type, builtIn));
}

function linksOf(grob: Grob): Pair[] {
  return grob.shape.links.flatMap((key) => {
    const data = grob.data(key);
    return data ? cons(sym(key.name), encodeGrobData(key, data)) : [];
  });
}

export const GROB_PROPERTY_BINDINGS: readonly Definition[] = [
  ...accessors('property'),
  ...accessors('object'),
  primitive('ly:grob-property-data', [grobType, T.symbol], T.any, (_cx, grob, name) =>
    readProperty(grob, name, (key) => grob.data(key)),
  ),
  primitive(
    'ly:grob-pure-property',
    [grobType, T.symbol, T.integer, T.integer, FALLBACK],
    T.any,
    (_cx, grob, name, start, end, fallback) =>
      readProperty(grob, name, (key) => grob.pure(key, start, end), fallback),
  ),
  primitive(
    'ly:grob-set-nested-property!',
    [grobType, T.symbols, T.any],
    T.void,
    (_cx, grob, path, value) => tweakGrob(grob, path, value),
  ),
  primitive('ly:grob-basic-properties', [grobType], T.any, basicProperties),
  primitive('ly:grob-alist-chain', [grobType, optional(T.any)], T.any, (_cx, grob, defaults) =>
    alistChain(grob, defaults),
  ),
  primitive(
    'ly:pointer-group-interface::add-grob',
    [grobType, T.symbol, grobType],
    T.void,
    addToArray,
  ),
  primitive('grob::display-objects', [grobType], T.any, (cx, grob) =>
    writeTo(
      cx,
      undefined,
      linksOf(grob)
        .map((link) => `${printValue(link)}\n`)
        .join(''),
    ),
  ),
  primitive('grob::all-objects', [grobType], T.any, (_cx, grob) => listFrom(linksOf(grob))),
  primitive(
    'ly:make-unpure-pure-container',
    [T.any, optional(T.any)],
    UNPURE_PURE,
    (_cx, unpure, pure) => new UnpurePure(unpure, pure),
  ),
  primitive('ly:unpure-pure-container-unpure-part', [T.any], T.any, (_cx, data) =>
    data instanceof UnpurePure ? data.unpure : data,
  ),
  primitive('ly:unpure-pure-container-pure-part', [T.any], T.any, (_cx, data) =>
    variadic('pure-part', [], T.any, T.any, (cx, args) => pureCall(cx, data, args)),
  ),
  variadic('ly:unpure-call', [T.any], T.any, T.any, (cx, args, data) => unpureCall(cx, data, args)),
  variadic('ly:pure-call', [T.any], T.any, T.any, (cx, args, data) => pureCall(cx, data, args)),
];
