import { type Notation, assign } from '../../../interpret/index.ts';
import { SYSTEM_START_ENGRAVER } from './engraver.ts';
import { DELIMITERS } from './grobs.ts';
import { C, WORDS } from './words.ts';

const DELIMITER_OF_CONTEXT = {
  Score: 'SystemStartBar',
  StaffGroup: 'SystemStartBracket',
  ChoirStaff: 'SystemStartBracket',
  GrandStaff: 'SystemStartBrace',
  PianoStaff: 'SystemStartBrace',
};

export const SYSTEM_START: Notation = {
  name: 'system-start',
  words: WORDS,
  grobs: DELIMITERS,
  engravers: [SYSTEM_START_ENGRAVER],
  contexts: () =>
    Object.entries(DELIMITER_OF_CONTEXT).map(([name, delimiter]) => ({
      name,
      operations: [assign(C.systemStartDelimiter, delimiter)],
    })),
};
