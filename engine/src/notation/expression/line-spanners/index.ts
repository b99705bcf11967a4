import { type Notation, directionCommands } from '../../../interpret/index.ts';
import { SLOPED_BOUNDS } from './bounds.ts';
import { spanCommands } from './spans.ts';
import { TEXT_SPANNER, TEXT_SPANNER_ENGRAVER } from './text-spanner.ts';

export {
  LEVEL_BOUNDS,
  SLOPED_BOUNDS,
  boundDetails,
  boundsCrossStaff,
  isSeenOnNextLine,
  killZeroSpannedTime,
} from './bounds.ts';
export { lineEnds, printLine } from './line.ts';
export { SoleSpan, SoleSpanEngraver, SpanEvents, boundIfOpen, spanCommands } from './spans.ts';

export const LINE_SPANNERS: Notation = {
  name: 'line-spanners',
  grobs: [TEXT_SPANNER],
  engravers: [TEXT_SPANNER_ENGRAVER],
  definitions: [
    ...spanCommands('TextSpanEvent', 'startTextSpan', 'stopTextSpan'),
    ...directionCommands('textSpanner', 'TextSpanner'),
    SLOPED_BOUNDS.leftWithText,
  ],
};
