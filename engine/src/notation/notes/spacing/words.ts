import { declareWords, grobArrayType, grobType } from '../../../interpret/index.ts';
import { momentType, unread } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'grace-spacing-interface',
    'note-spacing-interface',
    'spacing-interface',
    'spacing-options-interface',
    'spacing-spanner-interface',
    'staff-spacing-interface',
  ],
  contextProperties: {
    hasStaffSpacing: T.boolean,
  },
  grobProperties: {
    averageSpacingWishes: unread(T.boolean),
    baseShortestDuration: momentType,
    commonShortestDuration: momentType,
    kneeSpacingCorrection: T.number,
    maybeLoose: T.boolean,
    sameDirectionCorrection: T.number,
    shortestDurationSpace: T.number,
    shortestPlayingDuration: momentType,
    shortestStarterDuration: momentType,
    spaceToBarline: T.boolean,
    stemSpacingCorrection: T.number,
    strictGraceSpacing: T.boolean,
    strictNoteSpacing: T.boolean,
    uniformStretching: T.boolean,
  },
  grobLinks: {
    breakAligned: grobArrayType,
    graceSpacing: grobType,
    leftItems: grobArrayType,
    rightItems: grobArrayType,
    spacingWishes: grobArrayType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    spacing: typeof WORDS;
  }
}
