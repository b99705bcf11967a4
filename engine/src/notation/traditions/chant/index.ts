import type { Notation } from '../../../interpret/index.ts';
import { spanCommands } from '../../expression/line-spanners/index.ts';
import { DIVISIO, DIVISIO_ENGRAVER, caesuraToBarLine, caesuraToDivisio } from './divisions.ts';
import { EPISEMA, EPISEMA_ENGRAVER } from './episema.ts';
import { chantCommands, gregorianDefinitions } from './gregorian.ts';
import { printChantHyphen } from './hyphen.ts';
import { WORDS } from './words.ts';

export { caesuraToBarLine, caesuraToDivisio } from './divisions.ts';
export { printChantHyphen } from './hyphen.ts';

export const CHANT: Notation = {
  name: 'chant',
  words: WORDS,
  grobs: [DIVISIO, EPISEMA],
  engravers: [DIVISIO_ENGRAVER, EPISEMA_ENGRAVER],
  definitions: [
    ...spanCommands('EpisemaEvent', 'episemInitium', 'episemFinis'),
    ...chantCommands(),
    caesuraToBarLine,
    caesuraToDivisio,
    printChantHyphen,
  ],
  includes: { 'gregorian.ly': gregorianDefinitions },
};
