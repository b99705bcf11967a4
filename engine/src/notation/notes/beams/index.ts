import { UP } from '../../../base/index.ts';
import { type Notation, P, assign, grobType, push } from '../../../interpret/index.ts';
import { T, primitive } from '../../../scheme/index.ts';
import { BEAM_ASSERTIONS } from './assertions.ts';
import { AUTO_BEAM_ENGRAVER, GRACE_AUTO_BEAM_ENGRAVER } from './auto-engraver.ts';
import { defaultAutoBeamCheck } from './auto-rules.ts';
import { BEAM } from './beam.ts';
import { BEAM_COLLISION_ENGRAVER } from './collision-engraver.ts';
import { BEAM_COMMANDS } from './commands.ts';
import { BEAM_ENGRAVER, GRACE_BEAM_ENGRAVER } from './manual-engraver.ts';
import { BROKEN_BEAM_POSITIONS, partOfWhole, quantedPositions } from './positions.ts';
import { printSlashedBeam } from './slash.ts';
import { C, WORDS } from './words.ts';

export { BEAM, addStem } from './beam.ts';
export { BeamLine } from './drawing.ts';
export { printSlashedBeam } from './slash.ts';

export const BEAMS: Notation = {
  name: 'beams',
  words: WORDS,
  grobs: [BEAM],
  engravers: [
    BEAM_ENGRAVER,
    GRACE_BEAM_ENGRAVER,
    AUTO_BEAM_ENGRAVER,
    GRACE_AUTO_BEAM_ENGRAVER,
    BEAM_COLLISION_ENGRAVER,
  ],
  definitions: [
    ...BEAM_COMMANDS,
    ...BEAM_ASSERTIONS,
    ...BROKEN_BEAM_POSITIONS,
    defaultAutoBeamCheck,
    printSlashedBeam,
    primitive(
      'ly:beam::quanting',
      [grobType, T.interval, T.boolean],
      T.interval,
      (_cx, beam, near, alignsPieces) => {
        if (alignsPieces) return partOfWhole(beam);
        return quantedPositions(beam, Number.isFinite(near.lo - near.hi) ? near : undefined);
      },
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.autoBeaming, true),
        assign(C.autoBeamCheck, defaultAutoBeamCheck),
        assign(C.beamHalfMeasure, true),
        assign(C.subdivideBeams, false),
      ],
    },
    { name: 'Score', output: 'midi', operations: [assign(C.autoBeaming, true)] },
    { name: 'RhythmicStaff', operations: [push('Beam', P.neutralDirection, UP)] },
  ],
};
