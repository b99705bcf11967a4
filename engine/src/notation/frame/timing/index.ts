import { type Notation, assign } from '../../../interpret/index.ts';
import { BEAT_PROCEDURES, defaultTimeSignatureSettings } from './beat-settings.ts';
import { TIMING_COMMANDS } from './commands.ts';
import { TIMING_ITERATORS } from './iterators.ts';
import { METRE_COMMANDS, METRE_ITERATORS } from './metre-changes.ts';
import { COMMON_TIME, TIMING_TRANSLATOR } from './timing-translator.ts';
import { C, WORDS } from './words.ts';

export { type BeamGrouping, beamGroupings } from './beat-settings.ts';
export { opensOwnTime } from './bar-checks.ts';
export { beatUnitOf, metreScaleOf, submeasureStarts } from './beats.ts';

export const TIMING: Notation = {
  name: 'timing',
  words: WORDS,
  engravers: [TIMING_TRANSLATOR],
  iterators: { ...TIMING_ITERATORS, ...METRE_ITERATORS },
  definitions: [...TIMING_COMMANDS, ...METRE_COMMANDS, ...BEAT_PROCEDURES],
  contexts: (cx) => {
    const operations = [
      assign(C.timeSignatureSettings, defaultTimeSignatureSettings(cx)),
      assign(C.timeSignature, COMMON_TIME),
      assign(C.submeasureBarsEnabled, false),
      assign(C.timing, true),
    ];
    return [
      { name: 'Score', operations },
      { name: 'Score', output: 'midi', operations },
      { name: 'StandaloneRhythmScore', operations: [assign(C.timing, false)] },
    ];
  },
};
