import { type Notation, assign } from '../../../interpret/index.ts';
import { list } from '../../../scheme/index.ts';
import { spanCommands } from '../line-spanners/index.ts';
import { PIANO_PEDAL_ALIGN_ENGRAVER } from './alignment.ts';
import { PIANO_PEDAL_ENGRAVER } from './engraver.ts';
import { PEDAL_BRACKET, PEDAL_KINDS } from './grobs.ts';
import { C, WORDS } from './words.ts';

export const PEDALS: Notation = {
  name: 'pedals',
  words: WORDS,
  grobs: [PEDAL_BRACKET, ...PEDAL_KINDS.flatMap(({ sign, line }) => [sign, line])],
  engravers: [PIANO_PEDAL_ENGRAVER, PIANO_PEDAL_ALIGN_ENGRAVER],
  definitions: [
    ...spanCommands('SustainEvent', 'sustainOn', 'sustainOff'),
    ...spanCommands('SostenutoEvent', 'sostenutoOn', 'sostenutoOff'),
    ...spanCommands('UnaCordaEvent', 'unaCorda', 'treCorde'),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.pedalSustainStrings, list('Ped.', '*Ped.', '*')),
        assign(C.pedalSustainStyle, 'text'),
        assign(C.pedalSostenutoStrings, list('Sost. Ped.', '*Sost. Ped.', '*')),
        assign(C.pedalSostenutoStyle, 'mixed'),
        assign(C.pedalUnaCordaStrings, list('una corda', '', 'tre corde')),
        assign(C.pedalUnaCordaStyle, 'text'),
      ],
    },
  ],
};
