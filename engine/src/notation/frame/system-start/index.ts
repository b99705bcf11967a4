import { C, type Notation, assign } from '../../../interpret/index.ts';
import { SYSTEM_START_ENGRAVER } from './engraver.ts';
import { DELIMITERS } from './grobs.ts';

const DELIMITER_OF_CONTEXT = {
  Score: 'SystemStartBar',
  StaffGroup: 'SystemStartBracket',
  ChoirStaff: 'SystemStartBracket',
  GrandStaff: 'SystemStartBrace',
  PianoStaff: 'SystemStartBrace',
};

export const SYSTEM_START: Notation = {
  name: 'system-start',
  grobs: DELIMITERS,
  engravers: [SYSTEM_START_ENGRAVER],
  contexts: () =>
    Object.entries(DELIMITER_OF_CONTEXT).map(([name, delimiter]) => ({
      name,
      operations: [assign(C.systemStartDelimiter, delimiter)],
    })),
};
