import { C, type Notation, P, assign, push } from '../../../interpret/index.ts';
import { command, music } from '../../../music/index.ts';
import { bowCommands } from '../slurs/index.ts';
import {
  LAISSEZ_VIBRER_COLUMN,
  LAISSEZ_VIBRER_TIE,
  REPEAT_TIE,
  REPEAT_TIE_COLUMN,
  TIE,
  TIE_COLUMN,
} from './grobs.ts';
import { SEMI_TIE_ENGRAVERS } from './semi-tie-engravers.ts';
import { TIE_ENGRAVER } from './tie-engraver.ts';
import { WORDS } from './words.ts';

export { TIE, TIE_COLUMN } from './grobs.ts';
export { addToTieColumn } from './tie-engraver.ts';

export const TIES: Notation = {
  name: 'ties',
  words: WORDS,
  grobs: [
    TIE,
    TIE_COLUMN,
    LAISSEZ_VIBRER_TIE,
    LAISSEZ_VIBRER_COLUMN,
    REPEAT_TIE,
    REPEAT_TIE_COLUMN,
  ],
  engravers: [TIE_ENGRAVER, ...SEMI_TIE_ENGRAVERS],
  definitions: [
    command('~', () => music('TieEvent')),
    command('laissezVibrer', () => music('LaissezVibrerEvent')),
    command('repeatTie', () => music('RepeatTieEvent')),
    ...bowCommands('tie', 'Tie'),
  ],
  contexts: () => [
    { name: 'Score', operations: [assign(C.tieWaitForNote, false)] },
    { name: 'NullVoice', operations: [push('Tie', P.stencil, false)] },
  ],
};
