import { declareWords } from '../../../interpret/index.ts';
import { momentType, rationalsType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    barCheckLastFail: momentType,
    barCheckSynchronize: T.boolean,
    meterScalingFactor: T.rational,
    submeasureStructure: rationalsType,
    timeSignatureSettings: T.list,
  },
});

export const { C, M } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    timing: typeof WORDS;
  }
}
