import type { Module } from '../../scheme/index.ts';
import { UNITS } from './units.ts';

/** In points. The other figures here are for a staff of this size. */
export const NORMAL_STAFF_SIZE = 20;
const NORMAL_TEXT_SIZE = 11;
/** Lines grow much more slowly than the staff, as they do in plate engraving. In points. */
const NORMAL_LINE_THICKNESS = 0.5;
const LINE_THICKNESS_PER_POINT = 0.03 / 3.5;

/** Sets all that depends on the height of a five-line staff, given in points. */
export function applyStaffSize(scope: Module, points: number): void {
  const staffSpace = (points * UNITS.pt) / 4;
  const thickness = NORMAL_LINE_THICKNESS + (points - NORMAL_STAFF_SIZE) * LINE_THICKNESS_PER_POINT;
  scope.define('staff-height', points * UNITS.pt);
  scope.define('staff-space', staffSpace);
  scope.define('output-scale', staffSpace);
  scope.define('text-font-size', (NORMAL_TEXT_SIZE * points) / NORMAL_STAFF_SIZE);
  scope.define('line-thickness', thickness * UNITS.pt);
  scope.define('ledger-line-thickness', NORMAL_LINE_THICKNESS * UNITS.pt + staffSpace / 10);
  // Fonts that the file chose earlier were made for the old size.
  scope.define('fonts', false);
  scope.define('blot-diameter', 0.4 * UNITS.pt);
}
