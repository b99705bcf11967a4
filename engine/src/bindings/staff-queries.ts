import { type Grob, grobType } from '../interpret/index.ts';
import { linePositions } from '../layout/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  as,
  listFrom,
  primitive,
  toArray,
  wrongType,
} from '../scheme/index.ts';

function closestLine(staff: Grob, position: number): Scm {
  const distance = (line: number): number => Math.abs(line - position);
  return linePositions(staff).toSorted((a, b) => distance(a) - distance(b))[0] ?? false;
}

function numbersIn(value: Scm): number[] {
  return value instanceof Pair ? toArray(value).flatMap(numbersIn) : [as(T.number, value) ?? 0];
}

function shifted(value: Scm, amount: number): Scm {
  if (value instanceof Pair) return listFrom(toArray(value).map((each) => shifted(each, amount)));
  return (as(T.number, value) ?? 0) + amount;
}

/** Where things stand on a staff. */
export const STAFF_QUERY_BINDINGS: readonly Definition[] = [
  // The manual names the two arguments, but not their order.
  primitive('closest-staff-line', [T.any, T.any], T.any, (_cx, first, second) => {
    const staff = as(grobType, first) ?? as(grobType, second);
    const position = as(T.number, first) ?? as(T.number, second);
    if (staff && position !== undefined) return closestLine(staff, position);
    throw wrongType('closest-staff-line', 1, 'staff symbol and position', first);
  }),
  // A pattern of ledger lines repeats from the first line of its last group.
  primitive('calc-pattern-element', [T.list, T.number], T.any, (_cx, pattern, factor) => {
    const groups = toArray(pattern);
    const starts = groups.map((group) => numbersIn(group)[0]);
    const period = (starts.at(-1) ?? 0) - (starts[0] ?? 0);
    return listFrom(groups.slice(1).map((group) => shifted(group, factor * period)));
  }),
];
