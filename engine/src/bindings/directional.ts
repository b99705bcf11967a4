import { Interval, UP } from '../base/index.ts';
import { type Grob, P, grobType } from '../interpret/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  T,
  as,
  lookup,
  primitive,
  variadic,
} from '../scheme/index.ts';
import { grobProperty } from './grob-properties.ts';
import { keywordOptions } from './property-paths.ts';

/** Makes callbacks that choose by the sign of a property: the first below zero, the second above. */
function bySign(
  name: string,
  resolve: (grob: Grob, chosen: Scm | undefined, options: Scm) => Scm | undefined,
): Definition {
  return variadic(name, [T.any, T.any], T.any, T.procedure, (_cx, rest, negative, positive) => {
    const options = keywordOptions(rest);
    const property = as(T.symbol, lookup(options, 'controlling-property')) ?? 'direction';
    return primitive(name, [grobType], T.any, (_inner, grob) => {
      const sign = Math.sign(as(T.number, grobProperty(grob, property)) ?? 0);
      const chosen = [negative, undefined, positive][sign + 1];
      return resolve(grob, chosen, options) ?? lookup(options, 'default') ?? NIL;
    });
  });
}

/** A number, or the distances that a pair stands for, turned to a grob's side. */
function turned(value: Scm, direction: number): Scm {
  const pair = as(T.interval, value);
  if (!pair) return (as(T.number, value) ?? 0) * direction;
  return T.interval.encode(direction < 0 ? new Interval(-pair.hi, -pair.lo) : pair);
}

export const DIRECTIONAL_BINDINGS: readonly Definition[] = [
  primitive('direction-scaled', [T.any], T.procedure, (_cx, value) =>
    primitive('direction-scaled', [grobType], T.any, (_inner, grob) =>
      turned(value, grob.get(P.direction) || UP),
    ),
  ),
  bySign('grob::directional-value', (_grob, chosen) => chosen),
  bySign('grob::relay-directional-property', (grob, chosen, options) => {
    const property = as(T.symbol, chosen ?? lookup(options, 'default-property'));
    return property && grobProperty(grob, property, lookup(options, 'default'));
  }),
];
