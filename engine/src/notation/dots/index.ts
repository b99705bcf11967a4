import { DOWN, UP } from '../../base/index.ts';
import { type Notation, P } from '../../interpret/index.ts';
import { command, overrideProperty, revertProperty } from '../../music/index.ts';
import { DOT_COLUMN } from './dot-column.ts';
import { DOTS } from './dots.ts';
import { DOTS_ENGRAVER, DOT_COLUMN_ENGRAVER } from './engravers.ts';

export * from './dot-column.ts';
export * from './dots.ts';

export const AUGMENTATION_DOTS: Notation = {
  name: 'dots',
  grobs: [DOTS, DOT_COLUMN],
  engravers: [DOTS_ENGRAVER, DOT_COLUMN_ENGRAVER],
  definitions: [
    command('dotsUp', () => overrideProperty('Bottom', 'Dots', P.direction, UP)),
    command('dotsDown', () => overrideProperty('Bottom', 'Dots', P.direction, DOWN)),
    command('dotsNeutral', () => revertProperty('Bottom', 'Dots', 'direction')),
  ],
};
