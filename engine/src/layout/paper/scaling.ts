import { type Compilation, FatalError } from '../../base/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import { T, as } from '../../scheme/index.ts';
import { settleMargins } from './margins.ts';
import { DIMENSION_VARIABLES } from './units.ts';

const SCALED = 'in-staff-spaces';

export function inStaffSpaces(definition: OutputDefinition, scale: number): OutputDefinition {
  const scaled = definition.clone();
  const names = definition.get('dimension-variables', T.symbols) ?? DIMENSION_VARIABLES;
  for (const name of new Set(names)) {
    const length = as(T.number, definition.scope.own(name));
    if (length !== undefined) scaled.set(name, length / scale);
  }
  scaled.set('output-scale', scale);
  return scaled;
}

/** A copy of a book's paper with its margins settled and its lengths in staff spaces. */
export function scalePaper(cx: Compilation, paper: OutputDefinition): OutputDefinition {
  for (const name of ['output-scale', 'paper-width', 'paper-height'] as const) {
    const value = paper.number(name);
    if (!(value > 0 && value < Infinity)) {
      throw new FatalError(`${name} must be a positive number`, paper.origin);
    }
  }
  const scaled = inStaffSpaces(paper, paper.number('output-scale'));
  settleMargins(cx, scaled);
  return scaled;
}

/** A copy of a score's layout in the units of `surroundings`, from which it takes what it lacks. */
export function scaleLayout(
  layout: OutputDefinition,
  surroundings: OutputDefinition,
): OutputDefinition {
  // A copy of a layout that is in use, as for an incipit, has been scaled already.
  const scaled =
    layout.scope.own(SCALED) === true
      ? layout.clone()
      : inStaffSpaces(layout, surroundings.number('output-scale', 1));
  scaled.set(SCALED, true);
  scaled.parent = surroundings;
  return scaled;
}
