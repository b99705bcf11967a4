import { type Direction, Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  P,
  callback,
  defineGrob,
  goesOn,
  pureCallback,
} from '../../../interpret/index.ts';
import { linePositions, staffSpace } from '../../../layout/index.ts';
import { breakAlignExtent } from '../break-alignment/index.ts';

/** A staff lower than this many of its spaces counts as taller, for bar lines and the like. */
const LEAST_FULL_HEIGHT = 2;

function thicknessOfLines(staff: Grob): number {
  return staff.number(P.thickness) * staff.layout.number('line-thickness');
}

/** A staff takes in the signs at its start, and ends with its last bar line unless it goes on. */
function edge(staff: Grob, side: Direction): number {
  const bound = staff.bound(side);
  if (!bound) return 0;
  const endsHere = side === RIGHT && !goesOn(staff, RIGHT);
  if (bound.breakStatus !== 0 && !endsHere) {
    const x = bound.relative(staff.system, X);
    // An ellipsis before the left edge still stands in the staff.
    return side === RIGHT ? x : Math.min(x, breakAlignExtent(bound, ['staff-ellipsis']).lo);
  }
  const symbols = side === RIGHT ? staff.get(P.breakAlignSymbols) : undefined;
  return breakAlignExtent(bound, symbols ?? ['break-alignment']).at(side);
}

function print(staff: Grob): Stencil {
  const origin = staff.relative(staff.system, X);
  const right = staff.get(P.width) ?? edge(staff, RIGHT);
  const span = interval(edge(staff, LEFT), right).shifted(-origin);
  const thickness = thicknessOfLines(staff);
  const lines = linePositions(staff).map((position) => {
    const y = Interval.ZERO.shifted((position * staffSpace(staff)) / 2).widened(thickness / 2);
    // The round ends reach the edges, but take no room.
    return boxStencil(span, y, thickness).withExtents(span.widened(-thickness / 2), y);
  });
  return Stencil.combine(lines);
}

function height(staff: Grob): Interval {
  const lines = Interval.around(linePositions(staff)).or(Interval.ZERO);
  return lines.scaled(staffSpace(staff) / 2).widened(thicknessOfLines(staff) / 2);
}

function widenedExtent(staff: Grob): Interval {
  const extent = staff.get(P.YExtent) ?? Interval.EMPTY;
  const space = staffSpace(staff);
  return extent.length < LEAST_FULL_HEIGHT * space ? extent.widened(space) : extent;
}

export const StaffSymbol: GrobType = defineGrob({
  name: 'StaffSymbol',
  description: 'The lines of a staff.',
  kind: 'spanner',
  interfaces: ['staff-symbol-interface'],
  defaults: () => ({
    breakAlignSymbols: ['staff-bar', 'break-alignment'],
    layer: 0,
    ledgerLineThickness: interval(1, 0.1),
    lineCount: 5,
    stencil: callback('ly:staff-symbol::print', P.stencil, print),
    widenedExtent: pureCallback(
      'staff-symbol::calc-widened-extent',
      P.widenedExtent,
      widenedExtent,
    ),
    YExtent: pureCallback('ly:staff-symbol::height', P.YExtent, height),
  }),
});
