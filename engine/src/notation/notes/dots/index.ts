import { type Notation, directionCommands } from '../../../interpret/index.ts';
import { DOT_COLUMN } from './dot-column.ts';
import { DOTS } from './dots.ts';
import { DOTS_ENGRAVER, DOT_COLUMN_ENGRAVER } from './engravers.ts';
import { WORDS } from './words.ts';

export { DOT_COLUMN, addDottedHead } from './dot-column.ts';

export const AUGMENTATION_DOTS: Notation = {
  name: 'dots',
  words: WORDS,
  grobs: [DOTS, DOT_COLUMN],
  engravers: [DOTS_ENGRAVER, DOT_COLUMN_ENGRAVER],
  definitions: [...directionCommands('dots', 'Dots')],
};
