import {
  type Definition,
  Pair,
  Predicate,
  Procedure,
  type Scm,
  Sym,
  T,
  cons,
  define,
  listFrom,
  orFalse,
  primitive,
  printValue,
  variadic,
} from '../scheme/index.ts';

const BIG_POINTS_PER_MILLIMETRE = 72 / 25.4;
const BOUNDING_BOX = /^%%BoundingBox:\s*(\S+)\s+(\S+)\s+(\S+)\s+(\S+)/m;

/** A value as it would be written after `#`. */
function sourceOf(value: Scm): string {
  if (value instanceof Procedure) return value.name;
  const isQuoted = value instanceof Pair || value instanceof Sym;
  return `${isQuoted ? "'" : ''}${printValue(value, true)}`;
}

/** An earlier release series is outdated, and so is an earlier step of an unstable (odd) one. */
function isOutdated(file: readonly number[], program: readonly number[]): boolean {
  const series = file[0] - program[0] || file[1] - program[1];
  return series < 0 || (series === 0 && file[1] % 2 === 1 && file[2] < program[2]);
}

export const STRING_AND_FILE_BINDINGS: readonly Definition[] = [
  define('lily-unit->mm-factor', () => 1),
  define('lily-unit->bigpoint-factor', () => BIG_POINTS_PER_MILLIMETRE),
  primitive('scm->string', [T.any], T.string, (_cx, value) => sourceOf(value)),
  primitive('type-name', [T.procedure], T.string, (_cx, test) =>
    test instanceof Predicate ? test.type.description : test.name.replace(/\?$/, ''),
  ),
  primitive('is-absolute?', [T.string], T.boolean, (_cx, path) => /^([a-z]:)?[/\\]/i.test(path)),
  variadic('dir-basename', [T.string], T.string, T.string, (_cx, suffixes, path) =>
    suffixes.reduce(
      (name, end) => (end && name.endsWith(end) ? name.slice(0, -end.length) : name),
      path,
    ),
  ),
  primitive('font-name-split', [T.string], T.pair, (_cx, name) => {
    const [, family = name, size = false] = /^(.*)-(\d+)$/.exec(name) ?? [];
    return cons(family, size);
  }),
  primitive('get-postscript-bbox', [T.string], orFalse(T.numbers), (_cx, text) =>
    BOUNDING_BOX.exec(text)?.slice(1).map(Number),
  ),
  primitive('lilypond-version-outdated?', [T.numbers, T.numbers], T.boolean, (_cx, ...versions) =>
    isOutdated(...versions),
  ),
  primitive('flatten-alist', [T.array], T.any, (_cx, entries) =>
    listFrom(entries.flatMap((each) => (each instanceof Pair ? [each.car, each.cdr] : []))),
  ),
];
