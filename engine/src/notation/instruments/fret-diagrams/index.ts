import { C, type Notation, assign } from '../../../interpret/index.ts';
import { command, setProperty } from '../../../music/index.ts';
import { DIAGRAM_COMMANDS } from './commands.ts';
import { FRETBOARD, FRETBOARD_ENGRAVER } from './fretboard.ts';
import { FRETBOARD_FILES, FRET_TABLE, PREDEFINED_DEFINITIONS } from './predefined.ts';
import { WORDS } from './words.ts';

export const FRET_DIAGRAMS: Notation = {
  name: 'fret-diagrams',
  words: WORDS,
  grobs: [FRETBOARD],
  engravers: [FRETBOARD_ENGRAVER],
  definitions: [
    ...DIAGRAM_COMMANDS,
    ...PREDEFINED_DEFINITIONS,
    command('predefinedFretboardsOff', () =>
      setProperty('Bottom', C.predefinedDiagramTable, false),
    ),
    command('predefinedFretboardsOn', (cx) =>
      setProperty('Bottom', C.predefinedDiagramTable, cx.use(FRET_TABLE)),
    ),
  ],
  includes: FRETBOARD_FILES,
  contexts: (cx) => [
    { name: 'FretBoards', operations: [assign(C.predefinedDiagramTable, cx.use(FRET_TABLE))] },
  ],
};
