import { type Notation, assign } from '../../../interpret/index.ts';
import { BEAT_PROCEDURES, defaultTimeSignatureSettings } from './beat-settings.ts';
import { TIMING_COMMANDS } from './commands.ts';
import { TIMING_ITERATORS } from './iterators.ts';
import { TIMING_TRANSLATOR } from './timing-translator.ts';
import { C, WORDS } from './words.ts';

export const TIMING: Notation = {
  name: 'timing',
  words: WORDS,
  engravers: [TIMING_TRANSLATOR],
  iterators: TIMING_ITERATORS,
  definitions: [...TIMING_COMMANDS, ...BEAT_PROCEDURES],
  contexts: () => {
    const operations = [
      assign(C.timeSignatureSettings, defaultTimeSignatureSettings()),
      assign(C.timeSignatureFraction, [4, 4]),
      assign(C.timing, true),
    ];
    return [
      { name: 'Score', operations },
      { name: 'Score', output: 'midi', operations },
      { name: 'StandaloneRhythmScore', operations: [assign(C.timing, false)] },
    ];
  },
};
