import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    drumPitchTable: T.any,
    dynamicAbsoluteVolumeFunction: T.procedure,
    instrumentEqualizer: T.procedure,
    midiBalance: T.number,
    midiChorusLevel: T.number,
    midiExpression: T.number,
    midiMaximumVolume: T.number,
    midiMergeUnisons: T.boolean,
    midiMinimumVolume: T.number,
    midiPanPosition: T.number,
    midiReverbLevel: T.number,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    midi: typeof WORDS;
  }
}
