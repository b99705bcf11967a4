import { C, type Notation, assign } from '../../../interpret/index.ts';
import {
  COMPLETION_HEADS_ENGRAVER,
  COMPLETION_REST_ENGRAVER,
  unityIfMultimeasure,
} from './engravers.ts';

export const COMPLETION: Notation = {
  name: 'completion',
  engravers: [COMPLETION_HEADS_ENGRAVER, COMPLETION_REST_ENGRAVER],
  definitions: [unityIfMultimeasure],
  contexts: () => [
    { name: 'Score', operations: [assign(C.completionFactor, unityIfMultimeasure)] },
  ],
};
