import { type Notation, P, assign, push } from '../../../interpret/index.ts';
import { define } from '../../../scheme/index.ts';
import { DRUM_NOTES_ENGRAVER } from './engraver.ts';
import { KITS, kitTable } from './kits.ts';
import { C, WORDS } from './words.ts';

export const DRUMS: Notation = {
  name: 'drums',
  words: WORDS,
  engravers: [DRUM_NOTES_ENGRAVER],
  definitions: Object.entries(KITS).map(([name, kit]) => define(name, () => kitTable(kit))),
  contexts: () => [
    { name: 'Score', operations: [assign(C.drumStyleTable, kitTable(KITS['drums-style']))] },
    { name: 'DrumStaff', operations: [push('Script', P.staffPadding, 0.75)] },
  ],
};
