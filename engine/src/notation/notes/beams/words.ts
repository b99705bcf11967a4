import { beamSegmentsType, declareWords, grobArrayType } from '../../../interpret/index.ts';
import { neutrally, scaleType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    BeamForbidEvent: 'post-event event beam-forbid-event',
  },
  signs: {
    BeamForbidEvent: '\\noBeam',
  },
  events: {
    'beam-forbid-event': 'music-event',
  },
  interfaces: ['beam-interface'],
  contextProperties: {
    autoBeamCheck: T.procedure,
    beamHalfMeasure: T.boolean,
    beamMaximumSubdivision: scaleType,
    beamMinimumSubdivision: scaleType,
    respectIncompleteBeams: T.boolean,
    strictBeatBeaming: T.boolean,
    subdivideBeams: T.boolean,
  },
  grobProperties: {
    accidentalPadding: T.number,
    autoKneeGap: T.number,
    beamSegments: beamSegmentsType,
    beamedStemShorten: T.numbers,
    clipEdges: T.boolean,
    collisionInterfaces: T.symbols,
    collisionVoiceOnly: T.boolean,
    concaveness: T.number,
    damping: T.number,
    frenchBeaming: T.boolean,
    maxBeamConnect: neutrally(T.integer, Infinity),
    skipQuanting: T.boolean,
  },
  grobLinks: {
    coveredGrobs: grobArrayType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    beams: typeof WORDS;
  }
}
