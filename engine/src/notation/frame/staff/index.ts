import { START, STOP } from '../../../base/index.ts';
import { type Notation, P, push } from '../../../interpret/index.ts';
import { command, spanEvent } from '../../../music/index.ts';
import { STAFF_ENGRAVERS } from './engraver.ts';
import { HIGHLIGHT_COMMANDS, HIGHLIGHT_ENGRAVER, StaffHighlight } from './highlight.ts';
import { StaffSymbol } from './staff-symbol.ts';
import { WORDS } from './words.ts';

export const STAFF: Notation = {
  name: 'staff',
  words: WORDS,
  grobs: [StaffSymbol, StaffHighlight],
  engravers: [...STAFF_ENGRAVERS, HIGHLIGHT_ENGRAVER],
  definitions: [
    command('startStaff', () => spanEvent('StaffSpanEvent', START)),
    command('stopStaff', () => spanEvent('StaffSpanEvent', STOP)),
    ...HIGHLIGHT_COMMANDS,
  ],
  contexts: () => [
    { name: 'RhythmicStaff', operations: [push('StaffSymbol', P.lineCount, 1)] },
    { name: 'StandaloneRhythmStaff', operations: [push('StaffSymbol', P.lineCount, 0)] },
    { name: 'TabStaff', operations: [push('StaffSymbol', P.staffSpace, 1.5)] },
  ],
};
