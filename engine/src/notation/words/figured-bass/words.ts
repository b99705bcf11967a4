import { declareWords, grobArrayType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'bass-figure-alignment-interface',
    'bass-figure-interface',
    'enclosing-bracket-interface',
    'figured-bass-continuation-interface',
  ],
  contextProperties: {
    figuredBassAlterationDirection: T.direction,
    figuredBassCenterContinuations: T.boolean,
    figuredBassFormatter: T.procedure,
    figuredBassLargeNumberAlignment: T.number,
    figuredBassPlusDirection: T.direction,
    figuredBassPlusStrokedAlist: T.list,
    ignoreFiguredBassRest: T.boolean,
    implicitBassFigures: T.list,
    useBassFigureExtenders: T.boolean,
  },
  grobProperties: {
    implicit: T.boolean,
  },
  grobLinks: {
    figures: grobArrayType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'figured-bass': typeof WORDS;
  }
}
