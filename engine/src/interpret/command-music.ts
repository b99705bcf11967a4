import { DOWN, UP } from '../base/index.ts';
import type { Context } from './contexts/context.ts';
import { P } from './properties/grob-properties.ts';
import {
  BOTTOM,
  type Music,
  applyContext,
  command,
  overrideProperty,
  revertProperty,
  sequential,
} from '../music/index.ts';
import { type Definition, T, primitive } from '../scheme/index.ts';
import { contextType } from './properties/object-types.ts';

/** `\prefixUp`, `\prefixDown` and `\prefixNeutral` for some grobs. */
export function directionCommands(prefix: string, ...grobs: string[]): Definition[] {
  const forAll = (suffix: string, change: (grob: string) => Music): Definition =>
    command(prefix + suffix, () =>
      grobs.length === 1 ? change(grobs[0]) : sequential(grobs.map(change)),
    );
  return [
    forAll('Up', (grob) => overrideProperty(BOTTOM, grob, P.direction, UP)),
    forAll('Down', (grob) => overrideProperty(BOTTOM, grob, P.direction, DOWN)),
    forAll('Neutral', (grob) => revertProperty(BOTTOM, grob, P.direction.name)),
  ];
}

/**
 * `\applyContext` with a built-in change, which Scheme sees as a procedure of that name. An
 * edition keeps a score that has it only if `parts` name all that the change has captured.
 */
export function contextChange(
  name: string,
  change: (context: Context) => void,
  parts?: readonly unknown[],
): Music {
  const procedure = primitive(name, [contextType], T.void, (_cx, context) => change(context));
  return applyContext(parts ? procedure.madeFrom(...parts) : procedure);
}
