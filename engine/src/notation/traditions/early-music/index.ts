import type { Notation } from '../../../interpret/index.ts';
import { ContextMod } from '../../../music/index.ts';
import { define } from '../../../scheme/index.ts';
import { divisionSettings, earlyContexts } from './contexts.ts';
import { CUSTOS, CUSTOS_ENGRAVER } from './custos.ts';
import { incipit } from './incipit.ts';
import { KIEVAN_DEFINITIONS } from './kievan.ts';
import { SIGNUM_REPETITIONIS, SIGNUM_REPETITIONIS_ENGRAVER } from './repeat-sign.ts';
import { WORDS } from './words.ts';

export const EARLY_MUSIC: Notation = {
  name: 'early-music',
  words: WORDS,
  grobs: [CUSTOS, SIGNUM_REPETITIONIS],
  engravers: [CUSTOS_ENGRAVER, SIGNUM_REPETITIONIS_ENGRAVER],
  definitions: [
    incipit,
    define('EnableGregorianDivisiones', () => new ContextMod(divisionSettings())),
    ...KIEVAN_DEFINITIONS,
  ],
  contexts: earlyContexts,
};
