import { Spring, SpringChain } from '../layout/index.ts';
import {
  type Definition,
  type Scm,
  T,
  inexact,
  instanceType,
  listType,
  orFalse,
  outOfRange,
  predicate,
  primitive,
} from '../scheme/index.ts';

/** Springs cannot be changed, so Scheme holds one in a place that can. */
class HeldSpring {
  readonly name = 'Spring';

  constructor(public spring: Spring) {}
}

const SPRING = instanceType('ly:spring?', 'spring', HeldSpring);
const ROWS = listType(T.numbers, 'list?', 'list of number lists');

/** The force, then the place of each object. */
function solve(
  springs: readonly (readonly number[])[],
  rods: readonly (readonly number[])[],
  length: number | undefined,
  isRagged: boolean,
): Scm[] {
  const chain = new SpringChain();
  for (const [ideal, give = 1] of springs) chain.add(new Spring(ideal, 0, give, give));
  for (const [from, to, distance] of rods) {
    if (from < 0 || to > chain.count) throw outOfRange('ly:solve-spring-rod-problem', to);
    chain.addRod(from, to, distance);
  }
  const force = length === undefined ? 0 : chain.forceFor(length);
  const applied = isRagged ? Math.min(force, 0) : force;
  const places = Array.from({ length: chain.count + 1 }, (_, i) => chain.length(applied, 0, i));
  const fits = length === undefined || chain.length(-Number.MAX_SAFE_INTEGER) <= length;
  return [fits && inexact(force), ...places.map(inexact)];
}

export const SPRING_BINDINGS: readonly Definition[] = [
  predicate(SPRING),
  primitive(
    'ly:make-spring',
    [T.number, T.number],
    SPRING,
    (_cx, ideal, least) => new HeldSpring(new Spring(ideal, least)),
  ),
  primitive(
    'ly:spring-set-inverse-stretch-strength!',
    [SPRING, T.number],
    T.void,
    (_cx, held, give) => {
      const { ideal, least, shrink } = held.spring;
      held.spring = new Spring(ideal, least, give, shrink);
    },
  ),
  primitive(
    'ly:spring-set-inverse-compress-strength!',
    [SPRING, T.number],
    T.void,
    (_cx, held, give) => {
      const { ideal, least, stretch } = held.spring;
      held.spring = new Spring(ideal, least, stretch, give);
    },
  ),
  primitive(
    'ly:solve-spring-rod-problem',
    [ROWS, ROWS, orFalse(T.number), T.boolean],
    T.array,
    (_cx, ...problem) => solve(...problem),
  ),
];
