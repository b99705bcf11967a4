import type { Notation } from '../../../interpret/index.ts';
import { PAGE_TURN_ENGRAVER } from './engraver.ts';
import { WORDS } from './words.ts';

export const PAGE_TURNS: Notation = {
  name: 'page-turns',
  words: WORDS,
  engravers: [PAGE_TURN_ENGRAVER],
};
