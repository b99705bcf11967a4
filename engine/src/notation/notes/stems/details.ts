import { DOWN } from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { Pair, type Scm, isNumber, lookup, toNumber } from '../../../scheme/index.ts';

/**
 * An entry of a list in the stem's `details`. The last entry stands for all that would follow, and
 * a pair is for stems up and down.
 */
export function stemDetail(stem: Grob, name: string, index: number): number | undefined {
  let rest: Scm | undefined = lookup(stem.get(P.details), name);
  if (!(rest instanceof Pair)) return undefined;
  let cell: Pair = rest;
  for (let i = 0; i < index && (rest = cell.cdr) instanceof Pair; i++) cell = rest;
  const { car } = cell;
  const value = car instanceof Pair ? (stem.get(P.direction) === DOWN ? car.cdr : car.car) : car;
  return isNumber(value) ? toNumber(value) : undefined;
}
