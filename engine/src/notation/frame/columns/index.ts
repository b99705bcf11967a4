import type { Notation } from '../../../interpret/index.ts';
import { ADJUSTING_ENGRAVERS, FONT_SIZE_COMMANDS } from './adjustments.ts';
import { BREAK_COMMANDS, BREAK_ENGRAVERS } from './breaks.ts';
import { GROB_PQ_ENGRAVER } from './busy-grobs.ts';
import { printColumn } from './diagram.ts';
import { SKIP_TYPESETTING_ENGRAVER, STAFF_ELLIPSIS } from './ellipsis.ts';
import { NON_MUSICAL_PAPER_COLUMN, PAPER_COLUMN, SYSTEM } from './grobs.ts';
import { PAPER_COLUMN_ENGRAVER } from './paper-column-engraver.ts';
import { TRACKING_ENGRAVERS } from './tracking.ts';
import { WORDS } from './words.ts';

export { busyGrobs } from './busy-grobs.ts';

export const COLUMNS: Notation = {
  name: 'columns',
  words: WORDS,
  grobs: [SYSTEM, PAPER_COLUMN, NON_MUSICAL_PAPER_COLUMN, STAFF_ELLIPSIS],
  engravers: [
    PAPER_COLUMN_ENGRAVER,
    GROB_PQ_ENGRAVER,
    SKIP_TYPESETTING_ENGRAVER,
    ...BREAK_ENGRAVERS,
    ...TRACKING_ENGRAVERS,
    ...ADJUSTING_ENGRAVERS,
  ],
  definitions: [...BREAK_COMMANDS, ...FONT_SIZE_COMMANDS, printColumn],
};
