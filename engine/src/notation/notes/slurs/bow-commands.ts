import { directionCommands } from '../../../interpret/index.ts';
import {
  type Music,
  command,
  musicFunction,
  overridePath,
  revertProperty,
} from '../../../music/index.ts';
import { type Definition, T, list, listFrom } from '../../../scheme/index.ts';
import { P } from './words.ts';

const DASH_PERIOD = 0.75;
const DASHED = 0.4;
const DOTTED = 0.1;

/** `\slurUp`, `\slurDashed` and their kin, for one kind of bow. */
export function bowCommands(prefix: string, grob: string): Definition[] {
  const dashed = (...parts: number[][]): Music =>
    overridePath('Bottom', grob, [P.dashDefinition.name], listFrom(parts.map((p) => list(...p))));
  return [
    ...directionCommands(prefix, grob),
    command(`${prefix}Dashed`, () => dashed([0, 1, DASHED, DASH_PERIOD])),
    command(`${prefix}Dotted`, () => dashed([0, 1, DOTTED, DASH_PERIOD])),
    command(`${prefix}HalfDashed`, () => dashed([0, 0.5, DASHED, DASH_PERIOD], [0.5, 1, 1, 1])),
    command(`${prefix}HalfSolid`, () => dashed([0, 0.5, 1, 1], [0.5, 1, DASHED, DASH_PERIOD])),
    command(`${prefix}Solid`, () => revertProperty('Bottom', grob, P.dashDefinition.name)),
    musicFunction(
      `${prefix}DashPattern`,
      'Sets the share of each period that is drawn, and the period.',
      [T.number, T.number],
      (_cx, fraction, period) => dashed([0, 1, fraction, period]),
    ),
  ];
}
