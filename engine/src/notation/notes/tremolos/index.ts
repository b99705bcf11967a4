import { type Notation, playing } from '../../../interpret/index.ts';
import { CHORD_TREMOLO_ENGRAVER, writtenTremolo } from './repeats.ts';
import { STEM_TREMOLO } from './stem-tremolo.ts';

export { addStemTremolo, tremoloHeight, tremoloStemLength } from './stem-tremolo.ts';

export const TREMOLOS: Notation = {
  name: 'tremolos',
  grobs: [STEM_TREMOLO],
  engravers: [CHORD_TREMOLO_ENGRAVER],
  iterators: { TremoloRepeatedMusic: playing(writtenTremolo) },
};
