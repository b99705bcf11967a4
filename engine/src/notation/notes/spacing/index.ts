import { type Notation, assign, push } from '../../../interpret/index.ts';
import { M, Moment, command, music } from '../../../music/index.ts';
import { GRACE_SPACING, NOTE_SPACING, SPACING_SPANNER, STAFF_SPACING } from './grobs.ts';
import { PURE_FROM_NEIGHBOR_ENGRAVER } from './neighbors.ts';
import { SPACING_ENGRAVERS } from './spacing-engraver.ts';
import { WISH_ENGRAVERS } from './wish-engravers.ts';
import { C, P, WORDS } from './words.ts';

export {
  heightIncludingStaff,
  neighborPureHeight,
  neighborSpacingHeight,
  neighborHeightAtLineStart,
  neighborHeightWithSpanBar,
  neighborHeightWithStaff,
} from './neighbors.ts';

export const SPACING: Notation = {
  name: 'spacing',
  words: WORDS,
  grobs: [SPACING_SPANNER, GRACE_SPACING, NOTE_SPACING, STAFF_SPACING],
  engravers: [...SPACING_ENGRAVERS, ...WISH_ENGRAVERS, PURE_FROM_NEIGHBOR_ENGRAVER],
  definitions: [
    command('newSpacingSection', () =>
      music('EventChord', M.elements.is([music('SpacingSectionEvent')])),
    ),
  ],
  contexts: () => [
    { name: 'Staff', operations: [assign(C.createSpacing, true)] },
    { name: 'RhythmicStaff', operations: [assign(C.createSpacing, true)] },
    {
      name: 'StandaloneRhythmScore',
      operations: [push('SpacingSpanner', P.commonShortestDuration, Moment.of(1, 10))],
    },
  ],
};
