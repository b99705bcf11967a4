import { type Notation, playing } from '../../../interpret/index.ts';
import { CHORD_TREMOLO_ENGRAVER, writtenTremolo } from './repeats.ts';

export const TREMOLOS: Notation = {
  name: 'tremolos',
  engravers: [CHORD_TREMOLO_ENGRAVER],
  iterators: { TremoloRepeatedMusic: playing(writtenTremolo) },
};
