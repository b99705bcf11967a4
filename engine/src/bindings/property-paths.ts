import type { Compilation, Location } from '../base/index.ts';
import { CONTEXT_KEY_REGISTRY, GROB_KEY_REGISTRY } from '../interpret/index.ts';
import { BOTTOM, MUSIC_KEYS, isGrobName, isMusicName } from '../music/index.ts';
import {
  type Definition,
  Keyword,
  type Scm,
  T,
  type Type,
  as,
  entry,
  alist,
  optional,
  orFalse,
  primitive,
  variadic,
  list,
  sym,
  symbols,
} from '../scheme/index.ts';
import { LOCATION, NAMES } from './types.ts';

type Path = readonly string[];

const RESULT: Type<Path | undefined> = orFalse(T.symbols);

/** The places of a full path: `Context.Grob.property`, and any further names. */
const [CONTEXT, GROB, PROPERTY] = [0, 1, 2];

function refuse(cx: Compilation, kind: string, path: Path, place: Location | undefined): undefined {
  cx.diagnostics.error(`bad ${kind} property path (${path.join(' ')})`, place ?? cx.location);
  return undefined;
}

export function keywordOptions(args: readonly Scm[]): Scm {
  const entries = args.flatMap((each, i) =>
    each instanceof Keyword ? [[each.name, args[i + 1] ?? false]] : [],
  );
  return alist(Object.fromEntries(entries));
}

function checkGrobPath(cx: Compilation, rest: readonly Scm[], given: Path): Path | undefined {
  const options = keywordOptions(rest);
  const start = entry(options, 'start', T.index) ?? CONTEXT;
  const fallback = entry(options, 'default', T.symbol);
  const isProperty = (name?: string): boolean =>
    name !== undefined && cx.use(GROB_KEY_REGISTRY).find(name) !== undefined;
  // Contexts and grobs are spelt alike, so a context is known by the grob that follows it.
  const hasFirst = start >= PROPERTY ? isProperty(given[0]) : isGrobName(given[GROB - start]);
  const path = hasFirst || fallback === undefined ? given : [fallback, ...given];
  const property = path[PROPERTY - start];
  const isValid =
    (hasFirst || fallback !== undefined) &&
    (start > CONTEXT || isGrobName(path[GROB])) &&
    (property === undefined || start >= PROPERTY || isProperty(property)) &&
    path.length >= (entry(options, 'min', T.index) ?? 1) &&
    path.length <= (entry(options, 'max', T.index) ?? Infinity);
  return isValid ? path : refuse(cx, 'grob', given, as(LOCATION, rest[0]));
}

export const PROPERTY_PATH_BINDINGS: readonly Definition[] = [
  variadic('check-grob-path', [NAMES], T.any, RESULT, checkGrobPath),
  primitive('check-context-path', [NAMES, optional(T.any)], RESULT, (cx, given, place) => {
    const path = given.length === 1 ? [BOTTOM, ...given] : given;
    const isValid = path.length === 2 && cx.use(CONTEXT_KEY_REGISTRY).find(path[1]);
    return isValid ? path : refuse(cx, 'context', given, as(LOCATION, place));
  }),
  variadic('check-music-path', [NAMES], T.any, T.any, (cx, [place], path) => {
    const isTyped = path.length === 2 && isMusicName(path[0]);
    const isValid = (isTyped || path.length === 1) && MUSIC_KEYS.byName.has(path[path.length - 1]);
    if (!isValid) return refuse(cx, 'music', path, as(LOCATION, place)) ?? false;
    return isTyped ? symbols(...path) : list(false, sym(path[0]));
  }),
];
