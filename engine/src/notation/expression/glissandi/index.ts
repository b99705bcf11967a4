import type { Notation } from '../../../interpret/index.ts';
import { BOTTOM, command, eventFunction, music, setProperty } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';
import { BEND_AFTER, BEND_ENGRAVER } from './fall.ts';
import { GLISSANDO, GLISSANDO_ENGRAVER } from './glissando.ts';
import { NOTE_HEAD_LINE_ENGRAVER, VOICE_FOLLOWER } from './voice-follower.ts';
import { C, M, WORDS } from './words.ts';

export const GLISSANDI: Notation = {
  name: 'glissandi',
  words: WORDS,
  grobs: [GLISSANDO, VOICE_FOLLOWER, BEND_AFTER],
  engravers: [GLISSANDO_ENGRAVER, NOTE_HEAD_LINE_ENGRAVER, BEND_ENGRAVER],
  definitions: [
    command('glissando', () => music('GlissandoEvent')),
    command('showStaffSwitch', () => setProperty(BOTTOM, C.followVoice, true)),
    command('hideStaffSwitch', () => setProperty(BOTTOM, C.followVoice, false)),
    eventFunction('bendAfter', 'A fall or a doit of some staff steps.', [T.number], (_cx, steps) =>
      music('BendAfterEvent', M.deltaStep.is(steps)),
    ),
  ],
};
