import type { Notation } from '../../../interpret/index.ts';
import { MERGE_RESTS_ENGRAVER, REST_ENGRAVER } from './engravers.ts';
import { REST } from './rest.ts';
import { WORDS } from './words.ts';

export { makeRest } from './engravers.ts';
export { restGlyphName, restPosition } from './rest.ts';

export const RESTS: Notation = {
  name: 'rests',
  words: WORDS,
  grobs: [REST],
  engravers: [REST_ENGRAVER, MERGE_RESTS_ENGRAVER],
};
