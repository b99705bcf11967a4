import type { Notation } from '../../../interpret/index.ts';
import { TWEAK_COMMANDS } from './commands.ts';
import { PROPERTY_COMMANDS } from './context-properties.ts';
import { InitialContextIterator, initialContextFrom } from './initial-context.ts';
import { MAGNIFICATION_PROCEDURES } from './magnification.ts';
import { WORDS } from './words.ts';

export const TWEAKS: Notation = {
  name: 'tweaks',
  words: WORDS,
  definitions: [
    ...TWEAK_COMMANDS,
    ...MAGNIFICATION_PROCEDURES,
    ...PROPERTY_COMMANDS,
    initialContextFrom,
  ],
  iterators: { InitialContextMusic: (music) => new InitialContextIterator(music) },
};
