import { Y } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { isSpaceable } from '../../../layout/index.ts';

/** From the middle of one staff to that of the next, in staff spaces. */
const NOMINAL_STAFF_DISTANCE = 9;

/** The height of a stem's staff. The true distances depend on the stems, so usual ones stand in. */
export function nominalHeight(stem: Grob, common: Grob): number {
  if (!common.has('align-interface')) return 0;
  const staves = common.list(O.elements).filter(isSpaceable);
  return (
    -NOMINAL_STAFF_DISTANCE * staves.findIndex((staff) => staff.commonAncestor(stem, Y) === staff)
  );
}
