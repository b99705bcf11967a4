import {
  Engraver,
  type Listeners,
  type Notation,
  type StreamEvent,
  assign,
  defineEngraver,
} from '../../../interpret/index.ts';
import { music, musicFunction } from '../../../music/index.ts';
import { alist, define, sym } from '../../../scheme/index.ts';
import { CAESURA_ENGRAVER, CAESURA_SCRIPT, substituteAtBarLine } from './caesura.ts';
import { BREATHING_SIGN, DIVISION_STENCILS, defaultBreathMarks, defineBreath } from './signs.ts';
import { C, WORDS } from './words.ts';

export { caesuraTypeOf } from './caesura.ts';
export { breathOffset, defineBreath } from './signs.ts';

class BreathingSignEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return { 'breathing-event': (event) => (this.event = this.first(this.event, event)) };
  }

  override processMusic(): void {
    const name = this.event && this.get(C.breathMarkType);
    if (name) defineBreath(this.make(BREATHING_SIGN, this.event), this.context, name);
  }

  override stopTimestep(): void {
    this.event = undefined;
  }
}

export const BREATHS: Notation = {
  name: 'breaths',
  words: WORDS,
  grobs: [BREATHING_SIGN, CAESURA_SCRIPT],
  engravers: [
    defineEngraver('Breathing_sign_engraver', 'Makes breath marks.', BreathingSignEngraver, {
      Voice: 160,
    }),
    CAESURA_ENGRAVER,
  ],
  definitions: [
    musicFunction<[]>('breathe', 'A breath mark.', [], () => music('BreathingEvent')),
    musicFunction<[]>('caesura', 'A short break in the sound.', [], () => music('CaesuraEvent')),
    define('default-breath-alist', defaultBreathMarks),
    ...DIVISION_STENCILS,
    substituteAtBarLine,
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.breathMarkDefinitions, defaultBreathMarks()),
        assign(C.breathMarkType, 'comma'),
        assign(C.caesuraType, alist({ breath: sym('caesura') })),
      ],
    },
  ],
};
