import { UP } from '../../../base/index.ts';
import { type Notation, P, assign, directionCommands, push } from '../../../interpret/index.ts';
import { BOTTOM, command, overridePath, revertProperty } from '../../../music/index.ts';
import { sym } from '../../../scheme/index.ts';
import { CROSS_STAFF, SPAN_STEM_ENGRAVER, connectAcrossStaves } from './cross-staff.ts';
import { STEM_ENGRAVER } from './engraver.ts';
import { FLAG_STYLES } from './flag-styles.ts';
import { FLAG } from './flag.ts';
import { EXTREMAL_HEADS } from './heads.ts';
import { MELODY_ENGRAVER, MELODY_ITEM } from './melody.ts';
import { STEM_TREMOLO } from './slashes.ts';
import { STEM, STEM_ESTIMATES } from './stem.ts';
import { C, WORDS } from './words.ts';

export {
  beamCount,
  beamRanks,
  beamStencil,
  beamThickness,
  beamTranslation,
  beamsAtStem,
  isKnee,
  plainBeaming,
  rankSpan,
} from './beaming.ts';
export {
  beamCountAt,
  chordStartY,
  extremalHead,
  firstHead,
  headPositions,
  isInvisibleStem,
  isNormalStem,
  stemDirection,
  stemLog,
  supportHead,
} from './heads.ts';
export { flagOf } from './awaited-flags.ts';
export { stemDetail } from './details.ts';
export { rootPosition } from './length.ts';
export { estimateLevels, nominalHeight } from './staves.ts';
export { printStem, writtenDurationLog } from './stem.ts';

export const STEMS: Notation = {
  name: 'stems',
  words: WORDS,
  grobs: [STEM, FLAG, STEM_TREMOLO, MELODY_ITEM],
  engravers: [STEM_ENGRAVER, MELODY_ENGRAVER, SPAN_STEM_ENGRAVER],
  definitions: [
    ...directionCommands('stem', 'Stem'),
    CROSS_STAFF,
    EXTREMAL_HEADS,
    connectAcrossStaves,
    ...FLAG_STYLES,
    command('flagStyleStacked', () => overridePath(BOTTOM, 'Flag', ['style'], sym('stacked'))),
    command('flagStyleDefault', () => revertProperty(BOTTOM, 'Flag', 'style')),
    ...STEM_ESTIMATES,
  ],
  contexts: () => [
    { name: 'Score', operations: [assign(C.suspendMelodyDecisions, false)] },
    { name: 'RhythmicStaff', operations: [push('Stem', P.neutralDirection, UP)] },
    { name: 'StandaloneRhythmVoice', operations: [push('Stem', P.direction, UP)] },
  ],
};
export { connectAcrossStaves } from './cross-staff.ts';
