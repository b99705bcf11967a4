import { type Direction, LEFT, RIGHT, Y } from '../../base/index.ts';
import { type Grob, O, P, askWhole, goesOn } from '../../interpret/index.ts';
import { firstAtLeast } from './ranks.ts';

/** For each staff, the columns of the grobs that keep it on a line, in order. */
function occupiedColumns(): Map<Grob, readonly number[]> {
  return new Map();
}

function columnsInUse(staff: Grob): readonly number[] {
  const table = staff.sheet.use(occupiedColumns);
  let columns = table.get(staff);
  if (!columns) {
    const ranks = new Set<number>();
    for (const grob of staff.list(O.itemsWorthLiving)) {
      if (!grob.isLive) continue;
      const { lo, hi } = grob.ranks;
      for (let rank = lo; rank <= hi; rank++) ranks.add(rank);
    }
    table.set(staff, (columns = [...ranks].sort((a, b) => a - b)));
  }
  return columns;
}

function isUnused(staff: Grob, start: number, end: number): boolean {
  const columns = columnsInUse(staff);
  return !(columns[firstAtLeast(columns, start)] <= end);
}

function isIdle(staff: Grob, start: number, end: number): boolean {
  if (!staff.get(P.removeEmpty) || (start <= 0 && !staff.get(P.removeFirst))) return false;
  return askWhole(isUnused, staff, start, end);
}

/** Whether a staff is left out of a line between two columns. */
export function isHiddenOnLine(staff: Grob, start: number, end: number): boolean {
  const isBusy = (other: Grob): boolean => other.isLive && !isIdle(other, start, end);
  if (staff.list(O.makeDeadWhen).some(isBusy)) return true;
  return isIdle(staff, start, end) && !staff.list(O.keepAliveWith).some(isBusy);
}

/** Whether a spanner has a piece on the line before or after, on a staff that is shown there. */
export function isShownBeyond(piece: Grob, side: Direction): boolean {
  const { system, sheet } = piece;
  if (!system || !sheet.lines || !goesOn(piece, side)) return false;
  const staff = piece.ancestorWith('hara-kiri-group-spanner-interface', Y);
  if (!staff?.copiedFrom) return true;
  return !askWhole(isHiddenOnLine, staff, ...sheet.lines.ranksOf(system.rank + side));
}

function killWithElements(grob: Grob): void {
  const elements = grob.has('axis-group-interface') ? grob.list(O.elements) : [];
  grob.suicide();
  for (const element of elements) killWithElements(element);
}

/** Takes a staff out of its system, with all that is on it, if it has nothing to show there. */
export function hideIfEmpty(staff: Grob): void {
  if (!staff.isLive || !staff.has('hara-kiri-group-spanner-interface')) return;
  const [start, end] = [LEFT, RIGHT].map((side) => staff.bound(side)?.column?.rank ?? 0);
  if (isHiddenOnLine(staff, start, end)) killWithElements(staff);
}

/** The members of an alignment that are left once the empty ones are hidden. */
export function liveMembers(alignment: Grob): Grob[] {
  const members = alignment.list(O.elements);
  for (const member of members) hideIfEmpty(member);
  return members.filter((member) => member.isLive);
}

/** The staves and other lines that a system shows, from the top down. */
export function liveStaves(system: Grob): Grob[] {
  const alignment = system.get(O.verticalAlignment);
  return alignment ? liveMembers(alignment) : [];
}
