import { DOWN, UP, X, Y } from '../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import type { Scm } from '../../scheme/index.ts';
import { isSpaceable, liveStaves } from '../vertical/index.ts';
import { addElement } from './groups.ts';

/** A mark belongs to a staff that comes this near to it, in staff spaces. */
const REACH = 1;

function staffLinesOf(line: Grob): Grob | undefined {
  return line.list(O.elements).find((each) => each.has('staff-symbol-interface'));
}

/** The lines of a system, without the staves that lie beyond those of the grob's own group. */
function linesOfGroup(grob: Grob, lines: readonly Grob[]): readonly Grob[] {
  const own = new Set(grob.list(O.sideSupportElements).map((support) => support.yParent));
  if (!lines.some((line) => own.has(line))) return lines;
  const isForeign = (line: Grob): boolean =>
    !own.has(line) && isSpaceable(line) && staffLinesOf(line) !== undefined;
  const first = lines.findIndex((line) => own.has(line));
  const last = lines.findLastIndex((line) => own.has(line));
  const from = lines.slice(0, first).some(isForeign) ? first : 0;
  return lines.slice(from, lines.slice(last).some(isForeign) ? last + 1 : undefined);
}

function outermostStaff(grob: Grob, system: Grob): Grob | undefined {
  const width = grob.extent(system, X).widened(REACH);
  const staves = linesOfGroup(grob, liveStaves(system));
  const isBeside = (staff: Grob): boolean => {
    const lines = staffLinesOf(staff);
    return lines?.extent(system, X).overlaps(width) || staff.extent(system, X).overlaps(width);
  };
  return (grob.get(P.direction) ?? UP) === DOWN ? staves.findLast(isBeside) : staves.find(isBeside);
}

/** Moves a grob of the score, such as a bar number, into the top or bottom staff of its system. */
export const moveToExtremalStaff: Callback<Scm> = callback(
  'ly:side-position-interface::move-to-extremal-staff',
  P.afterLineBreaking,
  (grob) => {
    const { system } = grob;
    const staff = system && grob.yParent === system ? outermostStaff(grob, system) : undefined;
    if (!staff) return false;
    grob.yParent = staff;
    addElement(staff, grob);
    const supports = grob.list(O.sideSupportElements);
    grob.set(
      O.sideSupportElements,
      supports.filter((support) => staff.commonAncestor(support, Y) === staff),
    );
    return true;
  },
);
