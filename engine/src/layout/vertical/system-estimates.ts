import { Interval } from '../../base/index.ts';
import { type Grob, O } from '../../interpret/index.ts';
import type { SystemEstimate } from '../lines/measures.ts';
import { estimateOffsets } from './alignment.ts';
import { isHiddenOnLine } from './empty-staves.ts';
import { estimateShape } from './height-estimates.ts';
import type { LineRange } from './ranks.ts';
import { isSpaceable } from './staff-distances.ts';

/** The shape that a system would have, with its staves as close as they may be. */
export function estimateSystem(root: Grob, range: LineRange): SystemEstimate {
  const alignment = root.get(O.verticalAlignment);
  let { opening, body } = estimateShape(root, range);
  let staves = Interval.EMPTY;
  const offsets = alignment ? estimateOffsets(alignment, range) : [];
  alignment?.list(O.elements).forEach((line, i) => {
    if (!line.isLive) return;
    const offset = offsets[i] ?? 0;
    const shape = estimateShape(line, range);
    opening = opening.union(shape.opening.shifted(offset));
    body = body.union(shape.body.shifted(offset));
    // A staff that has ended, or has not begun, has no shape on this line.
    const isThere = !shape.opening.isEmpty || !shape.body.isEmpty;
    if (isThere && isSpaceable(line) && !isHiddenOnLine(line, range.start, range.end)) {
      staves = staves.including(offset);
    }
  });
  return {
    opening: opening.or(Interval.ZERO),
    body: body.or(Interval.ZERO),
    staves: staves.or(Interval.ZERO),
  };
}
