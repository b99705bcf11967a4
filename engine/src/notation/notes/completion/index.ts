import { type Notation, assign } from '../../../interpret/index.ts';
import {
  COMPLETION_HEADS_ENGRAVER,
  COMPLETION_REST_ENGRAVER,
  unityIfMultimeasure,
} from './engravers.ts';
import { C, WORDS } from './words.ts';

export const COMPLETION: Notation = {
  name: 'completion',
  words: WORDS,
  engravers: [COMPLETION_HEADS_ENGRAVER, COMPLETION_REST_ENGRAVER],
  definitions: [unityIfMultimeasure],
  contexts: () => [
    { name: 'Score', operations: [assign(C.completionFactor, unityIfMultimeasure)] },
  ],
};
