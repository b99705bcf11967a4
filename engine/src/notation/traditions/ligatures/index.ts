import type { Notation } from '../../../interpret/index.ts';
import { command, music } from '../../../music/index.ts';
import { spanCommands } from '../../expression/line-spanners/index.ts';
import { LIGATURE_BRACKET, LIGATURE_BRACKET_ENGRAVER } from './bracket.ts';
import { KIEVAN_LIGATURE, KIEVAN_LIGATURE_ENGRAVER } from './kievan.ts';
import { MENSURAL_LIGATURE, MENSURAL_LIGATURE_ENGRAVER } from './mensural.ts';
import { VATICANA_LIGATURE, VATICANA_LIGATURE_ENGRAVER } from './vaticana.ts';
import { WORDS } from './words.ts';

export { PREFIXES } from './neume-shapes.ts';

export const LIGATURES: Notation = {
  name: 'ligatures',
  words: WORDS,
  grobs: [LIGATURE_BRACKET, MENSURAL_LIGATURE, VATICANA_LIGATURE, KIEVAN_LIGATURE],
  engravers: [
    LIGATURE_BRACKET_ENGRAVER,
    MENSURAL_LIGATURE_ENGRAVER,
    VATICANA_LIGATURE_ENGRAVER,
    KIEVAN_LIGATURE_ENGRAVER,
  ],
  definitions: [
    ...spanCommands('LigatureEvent', '\\[', '\\]'),
    command('\\~', () => music('PesOrFlexaEvent')),
  ],
};
